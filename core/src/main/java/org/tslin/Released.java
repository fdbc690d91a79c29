package org.tslin;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.engine.Row;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.verdict.Outcome;
import org.tslin.internal.verdict.Ruling;

/**
 * Serves the records of release 1.0, which cannot gain components. What later releases added to
 * them rides on their lists, and only their own methods read it there.
 */
final class Released {
  /** The code of a warning that was given none. */
  static final String OTHER = "other";

  private Released() {}

  /** A list, and the facts that it carries. */
  private static final class Carrier<T> extends AbstractList<T>
      implements RandomAccess, Serializable {
    private final List<T> items;
    private final List<Warning> warnings;
    private final @Nullable Ruling ruling;

    Carrier(List<T> items, List<Warning> warnings, @Nullable Ruling ruling) {
      this.items = items;
      this.warnings = warnings;
      this.ruling = ruling;
    }

    @Override
    public T get(int index) {
      return items.get(index);
    }

    @Override
    public int size() {
      return items.size();
    }
  }

  static Report report(Outcome outcome) {
    return new Report(
        outcome.n(),
        outcome.fit(),
        outcome.rows().stream().map(Released::result).toList(),
        verdict(outcome.ruling()),
        texts(outcome.warnings()));
  }

  private static Result result(Row row) {
    return new Result(
        row.statistic(),
        row.lags(),
        row.calibration(),
        row.value(),
        row.law(),
        row.p(),
        row.adjustedP(),
        row.adjustment(),
        row.actualSize(),
        row.reason(),
        spelt(row.conventions()),
        texts(row.warnings()),
        row.replicates());
  }

  static Verdict verdict(Ruling ruling) {
    return new Verdict(
        ruling.p(),
        ruling.method(),
        ruling.battery(),
        ruling.alpha(),
        new Carrier<>(ruling.members(), List.of(), ruling),
        ruling.summary(),
        ruling.course().next().map(NextStep::sentence).stream().toList());
  }

  /** Returns the ruling behind a verdict; one built by hand has none. */
  static Optional<Ruling> ruling(Verdict verdict) {
    return verdict.members() instanceof Carrier<?> carrier
        ? Optional.ofNullable(carrier.ruling)
        : Optional.empty();
  }

  static List<String> texts(List<Warning> warnings) {
    return warnings.isEmpty()
        ? List.of()
        : new Carrier<>(warnings.stream().map(Warning::text).toList(), warnings, null);
  }

  /** Recovers the codes of a list made by {@link #texts}; the texts of any other list have none. */
  static List<Warning> coded(List<String> texts) {
    return texts instanceof Carrier<?> carrier
        ? carrier.warnings
        : texts.stream().map(text -> Warning.of(OTHER, text)).toList();
  }

  static Map<String, String> spelt(Map<String, ?> conventions) {
    Map<String, String> texts = new LinkedHashMap<>();
    conventions.forEach((name, value) -> texts.put(name, value.toString()));
    return Collections.unmodifiableMap(texts);
  }

  /** As {@link List#copyOf}, which would drop what the list carries. */
  static <T> List<T> copyOf(List<T> list) {
    return list instanceof Carrier ? list : List.copyOf(list);
  }
}
