package org.tslin;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A Guice module that adds parts by name. Call {@link #add} from {@code configure}. Name the class
 * in {@code META-INF/services/org.tslin.TslinModule}, and every {@link Registry}, command and study
 * finds its parts.
 */
public abstract class TslinModule extends AbstractModule {
  /** Starts the keys of the libraries' own parts, which a plug-in's may shadow. */
  static final String BUILT_IN = "built-in ";

  /** By name, since core cannot see the other libraries. */
  private static final Set<String> LIBRARIES =
      Set.of(
          "org.tslin.CoreModule",
          "org.tslin.models.ModelsModule",
          "org.tslin.bootstrap.BootstrapModule",
          "org.tslin.bispectrum.BispectrumModule",
          "org.tslin.study.StudyModule");

  private @Nullable BiConsumer<String, Part> collector;

  /** For subclasses. */
  protected TslinModule() {}

  /**
   * Adds a part. It shadows a built-in part of the same kind and name.
   *
   * @param kind {@code NullModel.class}, {@code Statistic.class}, {@code Calibrator.class}, or a
   *     process or noise of the study module
   * @param name its name, matched in any letter case
   * @param options its arguments and options, for {@code tslin list}
   * @param description one line on what it is
   * @param factory builds it from a spec
   */
  protected final <T> void add(
      Class<T> kind,
      String name,
      String options,
      String description,
      Function<Spec, ? extends T> factory) {
    String key = (builtIn() ? BUILT_IN : "") + Registry.key(kind, name);
    Part part = new Part(kind, name, options, description, factory);
    if (collector != null) {
      collector.accept(key, part);
      return;
    }
    // Duplicates reach the registry, which names them more clearly than Guice would.
    MapBinder.newMapBinder(binder(), String.class, Part.class)
        .permitDuplicates()
        .addBinding(key)
        .toInstance(part);
  }

  final boolean builtIn() {
    return LIBRARIES.contains(getClass().getName());
  }

  /** Hands over the parts of a module that binds nothing else. */
  final synchronized void collect(BiConsumer<String, Part> parts) {
    collector = parts;
    try {
      configure();
    } finally {
      collector = null;
    }
  }
}
