package org.tslin.internal.results;

import java.io.Serializable;
import java.util.List;
import org.tslin.internal.comparison.Score;
import org.tslin.internal.series.Transform;

/** A model's score in a stage of the search, after these transforms. */
public record Ranked(int stage, String model, List<Transform> transforms, Score score)
    implements Serializable {}
