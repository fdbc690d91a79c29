/** Parquet files. */
@NullMarked
package org.tslin.internal.input.parquet;

import org.jspecify.annotations.NullMarked;
