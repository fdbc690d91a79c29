package org.tslin.internal.text;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.tslin.Warning;

/** The texts of warnings, as the released API lists them, with their codes behind. Immutable. */
public final class Warnings extends AbstractList<String> implements RandomAccess, Serializable {
  /** The code of a warning that was given none. */
  public static final String OTHER = "other";

  private final List<Warning> warnings;

  private Warnings(List<Warning> warnings) {
    this.warnings = List.copyOf(warnings);
  }

  public static List<String> of(List<Warning> warnings) {
    return warnings.isEmpty() ? List.of() : new Warnings(warnings);
  }

  /** Recovers the codes of a list made by {@link #of}; the texts of any other list have none. */
  public static List<Warning> coded(List<String> texts) {
    return texts instanceof Warnings known
        ? known.warnings
        : texts.stream().map(text -> Warning.of(OTHER, text)).toList();
  }

  /** As {@link List#copyOf}, which would drop the codes. */
  public static List<String> copyOf(List<String> texts) {
    return texts instanceof Warnings ? texts : List.copyOf(texts);
  }

  public static List<String> codes(List<String> texts) {
    return coded(texts).stream().map(Warning::code).toList();
  }

  @Override
  public String get(int index) {
    return warnings.get(index).text();
  }

  @Override
  public int size() {
    return warnings.size();
  }
}
