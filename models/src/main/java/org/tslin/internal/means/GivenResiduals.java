package org.tslin.internal.means;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.Derivatives;
import org.tslin.InputException;
import org.tslin.Structure;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.text.Names;

/**
 * The residuals of a model that was fitted elsewhere, with so many ARMA, ARCH and GARCH terms. They
 * are only centred.
 */
public record GivenResiduals(int df, int arch, int garch) implements MeanModel {
  public GivenResiduals {
    if (Math.min(df, Math.min(arch, garch)) < 0) {
      throw new InputException(
          "df, arch and garch of given must be 0 or more, not "
              + Math.min(df, Math.min(arch, garch)));
    }
  }

  @Override
  public String name() {
    return Names.spec(
        "given",
        Names.option("df", df, 0),
        Names.option("arch", arch, 0),
        Names.option("garch", garch, 0));
  }

  @Override
  public int minimumLength() {
    return 10;
  }

  @Override
  public Fit fit(Recipe recipe, Workspace work, @Nullable Fit original) {
    if (!recipe.held().isEmpty()) {
      throw new InputException("given has no parameters to fix; drop that term");
    }
    if (recipe.variance() != null) {
      throw new InputException(
          "given takes no variance term; for a GARCH's standardised residuals write"
              + " given(arch=1,garch=1), and to fit a variance to these values write mean in place"
              + " of given");
    }
    return new Fit(recipe, null, ConstantMean.centred(work)) {
      @Override
      public int armaParameters() {
        return df;
      }

      @Override
      public Optional<Structure> structure() {
        return Optional.of(Structure.linear().asGiven(arch + garch));
      }

      @Override
      public Optional<String> enlarged(Departure departure, int lag) {
        return Optional.empty();
      }

      @Override
      public synchronized Optional<Derivatives> derivatives() {
        return df + arch + garch == 0 ? super.derivatives() : Optional.empty();
      }

      @Override
      public boolean takesTerms() {
        return false;
      }
    };
  }

  @Override
  public Optional<MeanModel> enlarged(Fit fit, int lag) {
    return Optional.empty();
  }

  @Override
  public boolean skipsGaps() {
    return false;
  }
}
