package org.tslin.cli.serve;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tslin.DatedBy;
import org.tslin.InputException;
import org.tslin.TimeSeries;

/** The series of a request. */
final class GivenData {
  private static final Pattern QUARTER = Pattern.compile("(\\d{4})-Q([1-4])");

  private GivenData() {}

  static List<TimeSeries> of(Node data) {
    List<Temporal> dates = dates(data.get("dates").texts());
    Map<String, double[]> regressors = new LinkedHashMap<>();
    data.get("regressors")
        .items()
        .forEach(column -> regressors.put(column.get("name").text(), values(column)));
    List<TimeSeries> all = new ArrayList<>();
    for (Node column : data.get("series").items()) {
      TimeSeries series = TimeSeries.of(column.get("name").text(), values(column));
      Node datedBy = column.get("datedBy");
      series = datedBy.absent() ? series : series.withDatedBy(datedBy(datedBy.text()));
      if (!column.get("dates").absent()) {
        all.add(alone(series, column));
        continue;
      }
      if (!all.isEmpty() && series.length() != all.get(0).length()) {
        throw new InputException(
            "'"
                + series.name()
                + "' has "
                + series.length()
                + " values, but the first series has "
                + all.get(0).length()
                + "; give one for each row");
      }
      series =
          dates.isEmpty() ? series : series.withDates(all.isEmpty() ? dates : all.get(0).dates());
      for (Map.Entry<String, double[]> regressor : regressors.entrySet()) {
        series = series.withRegressor(regressor.getKey(), regressor.getValue());
      }
      all.add(series);
    }
    if (all.isEmpty()) {
      throw new InputException("the data have no values");
    }
    return all;
  }

  private static DatedBy datedBy(String text) {
    return switch (text) {
      case "start" -> DatedBy.START;
      case "end" -> DatedBy.END;
      default -> throw InputException.unknown("datedBy", text, List.of("start", "end"));
    };
  }

  private static double[] values(Node column) {
    return column.get("values").items().stream().mapToDouble(Node::number).toArray();
  }

  /** Programs write a plain day for midnight, so days among times are times. */
  private static List<Temporal> dates(List<String> texts) {
    List<Temporal> dates = texts.stream().map(GivenData::date).toList();
    return dates.stream().noneMatch(LocalDateTime.class::isInstance)
        ? dates
        : dates.stream()
            .map(date -> date instanceof LocalDate day ? day.atStartOfDay() : date)
            .toList();
  }

  private static Temporal date(String text) {
    Matcher quarter = QUARTER.matcher(text);
    try {
      if (quarter.matches()) {
        return YearMonth.of(
            Integer.parseInt(quarter.group(1)), 3 * Integer.parseInt(quarter.group(2)) - 2);
      }
      return switch (text.length()) {
        case 4 -> Year.parse(text);
        case 7 -> YearMonth.parse(text);
        case 10 -> LocalDate.parse(text);
        default -> LocalDateTime.parse(text);
      };
    } catch (DateTimeParseException e) {
      throw new InputException(
          "'"
              + text
              + "' is no date such as 1949, 1949-Q1, 1949-01, 1949-01-31 or 1949-01-31T09:30:00");
    }
  }

  /** A series that brings its own dates, or none, and period. */
  private static TimeSeries alone(TimeSeries series, Node column) {
    List<Temporal> dates = dates(column.get("dates").texts());
    TimeSeries dated = dates.isEmpty() ? series : series.withDates(dates);
    return column.get("period").absent()
        ? dated
        : dated.withPeriod((int) column.get("period").number());
  }

  static boolean apart(Node data) {
    return data.get("series").items().stream().anyMatch(column -> !column.get("dates").absent());
  }
}
