package org.tslin.internal.means;

/** Which Gaussian likelihood is maximised: the conditional or the exact one. */
public enum Conditioning {
  CSS,
  ML
}
