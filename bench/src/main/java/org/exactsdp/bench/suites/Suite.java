package org.exactsdp.bench.suites;

import java.util.Arrays;
import java.util.Locale;

/** The groups of benchmarks that {@code bench} knows by name. */
public enum Suite {
  KERNELS("(Lane|Replay|Series|Integer)Benchmarks"),
  STAGES("StageBenchmarks"),
  RECONSTRUCTION("ReconstructionBenchmarks"),
  SOLVES("SolveBenchmarks"),
  DEGREES("DegreeBenchmarks");

  private final String pattern;

  Suite(String pattern) {
    this.pattern = pattern;
  }

  /** Returns JMH's pattern for a suite's name; any other word is left as it is. */
  public static String expand(String word) {
    return Arrays.stream(values())
        .filter(suite -> suite.name().toLowerCase(Locale.ROOT).equals(word))
        .map(suite -> suite.pattern)
        .findFirst()
        .orElse(word);
  }
}
