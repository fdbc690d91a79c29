package org.tslin.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.internal.papers.Replay;

/**
 * A paper's experiments, with our figures beside the published ones. Immutable.
 *
 * @since 1.2
 */
public final class Reproduction {
  private final Replay facts;

  Reproduction(Replay facts) {
    this.facts = facts;
  }

  /** Returns the paper. */
  public String title() {
    return facts.title();
  }

  /** Returns the cells of its tables. */
  public List<Entry> entries() {
    return facts.comparisons().stream().map(Entry::new).toList();
  }

  /** Returns the points of its figures. */
  public List<Point> points() {
    return facts.points().stream().map(Point::new).toList();
  }

  /** Returns what cannot be repeated, and why. */
  public List<String> notes() {
    return facts.notes();
  }

  /**
   * Runs the experiments of {@code psaradakis-vavra}, {@code pena-rodriguez}, {@code mahdi} or
   * {@code berg}.
   *
   * @param runs the runs of each experiment, or 0 for at least the paper's
   */
  public static Reproduction run(
      String paper, Registry registry, int runs, long seed, StudyEngine engine, Progress progress) {
    return new Reproduction(Replay.run(paper, registry, runs, seed, engine, progress));
  }

  /** One cell of a table. */
  public static final class Entry {
    private final Replay.Entry facts;

    Entry(Replay.Entry facts) {
      this.facts = facts;
    }

    /** Returns the table's name. */
    public String table() {
      return facts.table();
    }

    /** Returns the row's label. */
    public String row() {
      return facts.row();
    }

    /** Returns the column's label. */
    public String column() {
      return facts.column();
    }

    /** Returns our figure. */
    public double ours() {
      return facts.ours();
    }

    /** Returns the paper's. */
    public double published() {
      return facts.published();
    }

    /** Returns ours less the paper's. */
    public double difference() {
      return facts.difference();
    }

    /** Returns the standard error of the difference, from the runs on both sides. */
    public @Nullable Double standardError() {
      return facts.standardError();
    }

    /** Returns the runs that gave no value. */
    public int failed() {
      return facts.failed();
    }
  }

  /** One point of a figure. */
  public static final class Point {
    private final Replay.Point facts;

    Point(Replay.Point facts) {
      this.facts = facts;
    }

    /** Returns the figure's name. */
    public String figure() {
      return facts.figure();
    }

    /** Returns its panel. */
    public String panel() {
      return facts.panel();
    }

    /** Returns its curve. */
    public String curve() {
      return facts.curve();
    }

    /** Returns the abscissa. */
    public double x() {
      return facts.x();
    }

    /** Returns the ordinate. */
    public double y() {
      return facts.y();
    }

    /** Returns the runs that gave no value. */
    public int failed() {
      return facts.failed();
    }
  }
}
