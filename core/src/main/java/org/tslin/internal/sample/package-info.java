/** The buffers of one sample, and what statistics share of it. Not API. */
@NullMarked
package org.tslin.internal.sample;

import org.jspecify.annotations.NullMarked;
