/** Data-generating processes and Monte Carlo studies of size and power. */
@SuppressWarnings("module") // The command line is built later.
module org.tslin.study {
  requires transitive org.tslin.core;
  requires org.apache.commons.rng.sampling;
  requires org.tslin.models;

  exports org.tslin.study;
  exports org.tslin.internal.papers to
      org.tslin.cli;

  provides org.tslin.TslinModule with
      org.tslin.study.StudyModule;
}
