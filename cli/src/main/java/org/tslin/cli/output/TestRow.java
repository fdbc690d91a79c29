package org.tslin.cli.output;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tslin.Result;
import org.tslin.internal.text.Conventions;
import org.tslin.internal.text.Warnings;

/** A result without its replicates and its law, so that a large batch stays small. */
public record TestRow(
    String statistic,
    @Nullable Integer lags,
    String calibration,
    @Nullable Double value,
    boolean hasLaw,
    @Nullable Double df,
    @Nullable Double p,
    @Nullable Double adjustedP,
    String adjustment,
    @Nullable Double standardError,
    @Nullable Double actualSize,
    @Nullable String reason,
    Map<String, Object> conventions,
    List<String> warnings)
    implements Serializable {
  static TestRow of(Result r) {
    return new TestRow(
        r.statistic(),
        r.lags(),
        r.calibration(),
        r.value(),
        r.law() != null,
        r.df(),
        r.p(),
        r.adjustedP(),
        r.adjustment().label(),
        r.standardError(),
        r.actualSize(),
        r.reason(),
        Conventions.typed(r.conventions()),
        r.warnings());
  }

  String test() {
    return statistic + (lags == null ? "" : " (" + lags + ")");
  }

  Fields fields() {

    return new Fields()
        .put("statistic", statistic)
        .put("lags", lags)
        .put("calibration", calibration)
        .put("value", value)
        .put("df", df != null && df == Math.rint(df) ? (Object) df.longValue() : df)
        .put("p", p)
        .put("adjustedP", adjustedP)
        .put("adjustment", adjustment)
        .put("standardError", standardError)
        .put("actualSize", actualSize)
        .put("reason", reason)
        .put("conventions", conventions)
        .put("warnings", warnings);
  }

  /** CSV keeps its released columns, so only JSON has the codes. */
  Fields json() {
    return fields().put("warningCodes", Warnings.codes(warnings));
  }
}
