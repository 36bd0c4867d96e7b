package org.exactsdp.bench.plot;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exactsdp.bench.experiment.Triple;
import org.exactsdp.bench.table.Table;

/** Reads what figures need from a table's rows. */
final class Rows {
  private Rows() {}

  /** Returns the rows that have a positive number in each of these columns. */
  static List<Map<String, String>> measured(Table table, String... columns) {
    requireColumns(table, columns);
    List<Map<String, String>> rows =
        table.rows().stream()
            .filter(row -> Arrays.stream(columns).allMatch(column -> number(row, column) > 0))
            .toList();
    if (rows.isEmpty()) {
      throw new FigureException("no row has a measured " + String.join(" and ", columns));
    }
    return rows;
  }

  static void requireColumns(Table table, String... columns) {
    for (String column : columns) {
      if (!table.columns().contains(column)) {
        throw new FigureException("this figure needs a column named " + column);
      }
    }
    if (table.rows().isEmpty()) {
      throw new FigureException("the table has no rows");
    }
  }

  /** Returns a cell's number, or 0 for an empty cell. */
  static double number(Map<String, String> row, String column) {
    String cell = Table.cell(row, column).strip();
    if (!cell.isEmpty() && !cell.matches("\\d{1,99}(\\.\\d*)?([eE][-+]?\\d{1,2})?")) {
      throw new FigureException("column " + column + " has '" + cell + "' where a number belongs");
    }
    return cell.isEmpty() ? 0 : Double.parseDouble(cell);
  }

  static double[] numbers(List<Map<String, String>> rows, String column) {
    return rows.stream().mapToDouble(row -> number(row, column)).toArray();
  }

  /** Groups rows by a column, in order of appearance. */
  static Map<String, List<Map<String, String>>> by(List<Map<String, String>> rows, String column) {
    return by(rows, row -> Table.cell(row, column).isBlank() ? "all" : Table.cell(row, column));
  }

  static Map<String, List<Map<String, String>>> by(
      List<Map<String, String>> rows, Function<Map<String, String>, String> name) {
    return rows.stream()
        .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()));
  }

  /** Returns the row's m, n and r, at which a generic program must have critical points. */
  static Triple patakiTriple(Map<String, String> row) {
    Triple triple =
        new Triple((int) number(row, "m"), (int) number(row, "n"), (int) number(row, "r"));
    if (triple.m() > Triple.MAX_M || !Triple.patakiRange(triple.m(), triple.n()).contains(triple)) {
      throw new FigureException(
          "(m, n, r) = "
              + triple(row)
              + " is not in the Pataki range with m up to "
              + Triple.MAX_M
              + "; remove that row");
    }
    return triple;
  }

  static String triple(Map<String, String> row) {
    return Stream.of("m", "n", "r")
        .map(column -> Table.cell(row, column))
        .collect(Collectors.joining(",", "(", ")"));
  }
}
