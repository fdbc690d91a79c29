package org.tslin;

import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.TypeLiteral;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.engine.Renamed;
import org.tslin.internal.text.Names;

/** Builds parts from specs such as {@code arma(1,1)+garch(1,1)}. Immutable. */
public final class Registry {
  private final Map<String, Part> parts = new LinkedHashMap<>();

  private final List<String> notes = new ArrayList<>();
  private volatile @Nullable List<SearchPart> searchParts;

  /**
   * A kind of part whose specs are added up term by term, as models are.
   *
   * @param <T> the kind itself
   * @since 1.1
   */
  public interface Summable<T> {
    /** Returns this part with a further term; by default it takes none. */
    default T plus(T term) {
      throw new InputException("this part takes no further term; drop it");
    }
  }

  private Registry(List<Module> modules) {
    Map<String, Set<Part>> bound = bind(modules);
    bound.forEach(
        (key, rivals) -> {
          Part part = rivals.iterator().next();
          if (rivals.size() > 1) {
            throw new InputException(
                "two parts are registered as the "
                    + noun(part.kind())
                    + " '"
                    + part.name()
                    + "' ("
                    + rivals.stream().map(Part::description).collect(Collectors.joining("; "))
                    + "); rename one or drop its plug-in");
          }
          String plain = key(part.kind(), part.name());
          if (key.equals(plain) && bound.containsKey(TslinModule.BUILT_IN + plain)) {
            notes.add(
                "a plug-in's "
                    + noun(part.kind())
                    + " '"
                    + part.name()
                    + "' shadows the built-in one; rename it to use both");
          }
          if (key.equals(plain) || !bound.containsKey(plain)) {
            parts.put(plain, part);
          }
        });
    for (Part part : List.copyOf(parts.values())) {
      if (SearchPart.class.isAssignableFrom(part.kind())) {
        parts.putIfAbsent(
            key(NullModel.class, part.name()),
            new Part(
                NullModel.class,
                part.name(),
                part.options(),
                part.description(),
                spec -> ((SearchPart) part.factory().apply(spec)).model(spec)));
      }
    }
  }

  /** Starting an injector takes longer than a whole test, and only plug-ins need one. */
  private static Map<String, Set<Part>> bind(List<Module> modules) {
    if (!modules.stream().allMatch(module -> module instanceof TslinModule own && own.builtIn())) {
      return Guice.createInjector(modules)
          .getInstance(Key.get(new TypeLiteral<Map<String, Set<Part>>>() {}));
    }
    Map<String, Set<Part>> bound = new LinkedHashMap<>();
    for (Module module : modules.stream().distinct().toList()) {
      ((TslinModule) module)
          .collect(
              (key, part) ->
                  bound
                      .computeIfAbsent(
                          key, absent -> Collections.newSetFromMap(new IdentityHashMap<>()))
                      .add(part));
    }
    return bound;
  }

  /**
   * Loads every {@link TslinModule} on the class path, and these modules too.
   *
   * @throws InputException if two plug-ins' parts of one kind share a name
   */
  public static Registry load(Module... extra) {
    return load(Registry.class.getClassLoader(), extra);
  }

  /** As {@link #load(Module...)}, looking for modules through this class loader. */
  public static Registry load(ClassLoader loader, Module... extra) {
    List<Module> modules = new ArrayList<>();
    for (TslinModule module : ServiceLoader.load(TslinModule.class, loader)) {
      if (Arrays.stream(extra).noneMatch(given -> given.getClass() == module.getClass())) {
        modules.add(module);
      }
    }
    // The order of `tslin list` must not depend on the class path's.
    modules.sort(
        Comparator.comparing((Module m) -> !(m instanceof CoreModule))
            .thenComparing(m -> m.getClass().getName()));
    modules.addAll(List.of(extra));
    return new Registry(modules);
  }

  /** Builds a null model, named as typed. */
  public NullModel model(String spec) {
    return Renamed.model(spec.strip(), create(NullModel.class, spec));
  }

  /** Builds a statistic, named as typed. */
  public Statistic statistic(String spec) {
    return Statistic.of(spec.strip(), create(Statistic.class, spec));
  }

  /** Builds a calibrator, named as typed. */
  public Calibrator calibrator(String spec) {
    return Renamed.calibrator(spec.strip(), create(Calibrator.class, spec));
  }

  /**
   * Builds a part of any kind.
   *
   * @throws InputException for an unknown name, option or value, suggesting the nearest
   */
  public <T> T create(Class<T> kind, String spec) {
    Spec parsed = new Spec(spec, this);
    boolean summable = kind == NullModel.class || Summable.class.isAssignableFrom(kind);
    T built = summable ? sum(kind, parsed) : build(kind, parsed.key(), parsed);
    parsed.requireAllRead();
    return built;
  }

  /** Adds a part up term by term, unless one is registered under all its terms at once. */
  private <T> T sum(Class<T> kind, Spec spec) {
    if (parts.containsKey(key(kind, spec.key()))) {
      return build(kind, spec.key(), spec);
    }
    return spec.terms().stream()
        .map(term -> build(kind, term.name(), term))
        .reduce((sum, term) -> kind.cast(plus(sum, term)))
        .orElseThrow();
  }

  @SuppressWarnings("unchecked") // A summable kind T extends Summable<T>.
  private static <T> Object plus(T sum, T term) {
    return sum instanceof NullModel model
        ? model.plus((NullModel) term)
        : ((Summable<T>) sum).plus(term);
  }

  private <T> T build(Class<T> kind, String name, Spec spec) {
    Part part = parts.get(key(kind, name));
    if (part == null) {
      List<String> known = parts(kind).stream().map(Part::name).toList();
      throw InputException.of(
          Names.unknown(noun(kind), name, known),
          known.size() > Names.MOST_LISTED
              ? Message.of(" See ", Message.command("list"), " for them all")
              : "");
    }
    return kind.cast(part.factory().apply(spec));
  }

  /**
   * Returns a line for each built-in part that a plug-in shadows.
   *
   * @since 1.1
   */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns the parts of one kind. */
  public List<Part> parts(Class<?> kind) {
    return parts.values().stream().filter(part -> part.kind() == kind).toList();
  }

  /**
   * Returns the terms and families of the search, in the order in which they were registered.
   *
   * @since 1.3
   */
  public List<SearchPart> searchParts() {
    List<SearchPart> known = searchParts;
    if (known == null) {
      known =
          parts.values().stream()
              .filter(part -> SearchPart.class.isAssignableFrom(part.kind()))
              .map(part -> (SearchPart) create(part.kind(), part.name()))
              .toList();
      searchParts = known;
    }
    return known;
  }

  static String key(Class<?> kind, String name) {
    return kind.getName() + ":" + name.toLowerCase(Locale.ROOT);
  }

  /** The last word of the interface's name: NullModel is a "model". */
  private static String noun(Class<?> kind) {
    return kind.getSimpleName().replaceFirst("^.*(?=\\p{Lu})", "").toLowerCase(Locale.ROOT);
  }
}
