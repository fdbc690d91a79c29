package org.tslin.examples;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tslin.Reading;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.io.SeriesFile;
import org.tslin.report.Format;
import org.tslin.report.Output;

/** From a file to a verdict, the next step and a report, as the command line gives them. */
public final class RawSeries {
  private RawSeries() {}

  public static void main(String[] args) throws IOException {
    Reading gdp = SeriesFile.of(Path.of(args[0])).with("transform", "log").open();
    SeriesResult result = Diagnosis.standard().test(gdp);
    System.out.print(Output.of(result).as(Format.TEXT));
    result.next().ifPresent(step -> System.out.println(step.kind() + ": " + step.options()));
    try (Writer page = Files.newBufferedWriter(Path.of(args[1]))) {
      Output.of(result).writeReport(page);
    }
  }
}
