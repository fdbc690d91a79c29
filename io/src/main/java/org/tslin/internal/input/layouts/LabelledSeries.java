package org.tslin.internal.input.layouts;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.tslin.internal.input.tables.DataTable;

/**
 * Series that a file tells apart by labels, not by columns.
 *
 * @param labels for each series, what the columns of labels say of it
 * @param table makes the table of one series
 * @param outline a table with the columns that all of those have
 * @param keys the columns that are not values
 * @param time the column that orders a series, or -1
 */
public record LabelledSeries(
    List<List<String>> labels,
    IntFunction<DataTable> table,
    DataTable outline,
    BitSet keys,
    int time) {}
