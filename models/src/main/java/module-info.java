/** The null models. */
@SuppressWarnings("requires-automatic") // Commons Math has no descriptor.
module org.tslin.models {
  requires transitive org.tslin.core;
  requires commons.math3;

  exports org.tslin.models;

  provides org.tslin.TslinModule with
      org.tslin.models.ModelsModule;
}
