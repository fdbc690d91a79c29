/** The decisions about a real series, and their results. */
@SuppressWarnings("requires-automatic") // Commons Math has no descriptor.
module org.tslin.diagnosis {
  requires transitive org.tslin.bootstrap;
  requires commons.math3;

  exports org.tslin.diagnosis;
}
