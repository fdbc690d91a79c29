package org.tslin.internal.numerics;

import java.io.Serializable;
import java.util.AbstractList;

/** A list that reads an array, which nothing may change. */
public final class IntList extends AbstractList<Integer> implements Serializable {
  private final int[] values;

  public IntList(int[] values) {
    this.values = values;
  }

  @Override
  public Integer get(int index) {
    return values[index];
  }

  @Override
  public int size() {
    return values.length;
  }
}
