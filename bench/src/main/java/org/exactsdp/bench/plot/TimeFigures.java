package org.exactsdp.bench.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.exactsdp.bench.table.Columns;
import org.exactsdp.bench.table.Table;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategorySeries;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Figures of times. */
final class TimeFigures {
  private TimeFigures() {}

  /** For a sweep, the two routes to the curve are timed apart. */
  static XYChart againstDegree(Table table) {
    boolean curves = table.columns().contains("curve_degree");
    String x = curves ? "curve_degree" : "degree";
    Map<String, String> columns = new LinkedHashMap<>();
    if (curves) {
      columns.put(Columns.STAGE + "sampling", "sampling, two primes");
      columns.put(Columns.STAGE + "lift", "Newton lifting, one prime");
      columns.keySet().retainAll(table.columns());
    }
    if (columns.isEmpty()) {
      columns.put("seconds", "measured");
    }
    XYChart chart =
        Charts.logLog(
            curves ? "Time to compute a homotopy curve" : "Time to solve, whole process",
            curves ? "degree of the curve" : "degree of the optimal value",
            "seconds",
            Rows.numbers(Rows.measured(table, x), x));
    DoubleStream.Builder all = DoubleStream.builder();
    columns.forEach(
        (column, name) -> {
          List<Map<String, String>> rows = Rows.measured(table, x, column);
          Arrays.stream(Rows.numbers(rows, column)).forEach(all);
          addWithFit(chart, name, rows, x, column);
        });
    Charts.logarithmicY(chart.getStyler(), all.build().toArray());
    return chart;
  }

  /** Fixed costs rule the small cases, so only those from the median degree up are fitted. */
  private static void addWithFit(
      XYChart chart, String name, List<Map<String, String>> rows, String x, String y) {
    boolean first = chart.getSeriesMap().isEmpty();
    Color colour = new Color(first ? 0x08306b : 0xb2182b);
    chart.addSeries(name, Rows.numbers(rows, x), Rows.numbers(rows, y)).setMarkerColor(colour);
    double[] degrees = Arrays.stream(Rows.numbers(rows, x)).sorted().toArray();
    double[] ends = {degrees[(degrees.length - 1) / 2], degrees[degrees.length - 1]};
    List<Map<String, String>> large =
        rows.stream().filter(r -> Rows.number(r, x) >= ends[0]).toList();
    Optional<PowerLaw> law = PowerLaw.fit(Rows.numbers(large, x), Rows.numbers(large, y));
    if (law.isPresent()) {
      XYSeries line =
          chart.addSeries(name + " fit", ends, Arrays.stream(ends).map(law.get()::at).toArray());
      line.setLabel(String.format(Locale.ROOT, "fitted exponent %.2f", law.get().exponent()));
      line.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Line);
      line.setLineStyle(first ? SeriesLines.SOLID : SeriesLines.DASH_DASH).setLineColor(colour);
      line.setMarker(SeriesMarkers.NONE);
    }
  }

  static XYChart againstRows(Table table) {
    List<Map<String, String>> rows = Rows.measured(table, "rows", "cpu_seconds");
    XYChart chart =
        Charts.logLog(
            "Time to a certified exact value, whole process",
            "rows of all constraints",
            "processor seconds",
            Rows.numbers(rows, "rows"));
    chart.getStyler().setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Line);
    Rows.by(rows, "family")
        .forEach(
            (family, own) ->
                chart.addSeries(
                    family, Rows.numbers(own, "rows"), Rows.numbers(own, "cpu_seconds")));
    Charts.logarithmicY(chart.getStyler(), Rows.numbers(rows, "cpu_seconds"));
    return chart;
  }

  /** A contender that passed the time limit has no mark, and its name says so. */
  static CategoryChart race(Table table) {
    List<Map<String, String>> rows = Rows.measured(table, "seconds");
    List<String> programs = table.rows().stream().map(TimeFigures::program).distinct().toList();
    CategoryChart chart =
        Charts.categories(
            "Time to an exact optimum, whole process",
            "program: m x n (degree of the optimum)",
            "seconds (median)",
            programs);
    chart.getStyler().setDefaultSeriesRenderStyle(CategorySeries.CategorySeriesRenderStyle.Scatter);
    chart.getStyler().setOverlapped(true).setMarkerSize(12);
    Rows.by(table.rows(), "contender")
        .forEach(
            (name, own) -> {
              Map<String, List<Double>> times = new HashMap<>();
              String note = "";
              for (Map<String, String> row : own) {
                if (Rows.number(row, "seconds") > 0) {
                  times
                      .computeIfAbsent(program(row), absent -> new ArrayList<>())
                      .add(Rows.number(row, "seconds"));
                } else if (note.isEmpty()) {
                  note = "\n(no mark: " + Table.cell(row, "status") + ")";
                }
              }
              chart.addSeries(
                  name + note,
                  programs,
                  programs.stream().map(program -> median(times.get(program))).toList());
            });
    Charts.logarithmicY(chart.getStyler(), Rows.numbers(rows, "seconds"));
    return chart;
  }

  /** Several seeds may have programs of one size and degree. */
  private static @Nullable Double median(@Nullable List<Double> times) {
    if (times == null) {
      return null;
    }
    List<Double> sorted = times.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  private static String program(Map<String, String> row) {
    String degree = Table.cell(row, "degree");
    return Table.cell(row, "program") + (degree.isEmpty() ? "" : " (" + degree + ")");
  }
}
