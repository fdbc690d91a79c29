package org.tslin.internal.numerics;

/** A stable sort of indices by value, with grow-only buffers. Belongs to one thread. */
public final class Sorter {
  private static final int RUN = 8;
  private int[] order = new int[0];
  private int[] spare = new int[0];

  /** Returns the indices of values[0..n) in ascending order, valid until the next call. */
  public int[] order(double[] values, int n) {
    if (order.length < n) {
      order = new int[n];
      spare = new int[n];
    }
    int[] from = order;
    int[] to = spare;
    for (int i = 0; i < n; i++) {
      int j = i;
      for (; j % RUN != 0 && values[from[j - 1]] > values[i]; j--) {
        from[j] = from[j - 1];
      }
      from[j] = i;
    }
    for (int width = RUN; width < n; width *= 2) {
      for (int low = 0; low < n; low += 2 * width) {
        merge(values, from, to, low, Math.min(n, low + width), Math.min(n, low + 2 * width));
      }
      int[] swap = from;
      from = to;
      to = swap;
    }
    return from;
  }

  private static void merge(double[] values, int[] from, int[] to, int low, int middle, int high) {
    int left = low;
    int right = middle;
    int k = low;
    while (left < middle && right < high) {
      int a = from[left];
      int b = from[right];
      // Arithmetic in place of a branch, which random data would mispredict half the time.
      int takeRight = (int) (Double.doubleToRawLongBits(values[b] - values[a] + 0.0) >>> 63);
      if (values[a] == values[b]) {
        takeRight = 0;
      }
      to[k++] = a + (b - a) * takeRight;
      right += takeRight;
      left += 1 - takeRight;
    }
    System.arraycopy(from, left, to, k, middle - left);
    System.arraycopy(from, right, to, k + middle - left, high - right);
  }
}
