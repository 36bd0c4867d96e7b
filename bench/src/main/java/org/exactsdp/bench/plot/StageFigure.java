package org.exactsdp.bench.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.exactsdp.bench.table.Columns;
import org.exactsdp.bench.table.Table;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategorySeries;

/** Each stage's share of the time, as stacked bars for the slowest cases. */
final class StageFigure {
  private static final int[] RAMP = {
    0x0b0b30, 0x4b2a85, 0x2c6e9e, 0x2fa187, 0xe8a33d, 0xecd060, 0xededed
  };
  private static final int NAMED_STAGES = RAMP.length - 1;
  private static final int MOST_BARS = 16;
  private static final List<String> PAPERS_ROUTE =
      Stream.of("fibre", "lift", "cut").map(stage -> Columns.STAGE + stage).toList();

  private StageFigure() {}

  /** For a sweep these are the stages of the paper's route; for a race, of the whole process. */
  static CategoryChart shares(Table table) {
    return table.columns().contains("curve_degree") ? ofCurves(table) : ofSolves(table);
  }

  private static CategoryChart ofCurves(Table table) {
    ToDoubleFunction<Map<String, String>> total =
        row -> PAPERS_ROUTE.stream().mapToDouble(stage -> Rows.number(row, stage)).sum();
    List<Map<String, String>> rows = slowest(Rows.measured(table, Columns.STAGE + "lift"), total);
    boolean mixed = Rows.by(rows, "family").size() > 1;
    List<String> labels =
        rows.stream()
            .map(row -> (mixed ? Table.cell(row, "family") + " " : "") + Rows.triple(row))
            .toList();
    CategoryChart chart =
        stacked("The paper's route modulo one prime", "(m, n, r), the slowest last", labels);
    PAPERS_ROUTE.forEach(
        stage -> chart.addSeries(name(stage), labels, percent(rows, stage, total)));
    return shaded(chart);
  }

  private static CategoryChart ofSolves(Table table) {
    ToDoubleFunction<Map<String, String>> total = row -> Rows.number(row, "seconds");
    List<Map<String, String>> rows = slowest(Rows.measured(table, "seconds", "m"), total);
    List<String> widest =
        table.columns().stream()
            .filter(column -> column.startsWith(Columns.STAGE))
            .sorted(
                Comparator.comparingDouble(stage -> -Collections.max(percent(rows, stage, total))))
            .limit(NAMED_STAGES)
            .toList();
    if (widest.isEmpty()) {
      throw new FigureException("this figure needs columns named " + Columns.STAGE + "STAGE");
    }
    List<String> labels =
        rows.stream()
            .map(
                row ->
                    String.format(
                        Locale.ROOT,
                        "%s: %.1f s",
                        Table.cell(row, "program"),
                        total.applyAsDouble(row)))
            .toList();
    CategoryChart chart =
        stacked("Where a solve's time goes", "program (m x n) and its time", labels);
    List<Double> rest = new ArrayList<>(Collections.nCopies(rows.size(), 100.0));
    for (String stage : widest) {
      List<Double> shares = percent(rows, stage, total);
      chart.addSeries(name(stage), labels, shares);
      for (int i = 0; i < rest.size(); i++) {
        rest.set(i, Math.max(0, rest.get(i) - shares.get(i)));
      }
    }
    chart.addSeries("start-up and the rest", labels, rest);
    return shaded(chart);
  }

  private static List<Map<String, String>> slowest(
      List<Map<String, String>> rows, ToDoubleFunction<Map<String, String>> total) {
    return rows.stream()
        .sorted(Comparator.comparingDouble(total))
        .skip(Math.max(0, rows.size() - MOST_BARS))
        .toList();
  }

  private static List<Double> percent(
      List<Map<String, String>> rows, String stage, ToDoubleFunction<Map<String, String>> total) {
    return rows.stream()
        .map(row -> 100 * Rows.number(row, stage) / total.applyAsDouble(row))
        .toList();
  }

  private static CategoryChart stacked(String title, String xLabel, List<String> labels) {
    CategoryChart chart = Charts.categories(title, xLabel, "share of the time (%)", labels);
    chart.getStyler().setStacked(true).setYAxisMin(0.0).setYAxisMax(100.0);
    return chart;
  }

  /** Fills the stack from dark at the bottom to light at the top, in the legend's order. */
  private static CategoryChart shaded(CategoryChart chart) {
    int last = Math.max(1, chart.getSeriesMap().size() - 1);
    int place = 0;
    for (CategorySeries series : chart.getSeriesMap().values()) {
      series.setFillColor(new Color(RAMP[(RAMP.length - 1) * place++ / last]));
    }
    return chart;
  }

  private static String name(String stage) {
    return stage.substring(Columns.STAGE.length()).replace('_', ' ');
  }
}
