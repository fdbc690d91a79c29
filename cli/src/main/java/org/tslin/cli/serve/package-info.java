/** The protocol of {@code tslin serve}. */
@NullMarked
package org.tslin.cli.serve;

import org.jspecify.annotations.NullMarked;
