package org.tslin.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;

/** One {@code name(1,1,key=value)} of a spec. Keys are in lower case. */
public record SpecTerm(String typed, List<String> arguments, Map<String, String> options) {
  private static final Pattern TERM =
      Pattern.compile("\\s*([\\w.-]+)\\s*(?:\\(((?:[^()]++|\\([^()]*+\\))*+)\\))?\\s*");

  /** A comma outside any inner parentheses. */
  private static final Pattern COMMA = Pattern.compile(",(?![^(]*\\))");

  private static final int MOST_TERMS = 100;

  /** Reads the terms that {@code +} joins. */
  public static List<SpecTerm> parse(String spec) {
    List<SpecTerm> terms = new ArrayList<>();
    for (String text = spec; ; ) {
      if (terms.size() == MOST_TERMS) {
        throw new InputException(
            "a spec may join up to " + MOST_TERMS + " terms with +; use fewer");
      }
      Matcher term = TERM.matcher(text);
      if (!term.lookingAt() || (term.end() < text.length() && text.charAt(term.end()) != '+')) {
        throw new InputException("cannot read '" + text + "'; write name or name(1,1,key=value)");
      }
      terms.add(of(term.group(1), term.group(2), text));
      if (term.end() == text.length()) {
        return terms;
      }
      text = text.substring(term.end() + 1);
    }
  }

  private static SpecTerm of(String name, @Nullable String inside, String text) {
    List<String> arguments = new ArrayList<>();
    Map<String, String> options = new LinkedHashMap<>();
    for (String item :
        inside == null || inside.isBlank() ? new String[0] : COMMA.split(inside, -1)) {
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
    return new SpecTerm(name, arguments, options);
  }

  /** Returns its name in lower case. */
  public String name() {
    return typed.toLowerCase(Locale.ROOT);
  }

  /** Returns it as it is typed. */
  public String text() {
    return Names.spec(
        typed,
        Stream.concat(arguments.stream(), options.entrySet().stream().map(Object::toString))
            .toArray(String[]::new));
  }
}
