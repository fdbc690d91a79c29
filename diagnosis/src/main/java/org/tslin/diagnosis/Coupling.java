package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.List;
import org.tslin.bispectrum.Bicoherence;
import org.tslin.internal.results.CouplingFacts;

/**
 * Which frequencies of a series couple. Frequencies are in Hz if the series has a rate, and else in
 * cycles a row. Immutable.
 *
 * @since 1.3
 */
public final class Coupling implements Serializable {
  private final CouplingFacts facts;
  private final double[] draws;

  /** A significant peak of the bicoherence. */
  public final class Peak {
    private final CouplingFacts.Peak at;

    private Peak(CouplingFacts.Peak at) {
      this.at = at;
    }

    /** Returns the lower frequency. */
    public double f1() {
      return frequency(at.i());
    }

    /** Returns the higher one. */
    public double f2() {
      return frequency(at.j());
    }

    /** Returns b, which is not squared. */
    public double bicoherence() {
      return facts.grid().at(at.i(), at.j());
    }

    /** Returns the phases at f1 and f2 less that at their sum, in radians. */
    public double biphase() {
      return facts.grid().biphase(at.i(), at.j());
    }

    /** Returns the p-value, which allows for all the pairs. */
    public double p() {
      return at.p();
    }

    /**
     * Returns whether all three waves keep their phases throughout. Such waves have a high b
     * without any interaction.
     */
    public boolean fixedLines() {
      return at.fixedLines();
    }
  }

  Coupling(CouplingFacts facts) {
    this.facts = facts;
    draws = facts.draws().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the p-value of the highest peak. */
  public double p() {
    return facts.p();
  }

  /** Returns the p-value of a pair of the grid's indices, which allows for all the pairs. */
  public double p(int i, int j) {
    return CouplingFacts.p(facts.grid(), draws, i, j);
  }

  /** Returns the significant peaks, the strongest first. */
  public List<Peak> peaks() {
    return facts.peaks().stream().map(Peak::new).toList();
  }

  /** Returns the estimates at every pair. */
  public Bicoherence grid() {
    return facts.grid();
  }

  /** Returns the frequency of an index of the grid. */
  public double frequency(int index) {
    return index * (facts.rate() > 0 ? facts.rate() : 1) / facts.grid().segment();
  }

  /** Returns the resampler's name. */
  public String calibration() {
    return facts.calibration();
  }

  /** Returns the number of replicates. */
  public int replicates() {
    return draws.length;
  }
}
