package org.tslin.cli;

import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.diagnosis.Diagnosis;
import picocli.CommandLine.Option;

/** The one model of {@code test} and {@code fit}. */
final class ModelOption {
  @Option(
      names = "--model",
      paramLabel = "SPEC",
      order = 20,
      description =
          "The null model, such as ar, arma(1,1) or 'arma(1,0)+garch(1,1)'. The default is ar, or"
              + " seasonal when test or fit finds a season. `tslin list` shows every part.")
  private @Nullable String spec;

  Diagnosis diagnosis(Registry registry) {
    return spec == null
        ? Diagnosis.standard()
        : Diagnosis.standard().withModel(build(registry, spec));
  }

  private static NullModel build(Registry registry, String spec) {
    if (Lists.hasRange(spec)) {
      throw InputException.of(
          Message.option("model"),
          " takes one model here, and '" + spec + "' has a range; ",
          Message.command("compare"),
          " takes several");
    }
    return registry.model(spec);
  }
}
