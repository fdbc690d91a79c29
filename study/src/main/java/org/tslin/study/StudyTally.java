package org.tslin.study;

import java.io.Serializable;
import java.util.List;
import org.tslin.internal.runs.Counts;

/** The result of one {@link StudyUnit}, which an engine only has to hand back. */
public final class StudyTally implements Serializable {
  final int unit;

  /** A count for each row of the analysis, and last for the verdict. */
  final List<Counts> rows;

  StudyTally(int unit, List<Counts> rows) {
    this.unit = unit;
    this.rows = rows;
  }
}
