package org.tslin.study;

import java.util.AbstractList;
import java.util.List;

/** A verdict row's warnings, with its firm rate, for which the released record has no component. */
final class FirmRate extends AbstractList<String> {
  final double rate;
  private final List<String> warnings;

  FirmRate(List<String> warnings, double rate) {
    this.warnings = List.copyOf(warnings);
    this.rate = rate;
  }

  @Override
  public String get(int index) {
    return warnings.get(index);
  }

  @Override
  public int size() {
    return warnings.size();
  }
}
