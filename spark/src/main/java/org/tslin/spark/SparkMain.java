package org.tslin.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.tslin.cli.Main;

/**
 * Takes the same arguments as tslin. The units of a study, and the series of a batch, run on the
 * cluster.
 */
public final class SparkMain {
  private SparkMain() {}

  /**
   * Kryo cannot copy the records and lambdas in a task, so this job overrides the cluster's choice.
   */
  static SparkConf configured(SparkConf conf) {
    return conf.setIfMissing("spark.app.name", "tslin")
        .set("spark.serializer", JavaSerializer.class.getName());
  }

  public static void main(String[] args) {
    int status;
    try (JavaSparkContext spark = new JavaSparkContext(configured(new SparkConf()))) {
      status = Main.run(args, new SparkEngine(spark));
    }
    // A cluster manager takes any call of exit for a failure.
    if (status != 0) {
      System.exit(status);
    }
  }
}
