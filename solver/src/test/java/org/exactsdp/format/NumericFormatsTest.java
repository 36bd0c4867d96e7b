package org.exactsdp.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.format.internal.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NumericFormatsTest {
  private static final Program EXPECTED = ProgramReader.parse(FormatSamples.LMI);

  static List<String> spellings() {
    return List.of(
        FormatSamples.SPARSE,
        FormatSamples.DENSE,
        FormatSamples.DENSE.replace("}", "\n").replaceAll("[{,]", ""),
        FormatSamples.SPARSE.replace(' ', '\t').replace("\n", "\n\n"),
        FormatSamples.SPARSE.replace(" ", ", ").replace("-0.25", "-2.5D-01 * a quarter"),
        FormatSamples.SPARSE.replace("2 1 1 2 1", "2 1 2 1 +1."),
        FormatSamples.SPARSE + "2 1 2 1 1\n",
        FormatSamples.SPARSE.replace(
            "2\n2\n2 -1\n3 -1", "2 = m [variables]\n2\n[2, -1]\n[3.0, -1.0]"),
        FormatSamples.SPARSE.replace("-0.25", "-1//4").replace("3 -1", "3//1 -1//1"),
        FormatSamples.SPARSE.replace("-0.25", "-0x1p-2").replace("-7", "-0X1.CP+2"),
        FormatSamples.SPARSE.replace("-0.25", "-2.5Q-01// a quarter").replace("-7", "-7 ! seven"),
        "```\n// made by a script\n! in Fortran\n" + FormatSamples.SPARSE + "```\n",
        FormatSamples.SPARSE.replace(
            "2\n2\n2 -1\n3 -1", "2 - variables\n2: blocks\n2 -1 -- sizes\n3 -1 - objective"),
        FormatSamples.SPARSE.replace(
            "2\n2\n2 -1\n3 -1", "\"title\nmDIM = 2\n2=nBLOCK\n{2,-1}= s\n(3,\n-1)"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void sdpaIsReadWhateverItsSpellingAndEnding(String text) {
    for (String name : List.of("a.dat-s", "a.dat", "a.lmi", "a")) {
      assertEquals(EXPECTED, FormatSamples.read(text.getBytes(UTF_8), name), name);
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
        "1 1 1 2 -1.#IND|'-1.#IND'",
        "1 1 1 2 2 * sqrt(3)|left over",
        "1 1 1 2 2 - sqrt(3)|left over",
        "1 1 1 2 2 pi|left over",
        "1 1 1 2 2 * 3|left over",
        "1 1 1 2 1 // 3|left over",
        "1 1 1 2 1:3|left over",
        "1 1 1 2 1.0 + 2.0im|left over",
        "1 1 1 2 1 +x|left over",
        "1 1 1.5 2 1|whole number",
        "*INTEGER|integer variables"
      })
  void aBadSdpaEntryIsRefusedByLineAndCause(String entry, String cause) {
    assertRefused(FormatSamples.SPARSE + entry, "line 12", cause);
  }

  @Test
  void denseSdpaMustBeSymmetricAndComplete() {
    assertRefused(
        FormatSamples.DENSE.replace("{0, 1}, {1, 0}", "{0, 1}, {2, 0}"), "line 7", "symmetric");
    assertRefused(FormatSamples.DENSE.replace("} {-1} }", ""), "line 7", "cut short");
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
    Program program = ProgramReader.parse(FormatSamples.CBF);
    assertEquals(expected, LmiWriter.write(program));
    assertEquals(Constraint.Kind.SECOND_ORDER_CONE, program.constraints().get(4).kind());
  }

  @Test
  void cbfOutsideSemidefiniteProgrammingIsRefusedByName() {
    assertRefused(FormatSamples.CBF.replace("QR 3", "EXP 3"), "line 18", "exponential cone");
    assertRefused(FormatSamples.CBF.replace("QR 3", "@0:POW 3"), "line 18", "power cone");
    assertRefused(FormatSamples.CBF + "INT\n1\n0\n", "line 41", "integer variables");
    assertRefused(FormatSamples.CBF + "PSDVARRANK1\n1\n0\n", "line 41", "rank-one");
    assertRefused(FormatSamples.CBF + "0 0 0 1\n", "line 41", "more lines than it declares");
    assertRefused(FormatSamples.CBF.replace("3 0 5", "1 0 5"), "line 31", "conflicts");
  }

  @Test
  void cbfEndsAtAChangeAndSkipsEmptySections() {
    List<String> notes = new ArrayList<>();
    String text = FormatSamples.CBF + "PSDVARRANK1\n0\nPSDCONRANK1\n0\nCHANGE\nOBJBCOORD\n9\n";
    assertEquals(
        ProgramReader.parse(FormatSamples.CBF),
        ProgramReader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "f", notes::add));
    assertTrue(notes.get(0).matches("f, line 45: .*only the first.*"), notes.get(0));
  }

  @Test
  void aLargeSparseProgramIsReadEntryByEntryInAnyOrder() {
    // Held densely, this would be 600 million entries.
    List<String> entries = new ArrayList<>();
    for (int i = 1; i <= 5000; i++) {
      entries.add(i + " 1 " + (1 + i % 500) + " " + (1 + i / 11) + " " + i + ".5");
      entries.add(i + " 2 " + i + " " + i + " -" + i);
    }
    Collections.shuffle(entries, new Random(1));
    Program program =
        ProgramReader.parse(
            "5000\n2\n500 -5000\n" + "1 ".repeat(5000) + "\n" + String.join("\n", entries));
    for (int i = 1; i <= 5000; i++) {
      assertEquals(
          Map.of(SymmetricMatrix.index(i % 500, i / 11), Rational.of(2L * i + 1, 2)),
          program.constraints().get(0).pencil().matrix(i).nonZeros());
      assertEquals(
          Map.of(i, SymmetricMatrix.of(new long[] {-i})),
          program.constraints().get(i).pencil().nonZeros());
    }
  }

  private static void assertRefused(String text, String line, String cause) {
    String message =
        assertThrows(InputException.class, () -> ProgramReader.parse(text)).getMessage();
    assertTrue(message.contains(line + ":") && message.contains(cause), message);
  }

  @Test
  void definitionsAtTheTopOfAProgramAreNoSdpaHeader() {
    Source source = new Source("a", "n = 2;\nm = 3\nk = 1\nx >= n", note -> {}, false);
    assertEquals(Syntax.LMI, Syntax.of(source));
  }
}
