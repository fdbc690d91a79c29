/** Data-generating processes and Monte Carlo studies of size and power. */
module org.tslin.study {
  requires transitive org.tslin.core;
  requires org.apache.commons.rng.sampling;
  requires org.tslin.diagnosis;
  requires org.tslin.models;

  exports org.tslin.study;

  provides org.tslin.TslinModule with
      org.tslin.study.StudyModule;
}
