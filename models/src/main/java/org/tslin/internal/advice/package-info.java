/** Whether a series needs logs, a difference or a trend before it is tested. Not API. */
@NullMarked
package org.tslin.internal.advice;

import org.jspecify.annotations.NullMarked;
