package org.tslin.internal.search;

import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.text.NamedModel;
import org.tslin.models.Intervention;
import org.tslin.models.SearchTerm;
import org.tslin.models.Term;

/**
 * A term that the search adds to a linear model.
 *
 * @param name that of its {@link SearchTerm}
 * @param row where it happens, from 0, or -1 if it has no one row
 * @param size its coefficient's t
 * @param brief the description without its figures
 * @param plural what several with rows are called
 */
public record ChosenTerm(
    String name,
    SearchTerm.Kind kind,
    NullModel model,
    double charge,
    int row,
    double size,
    String description,
    String brief,
    String plural)
    implements Serializable {
  private static final int MOST_NAMED = 4;

  public static ChosenTerm of(SearchTerm source, Term term, String brief) {
    return new ChosenTerm(
        source.name(),
        source.kind(),
        term.model(),
        term.charge(),
        -1,
        0,
        term.description(),
        brief,
        "");
  }

  /** Takes how many rows are scored. */
  static ChosenTerm event(Intervention event, TimeSeries frame, int row, int length, int rows) {
    String words = event.describe(frame.where(row), length);
    return of(event, Term.of(event.at(place(frame, row), length), event.charge(rows), words), words)
        .at(row, event.plural());
  }

  /** Returns a row as a spec names it. */
  public static String place(TimeSeries frame, int row) {
    return frame.dates().isEmpty() ? String.valueOf(row + 1) : frame.dates().get(row).toString();
  }

  public ChosenTerm at(int place, String several) {
    return new ChosenTerm(name, kind, model, charge, place, size, description, brief, several);
  }

  ChosenTerm sized(double t) {
    return new ChosenTerm(name, kind, model, charge, row, t, description, brief, plural);
  }

  /** Whether a model has it in its regression already. */
  public boolean isIn(NullModel other) {
    return NamedModel.unwrapped(other) instanceof Recipe recipe
        && recipe.terms().specs().contains(model.name());
  }

  public boolean ofVariance() {
    return kind == SearchTerm.Kind.VARIANCE;
  }

  public boolean passing() {
    return kind == SearchTerm.Kind.OUTLIER;
  }

  public boolean isBreak() {
    return kind == SearchTerm.Kind.BREAK;
  }

  public boolean isEvent() {
    return passing() || isBreak();
  }

  /** Lists them in words, with the events of one name together. */
  public static List<String> phrases(List<ChosenTerm> all, TimeSeries frame, boolean brief) {
    return all.stream()
        .sorted(
            Comparator.comparing((ChosenTerm one) -> !one.isEvent())
                .thenComparing(ChosenTerm::kind))
        .collect(Collectors.groupingBy(ChosenTerm::name, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(
            own ->
                own.size() == 1 || own.get(0).row < 0
                    ? own.stream().map(one -> brief ? one.brief : one.description)
                    : Stream.of(
                        own.get(0).plural
                            + " at "
                            + own.stream()
                                .limit(MOST_NAMED)
                                .map(one -> frame.where(one.row))
                                .collect(Collectors.joining(", "))
                            + (own.size() > MOST_NAMED
                                ? " and " + (own.size() - MOST_NAMED) + " more"
                                : "")))
        .toList();
  }

  /** Returns the model with these terms. */
  public static NullModel added(NullModel model, List<ChosenTerm> terms) {
    return terms.stream().map(ChosenTerm::model).reduce(model, NullModel::plus);
  }

  static double charge(List<ChosenTerm> terms) {
    return terms.stream().mapToDouble(ChosenTerm::charge).sum();
  }
}
