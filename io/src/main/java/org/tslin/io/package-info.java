/** Reads series from text tables, workbooks and Parquet. */
@NullMarked
package org.tslin.io;

import org.jspecify.annotations.NullMarked;
