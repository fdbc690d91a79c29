package org.tslin.internal.input.tables;

/** Tells the user where a row of the data is. */
public interface Places {
  String where(int row);
}
