package org.tslin.internal.results;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A comparison, without its fits.
 *
 * @param missing how gaps were treated, where a test would leave that to the model
 */
public record Ranking(
    boolean searched,
    int commonRows,
    List<Contender> models,
    @Nullable String chosen,
    String reason,
    boolean needsTransform,
    @Nullable String missing)
    implements Serializable {}
