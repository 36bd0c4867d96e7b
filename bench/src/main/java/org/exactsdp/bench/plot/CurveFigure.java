package org.exactsdp.bench.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.exactsdp.Constraint;
import org.exactsdp.HomotopyCurve;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.InputException;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A real homotopy curve in the plane, with some perturbed feasible sets and the objective. */
public final class CurveFigure {
  private static final Color RED = new Color(0xb2182b);
  private static final Color BLUE = new Color(0x4a90d9);
  private static final float[][] DASHES = {{1.5f, 3}, {5, 4}, {11, 5}};

  /** An unbounded set is shown up to this many times the size of the part that matters. */
  private static final double REACH = 2.5;

  private final XYChart chart;
  private final FeasibleSets sets;
  private final List<double[]> feasible;
  private final List<double[]> infeasible;
  private final double[] centre;
  private final List<BigDecimal> epsilons;
  private final Window window;

  private CurveFigure(Program program, HomotopyCurve curve) {
    sets = new FeasibleSets(program, curve.perturbation());
    feasible = limits(curve, true);
    infeasible = limits(curve, false);
    List<double[]> anchors = new ArrayList<>(feasible.isEmpty() ? infeasible : feasible);
    if (anchors.isEmpty()) {
      anchors.add(new double[2]);
    }
    Window focus = squareAround(anchors);
    centre = sets.deepest(focus);
    epsilons = levels(focus);
    anchors.addAll(
        sets.boundary(centre, epsilons.get(DASHES.length - 1).doubleValue(), focus, REACH));
    window = Window.around(anchors, 0.15);
    String ranks = curve.ranks().stream().map(String::valueOf).collect(Collectors.joining(", "));
    chart =
        Charts.plane(
            "Critical points of rank " + ranks + " of A(x) + εB",
            program.variables().get(0),
            program.variables().get(1));
  }

  /** Fails now, before any long work, if the program has no picture. */
  public static void check(Program program) {
    if (program.variables().size() != 2) {
      throw new InputException(
          "--plot draws the plane of two variables, and this program has "
              + program.variables().size());
    }
    if (program.constraints().stream().anyMatch(c -> c.kind() == Constraint.Kind.EQUALITY)) {
      throw new InputException("--plot needs two free variables, so no equalities");
    }
  }

  /** Draws the curve of a program that passes {@link #check}. */
  public static XYChart draw(Program program, HomotopyCurve curve, SolverOptions options) {
    CurveFigure figure = new CurveFigure(program, curve);
    Window window = figure.window;
    figure.chart.getStyler().setXAxisMin(window.left()).setXAxisMax(window.at(1, 1)[0]);
    figure.chart.getStyler().setYAxisMin(window.bottom()).setYAxisMax(window.at(1, 1)[1]);
    figure.chart.getStyler().setPlotGridLinesVisible(false).setPlotContentSize(1);
    figure.chart.getStyler().setLegendSeriesLineLength(36).setMarkerSize(10);
    figure.drawSets();
    curve
        .implicit()
        .map(equation -> ZeroSet.segments(equation, window))
        .ifPresent(segments -> figure.line("homotopy curve", segments, RED, stroke(3.4f, null)));
    figure.drawObjective(program);
    List<double[]> critical = new ArrayList<>();
    for (BigDecimal epsilon : figure.epsilons) {
      critical.addAll(curve.parametrization().approximatePoints(Rational.of(epsilon), options));
    }
    figure.dots("critical points at these ε", critical, Color.BLACK, SeriesMarkers.DIAMOND);
    figure.dots("limit point, feasible", figure.feasible, Color.BLACK, SeriesMarkers.CIRCLE);
    figure.dots("limit point, infeasible", figure.infeasible, Color.BLACK, SeriesMarkers.CROSS);
    return figure.chart;
  }

