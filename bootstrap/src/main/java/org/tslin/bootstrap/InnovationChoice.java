package org.tslin.bootstrap;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tslin.Hypothesis;
import org.tslin.internal.text.Names;

/** The innovations that the user asked for; without any, each statistic's hypothesis decides. */
record InnovationChoice(@Nullable Innovations asked) implements Serializable {
  static final InnovationChoice OPEN = new InnovationChoice(null);

  Innovations under(Hypothesis hypothesis) {
    if (asked != null) {
      return asked;
    }
    return hypothesis == Hypothesis.GAUSSIAN ? Innovations.GAUSSIAN : Innovations.EMPIRICAL;
  }

  /** What is drawn when no statistic has a say. */
  Innovations source() {
    return under(Hypothesis.LINEAR);
  }

  String option() {
    return asked == null ? "" : Names.option("innovations", asked, "");
  }
}
