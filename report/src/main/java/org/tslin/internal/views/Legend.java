package org.tslin.internal.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tslin.Adjustment;
import org.tslin.diagnosis.TestRow;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.text.Words;

/**
 * The sentences under a table of tests: what its columns mean, and the settings behind its rows.
 */
record Legend(List<TestRow> rows, TestView view) {
  private static final Set<String> UNREMARKABLE = Set.of("residuals", "burnIn");
  private static final Set<String> FAILURES = Set.of("failedReplicates", "failedBlocks");
  private static final Set<String> OF_CALIBRATORS =
      Set.of(
          "replicates",
          "failedReplicates",
          "innovations",
          "sieve",
          "null",
          "band",
          "shrinkage",
          "block",
          "blocks",
          "failedBlocks");

  String text() {
    List<String> sentences = new ArrayList<>();
    if (rows.stream().anyMatch(row -> row.actualSize() != null)) {
      sentences.add(
          "Actual size: how often the asymptotic test rejects series simulated from the fitted"
              + " model. It should be near "
              + Digits.brief(view.alpha())
              + ".");
    }
    if (rows.stream().anyMatch(row -> WrongSize.of(row, rows, view.alpha()))) {
      sentences.add(
          "Where it has a *, it is far from that, so use that row's resampled p-value and not the"
              + " asymptotic one.");
    }
    if (rows.stream().anyMatch(row -> row.p() != null && row.adjustedP() == null)) {
      sentences.add(
          "The last row repeats ljung-box with more lags than the model has coefficients. It is for"
              + " information, and is not part of the verdict.");
    }
    if (view.adjusted()) {
      sentences.addAll(adjustments());
    }
    String settings = settings();
    if (!settings.isEmpty()) {
      sentences.add("Here " + settings + ".");
    }
    sentences.add("Seed " + view.seed() + ".");
    return String.join(" ", sentences);
  }

  private List<String> adjustments() {
    Map<String, Set<String>> users = new LinkedHashMap<>();
    rows.stream()
        .filter(row -> row.adjustedP() != null)
        .forEach(
            row ->
                users
                    .computeIfAbsent(row.adjustment().label(), key -> new LinkedHashSet<>())
                    .add(row.calibration()));
    List<String> sentences = new ArrayList<>();
    users.forEach(
        (method, calibrations) ->
            sentences.add(
                "The "
                    + Words.list(List.copyOf(calibrations))
                    + " p-values are adjusted by "
                    + method
                    + "."));
    if (users.containsKey(Adjustment.SIMES.label())) {
      sentences.add(
          "Simes' rule divides each p-value by its rank, so the adjusted values need not keep their"
              + " order; only the least is a p-value, for all the rows together.");
    }
    return sentences;
  }

  private String settings() {
    Map<String, Set<String>> owners = new LinkedHashMap<>();
    for (TestRow row : rows) {
      row.conventions()
          .forEach(
              (name, value) -> {
                if (remarkable(name, value)) {
                  owners
                      .computeIfAbsent(owner(row, name, value), key -> new LinkedHashSet<>())
                      .add(phrase(name, value));
                }
              });
    }
    return owners.entrySet().stream()
        .map(owner -> owner.getKey() + " has " + Words.list(List.copyOf(owner.getValue())))
        .collect(Collectors.joining("; "));
  }

  private static boolean remarkable(String name, Object value) {
    return !UNREMARKABLE.contains(name)
        && !(FAILURES.contains(name) && value instanceof Number count && count.longValue() == 0);
  }

  /** Names the calibrator or the statistic, and both where the value differs between its rows. */
  private String owner(TestRow row, String name, Object value) {
    List<TestRow> alike =
        rows.stream()
            .filter(other -> other.p() != null && other.calibration().equals(row.calibration()))
            .toList();
    boolean shared = alike.stream().allMatch(other -> value.equals(other.conventions().get(name)));
    boolean elsewhere =
        rows.stream()
            .anyMatch(
                other ->
                    !other.calibration().equals(row.calibration())
                        && other.conventions().containsKey(name));
    if (shared
        && (OF_CALIBRATORS.contains(name)
            || (!(row.law() != null) && !elsewhere && alike.size() > 1))) {
      return row.calibration();
    }
    boolean varies =
        OF_CALIBRATORS.contains(name)
            || rows.stream()
                .filter(
                    other -> other.p() != null && TestView.label(other).equals(TestView.label(row)))
                .anyMatch(other -> !value.equals(other.conventions().get(name)));
    boolean severalLags =
        rows.stream()
            .filter(
                other ->
                    other.statistic().equals(row.statistic())
                        && other.calibration().equals(row.calibration()))
            .anyMatch(other -> !value.equals(other.conventions().getOrDefault(name, value)));
    return (severalLags ? TestView.label(row) : row.statistic())
        + (varies ? " under " + row.calibration() : "");
  }

  private static String phrase(String name, Object value) {
    String text = value instanceof Double number ? Digits.brief(number) : value.toString();
    String plural = text.equals("1") ? "" : "s";
    return switch (name) {
      case "replicates" -> text + " replicate" + plural;
      case "failedReplicates" -> text + " failed replicate" + plural;
      case "innovations" ->
          switch (text) {
            case "empirical" -> "resampled residuals";
            case "model" -> "the errors from the fitted distribution";
            case "gaussian" -> "Gaussian errors";
            default -> text + " errors";
          };
      case "sieve" -> "the autoregression " + text;
      case "null" -> "the null \"" + text + "\"";
      case "block" -> "a block length of " + text;
      case "blocks" -> text + " block" + plural;
      case "failedBlocks" -> text + " failed block" + plural;
      case "order" -> text + " lag" + plural + " in its regression";
      case "denominatorDf" -> text + " degree" + plural + " of freedom in the denominator";
      case "threshold" -> "its threshold at " + text;
      case "epsilon" -> "a radius of " + text + " standard deviation" + plural;
      case "window", "grid" -> "the " + text + " " + name;
      case "points" -> text + " pair" + plural + " of frequencies";
      case "side" -> "squares of side " + text;
      case "c" -> "the scale c = " + text;
      case "scale" -> "a chi-square approximation scaled by " + text;
      case "prewhiteningOrder" -> "prewhitening by ar(" + text + ")";
      case "lowestP" -> "a lower bound for p of " + text;
      case "lagsTakenByTheFit" -> text + " lag" + plural + " taken by the fit";
      case "dimension", "bandwidth", "band", "shrinkage", "noncentrality" ->
          "a " + name + " of " + text;
      default -> name + " = " + text;
    };
  }
}
