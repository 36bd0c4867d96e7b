package org.exactsdp.bench.plot;

import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Empty charts in the project's style. Series differ in shape as well as in hue, and the text can
 * be read at the width of a column.
 */
public final class Charts {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 620;

  /** A pattern, since with a formatting function XChart labels a logarithmic axis as linear. */
  private static final String DECADES = "#,##0.######";

  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 17);

  /** All dark enough to print in grey, where the markers' shapes tell them apart. */
  private static final int[] COLOURS = {0x08306b, 0xc25e00, 0xb2182b, 0x1b7837, 0x762a83, 0x000000};

  static final List<Marker> MARKERS =
      List.of(
          OpenMarker.CIRCLE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.CROSS,
          OpenMarker.SQUARE,
          OpenMarker.TRIANGLE,
          SeriesMarkers.PLUS);

  private Charts() {}

  /** Returns the colour of a series. Past the last marker, the pairs of shape and colour differ. */
  static Color colour(int series) {
    return new Color(COLOURS[(series + series / MARKERS.size()) % COLOURS.length]);
  }

  /** Returns a scatter chart with linear axes. */
  public static XYChart plane(String title, String xLabel, String yLabel) {
    XYChart chart = new XYChart(WIDTH, HEIGHT);
    style(chart, title, xLabel, yLabel);
    chart.getStyler().setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
    return chart;
  }

  static XYChart logLog(String title, String xLabel, String yLabel, double[] xs) {
    XYChart chart = plane(title, xLabel, yLabel);
    chart.getStyler().setXAxisLogarithmic(true).setXAxisDecimalPattern(DECADES);
    chart.getStyler().setXAxisMin(decadeBelow(xs)).setXAxisMax(decadeAbove(xs));
    return chart;
  }

  static CategoryChart categories(String title, String xLabel, String yLabel, List<String> labels) {
    CategoryChart chart = new CategoryChart(WIDTH, HEIGHT);
    style(chart, title, xLabel, yLabel);
    int longest = labels.stream().mapToInt(String::length).max().orElse(0);
    if (longest * labels.size() > 60) {
      chart.getStyler().setXAxisLabelRotation(90);
      chart.getStyler().setXAxisLabelAlignmentVertical(AxesChartStyler.TextAlignment.Right);
      chart.getStyler().setAxisTickLabelsFont(TEXT.deriveFont(labels.size() > 20 ? 11f : 16f));
    }
    return chart;
  }

  /** Runs a logarithmic y axis from one power of ten to another, so that both ends have a label. */
  static void logarithmicY(AxesChartStyler styler, double[] ys) {
    styler.setYAxisLogarithmic(true).setYAxisDecimalPattern(DECADES);
    styler.setYAxisMin(decadeBelow(ys)).setYAxisMax(decadeAbove(ys));
    styler.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
  }

  private static double decadeBelow(double[] values) {
    return Math.pow(10, Math.floor(Math.log10(Arrays.stream(values).min().orElseThrow())));
  }

  private static double decadeAbove(double[] values) {
    return Math.pow(10, Math.floor(Math.log10(Arrays.stream(values).max().orElseThrow())) + 1);
  }

  private static void style(
      Chart<? extends AxesChartStyler, ?> chart, String title, String xLabel, String yLabel) {
    chart.setTitle(title);
    chart.setXAxisTitle(xLabel);
    chart.setYAxisTitle(yLabel);
    AxesChartStyler styler = chart.getStyler();
    styler.setLocale(Locale.ROOT);
    styler.setChartBackgroundColor(Color.WHITE);
    styler.setPlotGridLinesColor(new Color(0xdddddd));
    styler.setChartTitleFont(TEXT.deriveFont(Font.BOLD));
    styler.setAxisTitleFont(TEXT);
    styler.setAxisTickLabelsFont(TEXT);
    styler.setLegendFont(TEXT);
    styler.setLegendPosition(Styler.LegendPosition.OutsideS);
    styler.setLegendPadding(4).setChartPadding(14);
    styler.setLegendBorderColor(Color.WHITE);
    styler.setMarkerSize(9);
    styler.setSeriesColors(Arrays.stream(COLOURS).mapToObj(Color::new).toArray(Color[]::new));
    styler.setSeriesMarkers(MARKERS.toArray(Marker[]::new));
  }
}
