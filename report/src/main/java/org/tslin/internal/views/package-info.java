/** Each kind of result as a document, as fields and as rows. */
@NullMarked
package org.tslin.internal.views;

import org.jspecify.annotations.NullMarked;
