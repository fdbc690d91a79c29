/**
 * Reads series from text tables, workbooks and Parquet.
 *
 * @serial exclude
 */
@NullMarked
package org.tslin.io;

import org.jspecify.annotations.NullMarked;
