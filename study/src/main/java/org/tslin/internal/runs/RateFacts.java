package org.tslin.internal.runs;

import org.jspecify.annotations.Nullable;
import org.tslin.study.StudyRow;

/** A row of a study as the released record has it, and what that has no component for. */
public record RateFacts(
    StudyRow row, @Nullable Double firmRate, String model, double level, boolean twoSided) {}
