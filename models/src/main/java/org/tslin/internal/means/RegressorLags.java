package org.tslin.internal.means;

import java.util.List;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.TimeSeries;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.text.Names;

/** Earlier values of a regressor. Its present value is in the model anyway. */
public record RegressorLags(String regressor, int from, int to) implements Effect {
  public RegressorLags {
    if (from < 0 || to < Math.max(1, from) || to > 500) {
      throw new InputException(
          "lags takes a range from 0 up to 500, as in lags(" + regressor + ",1..4)");
    }
  }

  @Override
  public String spec(String period) {
    return Names.spec("lags", regressor, from + ".." + to);
  }

  @Override
  public boolean countsRows() {
    return true;
  }

  @Override
  public List<Column> columns(TimeSeries frame, int period, boolean differenced) {
    if (!frame.regressorNames().contains(regressor)) {
      throw InputException.of(
          spec("") + " needs the regressor '" + regressor + "'; give ",
          Message.option("regressor", regressor));
    }
    List<Double> known = new DoubleList(Gaps.joined(frame.regressor(regressor)));
    return IntStream.rangeClosed(Math.max(1, from), to)
        .mapToObj(
            lag -> new Column(regressor + ".lag" + lag, false, new Lagged(regressor, lag, known)))
        .toList();
  }
}
