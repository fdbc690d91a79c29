package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tslin.testing.Child;

/** The jar alone, in another folder, as a process. */
class JarIT {
  @TempDir Path directory;

  @BeforeEach
  void copyTheJar() throws IOException {
    Files.copy(Path.of("target/tslin.jar"), directory.resolve("tslin.jar"));
  }

  private Child start(String heap, String command) throws IOException {
    return Child.start(
        directory,
        Stream.concat(
                Stream.of(Child.JAVA, "-Xmx" + heap, "-jar", "tslin.jar"),
                Arrays.stream(Run.words(command)))
            .toArray());
  }

  @Test
  void aLongRunLoadsVectorCodeQuietlyAndGivesTheSameDigits() throws Exception {
    Files.copy(Path.of(Run.SUNSPOTS), directory.resolve("sunspots.csv"));
    String test =
        " -jar tslin.jar test sunspots.csv --model 'ar(2)+garch(1,1)' --replicates 39999"
            + " --no-checks --quiet --format json";
    Child vectors = shell("\"$0\" -Xlog:class+load:file=loaded.txt" + test);
    String digits = vectors.output();
    assertThat(digits).isEqualTo(shell("\"$0\" -Dtslin.vectors=false" + test).output());
    assertThat(vectors.err()).isEmptyFile();
    assertThat(directory.resolve("loaded.txt")).content().contains("numerics.VectorLoops");
  }

  @Test
  void aKilledStudyResumesToTheSameNumbers() throws Exception {
    String study =
        "study --process M1,M6 --length 200 --runs 400 --stat q12 --replicates 199 --format json";
    Child killed = start("256m", study + " --threads 1 --checkpoint state");
    while (killed.process().isAlive() && !Files.exists(directory.resolve("state/unit-5.txt"))) {
      Thread.sleep(5);
    }
    killed.process().destroyForcibly().waitFor();
    assertThat(directory.resolve("state").toFile().list().length).isBetween(5, 79);
    assertThat(start("256m", study + " --checkpoint state").output())
        .isEqualTo(Run.of(Run.words(study)).out());
  }

  private Child shell(String script) throws IOException {
    return Child.start(
        directory,
        "bash",
        "-c",
        "tslin() { \"$0\" -jar tslin.jar \"$@\"; }; " + script,
        Child.JAVA);
  }

  @Test
  void aCheckpointDirectoryIsLockedUntilItsStudyIsKilled() throws Exception {
    String study = "study --process M1 --length 100 --stat q12 --replicates 19 --threads 1 --runs ";
    Path state = directory.resolve("state");
    Object[] second = Run.words(study + "2 --checkpoint", state);
    Child first = start("256m", study + "1000000 --checkpoint state");
    try {
      while (first.process().isAlive() && !Files.exists(state.resolve("unit-0.txt"))) {
        Thread.sleep(5);
      }
      Run.of(second).assertRefused("another study is using", state.toString());
    } finally {
      first.process().destroyForcibly().waitFor();
    }
    assertThat(state.resolve(".lock")).exists();
    Run.of(second).assertRefused("different study");
    assertThat(state.resolve(".lock")).doesNotExist();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void streamsAreAddedToAndNeverErased() throws Exception {
    String command = "simulate --process M1 --length 3";
    String result = Run.of(Run.words(command)).out();
    shell(
            "echo old > log; tslin "
                + command
                + " --output /dev/stdout >> log; tslin "
                + command
                + " --output /dev/fd/3 3>> log; { echo head; tslin "
                + command
                + " --output /dev/stdout; echo foot; } > shared")
        .output();
    assertThat(directory.resolve("log")).hasContent("old\n" + result + result);
    assertThat(directory.resolve("shared")).hasContent("head\n" + result + "foot\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void accentsSurviveTheCLocale() throws Exception {
    Files.writeString(directory.resolve("plain.csv"), "a,d\u00e9bit\n1,4\n5,9\n2,7\n");
    String setUp = "export LC_ALL=C; e=$'\\303\\251'; ";
    assertThat(
            shell(
                    setUp
                        + "cp plain.csv $e.csv; tslin read $e.csv --column d${e}bit --format json"
                        + " --output \"$e +%.json\" && cat \"$e +%.json\"; rm $e*")
                .output())
        .contains("\"name\": \"d\u00e9bit\"");
    assertThat(shell(setUp + "tslin read <(cat plain.csv) --column d${e}bit").output())
        .contains("9");
    assertThat(
            shell(
                    setUp
                        + "mkdir $e; cp plain.csv $e; (cd $e; \"$0\" -jar \"$OLDPWD/tslin.jar\""
                        + " read plain.csv --column a); s=$?; rm -r $e; exit $s")
                .output())
        .contains("5");
    Child hidden = shell(setUp + "echo -jar tslin.jar read $e.csv > words; \"$0\" @words");
    assertThat(hidden.status()).isEqualTo(2);
    assertThat(hidden.err()).content().contains("lost the accents", "C.UTF-8").hasLineCount(1);
  }

  @Test
  void longSeriesFitInSmallHeaps() throws Exception {
    assertThat(
            Run.of(
                    Run.words(
                        "simulate --process M1 --length 1000000 --output",
                        directory.resolve("long.csv")))
                .status())
        .isZero();
    assertThat(start("512m", "test long.csv --calibrate asymptotic --lags 13,5000").output())
        .contains("n = 1000000");
    assertThat(
            start(
                    "128m",
                    "test long.csv --rows 1..100000 --stat bds,bispectral-gaussianity --calibrate"
                        + " asymptotic")
                .output())
        .contains("n = 100000");
    Child starved = start("24m", "test long.csv");
    assertThat(starved.status()).isEqualTo(2);
    assertThat(starved.err()).content().contains("-Xmx").hasLineCount(1);
  }
}
