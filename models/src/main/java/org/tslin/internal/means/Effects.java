package org.tslin.internal.means;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.calendar.DateSpan;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.text.Names;

/** The built-in terms of the regression. */
public final class Effects {
  private Effects() {}

  /** The terms that have no options. */
  public enum Plain implements Effect {
    /** A line, which differencing turns into a drift. */
    TREND {
      @Override
      public String spec(String period) {
        return "trend";
      }

      @Override
      public List<Column> columns(TimeSeries frame, int period, boolean differenced) {
        int offset = frame.offset();
        return List.of(new Column("trend", false, row -> offset + row + 1));
      }
    },

    /** A level for each season; after differencing, its distance from the first season's. */
    SEASONAL_MEANS {
      @Override
      public String spec(String period) {
        return Names.spec("seasonal-means", period);
      }

      @Override
      public List<Column> columns(TimeSeries frame, int period, boolean differenced) {
        int[] seasons = Spacing.seasons(frame, period);
        int last = seasons.length - 1;
        return IntStream.range(differenced ? 1 : 0, period)
            .mapToObj(
                season ->
                    new Column(
                        "season" + (season + 1),
                        !differenced,
                        row ->
                            (row <= last ? seasons[row] : (seasons[last] + row - last) % period)
                                    == season
                                ? 1
                                : 0))
            .toList();
      }

      @Override
      public boolean seasonal() {
        return true;
      }
    }
  }

  /** What follows an event. */
  public interface Shape extends Serializable {
    /** Returns the name of its spec. */
    String label();

    /** Returns its option as a spec writes it, or an empty string. */
    default String option() {
      return "";
    }

    /** Returns the effect k rows after the event. */
    double after(int k);

    /** Whether the effect never ends, so that it cannot be told from the level at the first row. */
    boolean lasts();
  }

  /** The shapes that have no options. */
  public enum Usual implements Shape {
    PULSE,
    SHIFT,
    BEND;

    @Override
    public String label() {
      return Names.label(this);
    }

    @Override
    public double after(int k) {
      return switch (this) {
        case PULSE -> k == 0 ? 1 : 0;
        case SHIFT -> 1;
        case BEND -> k;
      };
    }

    @Override
    public boolean lasts() {
      return this != PULSE;
    }
  }

  /** A shock of which this share is left after each row. */
  public record Decay(double rate) implements Shape {
    public static final double USUAL_RATE = 0.7;

    public Decay {
      if (!(rate > 0 && rate < 1)) {
        throw new InputException("the rate of decay must lie between 0 and 1, not " + rate);
      }
    }

    @Override
    public String label() {
      return "decay";
    }

    @Override
    public String option() {
      return Names.option("rate", rate, USUAL_RATE);
    }

    @Override
    public double after(int k) {
      return Math.pow(rate, k);
    }

    @Override
    public boolean lasts() {
      return false;
    }
  }

  /**
   * An event at a date or a row. Once it is placed, {@code row} counts from the start of the
   * unsliced series; before, it is -1.
   */
  public record Event(Shape shape, String at, int row) implements Effect {
    public static Event of(Shape shape, String at) {
      return new Event(shape, at, -1);
    }

    @Override
    public String spec(String period) {
      return Names.spec(shape.label(), "at=" + at, shape.option());
    }

    @Override
    public Optional<IntToDoubleFunction> response() {
      return Optional.of(shape::after);
    }

    @Override
    public Event on(TimeSeries frame) {
      return row >= 0
          ? this
          : new Event(
              shape, at, frame.offset() + DateSpan.row(frame, at, shape != Usual.PULSE, spec("")));
    }

    @Override
    public Optional<Effect> onRows(TimeSeries frame, int from, int to) {
      int first = on(frame).row - frame.offset();
      if (first < (shape.lasts() ? from + 1 : from) || first >= to) {
        return Optional.empty();
      }
      // A row's number would count from the new start.
      return Optional.of(
          new Event(
              shape,
              frame.dates().isEmpty()
                  ? String.valueOf(first - from + 1)
                  : frame.dates().get(first).toString(),
              -1));
    }

    @Override
    public List<Column> columns(TimeSeries frame, int period, boolean differenced) {
      int first = on(frame).row - frame.offset();
      return List.of(
          new Column(shape.label() + "." + at, false, t -> t < first ? 0 : shape.after(t - first)));
    }
  }

  /** Pairs of sines and cosines. A period of 0 is that of the series. */
  public record Fourier(int pairs, double period) implements Effect {
    public Fourier {
      if (pairs < 1 || pairs > 500 || (period != 0 && !(period >= 2.0 * pairs && period < 1e9))) {
        throw new InputException("fourier takes from 1 to 500 pairs, and at most half its period");
      }
    }

    private static String plain(double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    @Override
    public String spec(String unused) {
      return Names.spec(
          "fourier", String.valueOf(pairs), period == 0 ? "" : "period=" + plain(period));
    }

    @Override
    public boolean countsRows() {
      return true;
    }

    @Override
    public List<Column> columns(TimeSeries frame, int ofSeries, boolean differenced) {
      if (period == 0 && ofSeries < 2) {
        throw new InputException(
            "fourier needs a period, and the series has none; state it, as in"
                + " fourier(2,period=12)");
      }
      double length = new Fourier(pairs, period == 0 ? ofSeries : period).period;
      int offset = frame.offset();
      List<Column> columns = new ArrayList<>();
      for (int k = 1; k <= pairs; k++) {
        double speed = 2 * Math.PI * k / length;
        // At half the period the sine is zero in every row.
        if (2.0 * k < length) {
          columns.add(
              new Column(
                  "sin" + k + "." + plain(length),
                  false,
                  row -> Math.sin(speed * (offset + row + 1))));
        }
        columns.add(
            new Column(
                "cos" + k + "." + plain(length),
                false,
                row -> Math.cos(speed * (offset + row + 1))));
      }
      return columns;
    }
  }
}
