package org.exactsdp.bench.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.exactsdp.bench.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FigureTest {
  private static final String CSV =
      """
      family,m,n,r,fibre_degree,curve_degree,finite_limit_points,theta,multilinear_bound,\
      theta1_bound,theta_bound,program,contender,status,seconds,seconds_lift,rows,cpu_seconds
      random,2,1,1,2,5,2,2,6,6,6,a,us,ok,0.5,0.25,2,1
      random,3,2,2,6,12,6,9,36,60,90,b,us,ok,2,1,3,2
      <b>&x</b>,3,2,2,6,12,3,9,36,60,90,a,peer,ok,3,1,3,4
      <b>&x</b>,3,3,2,,,,16,48,120,240,b,peer,time-limit,,,,
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyFigureIsAPngWithInkOnIt(Figure figure) throws IOException {
    Path file = folder.resolve("figure.png");
    Pictures.write(figure.draw(Table.parse("t", CSV)), file);
    int[] middle = ImageIO.read(file.toFile()).getRGB(0, 300, 1280, 400, null, 0, 1280);
    assertTrue(Arrays.stream(middle).distinct().count() > 10);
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
