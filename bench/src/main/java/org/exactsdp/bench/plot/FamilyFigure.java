package org.exactsdp.bench.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.exactsdp.bench.experiment.Triple;
import org.exactsdp.bench.table.Table;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** What each family's curves measure, against what a generic program of the same shape has. */
final class FamilyFigure {
  private FamilyFigure() {}

  static XYChart degrees(Table table) {
    return draw(
        table,
        "curve_degree",
        "Degree of the homotopy curve",
        "degree of a generic curve",
        Triple::predictedCurveDegree);
  }

  static XYChart limitPoints(Table table) {
    return draw(
        table, "finite_limit_points", "Finite limit points", "algebraic degree δ", Triple::delta);
  }

  private static XYChart draw(
      Table table,
      String column,
      String title,
      String xLabel,
      Function<Triple, BigInteger> generic) {
    Rows.requireColumns(table, "m", "n", "r");
    List<Map<String, String>> rows = Rows.measured(table, column);
    ToDoubleFunction<Map<String, String>> x =
        row -> generic.apply(Rows.patakiTriple(row)).doubleValue();
    double[] xs = rows.stream().mapToDouble(x).toArray();
    XYChart chart = Charts.logLog(title + ", family by family", xLabel, "measured", xs);
    Rows.by(rows, "family")
        .forEach(
            (family, own) ->
                chart.addSeries(
                    family, own.stream().mapToDouble(x).toArray(), Rows.numbers(own, column)));
    double[] ends = {Arrays.stream(xs).min().orElseThrow(), Arrays.stream(xs).max().orElseThrow()};
    XYSeries diagonal = chart.addSeries("equal to the generic value", ends, ends);
    diagonal.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Line);
    diagonal
        .setMarker(SeriesMarkers.NONE)
        .setLineStyle(new BasicStroke(0.8f))
        .setLineColor(Color.GRAY);
    Charts.logarithmicY(
        chart.getStyler(),
        DoubleStream.concat(Arrays.stream(ends), Arrays.stream(Rows.numbers(rows, column)))
            .toArray());
    return chart;
  }
}
