package org.tslin.internal.numerics;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Commons RNG's generator, with loops that keep its state in registers. Each fills an array from an
 * index on with the draws of {@link Variates}, and returns where it stopped: before a draw that is
 * not the common case, of which it has used no word.
 */
final class Generator extends XoRoShiRo128PlusPlus {
  Generator(long first, long second) {
    super(first, second);
  }

  /** Most normal draws are a word times the width of the layer that its last byte names. */
  private static final class Ziggurat {
    static final double[] WIDTHS = widths();

    /** Asks the library's sampler, whose tables are private. A layer takes exactly one word. */
    private static double[] widths() {
      double[] widths = new double[256];
      for (int layer = 0; layer < widths.length; layer++) {
        Probe probe = new Probe((1L << 62) + layer);
        widths[layer] = ZigguratSampler.NormalizedGaussian.of(probe).sample() / 0x1p62;
        if (probe.words > 1) {
          return Arrays.copyOf(widths, layer);
        }
      }
      return widths;
    }
  }

  private static final class Probe extends XoRoShiRo128PlusPlus {
    private final long first;
    int words;

    Probe(long first) {
      super(1, 2);
      this.first = first;
    }

    @Override
    public long next() {
      return words++ == 0 ? first : super.next();
    }
  }

  // xoroshiro128++ (Blackman and Vigna 2021): the word of a state (a, b), and the next state.

  private static long word(long a, long b) {
    return Long.rotateLeft(a + b, 17) + a;
  }

  private static long nextA(long a, long b) {
    return Long.rotateLeft(a, 49) ^ (a ^ b) ^ ((a ^ b) << 21);
  }

  private static long nextB(long a, long b) {
    return Long.rotateLeft(a ^ b, 28);
  }

  int normals(double[] out, int from) {
    double[] widths = Ziggurat.WIDTHS;
    int t = from;
    for (long a = state0, b = state1; t < out.length; t++) {
      long word = word(a, b);
      if ((word & 255) >= widths.length) {
        break;
      }
      out[t] = widths[(int) word & 255] * word;
      state0 = nextA(a, b);
      state1 = nextB(a, b);
      a = state0;
      b = state1;
    }
    return t;
  }

  int gammas(GammaDraws gamma, double[] out, int from) {
    double[] widths = Ziggurat.WIDTHS;
    int t = from;
    for (long a = state0, b = state1; t < out.length; t++) {
      long word = word(a, b);
      if ((word & 255) >= widths.length) {
        break;
      }
      double x = widths[(int) word & 255] * word;
      long c = nextA(a, b);
      long d = nextB(a, b);
      if (!gamma.squeezes(x, (word(c, d) >>> 11) * 0x1p-53)) {
        break;
      }
      out[t] = gamma.of(x);
      a = nextA(c, d);
      b = nextB(c, d);
      state0 = a;
      state1 = b;
    }
    return t;
  }

  /** Draws a normal, and multiplies it by sqrt(spread / gamma). */
  int ratios(double spread, GammaDraws gamma, double[] out, int from) {
    double[] widths = Ziggurat.WIDTHS;
    int t = from;
    for (long a = state0, b = state1; t < out.length; t++) {
      long first = word(a, b);
      long c = nextA(a, b);
      long d = nextB(a, b);
      long second = word(c, d);
      if ((first & 255) >= widths.length || (second & 255) >= widths.length) {
        break;
      }
      double x = widths[(int) second & 255] * second;
      long e = nextA(c, d);
      long f = nextB(c, d);
      if (!gamma.squeezes(x, (word(e, f) >>> 11) * 0x1p-53)) {
        break;
      }
      out[t] = widths[(int) first & 255] * first * Math.sqrt(spread / gamma.of(x));
      a = nextA(e, f);
      b = nextB(e, f);
      state0 = a;
      state1 = b;
    }
    return t;
  }

  /** Resamples two values a word. */
  int pairs(double[] pool, double[] out, int count) {
    long a = state0;
    long b = state1;
    int t = 0;
    for (; t < count - 1; t += 2) {
      long word = word(a, b);
      out[t] = Variates.pick(pool, word >>> 32);
      out[t + 1] = Variates.pick(pool, word);
      long next = nextA(a, b);
      b = nextB(a, b);
      a = next;
    }
    state0 = a;
    state1 = b;
    return t;
  }
}
