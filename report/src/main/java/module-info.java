/** Results as text, JSON, CSV, Markdown, LaTeX and HTML. */
module org.tslin.report {
  requires transitive org.tslin.diagnosis;
  requires transitive org.tslin.study;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires org.apache.commons.statistics.distribution;

  exports org.tslin.report;
}
