/** Results as text, JSON, CSV, Markdown, LaTeX and HTML; see {@link org.tslin.report.Output}. */
@NullMarked
package org.tslin.report;

import org.jspecify.annotations.NullMarked;
