package org.exactsdp.bench.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.exactsdp.bench.experiment.Triple;
import org.exactsdp.bench.table.Columns;
import org.exactsdp.bench.table.Table;
import org.knowm.xchart.XYChart;

/**
 * A panel for each size m, with n along the axis and a line for each rank: the generic degree, its
 * sharp bound, the paper's sharpest and loosest bounds, and a marker for each family's
 * measurements. XChart has no panels, so this paints itself and is a chart only for the encoders.
 */
final class DegreePanels extends XYChart {
  private static final int COLUMNS = 2;
  private static final int CELL_WIDTH = 320;
  private static final int CELL_HEIGHT = 250;
  private static final int FAMILIES_IN_A_CELL = 7;

  /** Room below degree 1 for the digits of the ranks. */
  private static final int FOOT = 14;

  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 17);
  private static final Font SMALL = TEXT.deriveFont(14f);

  /** The lines of one rank. Dashes tell them apart in grey. */
  private enum Line {
    LOOSEST("theta_bound", "(1 + 2r(m − r)) n θ", 0x666666, 1.2f, new float[] {1.2f, 3}),
    MULTILINEAR("multilinear_bound", "θ₁ + θ₂ + θ₃", 0xc25e00, 1.2f, new float[] {6, 3}),
    SHARP(Columns.SHARP, "(1 + r(m − r + 2)/2) δ", 0x1b7837, 1.0f, new float[] {3, 2}),
    FORMULA(Columns.PREDICTED, "generic degree", 0x08306b, 1.4f, new float[] {1, 0});

    private final String column;
    private final String label;
    private final int colour;

    @SuppressWarnings("ImmutableEnumChecker")
    private final BasicStroke stroke;

    Line(String column, String label, int colour, float width, float[] dashes) {
      this.column = column;
      this.label = label;
      this.colour = colour;
      stroke =
          new BasicStroke(
              width,
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              dashes[1] == 0 ? null : dashes,
              0);
    }

    void draw(Graphics2D graphics, Shape path) {
      graphics.setColor(new Color(colour));
      graphics.setStroke(stroke);
      graphics.draw(path);
    }

    /** The formulas are evaluated afresh, since a table may lack their columns. */
    double at(Triple triple) {
      return Double.parseDouble(Table.cell(triple.cells(), column));
    }
  }

  /** For each m and each r, the triples by ascending n. */
  private final SortedMap<Integer, SortedMap<Integer, List<Triple>>> panels;

  /** A measured degree. */
  record Mark(Triple triple, double degree) {}

  /** By family. */
  private final Map<String, Set<Mark>> measured;

  private DegreePanels(
      SortedMap<Integer, SortedMap<Integer, List<Triple>>> panels,
      Map<String, Set<Mark>> measured) {
    super(
        COLUMNS * CELL_WIDTH,
        (legendCells(measured.size()) + panels.size() + COLUMNS - 1) / COLUMNS * CELL_HEIGHT);
    this.panels = panels;
    this.measured = measured;
  }

  /** One family fits under the lines; more get cells of their own. */
  private static int legendCells(int families) {
    return families <= 1 ? 1 : 2 + (families - 1) / FAMILIES_IN_A_CELL;
  }

  Map<String, Set<Mark>> measured() {
    return measured;
  }

  static DegreePanels of(Table table) {
    Rows.requireColumns(table, "m", "n", "r");
    List<Map<String, String>> rows = table.rows();
    Map<String, Set<Mark>> measured = new LinkedHashMap<>();
    for (Map<String, String> row : rows) {
      if (Rows.number(row, "curve_degree") > 0) {
        measured
            .computeIfAbsent(Table.cell(row, "family"), family -> new LinkedHashSet<>())
            .add(new Mark(Rows.patakiTriple(row), Rows.number(row, "curve_degree")));
      }
    }
    SortedMap<Integer, SortedMap<Integer, List<Triple>>> panels = new TreeMap<>();
    for (Triple triple :
        rows.stream()
            .map(Rows::patakiTriple)
            .distinct()
            .sorted(Comparator.comparingInt(Triple::n))
            .toList()) {
      panels
          .computeIfAbsent(triple.m(), m -> new TreeMap<>())
          .computeIfAbsent(triple.r(), r -> new ArrayList<>())
          .add(triple);
    }
    return new DegreePanels(panels, measured);
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    drawLegend(graphics);
    int cell = legendCells(measured.size());
    for (SortedMap<Integer, List<Triple>> ranks : panels.values()) {
      new Panel(graphics, cell++, ranks.values()).draw();
    }
  }

  private void drawLegend(Graphics2D graphics) {
    if (getStyler().isChartTitleVisible()) {
      write(graphics, TEXT.deriveFont(Font.BOLD), "Degree of the homotopy curve", 24, 24, 0);
    }
    int y = 56;
    for (Line line : Line.values()) {
      line.draw(graphics, new Line2D.Double(24, y, 68, y));
      write(graphics, TEXT, line.label, 80, y, 0);
      y += 28;
    }
    write(graphics, TEXT, "A digit gives its line's rank r.", 24, y + 36, 0);
    int family = 0;
    for (String name : measured.keySet()) {
      int cell = measured.size() == 1 ? 0 : 1 + family / FAMILIES_IN_A_CELL;
      int left = cell % COLUMNS * CELL_WIDTH;
      int top =
          cell == 0 ? y : cell / COLUMNS * CELL_HEIGHT + 56 + family % FAMILIES_IN_A_CELL * 28;
      mark(graphics, family++, left + 46, top);
      write(graphics, TEXT, name.isBlank() ? "measured" : name + ", measured", left + 80, top, 0);
    }
  }

  private static void mark(Graphics2D graphics, int family, double x, double y) {
    graphics.setColor(Charts.colour(family));
    Charts.MARKERS.get(family % Charts.MARKERS.size()).paint(graphics, x, y, 6);
  }

  /** Centres a text on y, with this share of it left of x. */
  private static void write(
      Graphics2D graphics, Font font, String text, double x, double y, double share) {
    graphics.setFont(font);
    graphics.setColor(Color.BLACK);
    graphics.drawString(
        text,
        (float) (x - share * graphics.getFontMetrics().stringWidth(text)),
        (float) (y + 0.36 * font.getSize()));
  }

  private final class Panel {
    private final Graphics2D graphics;
    private final Collection<List<Triple>> ranks;
    private final Rectangle2D frame;
    private final int lastN;
    private final int decades;

    Panel(Graphics2D graphics, int cell, Collection<List<Triple>> ranks) {
      this.graphics = graphics;
      this.ranks = ranks;
      int left = cell % COLUMNS * CELL_WIDTH;
      int top = cell / COLUMNS * CELL_HEIGHT;
      frame = new Rectangle2D.Double(left + 46, top + 12, CELL_WIDTH - 54, CELL_HEIGHT - 42);
      List<Triple> all = ranks.stream().flatMap(List::stream).toList();
      lastN = all.stream().mapToInt(Triple::n).max().orElseThrow();
      double highest =
          DoubleStream.concat(
                  all.stream().mapToDouble(Line.LOOSEST::at),
                  measured.values().stream().flatMap(this::own).mapToDouble(Mark::degree))
              .max()
              .orElseThrow();
      decades = (int) Math.log10(highest) + 1;
    }

    private Stream<Mark> own(Set<Mark> marks) {
      return marks.stream().filter(mark -> mark.triple.m() == size());
    }

    private int size() {
      return ranks.iterator().next().get(0).m();
    }

    private double x(int n) {
      return frame.getX() + frame.getWidth() * (n + lastN / 20.0) / (1.1 * lastN + 1);
    }

    private double y(double degree) {
      return frame.getMaxY() - FOOT - (frame.getHeight() - FOOT) * Math.log10(degree) / decades;
    }

    void draw() {
      drawAxes();
      for (Line line : Line.values()) {
        ranks.forEach(rank -> drawLine(line, rank));
      }
      int family = 0;
      for (Set<Mark> marks : measured.values()) {
        for (Mark mark : own(marks).toList()) {
          mark(graphics, family, x(mark.triple.n()), y(mark.degree));
        }
        family++;
      }
      for (List<Triple> rank : ranks) {
        Triple last = rank.get(rank.size() - 1);
        write(
            graphics,
            SMALL,
            Integer.toString(last.r()),
            x(last.n()) - 3,
            y(Line.FORMULA.at(last)) + 12,
            0.5);
      }
    }

    private void drawLine(Line line, List<Triple> rank) {
      Path2D path = new Path2D.Double();
      // A stub keeps a rank with one n in sight.
      path.moveTo(x(rank.get(0).n()) - (rank.size() == 1 ? 6 : 0), y(line.at(rank.get(0))));
      rank.forEach(triple -> path.lineTo(x(triple.n()), y(line.at(triple))));
      line.draw(graphics, path);
    }

    private void drawAxes() {
      graphics.setStroke(new BasicStroke(0.8f));
      for (int power = 0; power <= decades; power += 1 + decades / 6) {
        double y = y(Math.pow(10, power));
        graphics.setColor(new Color(0xe2e2e2));
        graphics.draw(new Line2D.Double(frame.getX(), y, frame.getMaxX(), y));
        write(graphics, TEXT, "10" + superscript(power), frame.getX() - 4, y, 1);
      }
      int step = lastN < 10 ? 1 : 5 * (1 + lastN / 30);
      for (int n = step; n <= lastN; n += step) {
        write(graphics, TEXT, Integer.toString(n), x(n), frame.getMaxY() + 16, 0.5);
        graphics.draw(new Line2D.Double(x(n), frame.getMaxY(), x(n), frame.getMaxY() + 4));
      }
      write(
          graphics, TEXT.deriveFont(Font.ITALIC), "n =", frame.getX() + 8, frame.getMaxY() + 19, 1);
      write(
          graphics,
          TEXT.deriveFont(Font.BOLD),
          "m = " + size(),
          frame.getX() + 8,
          frame.getY() + 15,
          0);
      graphics.draw(frame);
    }
  }

  private static String superscript(int number) {
    return (number < 10 ? "" : superscript(number / 10)) + "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(number % 10);
  }
}
