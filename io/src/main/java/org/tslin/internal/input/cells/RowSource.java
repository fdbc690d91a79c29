package org.tslin.internal.input.cells;

import java.util.List;

/** A sheet or a Parquet table, which can be gone through more than once. */
public interface RowSource {
  /** Takes the rows in their order, each with the number that the user knows it by. */
  interface Sink {
    void add(long number, List<String> row);
  }

  void sendTo(Sink sink);
}
