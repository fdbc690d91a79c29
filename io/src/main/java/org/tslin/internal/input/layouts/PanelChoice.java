package org.tslin.internal.input.layouts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.options.ReadOptions;
import org.tslin.internal.input.tables.ColumnChoice;

/** Decides which series of a panel are read, and from which of its columns of values. */
public final class PanelChoice {
  /** A column of one series. */
  public record Pick(int series, int column, String name) {}

  public final List<Integer> regressors;

  private final LabelledSeries panel;
  private final ReadOptions options;
  private final PanelNames names;
  private final ColumnChoice columns;

  public PanelChoice(LabelledSeries panel, ReadOptions options) {
    this.panel = panel;
    this.options = options;
    names = new PanelNames(panel.labels());
    regressors =
        new ColumnChoice(panel.outline(), panel.keys()).regressors(options.regressors, List.of());
    BitSet taken = (BitSet) panel.keys().clone();
    regressors.forEach(taken::set);
    columns = new ColumnChoice(panel.outline(), taken);
  }

  /** Each --column names a series, a column of values, or both as SERIES/COLUMN. */
  public List<Pick> picks(List<Message> notes) {
    List<Integer> series = new ArrayList<>();
    List<String> values = new ArrayList<>();
    Set<Pick> picks = new LinkedHashSet<>();
    for (String given : options.columns) {
      String typed = given.strip();
      int found = names.find(typed);
      int joint = typed.lastIndexOf(PanelNames.JOINT);
      if (found >= 0) {
        series.add(found);
      } else if (columns.has(typed)) {
        values.add(typed);
      } else {
        int owner =
            joint > 0 && columns.has(typed.substring(joint + 1))
                ? names.find(typed.substring(0, joint))
                : -1;
        if (owner < 0) {
          throw names.unknown(typed);
        }
        picks.add(pick(owner, columns.find(typed.substring(joint + 1)), true));
      }
    }
    if (options.allColumns && !(series.isEmpty() && picks.isEmpty())) {
      throw InputException.of(
          "give either ",
          Message.option("column"),
          " with a series or ",
          Message.option("all-columns"));
    }
    if (series.isEmpty() && (picks.isEmpty() || !values.isEmpty())) {
      if (!options.allColumns && names.size() > 1) {
        throw names.unchosen();
      }
      IntStream.range(0, names.size()).forEach(series::add);
    }
    if (!series.isEmpty()) {
      List<Integer> chosen =
          values.isEmpty()
              ? columns.ofPanel(options.allColumns, notes)
              : values.stream().map(columns::find).toList();
      boolean full = chosen.size() > 1 || (!values.isEmpty() && columns.several());
      series.forEach(one -> chosen.forEach(column -> picks.add(pick(one, column, full))));
    }
    return List.copyOf(picks);
  }

  private Pick pick(int series, int column, boolean full) {
    return new Pick(
        series,
        column,
        names.name(series) + (full ? PanelNames.JOINT + panel.outline().name(column) : ""));
  }
}
