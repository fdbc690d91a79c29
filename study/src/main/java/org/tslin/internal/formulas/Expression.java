package org.tslin.internal.formulas;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Arithmetic on the present and past of some series. This is all that a formula can do. */
sealed interface Expression extends Serializable {
  double at(double[][] series, int t);

  record Constant(double value) implements Expression {
    @Override
    public double at(double[][] series, int t) {
      return value;
    }
  }

  record Lagged(int index, int lag) implements Expression {
    @Override
    public double at(double[][] series, int t) {
      return series[index][t - lag];
    }
  }

  /** A product of two lagged values. */
  record Pair(int index, int lag, int otherIndex, int otherLag) implements Expression {
    @Override
    public double at(double[][] series, int t) {
      return series[index][t - lag] * series[otherIndex][t - otherLag];
    }
  }

  /** Reads the commonest operands in place, since a virtual call costs more than the arithmetic. */
  static double operand(Expression operand, double[][] series, int t) {
    if (operand instanceof Lagged lagged) {
      return lagged.at(series, t);
    }
    return operand instanceof Pair pair ? pair.at(series, t) : operand.at(series, t);
  }

  /** A constant plus weighted terms. */
  final class Sum implements Expression {
    private final double constant;
    private final double[] weights;
    private final Expression[] terms;

    private Sum(double constant, double[] weights, Expression[] terms) {
      this.constant = constant;
      this.weights = weights;
      this.terms = terms;
    }

    static Expression scaled(double weight, Expression term) {
      return weight == 1 ? term : of(List.of(weight), List.of(term));
    }

    /** Folds constants and inner sums into one sum. */
    static Expression of(List<Double> weights, List<Expression> terms) {
      double constant = 0;
      List<Double> flatWeights = new ArrayList<>();
      List<Expression> flat = new ArrayList<>();
      for (int i = 0; i < terms.size(); i++) {
        double weight = weights.get(i);
        if (terms.get(i) instanceof Constant known) {
          constant += weight * known.value;
        } else if (terms.get(i) instanceof Sum sum) {
          constant += weight * sum.constant;
          for (int j = 0; j < sum.terms.length; j++) {
            flatWeights.add(weight * sum.weights[j]);
            flat.add(sum.terms[j]);
          }
        } else {
          flatWeights.add(weight);
          flat.add(terms.get(i));
        }
      }
      return flat.isEmpty()
          ? new Constant(constant)
          : new Sum(
              constant,
              flatWeights.stream().mapToDouble(Double::doubleValue).toArray(),
              flat.toArray(Expression[]::new));
    }

    private boolean isLinear() {
      return Arrays.stream(terms).allMatch(Lagged.class::isInstance);
    }

    private Expression times(Lagged factor) {
      List<Double> each = new ArrayList<>(List.of(constant));
      List<Expression> products = new ArrayList<>(List.of(factor));
      for (int i = 0; i < terms.length; i++) {
        each.add(weights[i]);
        products.add(Product.of(terms[i], factor));
      }
      return of(each, products);
    }

    @Override
    public double at(double[][] series, int t) {
      double sum = constant + weights[0] * operand(terms[0], series, t);
      for (int i = 1; i < terms.length; i++) {
        sum += weights[i] * operand(terms[i], series, t);
      }
      return sum;
    }
  }

  record Product(Expression left, Expression right) implements Expression {
    /** Halves the list, so that a long product is not a deep one. */
    static Expression of(List<Expression> factors) {
      int half = factors.size() / 2;
      return half == 0
          ? factors.get(0)
          : of(of(factors.subList(0, half)), of(factors.subList(half, factors.size())));
    }

    /** Multiplies out a short sum, since a flat sum of products runs faster than a nested one. */
    private static Expression of(Expression left, Expression right) {
      if (left instanceof Lagged a && right instanceof Lagged b) {
        return new Pair(a.index, a.lag, b.index, b.lag);
      }
      if (left instanceof Sum sum && right instanceof Lagged factor && sum.isLinear()) {
        return sum.times(factor);
      }
      return new Product(left, right);
    }

    @Override
    public double at(double[][] series, int t) {
      return operand(left, series, t) * operand(right, series, t);
    }
  }

  record Power(Expression base, Expression exponent) implements Expression {
    static Expression of(Expression base, Expression exponent) {
      if (exponent instanceof Constant power) {
        if (base instanceof Constant known) {
          return new Constant(Math.pow(known.value, power.value));
        }
        if (base instanceof Lagged && (power.value == 2 || power.value == 3)) {
          return Product.of(base, power.value == 2 ? base : Product.of(base, base));
        }
      }
      return new Power(base, exponent);
    }

    @Override
    public double at(double[][] series, int t) {
      double x = operand(base, series, t);
      double power = exponent.at(series, t);
      return power == 2 ? x * x : power == -1 ? 1 / x : Math.pow(x, power);
    }
  }

  enum Function {
    ABS,
    SQRT,
    EXP,
    LN,
    SIN,
    COS,
    TANH,
    SIGN,
    LOGISTIC;

    Expression of(Expression argument) {
      return argument instanceof Constant known
          ? new Constant(apply(known.value))
          : new Call(this, argument);
    }

    double apply(double x) {
      return switch (this) {
        case ABS -> Math.abs(x);
        case SQRT -> Math.sqrt(x);
        case EXP -> Math.exp(x);
        case LN -> Math.log(x);
        case SIN -> Math.sin(x);
        case COS -> Math.cos(x);
        case TANH -> Math.tanh(x);
        case SIGN -> Math.signum(x);
        case LOGISTIC -> 1 / (1 + Math.exp(-x));
      };
    }
  }

  record Call(Function function, Expression argument) implements Expression {
    @Override
    public double at(double[][] series, int t) {
      return function.apply(operand(argument, series, t));
    }
  }

  /** Holds if low is below high, or equal to it unless strict. */
  record Condition(Expression low, Expression high, boolean strict) implements Serializable {}

  /**
   * [lagged < bound] or [lagged > bound], from the sign of a difference and so without a branch.
   */
  record Indicator(Lagged lagged, double side, double bound) implements Expression {
    static Expression of(Condition condition) {
      if (condition.strict && condition.low instanceof Lagged low && isFinite(condition.high)) {
        return new Indicator(low, 1, ((Constant) condition.high).value);
      }
      if (condition.strict && condition.high instanceof Lagged high && isFinite(condition.low)) {
        return new Indicator(high, -1, ((Constant) condition.low).value);
      }
      return new Choice(condition, new Constant(1), new Constant(0));
    }

    private static boolean isFinite(Expression bound) {
      return bound instanceof Constant known && Double.isFinite(known.value);
    }

    @Override
    public double at(double[][] series, int t) {
      // Adding 0 turns -0 into 0, whose sign bit is clear.
      return (double)
          (Double.doubleToRawLongBits(side * (lagged.at(series, t) - bound) + 0.0) >>> 63);
    }
  }

  /** A condition on what is not a number gives NaN, which would otherwise pass for false. */
  record Choice(Condition condition, Expression yes, Expression no) implements Expression {
    @Override
    public double at(double[][] series, int t) {
      double low = side(condition.low, series, t);
      double high = side(condition.high, series, t);
      if (Double.isNaN(low) || Double.isNaN(high)) {
        return Double.NaN;
      }
      return side((condition.strict ? low < high : low <= high) ? yes : no, series, t);
    }

    private static double side(Expression side, double[][] series, int t) {
      return side instanceof Constant known ? known.value : operand(side, series, t);
    }
  }
}
