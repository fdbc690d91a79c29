/** The null models. */
// The command line is built later, and Commons Math has no descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module org.tslin.models {
  requires transitive org.tslin.core;
  requires commons.math3;

  exports org.tslin.models;
  exports org.tslin.internal.advice to
      org.tslin.cli;
  exports org.tslin.internal.fitting to
      org.tslin.cli;

  provides org.tslin.TslinModule with
      org.tslin.models.ModelsModule;
}
