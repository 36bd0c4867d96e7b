package org.exactsdp.cli.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.exactsdp.bench.table.SeedSummary;
import org.exactsdp.bench.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose one seed or several, as a picocli mixin. */
final class Seeds {
  private static final int MOST = 10_000;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description =
          "The seed (default 1; in a race, 4). Several, such as 1..20, give medians and spreads.")
  private @Nullable String text;

  @Option(names = "--each-seed", description = "Write a row for each seed, and no medians.")
  private boolean eachSeed;

  /** Reads {@code 3}, {@code -7}, {@code 1..20} or {@code 1,4..6}. */
  List<Long> values(long fallback) {
    Set<Long> seeds = new TreeSet<>();
    for (String part : (text == null ? Long.toString(fallback) : text).split(",", -1)) {
      String[] ends = part.split("\\.\\.", 2);
      long low = parse(ends[0]);
      long high = parse(ends[ends.length - 1]);
      if (low > high) {
        throw new IllegalArgumentException(
            "--seed " + part + " is empty; put the smaller number first");
      }
      LongStream.rangeClosed(low, high).limit(MOST + 1).forEach(seeds::add);
      if (seeds.size() > MOST) {
        throw new IllegalArgumentException("--seed may name at most " + MOST + " seeds");
      }
    }
    return List.copyOf(seeds);
  }

  private long parse(String number) {
    try {
      return Long.parseLong(number);
    } catch (NumberFormatException malformed) {
      throw new IllegalArgumentException(
          "write --seed as 3, 1..20 or 1,4..6, not '" + text + "'", malformed);
    }
  }

  private boolean summarises() {
    return !eachSeed && values(0).size() > 1;
  }

  /** Returns the table as it is to be written. */
  Table summary(Table table) {
    return summarises() ? SeedSummary.of(table) : table;
  }

  /** Returns the columns that the written table has, if each seed's rows have these. */
  List<String> allColumns(List<String> columns) {
    return summarises()
        ? Stream.concat(columns.stream(), SeedSummary.addedTo(columns).stream()).toList()
        : columns;
  }

  /** Returns the columns to print, with the seed or else the range of one measurement. */
  List<String> mainColumns(List<String> columns, String measurement) {
    List<String> shown = new ArrayList<>(columns);
    if (summarises()) {
      shown.addAll(
          shown.indexOf(measurement) + 1, List.of("min_" + measurement, "max_" + measurement));
    }
    if (values(0).size() > 1 && !shown.contains("seed")) {
      shown.add(1, "seed");
    }
    return shown;
  }
}
