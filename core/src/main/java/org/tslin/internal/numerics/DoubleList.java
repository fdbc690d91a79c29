package org.tslin.internal.numerics;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.RandomAccess;

/** An unmodifiable list that keeps its numbers unboxed. It owns its array. */
public final class DoubleList extends AbstractList<Double> implements RandomAccess, Serializable {
  private final double[] values;

  public DoubleList(double[] values) {
    this.values = values;
  }

  @Override
  public Double get(int index) {
    return values[index];
  }

  @Override
  public int size() {
    return values.length;
  }
}
