package org.tslin.internal.means;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.tslin.internal.fitting.Estimate;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.MeanPart;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.optimiser.Minimiser;

/**
 * The data's fit under chosen orders, which remembers where the search on each replicate ended. A
 * search takes some twenty fits, and a verdict comes back to the same replicates to confirm what it
 * found.
 */
final class ChosenArmaFit extends Fit {
  private static final int MOST_REMEMBERED = 10_000;

  private final Map<Key, Found> searches = new ConcurrentHashMap<>();

  private record Key(Recipe recipe, long series) {}

  private record Found(MeanPart mean, Minimiser solution) {}

  ChosenArmaFit(Recipe recipe, Recipe selected, Estimate estimate) {
    super(recipe, selected, estimate);
  }

  /** Returns what the search gives on the workspace's series, to the bit. */
  Estimate refit(Recipe recipe, Workspace work, Supplier<Estimate> search) {
    long digest = 0;
    for (double value : work.given) {
      digest = Streams.child(digest, Double.doubleToRawLongBits(value));
    }
    Key key = new Key(recipe, digest);
    Found known = searches.get(key);
    if (known != null) {
      return Estimate.at(recipe.likelihood(known.mean, work), known.solution);
    }
    Estimate found = search.get();
    if (found.solution != null && searches.size() < MOST_REMEMBERED) {
      searches.put(key, new Found(found.mean(), found.solution));
    }
    return found;
  }
}
