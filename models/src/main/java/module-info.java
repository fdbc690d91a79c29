/** The null models. */
// Our other modules are built later, and Commons Math has no descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module org.tslin.models {
  requires transitive org.tslin.core;
  requires commons.math3;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.statistics.distribution;
  requires org.apache.commons.rng.sampling;

  exports org.tslin.models;
  exports org.tslin.internal.search to
      org.tslin.diagnosis;
  exports org.tslin.internal.defaults to
      org.tslin.diagnosis;
  exports org.tslin.internal.whole to
      org.tslin.diagnosis;
  exports org.tslin.internal.means to
      org.tslin.diagnosis;
  exports org.tslin.internal.densities to
      org.tslin.study;
  exports org.tslin.internal.variances to
      org.tslin.study;
  exports org.tslin.internal.optimiser to
      org.tslin.study;
  exports org.tslin.internal.fitting to
      org.tslin.study,
      org.tslin.diagnosis;

  provides org.tslin.TslinModule with
      org.tslin.models.ModelsModule;
  provides org.tslin.internal.checks.TermFinder with
      org.tslin.internal.search.StandardChecks;
  provides org.tslin.internal.comparison.ModelFinder with
      org.tslin.internal.search.FamilyFinder;
}
