package org.exactsdp.bench.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Merges the rows that differ only in their seed into medians and spreads. */
public final class SeedSummary {
  /** The column that counts the rows behind a merged one. */
  public static final String COUNT = "seeds";

  private static final List<String> KEY =
      List.of("experiment", "program", "contender", "family", "m", "n", "bits");

  /** These get a spread; other numbers only their median. */
  private static final List<String> MEASURED =
      List.of(
          "fibre_degree",
          "projected_degree",
          "curve_degree",
          "finite_limit_points",
          "lifting_precision",
          "primes",
          "output_bits",
          "degree",
          "seconds",
          "ratio");

  /** A prefix, since a name that starts like a time's would pass for a stage. */
  private static final List<String> QUARTILES = List.of("min_", "q1_", "", "q3_", "max_");

  private SeedSummary() {}

  /** Returns the columns that a summary adds to these. */
  public static List<String> addedTo(List<String> columns) {
    List<String> added = new ArrayList<>(List.of(COUNT));
    for (String column : columns) {
      if (MEASURED.contains(column)) {
        QUARTILES.stream().filter(q -> !q.isEmpty()).forEach(q -> added.add(q + column));
      }
    }
    return added;
  }

  /**
   * Returns a row for each case. A number that some seed lacks has no median, since the seeds that
   * finished are only the easier ones. Cells of text list their distinct values.
   */
  public static Table of(Table table) {
    // In a race the rank is the optimum's, and in a sweep it names the case.
    boolean race = table.columns().contains("contender");
    Map<List<String>, List<Map<String, String>>> cases = new LinkedHashMap<>();
    for (Map<String, String> row : table.rows()) {
      List<String> key =
          Stream.concat(KEY.stream(), race ? Stream.empty() : Stream.of("r"))
              .map(column -> Table.cell(row, column))
              .toList();
      cases.computeIfAbsent(key, absent -> new ArrayList<>()).add(row);
    }
    return Table.of(
        Stream.concat(table.columns().stream(), addedTo(table.columns()).stream()).toList(),
        cases.values().stream().map(rows -> merged(rows, table.columns())).toList());
  }

  private static Map<String, String> merged(List<Map<String, String>> rows, List<String> columns) {
    Map<String, String> merged = new LinkedHashMap<>();
    merged.put(COUNT, Integer.toString(rows.size()));
    for (String column : columns) {
      List<String> cells = rows.stream().map(row -> Table.cell(row, column)).toList();
      if (column.equals("seed")) {
        merged.put(column, seeds(cells));
      } else if (!cells.stream().allMatch(cell -> cell.matches("(\\d+(\\.\\d+)?)?"))) {
        merged.put(
            column, String.join(" ", cells.stream().filter(c -> !c.isEmpty()).distinct().toList()));
      } else if (!cells.contains("")) {
        List<BigDecimal> sorted = cells.stream().map(BigDecimal::new).sorted().toList();
        for (int quarters = 0; quarters < QUARTILES.size(); quarters++) {
          if (quarters == 2 || MEASURED.contains(column)) {
            merged.put(QUARTILES.get(quarters) + column, quartile(sorted, quarters));
          }
        }
      }
    }
    return merged;
  }

  private static String seeds(List<String> cells) {
    long first = Long.parseLong(cells.get(0));
    boolean consecutive =
        IntStream.range(0, cells.size()).allMatch(i -> Long.parseLong(cells.get(i)) == first + i);
    return consecutive && cells.size() > 1
        ? first + ".." + cells.get(cells.size() - 1)
        : String.join(" ", cells);
  }

  /** Interpolates between neighbours, as R and NumPy do by default. */
  private static String quartile(List<BigDecimal> sorted, int quarters) {
    int place = (sorted.size() - 1) * quarters;
    BigDecimal low = sorted.get(place / 4);
    BigDecimal step = sorted.get((place + 3) / 4).subtract(low);
    BigDecimal value = low.add(step.multiply(BigDecimal.valueOf(25L * (place % 4), 2)));
    return (value.compareTo(low) == 0 ? low : value.stripTrailingZeros()).toPlainString();
  }
}
