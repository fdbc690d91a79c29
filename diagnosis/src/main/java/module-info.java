/** The decisions about a real series, and their results. */
@SuppressWarnings("requires-automatic") // Commons Math has no descriptor.
module org.tslin.diagnosis {
  requires transitive org.tslin.bootstrap;
  requires transitive org.tslin.bispectrum;
  requires commons.math3;
  requires org.apache.commons.rng.sampling;
  requires org.apache.commons.statistics.distribution;

  exports org.tslin.diagnosis;
}
