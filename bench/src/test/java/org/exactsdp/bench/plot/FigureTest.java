package org.exactsdp.bench.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.exactsdp.bench.experiment.Triple;
import org.exactsdp.bench.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.internal.chartpart.Chart;

class FigureTest {
  private static final String CSV =
      """
      family,m,n,r,fibre_degree,curve_degree,finite_limit_points,theta,multilinear_bound,\
      theta1_bound,theta_bound,program,contender,status,seconds,seconds_lift,rows,cpu_seconds
      random,2,1,1,2,5,2,2,6,6,6,a,us,ok,0.5,0.25,2,1
      random,3,2,2,6,12,6,9,36,60,90,b,us,ok,2,1,3,2
      <b>&x</b>,3,2,2,6,11,3,9,36,60,90,a,peer,ok,3,1,3,4
      <b>&x</b>,3,3,2,,,,16,48,120,240,b,peer,time-limit,,,,
      """;

  @TempDir Path folder;

  private static Chart<?, ?> draw(Figure figure, String csv) throws IOException {
    return figure.draw(Table.parse("t", csv));
  }

  /** Returns each series as its name, its x and its y. */
  private static List<String> plotted(Chart<?, ?> chart) {
    List<String> series = new ArrayList<>();
    if (chart instanceof XYChart plane) {
      plane
          .getSeriesMap()
          .forEach(
              (name, own) ->
                  series.add(
                      name
                          + " "
                          + Arrays.toString(own.getXData())
                          + Arrays.toString(own.getYData())));
    } else {
      ((CategoryChart) chart)
          .getSeriesMap()
          .forEach((name, own) -> series.add(name + " " + own.getXData() + own.getYData()));
    }
    return series;
  }

  private static int[] pixels(Chart<?, ?> chart) {
    return Pictures.raster(chart, 1)
        .getRGB(0, 0, chart.getWidth(), chart.getHeight(), null, 0, chart.getWidth());
  }

  @Test
  void familiesArePlottedAgainstTheGenericValue() throws IOException {
    assertEquals(
        List.of(
            "random [5.0, 12.0][5.0, 12.0]",
            "<b>&x</b> [12.0][11.0]",
            "equal to the generic value [5.0, 12.0][5.0, 12.0]"),
        plotted(draw(Figure.FAMILIES, CSV)));
    assertEquals("<b>&x</b> [6.0][3.0]", plotted(draw(Figure.LIMITS, CSV)).get(1));
  }

  @Test
  void timesArePlottedByDegreeByRowsAndByContender() throws IOException {
    assertEquals(
        "Newton lifting, one prime [5.0, 12.0, 11.0][0.25, 1.0, 1.0]",
        plotted(draw(Figure.TIME, CSV)).get(0));
    assertEquals(
        List.of("random [2.0, 3.0][1.0, 2.0]", "<b>&x</b> [3.0][4.0]"),
        plotted(draw(Figure.ROWS, CSV)));
    assertEquals(
        List.of("us [a, b][0.5, 2.0]", "peer\n(no mark: time-limit) [a, b][3.0, null]"),
        plotted(draw(Figure.RACE, CSV)));
  }

  @Test
  void stagesArePlottedAsSharesOfTheWhole() throws IOException {
    assertEquals(
        List.of(
            "primes [4x4: 2.0 s][50.0]",
            "output [4x4: 2.0 s][12.5]",
            "start-up and the rest [4x4: 2.0 s][37.5]"),
        plotted(
            draw(
                Figure.STAGES,
                "program,m,seconds,seconds_output,seconds_primes\n4x4,4,2,0.25,1\n")));
  }

  @Test
  void twoFamiliesAtOneTripleAreBothDrawn() throws IOException {
    DegreePanels panels = DegreePanels.of(Table.parse("t", CSV));
    assertEquals(
        Set.of(new DegreePanels.Mark(new Triple(3, 2, 2), 11)), panels.measured().get("<b>&x</b>"));
    for (String changed :
        List.of(CSV.replace("2,6,12,", "2,6,3,"), CSV.replace("2,6,11,", "2,6,3,"))) {
      assertFalse(Arrays.equals(pixels(panels), pixels(draw(Figure.DEGREES, changed))));
    }
  }

