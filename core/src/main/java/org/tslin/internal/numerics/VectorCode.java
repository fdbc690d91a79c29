package org.tslin.internal.numerics;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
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

  /** A run over fewer values would end before the vector code is compiled. */
  private static final long LONG_RUN = 4_000_000;

  private static final AtomicLong WORK = new AtomicLong();
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final AtomicBoolean TRIED = new AtomicBoolean();

  static final Loops PLAIN = new PlainLoops();

  /** Not volatile: it has no state, and a thread that sees it late loses only time. */
  private static Loops fastest = PLAIN;

  private VectorCode() {}

  /** Returns the kernels for arrays of this length. */
  static Loops loops(int n) {
    return n < SHORTEST ? PLAIN : fastest;
  }

  /** Tells of so many further values to be worked on. */
  public static void expect(long values) {
    if (!TRIED.get() && WORK.addAndGet(values) > LONG_RUN && !TRIED.getAndSet(true)) {
      Thread thread = new Thread(VectorCode::enable, "tslin-vectors");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Rehearses the vector code on this thread, and returns whether the kernels now use it. */
  public static synchronized boolean enable() {
    TRIED.set(true);
    if (fastest == PLAIN && !"false".equals(System.getProperty("tslin.vectors"))) {
      // A JVM that interprets, or has only its quick compiler, says so here.
      String mode = System.getProperty("java.vm.info", "");
      Loops vectors =
          mode.contains("interpreted") || mode.contains("emulated-client") ? null : load();
      if (vectors != null && Rehearsal.keepsUp(vectors, PLAIN, PATIENCE)) {
        fastest = vectors;
      }
    }
    return fastest != PLAIN;
  }

  /** Returns null if this JVM or processor does not offer vectors. */
  static @Nullable Loops load() {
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
      return Class.forName(VectorCode.class.getPackageName() + ".VectorLoops")
          .asSubclass(Loops.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError | SecurityException e) {
      return null;
    }
  }
}
