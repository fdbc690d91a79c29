package org.tslin.internal.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;
import org.tslin.study.Reproduction;

/** The output of {@code reproduce}. */
public record ReproductionView(Reproduction paper, long seed) implements View {
  @Override
  public Document document() {
    Map<String, List<Reproduction.Entry>> tables =
        paper.entries().stream()
            .collect(
                Collectors.groupingBy(
                    Reproduction.Entry::table, LinkedHashMap::new, Collectors.toList()));
    Document document = new Document().heading(paper.title());
    tables.forEach(
        (name, cells) ->
            document
                .heading(name)
                .table(
                    List.of("row", "column", "ours", "published", "difference", "s.e.", "failed"),
                    cells.stream()
                        .map(
                            cell ->
                                List.of(
                                    cell.row(),
                                    cell.column(),
                                    Digits.fixed(cell.ours(), 3),
                                    Digits.fixed(cell.published(), 3),
                                    Digits.fixed(cell.difference(), 3),
                                    Digits.fixed(cell.standardError(), 3),
                                    cell.failed() == 0 ? "" : String.valueOf(cell.failed())))
                        .toList(),
                    2));
    document
        .heading("Summary")
        .table(
            List.of("table", "cells", "largest difference", "cells beyond 3 s.e."),
            tables.entrySet().stream()
                .map(table -> summary(table.getKey(), table.getValue()))
                .toList(),
            1);
    document.paragraph(
        "The s.e. is that of the difference, from the runs on both sides. Seed " + seed + ".");
    paper.notes().forEach(document::paragraph);
    return document;
  }

  private static List<String> summary(String name, List<Reproduction.Entry> cells) {
    long beyond =
        cells.stream()
            .filter(
                cell ->
                    cell.standardError() != null
                        && Math.abs(cell.difference()) > 3 * cell.standardError())
            .count();
    return List.of(
        name,
        String.valueOf(cells.size()),
        Digits.fixed(
            cells.stream().mapToDouble(cell -> Math.abs(cell.difference())).max().orElse(0), 3),
        cells.get(0).standardError() == null ? "" : String.valueOf(beyond));
  }

  @Override
  public Fields json() {
    return Fields.result()
        .put("seed", seed)
        .put("paper", paper.title())
        .put("notes", paper.notes())
        .put("rows", rows())
        .put("figures", figures());
  }

  @Override
  public List<Fields> rows() {
    return paper.entries().stream()
        .map(
            cell ->
                new Fields()
                    .put("table", cell.table())
                    .put("row", cell.row())
                    .put("column", cell.column())
                    .put("ours", cell.ours())
                    .put("published", cell.published())
                    .put("difference", cell.difference())
                    .put("standardError", cell.standardError())
                    .put("failed", cell.failed()))
        .toList();
  }

  /** The points of each figure. */
  public Map<String, List<Fields>> figures() {
    return paper.points().stream()
        .collect(
            Collectors.groupingBy(
                Reproduction.Point::figure,
                TreeMap::new,
                Collectors.mapping(
                    point ->
                        new Fields()
                            .put("panel", point.panel())
                            .put("curve", point.curve())
                            .put("x", point.x())
                            .put("y", point.y())
                            .put("failed", point.failed()),
                    Collectors.toList())));
  }
}
