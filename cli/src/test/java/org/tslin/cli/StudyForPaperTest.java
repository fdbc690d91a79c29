package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyForPaperTest {
  private static final String STUDY =
      "study --length 60 --runs 20 --stat q12,q22 --calibrate asymptotic --no-checks --process ";

  @Test
  void aCheckpointResumesOnlyItsOwnFormula(@TempDir Path folder) {
    String study = STUDY + "own(k=1..2)+trend(0.01) --measurement-error 0.1 --checkpoint " + folder;
    Run first = Run.of(Run.words(study + " --define", "own(k): x = k/4 |x1| + e"));
    assertThat(first.out()).contains("own(k=1)", "own(k=2)");
    assertThat(Run.of(Run.words(study + " --define", "own(k):x=k/4|x1|+e")).out())
        .isEqualTo(first.out());
    Run changed = Run.of(Run.words(study + " --define", "own(k): x = k/5 |x1| + e"));
    assertThat(changed.status()).isEqualTo(2);
    assertThat(changed.err()).contains("a different study");
  }

  @Test
  void eachRateOfTheJsonStandsUnderItsTestBesideItsProcess() {
    String study = STUDY + "M1,M6 --lags 2,5 --format ";
    List<List<String>> table =
        Run.of(Run.words(study + "text"))
            .out()
            .lines()
            .filter(line -> line.matches("  (process|M\\d) .*"))
            .map(line -> List.of(line.strip().split(" {2,}", -1)))
            .toList();
    assertThat(table).hasSize(3);
    for (JsonNode row : Run.of(Run.words(study + "json")).json().get("rows")) {
      String test =
          row.get("statistic").asText()
              + (row.get("lags").isNull() ? "" : " [" + row.get("lags") + "]");
      List<String> line = table.get(row.get("process").asText().equals("M1") ? 1 : 2);
      assertThat(line.get(table.get(0).indexOf(test)))
          .isEqualTo(String.format(Locale.ROOT, "%.3f", row.get("rejectionRate").asDouble()));
    }
  }
}
