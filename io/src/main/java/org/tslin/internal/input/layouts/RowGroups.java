package org.tslin.internal.input.layouts;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tslin.internal.input.tables.DataTable;

/** A table's rows, grouped by what some columns hold. A 64-bit hash stands for each group. */
final class RowGroups {
  private final DataTable table;
  private final long[] hashes;

  /** One group of all rows. */
  RowGroups(DataTable table) {
    this(table, new long[table.rows()]);
  }

  private RowGroups(DataTable table, long[] hashes) {
    this.table = table;
    this.hashes = hashes;
  }

  RowGroups split(int column) {
    long[] finer = new long[hashes.length];
    Arrays.setAll(finer, row -> hash(hashes[row], table.get(row, column)));
    return new RowGroups(table, finer);
  }

  RowGroups split(List<Integer> columns) {
    RowGroups groups = this;
    for (int column : columns) {
      groups = groups.split(column);
    }
    return groups;
  }

  private static long hash(long seed, String cell) {
    long hash = seed;
    for (int i = 0; i <= cell.length(); i++) {
      hash = (hash ^ (i < cell.length() ? cell.charAt(i) : 0x10000)) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 32;
    }
    return hash;
  }

  int count() {
    long[] sorted = hashes.clone();
    Arrays.sort(sorted);
    return changes(sorted);
  }

  /** Counts the stretches of neighbouring rows that are in one group. */
  int runs() {
    return changes(hashes);
  }

  private static int changes(long[] values) {
    return (int)
        IntStream.range(0, values.length).filter(i -> i == 0 || values[i] != values[i - 1]).count();
  }

  /** Returns each group's rows, in the order of the file. */
  List<int[]> rows() {
    Map<Long, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int row = 0; row < hashes.length; row++) {
      groups.computeIfAbsent(hashes[row], hash -> IntStream.builder()).add(row);
    }
    return groups.values().stream().map(rows -> rows.build().toArray()).toList();
  }
}
