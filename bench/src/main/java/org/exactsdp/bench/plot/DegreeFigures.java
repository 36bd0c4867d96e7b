package org.exactsdp.bench.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.exactsdp.bench.experiment.Table;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.CategorySeries;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Figures of degrees. */
final class DegreeFigures {
  private DegreeFigures() {}

  /** A table of formulas alone is drawn against δ. */
  static XYChart againstBounds(Table table) {
    boolean measured = table.columns().contains("curve_degree");
    String x = measured ? "curve_degree" : "delta";
    List<Map<String, String>> rows =
        Rows.measured(table, x, "theta_bound", "theta1_bound", "multilinear_bound", "theta");
    double[] xs = Rows.numbers(rows, x);
    XYChart chart =
        Charts.logLog(
            "Degree of the homotopy curve and its bounds",
            (measured ? "measured degree of the curve" : "algebraic degree δ")
                + ", one column of points for each (m, n, r)",
            "degree",
            xs);
    chart.addSeries("(1 + 2r(m−r)) n θ", xs, Rows.numbers(rows, "theta_bound"));
    chart.addSeries("(1 + 2r(m−r)) θ₁", xs, Rows.numbers(rows, "theta1_bound"));
    chart.addSeries("θ₁ + θ₂ + θ₃", xs, Rows.numbers(rows, "multilinear_bound"));
    chart
        .addSeries("θ (bounds a fibre)", xs, Rows.numbers(rows, "theta"))
        .setMarker(SeriesMarkers.PLUS)
        .setMarkerColor(Color.GRAY);
    double[] ends = {Arrays.stream(xs).min().orElseThrow(), Arrays.stream(xs).max().orElseThrow()};
    XYSeries diagonal = chart.addSeries(measured ? "measured curve" : "δ", ends, ends);
    diagonal.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Line);
    diagonal
        .setMarker(SeriesMarkers.NONE)
        .setLineStyle(SeriesLines.SOLID)
        .setLineColor(Color.BLACK);
    if (measured) {
      List<Map<String, String>> fibres = Rows.measured(table, x, "fibre_degree");
      chart
          .addSeries(
              "measured fibre", Rows.numbers(fibres, x), Rows.numbers(fibres, "fibre_degree"))
          .setMarker(SeriesMarkers.TRIANGLE_UP)
          .setMarkerColor(new Color(0x3d9970));
    }
    Charts.logarithmicY(chart.getStyler(), Rows.numbers(rows, "theta_bound"));
    chart.getStyler().setYAxisMin(1.0);
    return chart;
  }

  /** Where several families were measured, triples that only one has are left out. */
  static CategoryChart byFamily(Table table, String column, String title) {
    List<Map<String, String>> rows = Rows.measured(table, column, "m", "n", "r");
    Map<String, List<Map<String, String>>> families = Rows.by(rows, "family");
    Map<String, Long> counts =
        rows.stream()
            .collect(
                Collectors.groupingBy(Rows::triple, LinkedHashMap::new, Collectors.counting()));
    if (counts.values().stream().anyMatch(count -> count > 1)) {
      counts.values().removeIf(count -> count == 1);
    }
    List<String> triples = List.copyOf(counts.keySet());
    CategoryChart chart =
        Charts.categories(
            title + ", family by family", "(m, n, r)", title.toLowerCase(Locale.ROOT), triples);
    chart.getStyler().setDefaultSeriesRenderStyle(CategorySeries.CategorySeriesRenderStyle.Scatter);
    chart.getStyler().setOverlapped(true);
    families.forEach(
        (family, own) -> {
          Map<String, Double> values = new HashMap<>();
          own.forEach(row -> values.put(Rows.triple(row), Rows.number(row, column)));
          chart.addSeries(family, triples, triples.stream().map(values::get).toList());
        });
    Charts.logarithmicY(chart.getStyler(), Rows.numbers(rows, column));
    return chart;
  }
}
