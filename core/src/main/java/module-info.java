/** The interfaces, statistics, laws, registry and entry point of tslin. */
// Our other modules are built later, and several dependencies have no descriptor.
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module org.tslin.core {
  requires transitive com.google.guice;
  requires transitive org.apache.commons.rng.api;
  requires transitive org.jspecify;
  requires JTransforms;
  requires commons.math3;
  requires ejml.core;
  requires ejml.ddense;
  requires org.apache.commons.rng.core;
  requires org.apache.commons.rng.sampling;
  requires org.apache.commons.statistics.distribution;

  // Guice and JTransforms need these, but have no descriptor in which to say so.
  requires com.google.common;
  requires jakarta.inject;
  requires jdk.unsupported;

  exports org.tslin;
  exports org.tslin.statistics;
  exports org.tslin.internal.engine to
      org.tslin.models,
      org.tslin.study,
      org.tslin.io,
      org.tslin.diagnosis;
  exports org.tslin.internal.verdict to
      org.tslin.models,
      org.tslin.study,
      org.tslin.diagnosis;
  exports org.tslin.internal.dictionary to
      org.tslin.diagnosis;
  exports org.tslin.internal.checks to
      org.tslin.models,
      org.tslin.study,
      org.tslin.diagnosis;
  exports org.tslin.internal.comparison to
      org.tslin.models,
      org.tslin.diagnosis;
  exports org.tslin.internal.series to
      org.tslin.models,
      org.tslin.io,
      org.tslin.diagnosis;
  exports org.tslin.internal.calendar to
      org.tslin.io,
      org.tslin.models,
      org.tslin.study,
      org.tslin.diagnosis,
      org.tslin.report;
  exports org.tslin.internal.numerics to
      org.tslin.io,
      org.tslin.models,
      org.tslin.bootstrap,
      org.tslin.bispectrum,
      org.tslin.study,
      org.tslin.diagnosis,
      org.tslin.report;
  exports org.tslin.internal.sample to
      org.tslin.study,
      org.tslin.models,
      org.tslin.bootstrap,
      org.tslin.bispectrum,
      org.tslin.diagnosis,
      org.tslin.report;
  exports org.tslin.internal.scores to
      org.tslin.report;
  exports org.tslin.internal.text to
      org.tslin.io,
      org.tslin.models,
      org.tslin.bootstrap,
      org.tslin.bispectrum,
      org.tslin.study,
      org.tslin.diagnosis,
      org.tslin.report;

  uses org.tslin.TslinModule;
  uses org.tslin.internal.checks.TermFinder;
  uses org.tslin.internal.comparison.ModelFinder;

  provides org.tslin.TslinModule with
      org.tslin.CoreModule;
}
