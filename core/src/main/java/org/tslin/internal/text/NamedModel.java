package org.tslin.internal.text;

import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.TimeSeries;

/** A model under the name that the user typed. */
public record NamedModel(String name, NullModel inner) implements NullModel {
  public static NullModel unwrapped(NullModel model) {
    return model instanceof NamedModel named ? unwrapped(named.inner) : model;
  }

  @Override
  public FittedModel fit(double[] series) {
    return inner.fit(series);
  }

  @Override
  public NullModel plus(NullModel term) {
    return inner.plus(term);
  }

  @Override
  public NullModel forSeries(TimeSeries series) {
    return new NamedModel(name, inner.forSeries(series));
  }

  @Override
  public int minimumLength() {
    return inner.minimumLength();
  }

  @Override
  public Refitter refitter(FittedModel original) {
    return inner.refitter(original);
  }
}
