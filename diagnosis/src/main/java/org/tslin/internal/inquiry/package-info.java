/**
 * From a raw series to one answer: its best linear account, the test of what is left, and a model.
 */
@NullMarked
package org.tslin.internal.inquiry;

import org.jspecify.annotations.NullMarked;
