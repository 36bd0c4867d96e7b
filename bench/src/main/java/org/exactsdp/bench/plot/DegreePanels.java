package org.exactsdp.bench.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.exactsdp.bench.experiment.Triple;
import org.exactsdp.bench.table.Columns;
import org.exactsdp.bench.table.Table;
import org.knowm.xchart.XYChart;

/**
 * A panel for each size m, with n along the axis and a line for each rank: the conjectured degree,
 * the measured ones on it, and the paper's sharpest and loosest bounds above. XChart has no panels,
 * so this paints itself and is a chart only for the encoders.
 */
final class DegreePanels extends XYChart {
  private static final int COLUMNS = 2;
  private static final int CELL_WIDTH = 320;
  private static final int CELL_HEIGHT = 250;

  /** Room below degree 1 for the digits of the ranks. */
  private static final int FOOT = 14;

  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 17);
  private static final Font SMALL = TEXT.deriveFont(14f);

  /** The lines of one rank. Dashes tell them apart in grey. */
  private enum Line {
    LOOSEST("theta_bound", "(1 + 2r(m − r)) n θ", 0x666666, 1.2f, new float[] {1.2f, 3}),
    SHARPEST("multilinear_bound", "θ₁ + θ₂ + θ₃", 0xc25e00, 1.2f, new float[] {6, 3}),
    FORMULA(Columns.PREDICTED, "conjectured degree", 0x08306b, 1.4f, new float[] {1, 0});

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

  private final Map<Triple, Double> measured;

  private DegreePanels(
      SortedMap<Integer, SortedMap<Integer, List<Triple>>> panels, Map<Triple, Double> measured) {
    super(COLUMNS * CELL_WIDTH, (panels.size() / COLUMNS + 1) * CELL_HEIGHT);
    this.panels = panels;
    this.measured = measured;
  }

  static DegreePanels of(Table table) {
    List<Map<String, String>> rows = Rows.measured(table, "m", "n", "r", "theta_bound");
    Map<Triple, Double> measured = new LinkedHashMap<>();
    for (Map<String, String> row : rows) {
      if (Rows.number(row, "curve_degree") > 0) {
        measured.put(Rows.patakiTriple(row), Rows.number(row, "curve_degree"));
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
    int cell = 1;
    for (SortedMap<Integer, List<Triple>> ranks : panels.values()) {
      new Panel(graphics, cell++, ranks.values()).draw();
    }
  }

  private void drawLegend(Graphics2D graphics) {
    write(graphics, TEXT.deriveFont(Font.BOLD), "Degree of the homotopy curve", 24, 34, 0);
    int y = 70;
    for (Line line : Line.values()) {
      line.draw(graphics, new Line2D.Double(24, y, 68, y));
      write(graphics, TEXT, line.label, 80, y, 0);
      y += 28;
    }
    if (!measured.isEmpty()) {
      dot(graphics, 46, y);
      write(graphics, TEXT, "measured", 80, y, 0);
    }
    write(graphics, TEXT, "A digit gives its line's rank r.", 24, y + 36, 0);
  }

  private static void dot(Graphics2D graphics, double x, double y) {
    graphics.setColor(Color.BLACK);
    graphics.fill(new Ellipse2D.Double(x - 3, y - 3, 6, 6));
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
          all.stream()
              .mapToDouble(
                  triple -> Math.max(Line.LOOSEST.at(triple), measured.getOrDefault(triple, 0.0)))
              .max()
              .orElseThrow();
      decades = (int) Math.log10(highest) + 1;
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
      for (List<Triple> rank : ranks) {
        for (Triple triple : rank) {
          Double degree = measured.get(triple);
          if (degree != null) {
            dot(graphics, x(triple.n()), y(degree));
          }
        }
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
          "m = " + ranks.iterator().next().get(0).m(),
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
