package org.tslin.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.tslin.InputException;
import org.tslin.Progress;
import org.tslin.cli.Main;
import org.tslin.diagnosis.Engine;
import org.tslin.internal.numerics.VectorCode;

class SparkIT {
  private static final String STUDY =
      "study --process M1,own(0.3) --define own(a):x=u,h=0.1+a*u1^2 --length 100 --runs 24"
          + " --model garch(1,1) --stat c12,q21 --replicates 19 --format json";
  private static final AtomicInteger FAILURES = new AtomicInteger();

  private static String run(String command, Engine engine, String input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(
            Main.run(
                command.split(" ", -1),
                engine,
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                System.err))
        .isZero();
    return out.toString(UTF_8);
  }

  /** Fails the first attempt at the second task of each run, after its work is done. */
  private record Faulty(Engine inner) implements Engine {
    @Override
    public <T extends Serializable> void run(
        List<? extends Task<T>> tasks,
        int threads,
        Progress progress,
        BiConsumer<Integer, T> finished) {
      inner.run(
          IntStream.range(0, tasks.size())
              .mapToObj(i -> Map.entry(i == 1, tasks.get(i)))
              .<Task<T>>map(
                  entry -> {
                    boolean fails = entry.getKey();
                    Task<T> task = entry.getValue();
                    return steps -> {
                      T result = task.run(steps);
                      if (fails && TaskContext.get().attemptNumber() == 0) {
                        throw new IllegalStateException(
                            "planned failure " + FAILURES.incrementAndGet());
                      }
                      return result;
                    };
                  })
              .toList(),
          threads,
          progress,
          finished);
    }
  }

  @Test
  void aStudyAndABatchGiveTheLocalNumbersThoughTasksFailAndTheClusterAsksForKryo() {
    String table = run("simulate --process M8 --length 150 --count 5 --quiet", Engine.LOCAL, "");
    String batch = "test - --all-columns --replicates 99 --format json";
    String diagnosis = "diagnose - --all-columns --format json";
    String localDiagnosis = run(diagnosis, Engine.LOCAL, table);
    String localStudy = run(STUDY, Engine.LOCAL, "");
    String localBatch = run(batch, Engine.LOCAL, table);
    // Spark's tasks then run vector code from their start, where the machine has it.
    VectorCode.enable();
    try (JavaSparkContext spark =
        new JavaSparkContext(
            SparkMain.configured(
                new SparkConf()
                    .setMaster("local[2,2]")
                    .setAppName("test")
                    .set("spark.ui.enabled", "false")
                    .set("spark.log.level", "OFF")
                    .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                    .set("spark.kryo.registrationRequired", "true")))) {
      Engine engine = new Faulty(new SparkEngine(spark));
      assertThat(run(STUDY, engine, "")).isEqualTo(localStudy);
      assertThat(run(batch, engine, table)).isEqualTo(localBatch);
      assertThat(run(diagnosis, engine, table)).isEqualTo(localDiagnosis);
    }
    assertThat(FAILURES).hasValue(3);
  }

  private static JavaSparkContext local() {
    return new JavaSparkContext(
        SparkMain.configured(
            new SparkConf()
                .setMaster("local[2]")
                .set("spark.ui.enabled", "false")
                .set("spark.log.level", "OFF")
                .set("spark.driver.maxResultSize", "1m")));
  }

  @Test
  void eachResultArrivesAsItsTaskEndsThoughTogetherTheyPassTheLimit() {
    List<Engine.Task<byte[]>> tasks =
        new ArrayList<>(Collections.nCopies(12, steps -> new byte[300_000]));
    tasks.add(
        steps -> {
          throw new InputException("the last task fails");
        });
    List<Integer> stored = new ArrayList<>();
    try (JavaSparkContext spark = local()) {
      assertThatThrownBy(
              () ->
                  new SparkEngine(spark).run(tasks, 1, Progress.NONE, (i, result) -> stored.add(i)))
          .isInstanceOf(InputException.class)
          .hasMessage("the last task fails");
    }
    // Four jobs at most are under way when the last one starts.
    assertThat(stored).hasSizeGreaterThanOrEqualTo(9);
  }
}
