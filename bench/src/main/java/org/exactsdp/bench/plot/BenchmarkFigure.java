package org.exactsdp.bench.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exactsdp.bench.table.Table;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategorySeries;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.AxesChartStyler;

/** JMH's scores: against a parameter that is a number, if there is one, and else side by side. */
final class BenchmarkFigure {
  private static final String PARAMETER = "param:_";
  private static final String SCORE = "score";

  private BenchmarkFigure() {}

  static boolean suits(Table table) {
    return table.columns().containsAll(List.of("benchmark", SCORE));
  }

  static Chart<?, ?> draw(Table table) {
    List<Map<String, String>> rows = Rows.measured(table, SCORE);
    List<String> parameters =
        table.columns().stream().filter(c -> c.startsWith(PARAMETER)).toList();
    Optional<String> axis =
        parameters.stream()
            .filter(column -> Rows.by(rows, column).size() > 1)
            .filter(
                column ->
                    rows.stream().allMatch(row -> Table.cell(row, column).matches("[1-9]\\d*")))
            .findFirst();
    Chart<? extends AxesChartStyler, ?> chart =
        axis.isPresent() ? lines(rows, parameters, axis.get()) : points(rows, parameters);
    Charts.logarithmicY(chart.getStyler(), Rows.numbers(rows, SCORE));
    return chart;
  }

  private static XYChart lines(
      List<Map<String, String>> rows, List<String> parameters, String axis) {
    XYChart chart =
        Charts.logLog(
            "JMH", axis.substring(PARAMETER.length()), unit(rows), Rows.numbers(rows, axis));
    chart.getStyler().setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Line);
    List<String> others = parameters.stream().filter(column -> !column.equals(axis)).toList();
    Rows.by(
            rows.stream()
                .sorted(Comparator.comparingDouble(row -> Rows.number(row, axis)))
                .toList(),
            row -> (name(row, rows) + " " + settings(row, others)).strip())
        .forEach(
            (name, own) ->
                chart.addSeries(name, Rows.numbers(own, axis), Rows.numbers(own, SCORE)));
    return chart;
  }

  /** Each row has a place of its own, and each unit a marker. */
  private static CategoryChart points(List<Map<String, String>> rows, List<String> parameters) {
    List<String> labels =
        rows.stream().map(row -> (method(row) + " " + settings(row, parameters)).strip()).toList();
    CategoryChart chart = Charts.categories("JMH", "benchmark", unit(rows), labels);
    chart.getStyler().setDefaultSeriesRenderStyle(CategorySeries.CategorySeriesRenderStyle.Scatter);
    chart.getStyler().setOverlapped(true);
    Rows.by(rows, "unit")
        .forEach(
            (unit, own) ->
                chart.addSeries(unit, labels, rows.stream().map(row -> score(row, own)).toList()));
    return chart;
  }

  private static @Nullable Double score(Map<String, String> row, List<Map<String, String>> shown) {
    return shown.contains(row) ? Rows.number(row, SCORE) : null;
  }

  private static String unit(List<Map<String, String>> rows) {
    return Rows.by(rows, "unit").size() == 1
        ? Table.cell(rows.get(0), "unit")
        : "score, in each unit";
  }

  private static String name(Map<String, String> row, List<Map<String, String>> rows) {
    return method(row)
        + (Rows.by(rows, "unit").size() == 1 ? "" : " (" + Table.cell(row, "unit") + ")");
  }

  private static String method(Map<String, String> row) {
    return Table.cell(row, "benchmark").replaceFirst("^([a-z]\\w*\\.)*[A-Z]\\w*\\.", "");
  }

  private static String settings(Map<String, String> row, List<String> parameters) {
    return String.join(
        " ", parameters.stream().map(c -> Table.cell(row, c)).filter(c -> !c.isEmpty()).toList());
  }
}