  @Test
  void aSweepIsPlottedByStatusWithNoRowLeftOut() throws IOException {
    Table table =
        Table.parse(
            "t",
            """
            G,status,decimal,lower,upper,minpoly
            1/4,optimal,-1.5e1,,,15 1
            -1/2,infeasible,,,,
            0,optimal,5,,,-5 1
            1,finite,,1.99999,2.00001,
            2,unknown,,0,7,
            """);
    Chart<?, ?> chart = Figure.suiting(table).draw(table);
    assertEquals("G", chart.getXAxisTitle());
    assertEquals(
        List.of(
            "infeasible (no value) [-0.5][-17.0]",
            "optimal [0.0, 0.25][5.0, -15.0]",
            "finite [1.0][2.0]",
            "unknown (no value) [2.0][-17.0]"),
        plotted(chart));
  }

  @Test
  void benchmarksArePlottedAgainstTheirNumberOrSideBySide() throws IOException {
    String csv =
        """
        "Benchmark","Mode","Score","Score Error (99.9%)","Unit","Param: degree"
        "org.x.Suite.primes","ss",30.5,NaN,"s/op",672
        "org.x.Suite.primes","ss",1.5,NaN,"s/op",207
        "org.x.Suite.lifting","ss",4.0,NaN,"s/op",207
        """;
    assertEquals(Figure.BENCH, Figure.suiting(Table.parse("t", csv)));
    assertEquals(
        List.of("primes [207.0, 672.0][1.5, 30.5]", "lifting [207.0][4.0]"),
        plotted(draw(Figure.BENCH, csv)));
    assertEquals(
        List.of("s/op [primes big, primes 207, lifting 207][30.5, 1.5, 4.0]"),
        plotted(draw(Figure.BENCH, csv.replace("672", "big"))));
  }

  @Test
  void aGivenWidthIsThatOfThePicture() throws IOException {
    OptionalInt width = OptionalInt.of(Pictures.points("5.08cm"));
    Pictures.write(draw(Figure.ROWS, CSV), folder.resolve("a.png"), width);
    Pictures.write(draw(Figure.ROWS, CSV), folder.resolve("a.svg"), width);
    assertEquals(2 * 360, ImageIO.read(folder.resolve("a.png").toFile()).getWidth());
    assertTrue(Files.readString(folder.resolve("a.svg")).contains(" width=\"144pt\""));
  }

  @Test
  void markupInACellStaysTextInSvg() throws Exception {
    Path file = folder.resolve("figure.svg");
    Pictures.write(Figure.RACE.draw(Table.parse("t", CSV)), file);
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
    parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    var svg = parsers.newDocumentBuilder().parse(file.toFile());
    assertFalse(Files.readString(file).contains("NaN"), "a missing value must not be drawn");
    assertEquals(0, svg.getElementsByTagName("b").getLength());
    assertTrue(svg.getElementsByTagName("path").getLength() > 0);
  }

  @Test
  void pdfIsAPdf() throws IOException {
    Path file = folder.resolve("figure.PDF");
    Pictures.write(Figure.DEGREES.draw(Table.parse("t", CSV)), file);
    assertTrue(Files.readString(file, StandardCharsets.ISO_8859_1).startsWith("%PDF"));
  }

  @Test
  void fitRecoversAnExactPowerLaw() {
    PowerLaw law = PowerLaw.fit(new double[] {1, 2, 10}, new double[] {5, 40, 5000}).orElseThrow();
    assertEquals(3, law.exponent(), 1e-9);
    assertEquals(5, law.factor(), 1e-9);
  }

  @Test
  void missingColumnIsNamed() throws IOException {
    Table table = Table.parse("t", "degree\n3\n");
    Exception refusal = assertThrows(FigureException.class, () -> Figure.TIME.draw(table));
    assertTrue(refusal.getMessage().contains("seconds"));
  }

  @Test
  void aTripleWithoutAGenericCurveIsNamed() throws IOException {
    Table table = Table.parse("t", "m,n,r,theta_bound\n3,900,2,5\n");
    Exception refusal = assertThrows(FigureException.class, () -> Figure.DEGREES.draw(table));
    assertTrue(refusal.getMessage().contains("(3,900,2)"));
  }
}
