package org.tslin.bootstrap;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tslin.Hypothesis;
import org.tslin.internal.text.Names;

/** The innovations that the user asked for; without any, each statistic's hypothesis decides. */
record InnovationChoice(@Nullable Innovations asked, boolean fromModel) implements Serializable {
  static final InnovationChoice OPEN = new InnovationChoice(null);

  /** The fitted error law, which is the normal one unless the model has another. */
  static final InnovationChoice MODEL = new InnovationChoice(Innovations.GAUSSIAN, true);

  InnovationChoice(@Nullable Innovations asked) {
    this(asked, false);
  }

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
    return asked == null ? "" : Names.option("innovations", fromModel ? "model" : asked, "");
  }
}
