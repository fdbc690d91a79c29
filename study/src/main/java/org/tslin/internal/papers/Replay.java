package org.tslin.internal.papers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.study.StudyEngine;

/** Our figures beside a paper's, the data of its charts, and what cannot be repeated. */
public record Replay(
    String title, List<Entry> comparisons, List<Point> points, List<String> notes) {
  public static final List<String> NAMES =
      List.of("psaradakis-vavra", "pena-rodriguez", "mahdi", "berg");

  /**
   * One cell of a table. The standard error is that of the difference, from the runs on both sides.
   */
  public record Entry(
      String table,
      String row,
      String column,
      double ours,
      double published,
      @Nullable Double standardError,
      int failed) {
    public double difference() {
      return ours - published;
    }
  }

  /** One point of a chart. */
  public record Point(String figure, String panel, String curve, double x, double y, int failed) {}

  /**
   * Runs a paper's experiments; {@code runs} replaces the number of runs of each unless it is 0.
   */
  public static Replay run(
      String name, Registry registry, int runs, long seed, StudyEngine engine, Progress progress) {
    if (!NAMES.contains(name)) {
      throw InputException.unknown("paper", name, NAMES);
    }
    Lab lab = new Lab(name, registry, runs, seed);
    String title =
        switch (NAMES.indexOf(name)) {
          case 0 -> new PsaradakisVavra(lab).plan();
          case 1 -> new PenaRodriguez(lab).plan();
          case 2 -> new Mahdi(lab).plan();
          default -> new Berg(lab).plan();
        };
    return lab.run(title, engine, progress);
  }
}
