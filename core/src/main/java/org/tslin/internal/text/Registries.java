package org.tslin.internal.text;

import java.lang.ref.SoftReference;
import org.tslin.Registry;

/**
 * Keeps each thread's registry, since a batch or a study would otherwise load one for every series.
 */
public final class Registries {
  private static final ThreadLocal<SoftReference<Loaded>> LAST =
      ThreadLocal.withInitial(() -> new SoftReference<>(null));

  private record Loaded(ClassLoader loader, Registry registry) {}

  private Registries() {}

  public static Registry ofClassPath() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Loaded last = LAST.get().get();
    if (last == null || !last.loader.equals(loader)) {
      last = new Loaded(loader, Registry.load(loader));
      LAST.set(new SoftReference<>(last));
    }
    return last.registry;
  }
}
