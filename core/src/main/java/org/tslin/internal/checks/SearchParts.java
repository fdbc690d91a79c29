package org.tslin.internal.checks;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.SearchPart;
import org.tslin.internal.text.Registries;

/**
 * The parts that a search may use.
 *
 * @param registered null for those of the class path
 * @param families the only families to try beyond the linear ones; null for all
 * @param without the names of the parts that are switched off
 */
public record SearchParts(
    @Nullable List<SearchPart> registered, @Nullable List<String> families, List<String> without)
    implements Serializable {
  public static final SearchParts USUAL = new SearchParts(null, null, List.of());

  /** Returns those of a kind that are not switched off. */
  public <T> List<T> of(Class<T> kind) {
    List<SearchPart> all = registered == null ? Registries.ofClassPath().searchParts() : registered;
    List<String> names = all.stream().map(SearchPart::name).toList();
    for (String name : without) {
      if (!names.contains(name)) {
        throw InputException.unknown(
            Message.of("value of ", Message.option("without")), name, names);
      }
    }
    return all.stream()
        .filter(part -> kind.isInstance(part) && !without.contains(part.name()))
        .map(kind::cast)
        .toList();
  }

  /** Returns the options that differ from the usual ones, by their names. */
  public Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>();
    if (families != null) {
      options.put("families", String.join(",", families));
    }
    if (!without.isEmpty()) {
      options.put("without", String.join(",", without));
    }
    return options;
  }
}
