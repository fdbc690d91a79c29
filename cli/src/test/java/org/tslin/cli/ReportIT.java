package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.testing.Child;

/** Opens the reports in headless Chromium. */
class ReportIT {
  @TempDir Path directory;

  private static Optional<Path> browser() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .flatMap(
            folder -> Stream.of("chromium", "google-chrome").map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "test ../examples/data/sunspots.csv|17",
        "test ../examples/data/dem-gbp-returns.csv --model garch(1,1) --stat c21,bds --lags 2,5"
            + " --replicates 49|16",
        "study --process M1,M6 --length 50,100 --runs 20 --calibrate asymptotic|6",
        "bispectrum src/test/resources/cases/three-waves.csv --replicates 39|2",
        "evaluate ../examples/data/log-lynx.csv --model ar(2) --model setar(2) --horizon 3"
            + " --replicates 0|2",
        "compare ../examples/data/log-lynx.csv --replicates 199|6",
        "test ../examples/data/eu-returns.csv --column DAX --column SMI --model var(1) --rows"
            + " 1..400 --calibrate asymptotic|6",
      })
  void chartsAreDrawnWithNoErrorAndNoRequest(String command, int charts) throws Exception {
    String page = shown(command, "", "");
    assertThat(figures(page)).hasSize(charts).allMatch(ReportIT::drawn);
    assertThat(page).contains("<table>", "To repeat this");
  }

  @Test
  void aBatchSortsAndDrawsOnlyTheSeriesThatIsAskedFor() throws Exception {
    String page =
        shown(
            "test ../examples/data/eu-returns.csv --all-columns --rows 1..200 --replicates 19",
            "#series-2",
            "document.querySelector('#overview th button').click();");
    assertThat(
            Pattern.compile("href=\"#series-\\d\">(\\w+)")
                .matcher(page)
                .results()
                .map(link -> link.group(1)))
        .containsExactly("CAC", "DAX", "FTSE", "SMI");
    String[] panels = page.split("<section", -1);
    assertThat(figures(panels[1])).isNotEmpty().noneMatch(ReportIT::drawn);
    assertThat(figures(panels[2])).isNotEmpty().allMatch(ReportIT::drawn);
  }

  private static List<String> figures(String page) {
    return Pattern.compile("(?s)<figure.*?</figure>")
        .matcher(page)
        .results()
        .map(figure -> figure.group())
        .toList();
  }

  private static boolean drawn(String figure) {
    return figure.contains("<svg") && figure.contains("<path") && !figure.contains("NaN");
  }

  /** Returns the page without its scripts, as the browser has it after one more has run. */
  private String shown(String command, String fragment, String script) throws Exception {
    if (browser().isEmpty()) {
      assertThat(System.getProperty("tslin.requireBrowser")).as("CI needs Chromium").isNull();
      System.err.println("Skipped the report test: no chromium is on the PATH.");
      Assumptions.abort("no browser");
    }
    Path report = directory.resolve("report.html");
    assertThat(Run.of(Run.words(command + " --report", report)).status()).isZero();
    // The page's policy forbids every request, and the browser logs any attempt on the console.
    assertThat(report).content().contains("default-src 'none'");
    Files.writeString(
        report,
        "<script>" + script + "addEventListener('load', () => console.log('end of page'))</script>",
        StandardOpenOption.APPEND);
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                browser().orElseThrow(),
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--enable-logging=stderr",
                "--user-data-dir=" + directory.resolve("profile"),
                "--dump-dom",
                report.toUri() + fragment));
    if ("root".equals(System.getProperty("user.name"))) {
      arguments.add(1, "--no-sandbox");
    }
    Child chromium = Child.start(directory, arguments.toArray());
    String page = chromium.output().replaceAll("(?s)<script.*?</script>", "");
    assertThat(Files.readAllLines(chromium.err()).stream().filter(line -> line.contains("CONSOLE")))
        .singleElement()
        .asString()
        .contains("end of page");
    return page;
  }
}
