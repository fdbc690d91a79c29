package org.tslin.internal.input;

/** Tells the user where a row of the data is. */
interface Places {
  String where(int row);
}
