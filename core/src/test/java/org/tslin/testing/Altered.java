package org.tslin.testing;

import java.util.function.Function;
import org.tslin.FittedModel;
import org.tslin.NullModel;

/** {@link Centring}, whose fit a test changes by overriding. */
public class Altered implements FittedModel {
  private final FittedModel inner;

  public Altered(double[] series) {
    inner = new Centring().fit(series);
  }

  /** Returns the model that has these fits. */
  public static NullModel model(Function<double[], FittedModel> fit) {
    return new NullModel() {
      @Override
      public String name() {
        return "altered";
      }

      @Override
      public FittedModel fit(double[] series) {
        return fit.apply(series);
      }
    };
  }

  @Override
  public double[] residuals() {
    return inner.residuals();
  }

  @Override
  public void simulate(double[] innovations, double[] series) {
    inner.simulate(innovations, series);
  }
}
