package org.tslin.internal.variances;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.fitting.Effect;

/** A term of the regression for ln sigma(t)^2: a term of the mean under the variance's name. */
public record ProfileTerm(Effect effect, @Nullable String name, int period)
    implements Serializable {
  public String spec() {
    return name == null ? "variance-" + effect.spec("") : name;
  }

  ProfileTerm on(TimeSeries frame) {
    return new ProfileTerm(effect.on(frame), name, period);
  }

  Optional<ProfileTerm> onRows(TimeSeries frame, int from, int to) {
    return effect.onRows(frame, from, to).map(cut -> new ProfileTerm(cut, name, period));
  }

  public List<Effect.Column> columns(TimeSeries frame) {
    int own = period > 0 ? period : frame.period().orElse(1);
    if (effect.countsRows() && own < 2) {
      throw new InputException(
          spec()
              + " needs a period, and the series has none; state it, as in"
              + " variance-season(period=12)");
    }
    try {
      return effect.columns(frame, own, true);
    } catch (InputException e) {
      throw InputException.of("in " + spec() + ", ", e.message());
    }
  }
}
