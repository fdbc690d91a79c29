package org.tslin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tslin.InputException;
import org.tslin.TimeSeries;

class SeriesFileTest {
  private final List<String> notes = new ArrayList<>();
  @TempDir Path directory;

  private SeriesFile file() throws IOException {
    return SeriesFile.of(
        Files.writeString(
            directory.resolve("f.csv"),
            "date,a,b\n2001-04,8.5,NA\n2001-03,4.5,30\n2001-02,2.5,10\n2001-01,1.5,20\n"));
  }

  @Test
  void readsOneColumnInTimeOrder() throws IOException {
    TimeSeries series = file().with("column", "a").with("transform", "diff").read(notes::add);
    assertThat(series.values()).containsExactly(1, 2, 4);
    assertThat(series.dates().get(0)).isEqualTo(YearMonth.of(2001, 2));
  }

  @Test
  void readsColumnsApartOrOnTheirCommonRows() throws IOException {
    assertThat(file().readEach(notes::add)).extracting(TimeSeries::length).containsExactly(4, 3);
    assertThat(notes).anyMatch(note -> note.startsWith("b: trimmed 1"));
    TimeSeries both = file().with("column", "a").with("column", "b").read(notes::add);
    assertThat(both.column("a")).containsExactly(1.5, 2.5, 4.5);
    assertThat(both.column("b")).containsExactly(20, 10, 30);
  }

  @Test
  void problemsNameOptionsAndNoFlags() throws IOException {
    SeriesFile file = file();
    assertThatThrownBy(() -> file.read(notes::add))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("the option \"column\"", "readEach")
        .hasMessageNotContaining("--");
    assertThatThrownBy(() -> file.with("colum", "a")).hasMessageContaining("'column'");
    assertThatThrownBy(() -> file.with("decimal", "dot")).hasMessageContaining("point");
  }
}
