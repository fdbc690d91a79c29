package org.tslin.internal.wider;

import java.io.Serializable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.means.ArModel;
import org.tslin.internal.means.ArimaModel;
import org.tslin.internal.means.ArmaModel;
import org.tslin.internal.means.ConstantMean;

/** The orders of a plain ARMA that a wider mean is built on. */
public record ArmaOrders(int p, int q) implements Serializable {
  /** Refuses a mean whose orders are chosen, or that has a difference. */
  public static ArmaOrders of(MeanModel mean, String wider) {
    if (mean instanceof ConstantMean) {
      return new ArmaOrders(0, 0);
    }
    if (mean instanceof ArModel ar && ar.criterion() == null) {
      return new ArmaOrders(ar.lowest(), 0);
    }
    if (mean instanceof ArmaModel arma && arma.criterion() == null) {
      return new ArmaOrders(arma.p(), arma.q());
    }
    if (mean instanceof ArimaModel arima
        && arima.d().high() == 0
        && arima.p().low() == arima.p().high()
        && arima.q().low() == arima.q().high()) {
      return new ArmaOrders(arima.p().low(), arima.q().low());
    }
    throw InputException.of(
        wider
            + " goes with an ARMA of stated orders, as in ar(1)+"
            + wider
            + ", and not with "
            + mean.name()
            + "; take any difference with ",
        Message.option("transform", "diff"));
  }

  /** Returns its spec and a plus sign, or nothing if it has no lag. */
  public String before() {
    return p + q == 0 ? "" : q == 0 ? "ar(" + p + ")+" : "arma(" + p + "," + q + ")+";
  }
}
