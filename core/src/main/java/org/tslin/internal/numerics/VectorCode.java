package org.tslin.internal.numerics;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Switches the kernels to vector code once that is the faster. Until it is compiled it is a hundred
 * times slower than a plain loop, so a long run rehearses it on another thread first. The results
 * are the same to the bit, so it does not matter when the switch comes, or whether.
 */
public final class VectorCode {
  private static final String MODULE = "jdk.incubator.vector";

  /** Shorter arrays do not repay the call. */
  private static final int SHORTEST = 48;

  /** A shorter run would end before the vector code is compiled. */
  private static final long LONG_RUN_NANOS = 1_000_000_000;

  private static final long BEGAN = System.nanoTime();
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final AtomicBoolean TRIED = new AtomicBoolean();
  private static final AtomicBoolean GARCH_TRIED = new AtomicBoolean();

  static final Loops PLAIN = new PlainLoops();

  /** Not volatile: it has no state, and a thread that sees it late loses only time. */
  private static Loops fastest = PLAIN;

  private static volatile @Nullable GarchPasses garch;

  private VectorCode() {}

  /** Returns the kernels for arrays of this length. */
  static Loops loops(int n) {
    return n < SHORTEST ? PLAIN : fastest;
  }

  /** Tells that another series is being worked on. */
  public static void noteWork() {
    if (!TRIED.get() && System.nanoTime() - BEGAN > LONG_RUN_NANOS) {
      once(TRIED, VectorCode::enable);
    }
  }

  private static void once(AtomicBoolean tried, Runnable rehearsal) {
    if (!tried.get() && !tried.getAndSet(true)) {
      Thread thread = new Thread(rehearsal, "tslin-vectors");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Rehearses the vector code on this thread, and returns whether the kernels now use it. */
  private static synchronized boolean enable() {
    TRIED.set(true);
    if (fastest == PLAIN && !"false".equals(System.getProperty("tslin.vectors"))) {
      // A JVM that interprets, or has only its quick compiler, says so here.
      String mode = System.getProperty("java.vm.info", "");
      Loops vectors =
          mode.contains("interpreted") || mode.contains("emulated-client")
              ? null
              : load("VectorLoops", Loops.class);
      if (vectors != null && Rehearsal.keepsUp(vectors, PLAIN, PATIENCE)) {
        fastest = vectors;
      }
    }
    return fastest != PLAIN;
  }

  /**
   * Returns the passes for a series of this length once they are ready, which the first calls bring
   * about.
   */
  public static @Nullable GarchPasses garch(int n) {
    if (loops(n) == PLAIN) {
      return null;
    }
    once(GARCH_TRIED, VectorCode::enableGarch);
    return garch;
  }

  /** As {@link #enable}, for the passes of GARCH too. */
  public static synchronized boolean enableGarch() {
    GARCH_TRIED.set(true);
    GarchPasses passes = garch == null && enable() ? load("VectorGarch", GarchPasses.class) : null;
    if (passes != null && Rehearsal.keepsUp(passes, PATIENCE)) {
      garch = passes;
    }
    return garch != null;
  }

  /** Returns null if this JVM or processor does not offer vectors. */
  public static <T> @Nullable T load(String name, Class<T> type) {
    try {
      Module api = ModuleLayer.boot().findModule(MODULE).orElse(null);
      if (api == null) {
        // Allowed only by an Add-Exports line in the manifest, or by --add-exports.
        api =
            (Module)
                Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE);
      }
      VectorCode.class.getModule().addReads(api);
      return Class.forName(VectorCode.class.getPackageName() + "." + name)
          .asSubclass(type)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError | SecurityException e) {
      return null;
    }
  }
}
