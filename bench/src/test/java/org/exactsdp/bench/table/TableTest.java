package org.exactsdp.bench.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TableTest {
  private static Table withFamily(String family) {
    return Table.of(List.of("family", "m"), List.of(Map.of("family", family, "m", "-3")));
  }

  @Test
  void commasQuotesAndLineBreaksSurviveCsv() throws IOException {
    Table table = withFamily("a,\"b\"\nc");
    assertEquals(table, Table.parse("t", "\uFEFF" + table.csv()));
  }

  @Test
  void formulaStaysTextInCsvAndNumberStaysNumber() throws IOException {
    assertEquals("family,m\n'=1+1,-3\n", withFamily("=1+1").csv());
  }

  @Test
  void negativeFractionsExponentsAndCoefficientsStayAsTheyAre() throws IOException {
    for (String number : List.of("-1/3", "-1.5e-9", "-5 0 -1")) {
      assertEquals("family,m\n" + number + ",-3\n", withFamily(number).csv());
    }
    assertEquals("family,m\n'-1+A1,-3\n", withFamily("-1+A1").csv());
  }

  @Test
  void seedsMergeIntoQuartilesUnlessOneDidNotFinish() throws IOException {
    Table table =
        Table.parse(
            "t",
            """
            m,r,seed,status,seconds
            3,1,1,ok,8
            3,1,2,ok,1
            3,1,3,ok,2
            3,1,4,ok,4
            3,2,1,ok,1
            3,2,4,time-limit,
            """);
    assertEquals(
        """
        m,r,seed,status,seconds,seeds,min_seconds,q1_seconds,q3_seconds,max_seconds
        3,1,1..4,ok,3,4,1,1.75,5,8
        3,2,1 4,ok time-limit,,2,,,,
        """,
        SeedSummary.of(table).csv());
  }

  @Test
  void commandStaysTextInLatex() {
    String latex = LatexTable.of(withFamily("\\input{a_b} & 5%"));
    assertTrue(latex.contains("\\textbackslash{}input\\{a\\_b\\} \\& 5\\% & -3 \\\\"), latex);
  }

  @Test
  void raggedLineIsNamed() {
    Exception refusal = assertThrows(IOException.class, () -> Table.parse("t", "a,b\n1,2\n3\n"));
    assertTrue(refusal.getMessage().contains("line 3"), refusal.getMessage());
  }

  static List<String> savedByOtherPrograms() {
    return List.of(
        "Family;M;Curve degree;Seconds\r\nrandom;4;102;1,234\r\n;;;\r\n",
        "family,m,curve_degree,seconds\n-,-,-,s\nrandom,4,102,1.234\n",
        "family,m,curve_degree,seconds\nＲandom.,４,102,1.234\n",
        "sep=;\nfamily;m;curve_degree;seconds\nrandom;4,0;102;1,234",
        "family\tm\tcurve_degree\tseconds\t\n\t\t\t\t\nrandom\t4.0\t102\t1.234\t\n",
        "Degrees, measured\n\n,family, m, curve_degree, seconds\n0, \"random\", 4, 102, 1.234\n",
        "```csv\nfamily,m,curve_degree,seconds\nrandom,4,102,1.234\n  \nTotal,,102,1.234\n```\n");
  }

  @ParameterizedTest
  @MethodSource("savedByOtherPrograms")
  void aTableThatWentThroughASpreadsheetIsTheSameTable(String text, @TempDir Path folder)
      throws IOException {
    Table expected =
        new Table(
            List.of("family", "m", "curve_degree", "seconds"),
            List.of(
                Map.of("family", "random", "m", "4", "curve_degree", "102", "seconds", "1.234")));
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
      Path file = Files.writeString(folder.resolve("t.csv"), text, charset);
      assertEquals(expected, Table.read(List.of(file)));
    }
  }

  @Test
  void aCommaThatMayMarkThousandsIsNoDecimalPoint() throws IOException {
    assertEquals(1, Table.parse("t", "m\ttheta\n4\t2,520\n").count("theta", "2,520"));
  }

  @Test
  void aLabelInACodePageIsReadWithANote(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("t.csv");
    Files.writeString(file, "family,m\ndégénéré,2\nDégénéré,3\n", StandardCharsets.ISO_8859_1);
    List<String> notes = new ArrayList<>();
    assertEquals(2, Table.read(List.of(file), notes::add).count("family", "dégénéré"));
    assertTrue(notes.get(0).contains("Windows-1252"), notes.toString());
  }
}
