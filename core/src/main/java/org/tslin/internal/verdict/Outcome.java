package org.tslin.internal.verdict;

import java.util.List;
import org.tslin.FittedModel;
import org.tslin.Warning;
import org.tslin.internal.engine.Row;

/** All that an analysis found for one series. */
public record Outcome(
    int n, FittedModel fit, List<Row> rows, VerdictFacts verdict, List<Warning> warnings) {}
