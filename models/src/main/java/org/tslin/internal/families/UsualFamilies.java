package org.tslin.internal.families;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tslin.Departure;
import org.tslin.NullModel;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.models.ModelFamily;
import org.tslin.models.SearchState;

/** The built-in families. Each answers the findings that its models can mend. */
public final class UsualFamilies {
  public static final ModelFamily ARIMA =
      new Mending("arima", ModelFamily.Role.MENDS, Departure.AUTOCORRELATION);

  public static final ModelFamily GARCH = new Garch();

  private UsualFamilies() {}

  private record Mending(String name, Role role, Departure departure) implements ModelFamily {
    @Override
    public List<NullModel> candidates(SearchState state) {
      return state.found(departure).isEmpty()
          ? List.of()
          : state.larger(departure).stream().toList();
    }
  }

  private record Garch() implements ModelFamily {
    @Override
    public String name() {
      return "garch";
    }

    @Override
    public String noun() {
      return "a GARCH model";
    }

    /**
     * A variance that was just added is tried with asymmetry too, and gets more lags only once a
     * test asks for them.
     */
    @Override
    public List<NullModel> candidates(SearchState state) {
      if (!(state.fit() instanceof Fit) && state.fit() instanceof BufferedFit) {
        return List.of();
      }
      boolean fresh =
          !state.tested()
              && state.fit().structure().filter(own -> !own.constantVariance()).isPresent();
      // Where no one kind stands out, the variance is the likeliest cause.
      boolean changes =
          state.found(Departure.CHANGING_VARIANCE).isPresent()
              || state.found(Departure.UNSPECIFIED).isPresent();
      return Stream.of(
              changes && !fresh
                  ? state.larger(Departure.CHANGING_VARIANCE)
                  : Optional.<NullModel>empty(),
              fresh || state.found(Departure.ASYMMETRY).isPresent()
                  ? state.larger(Departure.ASYMMETRY)
                  : Optional.<NullModel>empty())
          .flatMap(Optional::stream)
          .toList();
    }
  }
}
