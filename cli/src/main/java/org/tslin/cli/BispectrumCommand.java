package org.tslin.cli;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tslin.Registry;
import org.tslin.bispectrum.BispectralPeak;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.report.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Say which frequencies couple, with p-values that allow for all the pairs.",
    footer = {"", "Example: tslin bispectrum eeg.csv --rate 256"})
final class BispectrumCommand extends InputCommand {
  @Option(
      names = "--segment",
      paramLabel = "L",
      order = 20,
      description = "The rows in a segment (default: a power of two from 32 to 256).")
  @Nullable Integer segment;

  @Option(
      names = "--max-frequency",
      paramLabel = "F",
      order = 21,
      description = "Take only the pairs of frequencies up to this one (default: half the rate).")
  @Nullable Double maxFrequency;

  @Option(
      names = "--model",
      paramLabel = "SPEC",
      order = 22,
      description = "The null model (default: an autoregression of up to 30 lags, by AIC).")
  @Nullable String spec;

  @Option(
      names = "--calibrate",
      paramLabel = "SPEC",
      order = 23,
      description = "The resampler (default: bootstrap).")
  String calibrator = "bootstrap";

  @Option(
      names = "--replicates",
      paramLabel = "B",
      order = 24,
      description = "Its replicates (default: 999).")
  int replicates = 999;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      order = 25,
      description = "The level (default: 0.05).")
  double alpha = 0.05;

  @Mixin RunOptions run = new RunOptions();
  @Mixin ReportOption report = new ReportOption();

  @Override
  Output run(Context context) {
    UnaryOperator<Output> reported = reporting(report.path, context);
    Registry registry = registry(context);
    Diagnosis standard =
        Diagnosis.standard()
            .withAnalysis(
                analysis ->
                    analysis
                        .withCalibrators(registry.calibrator(calibrator))
                        .withReplicates(replicates)
                        .withAlpha(alpha)
                        .withSeed(run.seed)
                        .withThreads(run.threads(context)));
    Diagnosis diagnosis = spec == null ? standard : standard.withModel(registry.model(spec));
    BispectralPeak whole =
        segment == null ? BispectralPeak.of() : BispectralPeak.of().withSegment(segment);
    BispectralPeak peak = maxFrequency == null ? whole : whole.withMaxFrequency(maxFrequency);
    return reported.apply(
        output(
            results(
                diagnosis,
                context,
                (own, reading, progress) -> own.bispectrum(reading, peak, progress)),
            diagnosis,
            context));
  }
}
