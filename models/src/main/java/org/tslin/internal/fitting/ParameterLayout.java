package org.tslin.internal.fitting;

import java.util.Arrays;
import java.util.List;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.optimiser.Box;

/** Parts side by side in one vector of parameters. */
final class ParameterLayout {
  final List<ModelPart> parts;
  final Box box;
  private final int[] starts;

  ParameterLayout(List<ModelPart> parts) {
    this.parts = parts;
    starts = new int[parts.size() + 1];
    Box[] boxes = new Box[parts.size()];
    for (int i = 0; i < boxes.length; i++) {
      boxes[i] = parts.get(i).box();
      starts[i + 1] = starts[i] + boxes[i].lower.length;
    }
    box = new Box(size());
    for (int i = 0; i < boxes.length; i++) {
      put(i, boxes[i].lower, box.lower);
      put(i, boxes[i].upper, box.upper);
    }
  }

  int size() {
    return starts[parts.size()];
  }

  int start(int part) {
    return starts[part];
  }

  double[] of(int part, double[] all) {
    return Arrays.copyOfRange(all, starts[part], starts[part + 1]);
  }

  double[] put(int part, double[] block, double[] all) {
    System.arraycopy(block, 0, all, starts[part], block.length);
    return all;
  }

  double[] join(double[]... blocks) {
    double[] all = new double[size()];
    for (int i = 0; i < blocks.length; i++) {
      put(i, blocks[i], all);
    }
    return all;
  }

  double[] theta(double[] point) {
    if (parts.size() == 1) {
      return parts.get(0).theta(point);
    }
    double[] theta = new double[point.length];
    for (int i = 0; starts[i] < theta.length; i++) {
      put(i, parts.get(i).theta(of(i, point)), theta);
    }
    return theta;
  }

  double[][] jacobian(double[] point) {
    if (parts.size() == 1) {
      return parts.get(0).jacobian(point);
    }
    double[][] rows = Kernels.square(point.length);
    for (int i = 0; starts[i] < rows.length; i++) {
      double[][] block = parts.get(i).jacobian(of(i, point));
      for (int k = 0; k < block.length; k++) {
        put(i, block[k], rows[starts[i] + k]);
      }
    }
    return rows;
  }

  double[] embedded(ParameterLayout nested, double[] point) {
    double[] all = new double[size()];
    for (int i = 0; i < parts.size(); i++) {
      ModelPart inner = nested.parts.get(i);
      put(
          i,
          inner.equals(parts.get(i))
              ? nested.of(i, point)
              : parts.get(i).embedded(inner, nested.of(i, point)),
          all);
    }
    return box.clamp(all);
  }
}
