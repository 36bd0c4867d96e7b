package org.exactsdp.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LmiReaderTest {
  private static final Program EXPECTED =
      new Program(
          List.of("x1", "x2"),
          Program.Sense.MINIMIZE,
          List.of(Rational.ZERO, Rational.of(1, 2), Rational.of(-2)),
          List.of(
              Constraint.semidefinite(
                  Pencil.of(
                      SymmetricMatrix.of(new long[] {3, 0}, new long[] {0, 1}),
                      SymmetricMatrix.of(new long[] {1, 0}, new long[] {0, -1}),
                      SymmetricMatrix.of(new long[] {0, -1}, new long[] {-1, 0})))));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "minimize x1/2 - 2*x2\n[[3 + x1, -x2],\n [-x2, 1 - x1]] >= 0",
        "min -2*x2 + .5*x1; % MATLAB\n[3+x1 -x2; -x2 1 - x1] >= 0;",
        "min 5e-1*x1 ... more\n - 2*x2\nA = [3+x1, -x2\n -x2, 1-x1];\nA >= 0",
        "Minimize 5.`16*^-1 x1 - 2 x2 (* a\ncomment *)\n{{3 + x1, -x2}, {-x2, 1 - x1}} >= 0",
        "minimize x1/2 - 2*x2:\nMatrix(2, 2, [[3+x1, -x2], [-x2, 1-x1]], shape=symmetric) >= 0;",
        "minimize 2^-1*x1 - 2*x2\nmatrix(QQ, [[3+x1, -x2], [-x2, 1-x1]]) >> 0",
        "minimize 1/2*x1 - 2x2\nnp.array([[3+x1 -x2]\n [-x2 1-x1]]) >= 0",
        "minimise: ½x₁ − 2·x₂\nsubject to\n0 ⪯ [[3 + x₁, −x₂], [−x₂, 1 − x₁]]",
        "min (x1 - 4*x2)/2 s.t. [[-x1, x2], [x2, x1]] <= [[3, 0], [0, 1]]",
        "min x1/2 - 2*x2\n[3 0; 0 1] + x1*[1 0; 0 -1] -\n x2*[0 1; 1 0]\n >= 0",
        "\\min \\frac{1}{2} x1 - 2 x2 \\quad \\text{s.t.}\n"
            + "\\begin{pmatrix} 3 + x1 & -x2 \\\\ -x2 & 1 - x1 \\end{pmatrix} \\succeq 0"
      })
  void everySpellingGivesTheSameProgram(String text) {
    assertEquals(EXPECTED, ProgramReader.parse(text));
  }

  @Test
  void variablesComeInNaturalOrderUnlessDeclared() {
    assertEquals(
        List.of("t", "x[2]", "x[10]"), ProgramReader.parse("min x[10] + t + x[2]").variables());
    assertEquals(List.of("z", "b", "a"), ProgramReader.parse("variables z, b\nmin a").variables());
  }

  @Test
  void aChainIsTwoConstraints() {
    assertEquals(ProgramReader.parse("x >= 1\nx <= 2"), ProgramReader.parse("1 <= x <= 2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[1, x], [2*x, 1]] >= 0|not symmetric",
        "[[1, x], [x, 1, 0]] >= 0|not square",
        "[[1, x], [x, 1] >= 0|expected another row",
        "[[1, x], [x, 1]] >= 1|ambiguous",
        "x^2 >= 1|convex",
        "1/x <= 1|not linear",
        "x >= gamma(3)|function",
        "x >= pi|not a rational",
        "x >= 1/(2 - 2)|division by zero",
        "x >= 0,5|expected an operator",
        "x >= 1 000|expected an operator",
        "x >= 1.5D-3|ambiguous",
        "x >= 5%|comment",
        "x(2) >= 1|product",
        "integer x|integer variables",
        "A = [1 x; x 1]|never used",
        "maximize y|already an objective"
      })
  void whatCannotBeSolvedIsRefusedByLineAndCause(String statement, String cause) {
    String message =
        assertThrows(InputException.class, () -> ProgramReader.parse("min x\n\n" + statement))
            .getMessage();
    assertTrue(message.contains("line 3") && message.contains(cause), message);
  }

  @Test
  void onlyALongDecimalGetsANote() {
    assertEquals(1, notes("x >= 0.70710678").size());
    assertEquals(List.of(), notes("x >= 0.500000000000 + 1e-40 + 123456789012"));
  }

  private static List<String> notes(String text) {
    List<String> notes = new ArrayList<>();
    ProgramReader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "a.lmi", notes::add);
    return notes;
  }
}
