package org.tslin.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The sizes that warnings and the manual quote. {@code benchmarks/simulations.sh sizes} measures
 * them and writes the resource.
 */
public final class MeasuredSizes {
  /** The nominal level of every measurement. */
  public static final double ALPHA = 0.05;

  private static final List<Size> ALL = read();

  /** Of so many series from a true null that gave a p-value, so many were rejected. */
  public record Size(
      String statistic,
      String calibrator,
      String process,
      String noise,
      int length,
      int series,
      int rejected) {
    private static Size parse(String line) {
      String[] cells = line.split("\t", -1);
      return new Size(
          cells[0],
          cells[1],
          cells[2],
          cells[3],
          Integer.parseInt(cells[4]),
          Integer.parseInt(cells[5]),
          Integer.parseInt(cells[6]));
    }

    /** Returns its line of the resource. */
    public String line() {
      return String.join(
          "\t", statistic, calibrator, process, noise, "" + length, "" + series, "" + rejected);
    }

    public String percent() {
      return String.format(Locale.ROOT, "%.1f", 100.0 * rejected / series);
    }

    private String phrase() {
      return percent() + "% of " + series + " " + process + " series with " + noise + " noise";
    }
  }

  private MeasuredSizes() {}

  public static List<Size> all() {
    return ALL;
  }

  /**
   * Returns a clause to append to a warning, which is empty unless exactly this pair was measured.
   * A name does not identify a user's statistic, so only a built-in one may ask, about itself.
   *
   * @param statistic its name once prepared, with all its options
   */
  public static String clause(String statistic, String calibrator) {
    List<Size> sizes =
        ALL.stream()
            .filter(size -> size.statistic.equals(statistic) && size.calibrator.equals(calibrator))
            .toList();
    return sizes.isEmpty()
        ? ""
        : sizes.stream()
            .map(Size::phrase)
            .collect(
                Collectors.joining(
                    " and ",
                    " (at a nominal "
                        + Math.round(100 * ALPHA)
                        + "% and length "
                        + sizes.get(0).length
                        + " it rejected ",
                    ")"));
  }

  private static List<Size> read() {
    InputStream resource =
        Objects.requireNonNull(MeasuredSizes.class.getResourceAsStream("measured-sizes.tsv"));
    try (BufferedReader reader =
        new BufferedReader(new InputStreamReader(resource, StandardCharsets.UTF_8))) {
      return reader.lines().filter(line -> !line.startsWith("#")).map(Size::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
