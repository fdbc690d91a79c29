/** Bootstrap, subsampling and surrogate calibrators. */
module org.tslin.bootstrap {
  requires transitive org.tslin.core;
  requires transitive org.tslin.models;
  requires org.apache.commons.rng.sampling;

  exports org.tslin.bootstrap;

  provides org.tslin.TslinModule with
      org.tslin.bootstrap.BootstrapModule;
}
