package org.tslin.internal.verdict;

import org.tslin.Statistic;
import org.tslin.internal.dictionary.AverageTest;
import org.tslin.internal.engine.CalibratedTest;
import org.tslin.internal.scores.CrossTest;
import org.tslin.internal.scores.KernelTest;
import org.tslin.internal.scores.LeverageTest;
import org.tslin.internal.scores.PeakTest;
import org.tslin.internal.scores.SlopeTest;
import org.tslin.statistics.ScoreTest;

/** Says what a member of a battery has found, without its name. */
final class TestWords {
  private TestWords() {}

  /** A test that the user asked for goes by the name that they typed. */
  static String place(CalibratedTest test, int lag) {
    Statistic statistic = test.statistic;
    String at = lag > 0 ? " at lag " + lag : "";
    if (!test.battery) {
      return test.name + at;
    }
    if (statistic instanceof ScoreTest score) {
      return switch (score.term()) {
        case LINEAR -> "the residual" + at;
        case QUADRATIC -> "the square of the value" + at;
        case EVEN -> "the size of the value" + at;
        case ODD -> "an S-curve in the value" + at;
        case PRODUCT -> "a product with the value" + at;
        case CLUSTERING -> "past residuals' sizes, most" + at;
        case SIZE -> "the residual's size" + at;
        case SIGN -> "the sign of the value" + at;
      };
    }
    if (statistic instanceof CrossTest cross) {
      return cross.leader() + " leads " + cross.follower() + at;
    }
    if (statistic instanceof SlopeTest) {
      return "a slope that varies with the value" + at;
    }
    if (statistic instanceof KernelTest) {
      return "a curve in the last two values";
    }
    if (statistic instanceof LeverageTest) {
      return "the signs of past residuals";
    }
    if (statistic instanceof PeakTest) {
      return "the residual" + at;
    }
    return statistic instanceof AverageTest ? "lag " + lag : test.name + at;
  }
}
