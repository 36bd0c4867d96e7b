package org.exactsdp.cli.experiments;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.LimitException;
import org.exactsdp.bench.experiment.Triple;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose triples (m, n, r), as a picocli mixin. */
final class ShapeRanges {
  @Option(
      names = "--m",
      required = true,
      paramLabel = "RANGE",
      converter = Range.Converter.class,
      description = "Sizes of the pencil, such as 2..6 or 3,5.")
  private Range sizes = new Range(List.of());

  @Option(
      names = "--n",
      paramLabel = "RANGE",
      converter = Range.Converter.class,
      description = "Numbers of variables (default: all).")
  private @Nullable Range variables;

  /** Returns the triples of the Pataki range, by m, then n, then r. */
  List<Triple> triples() {
    List<Triple> triples = new ArrayList<>();
    for (int m : sizes.values()) {
      if (m > Triple.MAX_M) {
        throw new LimitException("--m may be at most " + Triple.MAX_M + ", not " + m);
      }
      for (int n = 1; n < m * (m + 1) / 2; n++) {
        if (variables == null || variables.values().contains(n)) {
          triples.addAll(Triple.patakiRange(m, n));
        }
      }
    }
    if (triples.isEmpty()) {
      throw new IllegalArgumentException(
          "no rank has critical points for these m and n; take m >= 2 and 1 <= n < m(m+1)/2");
    }
    return triples;
  }
}
