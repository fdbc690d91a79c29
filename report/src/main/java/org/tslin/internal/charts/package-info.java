/** The HTML report and its charts. */
@NullMarked
package org.tslin.internal.charts;

import org.jspecify.annotations.NullMarked;
