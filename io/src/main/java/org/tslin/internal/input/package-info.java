/**
 * Reads series from the files that people have: decodes, splits, finds the table, its time axis and
 * its numbers.
 */
@NullMarked
package org.tslin.internal.input;

import org.jspecify.annotations.NullMarked;
