package com.example.own;

import java.util.Arrays;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.TslinModule;

/** Adds a statistic. Its package need be neither exported nor open. */
public final class OwnPlugin extends TslinModule {
  @Override
  protected void configure() {
    add(
        Statistic.class,
        "peak",
        "",
        "the largest value",
        spec -> Statistic.of("peak", OwnPlugin::peak));
  }

  private static double peak(Sample sample) {
    return Arrays.stream(sample.series()).max().orElseThrow();
  }
}
