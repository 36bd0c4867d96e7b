package org.exactsdp.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NumericFormatsTest {
  private static final Program EXPECTED = ProgramReader.parse(Samples.LMI);

  static List<String> spellings() {
    return List.of(
        Samples.SPARSE,
        Samples.DENSE,
        Samples.DENSE.replace("}", "\n").replaceAll("[{,]", ""),
        Samples.SPARSE.replace(' ', '\t').replace("\n", "\n\n"),
        Samples.SPARSE.replace(" ", ", ").replace("-0.25", "-2.5D-01 * a quarter"),
        Samples.SPARSE.replace("2 1 1 2 1", "2 1 2 1 +1."),
        Samples.SPARSE + "2 1 2 1 1\n",
        Samples.SPARSE.replace(
            "2\n2\n2 -1\n3 -1", "\"title\nmDIM = 2\n2=nBLOCK\n{2,-1}= s\n(3,\n-1)"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void sdpaIsReadWhateverItsSpellingAndEnding(String text) {
    for (String name : List.of("a.dat-s", "a.dat", "a.lmi", "a")) {
      assertEquals(EXPECTED, Samples.read(text.getBytes(UTF_8), name), name);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 1 1 1 1|repeats the one on line 8",
        "2 1 2 1 3|conflicts with the one on line 10",
        "3 1 1 1 1|out of range",
        "1 1 1 2|cut short",
        "1 1 1 2 0,5|left over",
        "1 1 1 2 2*sqrt(3)|rational",
        "1 1 1 2 Inf|'Inf'",
        "1 1 1.5 2 1|whole number",
        "*INTEGER|integer variables"
      })
  void aBadSdpaEntryIsRefusedByLineAndCause(String entry, String cause) {
    assertRefused(Samples.SPARSE + entry, "line 12", cause);
  }

  @Test
  void denseSdpaMustBeSymmetricAndComplete() {
    assertRefused(Samples.DENSE.replace("{0, 1}, {1, 0}", "{0, 1}, {2, 0}"), "line 7", "symmetric");
    assertRefused(Samples.DENSE.replace("} {-1} }", ""), "line 7", "cut short");
  }

  @Test
  void cbfKeepsItsNumberingAndCountsOffDiagonalEntriesTwice() {
    String expected =
        """
        variables x0, x1, X0_0_0, X0_1_0, X0_1_1
        maximize 4 + 3*X0_1_0
        [[X0_0_0, X0_1_0],
         [X0_1_0, X0_1_1]] >= 0
        [[9 + 2*x1]] >= 0
        -x1 >= 0
        -1 + X0_1_1 == 0
        [[2*x0, 5*x0],
         [5*x0, -x1]] >= 0
        """;
    Program program = ProgramReader.parse(Samples.CBF);
    assertEquals(expected, LmiWriter.write(program));
    assertEquals(Constraint.Kind.SECOND_ORDER_CONE, program.constraints().get(4).kind());
  }

  @Test
  void cbfOutsideSemidefiniteProgrammingIsRefusedByName() {
    assertRefused(Samples.CBF.replace("QR 3", "EXP 3"), "line 18", "exponential cone");
    assertRefused(Samples.CBF.replace("QR 3", "@0:POW 3"), "line 18", "power cone");
    assertRefused(Samples.CBF + "INT\n1\n0\n", "line 41", "integer variables");
    assertRefused(Samples.CBF + "CHANGE\n", "line 41", "sequence of programs");
    assertRefused(Samples.CBF + "0 0 0 1\n", "line 41", "more lines than it declares");
    assertRefused(Samples.CBF.replace("3 0 5", "1 0 5"), "line 31", "conflicts");
  }

  private static void assertRefused(String text, String line, String cause) {
    String message =
        assertThrows(InputException.class, () -> ProgramReader.parse(text)).getMessage();
    assertTrue(message.contains(line + ":") && message.contains(cause), message);
  }
}
