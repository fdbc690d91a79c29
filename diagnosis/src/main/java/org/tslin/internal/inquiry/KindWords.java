package org.tslin.internal.inquiry;

import java.util.List;
import java.util.Locale;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.results.FamilyFacts;
import org.tslin.internal.verdict.VerdictFacts;
import org.tslin.internal.verdict.VerdictWording;
import org.tslin.internal.whole.WholeFit;

/** Says of what kind a series is, and how much that matters within the sample. */
final class KindWords {
  /** A family with less of the weight is not told apart from the next. */
  private static final double SURE = 0.9;

  private KindWords() {}

  private static String weight(FamilyFacts family) {
    return String.format(Locale.ROOT, "%.2f", family.weight());
  }

  private static String capital(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static boolean ofCounts(Candidate model) {
    return model.fit().orElseThrow() instanceof WholeFit whole && whole.model().counts();
  }

  /** Returns an empty string if no kind was sought. */
  static String kind(KindSearch.Ending ending) {
    Candidate model = ending.model();
    List<FamilyFacts> families = ending.families();
    if (model.equals(ending.trial().linear())) {
      return ending.trial().firm()
          ? "Its kind is unknown, since no nonlinear model that was tried scores better than the"
              + " linear one."
          : "";
    }
    if (families.isEmpty()) {
      return "";
    }
    if (ofCounts(model)) {
      return "As counts they are "
          + (model.adequate()
              ? "described by " + model.name
              : "described best by " + model.name + ", though that is rejected too")
          + model
              .verdict()
              .map(VerdictFacts::p)
              .map(p -> " (" + VerdictWording.p(p) + ").")
              .orElse(".");
    }
    FamilyFacts first = families.get(0);
    if (!model.adequate()) {
      return "No family fits well: " + first.noun() + " scores best, but is rejected too.";
    }
    return first.weight() >= SURE || families.size() == 1
        ? capital(first.noun()) + " describes it best (weight " + weight(first) + ")."
        : "The data cannot tell "
            + first.noun()
            + " from "
            + families.get(1).noun()
            + " (weights "
            + weight(first)
            + " and "
            + weight(families.get(1))
            + ").";
  }

  static String size(KindSearch.Ending ending) {
    long percent = Math.round(100 * ending.narrowing());
    return ending.narrowing() <= 0 || ofCounts(ending.model())
        ? ""
        : "Within the sample, the best model narrows a forecast of the next value by "
            + (percent == 0 ? "less than 1%." : "about " + percent + "%.");
  }
}
