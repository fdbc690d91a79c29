package org.tslin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.text.Names;
import org.tslin.internal.text.Words;

/**
 * A parsed {@code name(1,1,key=value)}, or several joined by {@code +}. A part's factory reads its
 * arguments from it; any that it does not read is an error. Belongs to one thread.
 */
public final class Spec {
  private static final Pattern TERM = Pattern.compile("\\s*([\\w.-]+)\\s*(?:\\(([^()]*)\\))?\\s*");
  private static final int MOST_TERMS = 100;
  private final String name;
  private final List<String> arguments = new ArrayList<>();
  private final Map<String, String> options = new LinkedHashMap<>();
  private final Set<String> known = new LinkedHashSet<>();
  private final @Nullable Spec next;
  private int argumentsRead;

  Spec(String text) {
    this(text, 1);
  }

  private Spec(String text, int position) {
    if (position > MOST_TERMS) {
      throw new InputException("a spec may join up to " + MOST_TERMS + " terms with +; use fewer");
    }
    Matcher term = TERM.matcher(text);
    if (!term.lookingAt() || (term.end() < text.length() && text.charAt(term.end()) != '+')) {
      throw new InputException("cannot read '" + text + "'; write name or name(1,1,key=value)");
    }
    name = term.group(1).toLowerCase(Locale.ROOT);
    next =
        term.end() < text.length() ? new Spec(text.substring(term.end() + 1), position + 1) : null;
    String inside = term.group(2);
    if (inside == null || inside.isBlank()) {
      return;
    }
    for (String item : inside.split(",", -1)) {
      int equals = item.indexOf('=');
      if (equals < 0) {
        arguments.add(item.strip());
      } else if (options.put(
              item.substring(0, equals).strip().toLowerCase(Locale.ROOT),
              item.substring(equals + 1).strip())
          != null) {
        throw new InputException("'" + text + "' gives an option twice; give each once");
      }
    }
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
      throw new InputException(
          name + " needs " + key + "=VALUE in parentheses; `tslin list` shows it");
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
            : Names.unknown("option of " + name, key, known);
      }
    }
    if (next != null) {
      next.requireAllRead();
    }
  }

  private String argument(int position) {
    if (position >= arguments.size()) {
      throw new InputException(
          name
              + " needs at least "
              + Words.count(position + 1, "argument")
              + " in parentheses; `tslin list` shows them");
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
      throw Names.unknown(key + " of " + name, option(key), labels);
    }
    return index;
  }

  private int toInteger(String what, String text) {
    if (!text.matches("[-+]?\\d{1,9}")) {
      throw new InputException(
          what + " of " + name + " must be a whole number, not '" + text + "'");
    }
    return Integer.parseInt(text);
  }

  private double toNumber(String what, String text) {
    if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
      throw new InputException(what + " of " + name + " must be a number, not '" + text + "'");
    }
    return Double.parseDouble(text);
  }
}
