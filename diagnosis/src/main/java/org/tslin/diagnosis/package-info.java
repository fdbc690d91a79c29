/**
 * One call from a series as it was read to all that a command gives; see {@link
 * org.tslin.diagnosis.Diagnosis}.
 *
 * @serial exclude
 */
@NullMarked
package org.tslin.diagnosis;

import org.jspecify.annotations.NullMarked;
