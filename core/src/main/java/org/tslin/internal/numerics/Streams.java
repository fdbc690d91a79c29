package org.tslin.internal.numerics;

import org.apache.commons.rng.UniformRandomProvider;

/** Random streams addressed by a seed and an index, so that no result depends on a thread. */
public final class Streams {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private Streams() {}

  public static UniformRandomProvider of(long seed, long index) {
    long key = child(seed, index);
    return new Generator(mix(key + GOLDEN), mix(key + GOLDEN + GOLDEN));
  }

  public static long child(long seed, long index) {
    return mix(mix(seed + GOLDEN) + GOLDEN * index);
  }

  public static long child(long seed, String label) {
    long key = seed;
    for (int i = 0; i < label.length(); i++) {
      key = child(key, label.charAt(i));
    }
    return key;
  }

  /** Returns a stream that depends on these values alone. */
  public static UniformRandomProvider of(double[] values) {
    long key = values.length;
    for (double value : values) {
      key = child(key, Double.doubleToLongBits(value + 0.0));
    }
    return of(key, 0);
  }

  /** The SplitMix64 finaliser. */
  private static long mix(long x) {
    long z = (x ^ (x >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
