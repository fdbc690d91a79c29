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
import org.tslin.internal.verdict.VerdictFacts;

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
    private final @Nullable VerdictFacts verdict;

    Carrier(List<T> items, List<Warning> warnings, @Nullable VerdictFacts verdict) {
      this.items = items;
      this.warnings = warnings;
      this.verdict = verdict;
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
        verdict(outcome.verdict()),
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

  static Verdict verdict(VerdictFacts verdict) {
    return new Verdict(
        verdict.p(),
        verdict.method(),
        verdict.battery(),
        verdict.alpha(),
        new Carrier<>(verdict.members(), List.of(), verdict),
        verdict.summary(),
        verdict.advice().next().map(NextStep::sentence).stream().toList());
  }

  /** Returns the verdict behind a verdict; one built by hand has none. */
  static Optional<VerdictFacts> verdict(Verdict verdict) {
    return verdict.members() instanceof Carrier<?> carrier
        ? Optional.ofNullable(carrier.verdict)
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
