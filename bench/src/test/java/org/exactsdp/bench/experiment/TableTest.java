package org.exactsdp.bench.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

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
  void commandStaysTextInLatex() {
    String latex = LatexTable.of(withFamily("\\input{a_b} & 5%"));
    assertTrue(latex.contains("\\textbackslash{}input\\{a\\_b\\} \\& 5\\% & -3 \\\\"), latex);
  }

  @Test
  void raggedLineIsNamed() {
    Exception refusal = assertThrows(IOException.class, () -> Table.parse("t", "a,b\n1,2\n3\n"));
    assertTrue(refusal.getMessage().contains("line 3"), refusal.getMessage());
  }
}
