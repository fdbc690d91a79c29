package org.tslin.internal.numerics;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void undeclared(Throwable thrown) throws T {
    throw (T) thrown;
  }

  @Test
  void aCheckedExceptionOfAHelperReachesTheCaller() {
    Thread caller = Thread.currentThread();
    assertThatThrownBy(
            () ->
                Parallel.forEach(
                    100,
                    2,
                    () -> {
                      if (!Thread.currentThread().equals(caller)) {
                        ParallelTest.<RuntimeException>undeclared(new IOException("from Kotlin"));
                      }
                      return i -> {};
                    }))
        .isInstanceOf(IOException.class);
  }
}
