/** The built-in processes and noises. */
@NullMarked
package org.tslin.internal.processes;

import org.jspecify.annotations.NullMarked;
