package org.exactsdp.bench.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exactsdp.bench.table.Table;
import org.knowm.xchart.XYChart;

/** The optimal value against a parameter, from the table of {@code solve --sweep}. */
final class SweepFigure {
  private static final Pattern NUMBER =
      Pattern.compile("'?([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)(?:/(\\d*[1-9]\\d*))?");

  private SweepFigure() {}

  static boolean suits(Table table) {
    return table.columns().indexOf("status") > 0 && table.columns().contains("decimal");
  }

  /** Each status is a series. Those without a value lie along the foot of the figure. */
  static XYChart draw(Table table) {
    if (!suits(table) || table.rows().isEmpty()) {
      throw new FigureException("this figure needs rows with a parameter, status and decimal");
    }
    String parameter = table.columns().get(table.columns().indexOf("status") - 1);
    ToDoubleFunction<Map<String, String>> x =
        row ->
            number(row, parameter)
                .orElseThrow(() -> new FigureException("a row has no " + parameter));
    List<Map<String, String>> rows =
        table.rows().stream().sorted(Comparator.comparingDouble(x)).toList();
    double[] values = rows.stream().flatMapToDouble(row -> value(row).stream()).sorted().toArray();
    double range = values.length == 0 ? 0 : values[values.length - 1] - values[0];
    double foot = values.length == 0 ? 0 : values[0] - (range > 0 ? range / 10 : 1);
    XYChart chart = Charts.plane("The optimal value against " + parameter, parameter, "value");
    Map<String, List<Map<String, String>>> series = new LinkedHashMap<>();
    for (Map<String, String> row : rows) {
      String name = Table.cell(row, "status") + (value(row).isPresent() ? "" : " (no value)");
      series.computeIfAbsent(name, absent -> new ArrayList<>()).add(row);
    }
    series.forEach(
        (name, own) ->
            chart.addSeries(
                name.isBlank() ? "value" : name,
                own.stream().mapToDouble(x).toArray(),
                own.stream().mapToDouble(row -> value(row).orElse(foot)).toArray()));
    return chart;
  }

  /** Bounds count as a value where they are too close to be told apart in a picture. */
  private static OptionalDouble value(Map<String, String> row) {
    OptionalDouble decimal = number(row, "decimal");
    OptionalDouble lower = number(row, "lower");
    OptionalDouble upper = number(row, "upper");
    boolean close =
        lower.isPresent()
            && upper.isPresent()
            && upper.getAsDouble() - lower.getAsDouble()
                <= 1e-3 * Math.max(1, Math.abs(upper.getAsDouble()));
    return decimal.isEmpty() && close
        ? OptionalDouble.of(lower.getAsDouble() / 2 + upper.getAsDouble() / 2)
        : decimal;
  }

  private static OptionalDouble number(Map<String, String> row, String column) {
    String cell = Table.cell(row, column);
    if (cell.isEmpty()) {
      return OptionalDouble.empty();
    }
    Matcher parts = NUMBER.matcher(cell);
    double value =
        parts.matches()
            ? Double.parseDouble(parts.group(1))
                / Double.parseDouble(Objects.requireNonNullElse(parts.group(2), "1"))
            : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new FigureException("column " + column + " has '" + cell + "' where a number belongs");
    }
    return OptionalDouble.of(value);
  }
}
