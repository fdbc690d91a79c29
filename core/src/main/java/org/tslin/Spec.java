package org.tslin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.text.Names;
import org.tslin.internal.text.SpecTerm;
import org.tslin.internal.text.WholeNumbers;
import org.tslin.internal.text.Words;

/**
 * A parsed {@code name(1,1,key=value)}, or several joined by {@code +}. A part's factory reads its
 * arguments from it; any that it does not read is an error. Belongs to one thread.
 */
public final class Spec {

  private final Registry registry;
  private final String name;
  private final List<String> arguments;
  private final Map<String, String> options;
  private final Set<String> known = new LinkedHashSet<>();
  private final @Nullable Spec next;
  private int argumentsRead;

  Spec(String text, Registry registry) {
    this(SpecTerm.parse(text), registry);
  }

  private Spec(List<SpecTerm> terms, Registry registry) {
    this.registry = registry;
    name = terms.get(0).name();
    arguments = terms.get(0).arguments();
    options = terms.get(0).options();
    next = terms.size() > 1 ? new Spec(terms.subList(1, terms.size()), registry) : null;
  }

  /** Returns how many arguments have no key. */
  public int argumentCount() {
    return arguments.size();
  }

  /** Returns the whole number at a position, counted from 0. */
  public int integer(int position) {
    return toInteger("argument " + (position + 1), argument(position));
  }

  /** Returns the whole number of an option, or the default. */
  public int integer(String key, int fallback) {
    return has(key) ? toInteger(key, option(key)) : fallback;
  }

  /** Returns the number at a position, counted from 0. */
  public double number(int position) {
    return toNumber("argument " + (position + 1), argument(position));
  }

  /** Returns the number of an option, or the default. */
  public double number(String key, double fallback) {
    return has(key) ? toNumber(key, option(key)) : fallback;
  }

  /**
   * Returns the text of an option that must be given.
   *
   * @since 1.1
   */
  public String text(String key) {
    if (!has(key) || option(key).isEmpty()) {
      throw InputException.of(
          name + " needs " + key + "=VALUE in parentheses; see ", Message.command("list"));
    }
    return option(key);
  }

  /** Returns an option that is {@code true} or {@code false}, or the default. */
  public boolean flag(String key, boolean fallback) {
    return has(key) ? pick(key, List.of("false", "true")) == 1 : fallback;
  }

  /** Returns the enum constant that an option names, in lower case with hyphens, or the default. */
  public <E extends Enum<E>> E choice(String key, E fallback) {
    E[] all = fallback.getDeclaringClass().getEnumConstants();
    return has(key) ? all[pick(key, Arrays.stream(all).map(Names::label).toList())] : fallback;
  }

  /**
   * Returns every option as a number, by its key.
   *
   * @since 1.2
   */
  public Map<String, Double> numbers() {
    Map<String, Double> numbers = new LinkedHashMap<>();
    options.keySet().forEach(key -> numbers.put(key, number(key, 0)));
    return numbers;
  }

  /**
   * Builds the part that an option names, if one of that kind is registered.
   *
   * @since 1.2
   */
  public <T> Optional<T> part(Class<T> kind, String key) {
    String wanted = text(key);
    return registry.parts(kind).stream()
        .filter(part -> part.name().equalsIgnoreCase(wanted))
        .findFirst()
        .map(part -> registry.create(kind, wanted));
  }

  /**
   * Builds the null model that an option spells out, as in {@code against=setar(1)}.
   *
   * @since 1.3
   */
  public NullModel model(String key) {
    return registry.model(text(key));
  }

  /** Returns whether the option is given. */
  public boolean has(String key) {
    known.add(key);
    return options.containsKey(key);
  }

  /**
   * Returns the term after {@code +}, for a part registered under a name such as {@code
   * arma+garch}.
   */
  public Spec next() {
    if (next == null) {
      throw new InputException(name + " must be followed by +term");
    }
    return next;
  }

  String name() {
    return name;
  }

  List<Spec> terms() {
    List<Spec> terms = new ArrayList<>();
    for (Spec term = this; term != null; term = term.next) {
      terms.add(term);
    }
    return terms;
  }

  String key() {
    return next == null ? name : name + "+" + next.key();
  }

  void requireAllRead() {
    if (argumentsRead < arguments.size()) {
      throw new InputException(
          name
              + " does not take the argument '"
              + arguments.get(argumentsRead)
              + "'"
              + (known.isEmpty()
                  ? "; remove it"
                  : "; its options are " + String.join(", ", known) + ", given as key=value"));
    }
    for (String key : options.keySet()) {
      if (!known.contains(key)) {
        throw known.isEmpty()
            ? new InputException(name + " takes no options; remove '" + key + "'")
            : InputException.unknown("option of " + name, key, known);
      }
    }
    if (next != null) {
      next.requireAllRead();
    }
  }

  private String argument(int position) {
    if (position >= arguments.size()) {
      throw InputException.of(
          name
              + " needs at least "
              + Words.count(position + 1, "argument")
              + " in parentheses; see ",
          Message.command("list"));
    }
    argumentsRead = Math.max(argumentsRead, position + 1);
    return arguments.get(position);
  }

  private String option(String key) {
    return options.getOrDefault(key, "");
  }

  private int pick(String key, List<String> labels) {
    int index = labels.indexOf(option(key).toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw InputException.unknown(key + " of " + name, option(key), labels);
    }
    return index;
  }

  private int toInteger(String what, String text) {
    return WholeNumbers.parse(what + " of " + name, text);
  }

  private double toNumber(String what, String text) {
    if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?(\\d{1,2}|[12]\\d\\d))?")) {
      throw new InputException(what + " of " + name + " must be a number, not '" + text + "'");
    }
    return Double.parseDouble(text);
  }

  /**
   * Returns an argument as it was typed, counted from 0.
   *
   * @since 1.3
   */
  public String text(int position) {
    return argument(position);
  }
}