  private static List<double[]> limits(HomotopyCurve curve, boolean feasible) {
    return curve.limits().real().stream()
        .filter(limit -> limit.feasible() == feasible)
        .map(
            limit -> limit.point().decimals(17).stream().mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  /** One point has no size of its own, so its distance from the origin, or else 1, stands in. */
  private static Window squareAround(List<double[]> points) {
    Window box = Window.around(points, 0);
    double[] middle = box.at(0.5, 0.5);
    double side = 1.5 * Math.max(box.width(), box.height());
    if (side == 0) {
      side = 2 * Math.max(Math.abs(middle[0]), Math.abs(middle[1]));
    }
    side = side == 0 ? 2 : side;
    return new Window(middle[0] - side / 2, middle[1] - side / 2, side, side);
  }

  /** Picks round values of ε, evenly spaced, whose largest set about fills the focus. */
  private List<BigDecimal> levels(Window focus) {
    double least = Math.max(0, sets.level(centre));
    double[] around =
        IntStream.range(0, 16)
            .mapToDouble(k -> k * Math.PI / 8)
            .map(angle -> sets.level(focus.moved(centre, Math.cos(angle) / 2, Math.sin(angle) / 2)))
            .map(level -> Math.abs(level - least))
            .sorted()
            .toArray();
    BigDecimal step =
        BigDecimal.valueOf(Math.max(around[around.length / 2], 1e-12) / DASHES.length)
            .round(new MathContext(1));
    long below = (long) (least / step.doubleValue() + 0.25);
    return LongStream.rangeClosed(1, DASHES.length)
        .mapToObj(k -> step.multiply(BigDecimal.valueOf(below + k)).stripTrailingZeros())
        .toList();
  }

  private void drawSets() {
    double[] inside = sets.deepest(window);
    if (sets.level(inside) < -1e-6 * epsilons.get(0).doubleValue()) {
      line(
          "feasible set, ε = 0",
          sets.boundary(inside, 0, window, 2),
          Color.BLACK,
          stroke(1.4f, null));
    }
    for (int i = 0; i < epsilons.size(); i++) {
      BigDecimal epsilon = epsilons.get(i);
      line(
          "feasible set, ε = "
              + (Math.abs(epsilon.scale()) < 7 ? epsilon.toPlainString() : epsilon),
          sets.boundary(centre, epsilon.doubleValue(), window, 2),
          Color.DARK_GRAY,
          stroke(1.2f, DASHES[i]));
    }
  }

  /** Draws the level line through the best feasible limit, with an arrow to the better side. */
  private void drawObjective(Program program) {
    double sign = program.sense() == Program.Sense.MINIMIZE ? -1 : 1;
    double[] gain = {
      sign * program.objective().get(1).doubleValue(),
      sign * program.objective().get(2).doubleValue()
    };
    double length = Math.hypot(gain[0] * window.width(), gain[1] * window.height());
    if (length == 0) {
      return;
    }
    double across = gain[0] * window.width() / length;
    double up = gain[1] * window.height() / length;
    double[] best =
        feasible.stream()
            .max(Comparator.comparingDouble(x -> gain[0] * x[0] + gain[1] * x[1]))
            .orElse(centre);
    BiFunction<Double, Double, double[]> at =
        (along, ahead) ->
            window.moved(best, ahead * across - along * up, ahead * up + along * across);
    List<double[]> path = new ArrayList<>(List.of(at.apply(-2.0, 0.0), at.apply(2.0, 0.0)));
    for (double foot : new double[] {-0.22, 0.22}) {
      double[] tip = at.apply(foot, 0.06);
      path.addAll(List.of(ZeroSet.GAP, at.apply(foot, 0.0), tip, at.apply(foot - 0.012, 0.038)));
      path.addAll(List.of(ZeroSet.GAP, tip, at.apply(foot + 0.012, 0.038)));
    }
    line("objective: a level line,\narrows to better values", path, BLUE, stroke(1.6f, null));
  }

  private static BasicStroke stroke(float width, float @Nullable [] dashes) {
    return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  private void line(String name, List<double[]> points, Color colour, BasicStroke stroke) {
    if (!points.isEmpty()) {
      XYSeries series = add(name, points);
      series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Line);
      // Only a smooth series is drawn as one path; otherwise each segment starts its dashes anew.
      series.setSmooth(stroke.getDashArray() != null);
      series.setMarker(SeriesMarkers.NONE).setLineColor(colour).setLineStyle(stroke);
    }
  }

  private void dots(String name, List<double[]> points, Color colour, Marker marker) {
    List<double[]> visible = points.stream().filter(window::contains).toList();
    if (!visible.isEmpty()) {
      add(name, visible).setMarker(marker).setMarkerColor(colour);
    }
  }

  private XYSeries add(String name, List<double[]> points) {
    return chart.addSeries(
        name,
        points.stream().mapToDouble(point -> point[0]).toArray(),
        points.stream().mapToDouble(point -> point[1]).toArray());
  }
}
