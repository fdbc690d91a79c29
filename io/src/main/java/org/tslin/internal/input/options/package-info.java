/** What the user says of how to read a file. */
@NullMarked
package org.tslin.internal.input.options;

import org.jspecify.annotations.NullMarked;
