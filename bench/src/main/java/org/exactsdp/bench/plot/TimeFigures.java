package org.exactsdp.bench.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.exactsdp.bench.experiment.Columns;
import org.exactsdp.bench.experiment.Table;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategorySeries;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Figures of times. */
final class TimeFigures {
  private static final int NAMED_STAGES = 6;
  private static final int MOST_BARS = 16;

  private TimeFigures() {}

  /** Start-up rules the small cases, so only those from the median degree up are fitted. */
  static XYChart againstDegree(Table table) {
    boolean curves = table.columns().contains("curve_degree");
    String x = curves ? "curve_degree" : "degree";
    List<Map<String, String>> rows = Rows.measured(table, x, "seconds");
    XYChart chart =
        Charts.logLog(
            curves ? "Time to measure a curve" : "Time to solve, whole process",
            curves ? "degree of the homotopy curve" : "degree of the optimal value",
            "seconds");
    Rows.by(rows, curves ? "family" : "contender")
        .forEach(
            (name, own) ->
                chart.addSeries(name, Rows.numbers(own, x), Rows.numbers(own, "seconds")));

    double[] degrees = Arrays.stream(Rows.numbers(rows, x)).sorted().toArray();
    double[] ends = {degrees[(degrees.length - 1) / 2], degrees[degrees.length - 1]};
    List<Map<String, String>> large =
        rows.stream().filter(r -> Rows.number(r, x) >= ends[0]).toList();
    PowerLaw.fit(Rows.numbers(large, x), Rows.numbers(large, "seconds"))
        .ifPresent(
            law -> {
              String name =
                  String.format(
                      Locale.ROOT, "fit from degree %.0f:\nexponent %.2f", ends[0], law.exponent());
              XYSeries line =
                  chart.addSeries(name, ends, Arrays.stream(ends).map(law::at).toArray());
              line.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Line);
              line.setMarker(SeriesMarkers.NONE).setLineStyle(SeriesLines.DASH_DASH);
              line.setLineColor(Color.BLACK);
            });
    DoubleSummaryStatistics times =
        Arrays.stream(Rows.numbers(rows, "seconds")).summaryStatistics();
    Charts.wholeDecades(chart.getStyler(), times.getMin(), times.getMax());
    return chart;
  }

  /** Draws the slowest cases, with their widest stages by name and the rest as one. */
  static CategoryChart stageShares(Table table) {
    List<Map<String, String>> rows = new ArrayList<>(Rows.measured(table, "seconds"));
    rows.sort(Comparator.comparingDouble(row -> Rows.number(row, "seconds")));
    List<Map<String, String>> shown =
        rows.subList(Math.max(0, rows.size() - MOST_BARS), rows.size());
    Map<String, List<Double>> shares = new LinkedHashMap<>();
    for (String column : table.columns()) {
      if (column.startsWith(Columns.STAGE)) {
        shares.put(
            column.substring(Columns.STAGE.length()).replace('_', ' '),
            shown.stream()
                .map(r -> 100 * Rows.number(r, column) / Rows.number(r, "seconds"))
                .toList());
      }
    }
    if (shares.isEmpty()) {
      throw new FigureException("this figure needs columns named " + Columns.STAGE + "STAGE");
    }
    boolean programs = table.columns().contains("program");
    List<String> labels =
        shown.stream()
            .map(row -> programs ? Table.cell(row, "program") : Rows.triple(row))
            .toList();
    CategoryChart chart =
        Charts.categories(
            "Where the time goes",
            programs ? "program" : "(m, n, r), the slowest last",
            "share of the time (%)",
            labels);
    chart.getStyler().setStacked(true).setYAxisMin(0.0).setYAxisMax(100.0);
    Double[] rest = Collections.nCopies(shown.size(), 100.0).toArray(Double[]::new);
    shares.entrySet().stream()
        .sorted(Comparator.comparingDouble(stage -> -Collections.max(stage.getValue())))
        .limit(NAMED_STAGES)
        .forEach(
            stage -> {
              chart.addSeries(stage.getKey(), labels, stage.getValue());
              Arrays.setAll(rest, i -> Math.max(0, rest[i] - stage.getValue().get(i)));
            });
    chart
        .addSeries(programs ? "start-up and the rest" : "the rest", labels, List.of(rest))
        .setFillColor(new Color(0xb0b0b0));
    return chart;
  }

  /** A contender that passed the time limit has no mark, and its name says so. */
  static CategoryChart race(Table table) {
    List<Map<String, String>> rows = Rows.measured(table, "seconds");
    List<String> programs = List.copyOf(Rows.by(table.rows(), "program").keySet());
    CategoryChart chart =
        Charts.categories(
            "Time to an exact optimum, whole process", "program", "seconds (median)", programs);
    chart.getStyler().setDefaultSeriesRenderStyle(CategorySeries.CategorySeriesRenderStyle.Scatter);
    chart.getStyler().setOverlapped(true).setMarkerSize(12);
    Rows.by(table.rows(), "contender")
        .forEach(
            (name, own) -> {
              Map<String, Double> times = new HashMap<>();
              String note = "";
              for (Map<String, String> row : own) {
                if (Rows.number(row, "seconds") > 0) {
                  times.put(Table.cell(row, "program"), Rows.number(row, "seconds"));
                } else if (note.isEmpty()) {
                  note = "\n(no mark: " + Table.cell(row, "status") + ")";
                }
              }
              chart.addSeries(
                  name + note,
                  programs,
                  programs.stream().map(p -> times.getOrDefault(p, Double.NaN)).toList());
            });
    DoubleSummaryStatistics times =
        Arrays.stream(Rows.numbers(rows, "seconds")).summaryStatistics();
    Charts.wholeDecades(chart.getStyler(), times.getMin(), times.getMax());
    return chart;
  }
}
