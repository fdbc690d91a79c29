package org.tslin.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tslin.Reading;

class LargePanelTest {
  private static final int LENGTH = 12;

  private record Cost(long nanos, long bytes) {}

  /** The thread's own time and allocation, which other work on the machine does not change. */
  private static Cost read(int count) {
    StringBuilder text = new StringBuilder("unique_id,ds,y\n");
    for (int t = 0; t < LENGTH; t++) {
      for (int i = 0; i < count; i++) {
        text.append("s" + i + "," + LocalDate.of(2020, 1, 1 + t) + "," + (i + t / 4.0) + "\n");
      }
    }

    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Cost before =
        new Cost(thread.getCurrentThreadCpuTime(), thread.getCurrentThreadAllocatedBytes());
    List<Reading> series =
        SeriesFile.of(new ByteArrayInputStream(text.toString().getBytes(UTF_8))).openEach();
    Cost cost =
        new Cost(
            thread.getCurrentThreadCpuTime() - before.nanos,
            thread.getCurrentThreadAllocatedBytes() - before.bytes);
    assertThat(series).hasSize(count);
    for (int i = 0; i < count; i++) {
      assertThat(series.get(i).name()).isEqualTo("s" + i);
      assertThat(series.get(i).series().values()).hasSize(LENGTH).startsWith(i, i + 0.25);
    }
    return cost;
  }

  /** A cost that grew with the square would be a hundred times as large. */
  @Test
  void tenTimesTheSeriesCostAboutTenTimesAsMuch() {
    Cost small = read(1000);
    Cost large = read(10_000);
    assertThat(large.bytes).isLessThan(15 * small.bytes);
    assertThat(large.nanos).isLessThan(30 * small.nanos);
  }
}
