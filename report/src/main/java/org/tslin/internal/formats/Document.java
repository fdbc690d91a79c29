package org.tslin.internal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Headings, paragraphs and tables of plain text, which each format escapes in its own way. */
public final class Document {
  private final List<Block> blocks = new ArrayList<>();

  sealed interface Block {}

  record Heading(String text) implements Block {}

  record Paragraph(String text) implements Block {}

  /** A lead and a command, which is never wrapped. */
  record Command(String lead, String text) implements Block {}

  /** The title of the next table, and the name to cite it by, for formats that number tables. */
  record Caption(String label, String text) implements Block {}

  /** The columns from {@code firstNumber} on hold numbers. */
  record Table(List<String> header, List<List<String>> rows, int firstNumber) implements Block {}

  public Document heading(String text) {
    return add(new Heading(oneLine(text)));
  }

  public Document caption(String label, String text) {
    return add(new Caption(label, oneLine(text)));
  }

  public Document paragraph(String text) {
    return add(new Paragraph(oneLine(text)));
  }

  public Document command(String lead, String text) {
    return add(new Command(oneLine(lead), oneLine(text)));
  }

  public Document warnings(List<String> warnings) {
    warnings.forEach(warning -> paragraph("Warning: " + warning + "."));
    return this;
  }

  /** Adds a table without the columns that are empty throughout. */
  public Document table(List<String> header, List<List<String>> rows, int firstNumber) {
    int[] kept =
        IntStream.range(0, header.size())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .toArray();
    Function<List<String>, List<String>> select =
        row -> Arrays.stream(kept).mapToObj(column -> oneLine(row.get(column))).toList();
    return rows.isEmpty()
        ? this
        : add(
            new Table(
                select.apply(header),
                rows.stream().map(select).toList(),
                (int) Arrays.stream(kept).filter(column -> column < firstNumber).count()));
  }

  private Document add(Block block) {
    blocks.add(block);
    return this;
  }

  /**
   * Control and direction characters in a name could break a table, steer a terminal or reverse
   * text.
   */
  public static String oneLine(String text) {
    return text.chars().noneMatch(c -> c < ' ' || c >= 0x7f)
        ? text
        : text.replaceAll("[\\p{Cc}\\v\\u061c\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069]", " ");
  }

  public String render(Style style) {
    return style.render(blocks);
  }
}
