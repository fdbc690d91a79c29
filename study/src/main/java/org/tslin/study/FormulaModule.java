package org.tslin.study;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.tslin.InputException;
import org.tslin.Registry;
import org.tslin.TslinModule;
import org.tslin.internal.formulas.Definition;

/**
 * Registers processes that are written as formulas, in the notation of {@code tslin list}.
 *
 * <pre>{@code
 * Registry.load(new FormulaModule(List.of("mine(phi): x = phi |x1| + e")))
 *     .create(DataProcess.class, "mine(phi=0.5)");
 * }</pre>
 *
 * @since 1.1
 */
public final class FormulaModule extends TslinModule {
  private final List<Definition> definitions;

  /**
   * Reads the definitions.
   *
   * @throws InputException for a mistake, with its place, or a name that is taken
   */
  public FormulaModule(List<String> definitions) {
    this.definitions = definitions.stream().map(Definition::new).toList();
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Registry.load().parts(DataProcess.class).forEach(part -> taken.add(part.name()));
    for (Definition definition : this.definitions) {
      if (!taken.add(definition.name)) {
        throw new InputException(
            "there is already a process '"
                + definition.name
                + "'; define yours under another name");
      }
    }
  }

  @Override
  protected void configure() {
    for (Definition each : definitions) {
      add(DataProcess.class, each.name, each.options(), each.formula, each::process);
    }
  }
}
