/** JSON records, and the JSON inside other formats. */
@NullMarked
package org.tslin.internal.input.json;

import org.jspecify.annotations.NullMarked;
