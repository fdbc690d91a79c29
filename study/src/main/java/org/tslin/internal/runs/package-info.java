/** The cells of a study, their counts and their checkpoints. */
@NullMarked
package org.tslin.internal.runs;

import org.jspecify.annotations.NullMarked;
