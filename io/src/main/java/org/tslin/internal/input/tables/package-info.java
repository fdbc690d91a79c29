/** The table within the cells: its header, its rows and its columns of numbers. */
@NullMarked
package org.tslin.internal.input.tables;

import org.jspecify.annotations.NullMarked;
