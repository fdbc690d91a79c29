/** The bispectrum and its tests of Gaussianity and linearity. */
@SuppressWarnings("requires-automatic") // Commons Math has no descriptor.
module org.tslin.bispectrum {
  requires transitive org.tslin.core;
  requires commons.math3;

  exports org.tslin.bispectrum;

  provides org.tslin.TslinModule with
      org.tslin.bispectrum.BispectrumModule;
}
