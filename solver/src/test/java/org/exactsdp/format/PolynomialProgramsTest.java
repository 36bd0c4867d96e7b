package org.exactsdp.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.StringJoiner;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.LimitException;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SquaresResult;
import org.exactsdp.UnknownPolynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolynomialProgramsTest {
  private static final String HEAD = "indeterminates x, y, z\n";

  private static Reading read(String text) {
    return ProgramReader.parse(HEAD + text, "input", note -> {}, ReadingOptions.defaults());
  }

  private static Solution.Optimal optimum(Program program) {
    return assertInstanceOf(Solution.Optimal.class, Solver.solve(program));
  }

  private static void assertIsIdentity(String equation) {
    assertTrue(
        Solver.solve(read(equation + "\nt >= 0").program()) instanceof Solution.Optimal, equation);
  }

  /** The values are known minima, as minimal polynomials with the constant term first. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          maximize t; sos(x^4 - 4*x - t) | [3, 1]
          maximize t; sos(x + y - t, x^2 + y^2 == 1) | [-2, 0, 1]
          maximize t; sos(x - t, x^2 <= sqrt(2)) | [-2, 0, 0, 0, 1]
          maximize t; sos(x*y*z - t, [x^2; y^2; z^2] <= 1, 2) | [1, 1]
          maximize t; sos([x^2 + 2, x; x, 1] - t*eye(2)) | [0, 1]
          maximize t; sos([1, x; x, 1] - t*eye(2), 4*x^2 <= 1) | [-1, 2]
          maximize t; sos([x, y; y, -x] - t*eye(2), x^2 + y^2 == 2) | [-2, 0, 1]
          polynomial p(4, x); maximize subs(diff(p, x), x, 1); sos(1 - p, x^2 <= 1); sos(1 + p, x^2 <= 1) | [-16, 1]
          polynomial p(2, x); minimize integral(p, x, 0, 1); subs(p, x, 0) == 1; sos(p) | [-1, 4]
          minimize a^2 + b^2; (a*x + b*y)*(x - y) == x^2 + x*y - 2*y^2 | [-5, 1]
          minimize a; sos(hessian(x^4 + y^4 + a*x^2*y^2, [x y])) | [0, 1]
          minimize a; sos(a) | [0, 1]
          """)
  void theValueIsTheKnownOne(String text, String minpoly) {
    assertEquals(minpoly, optimum(read(text).program()).value().minpoly().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "sos(x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1)",
    "sos(x^3 + a)",
    "'sos([1, x; x, 1])'",
    "a*x == y"
  })
  void whatHasNoIdentityIsInfeasible(String text) {
    assertInstanceOf(Solution.Infeasible.class, Solver.solve(read(text).program()));
  }

  /** Each holds a polynomial or a matrix, and then its set. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2*y^4 - y*z^3 + z^4 + y^2 | ''
          3 - x - z | , x^2 + z^2 <= 2, x*z == 1
          2 - x | , x^2 <= sqrt(2)
          [y^2 + 1, y*z; y*z, z^2 + 2] | ''
          [2 + x, y; y, 2 - x] | , x^2 + y^2 == 1, 1 - x^2 >= 0
          """)
  void theTermsOfAnIdentityAddUp(String polynomial, String set) {
    Reading reading = read("sos(" + polynomial + set + ")");
    SquaresResult.Identity identity =
        reading
            .interpretation()
            .sumsOfSquares()
            .get(0)
            .identity(optimum(reading.program()).point());
    StringJoiner sum = new StringJoiner(" + ");
    for (SquaresResult.Term term : identity.terms()) {
      sum.add("(%s)*(%s)*(%s)'*(%3$s)".formatted(term.weight(), term.factor(), term.square()));
    }
    identity.multiples().forEach(m -> sum.add("(%s)*(%s)".formatted(m.multiplier(), m.factor())));
    String generator = identity.field().map(PolynomialProgramsTest::definition).orElse("");
    assertIsIdentity(generator + sum + " == " + polynomial);
  }

  private static String definition(AlgebraicNumber root) {
    StringJoiner polynomial = new StringJoiner(" + ");
    for (int k = 0; k <= root.degree(); k++) {
      polynomial.add("(" + root.minpoly().get(k) + ")*u^" + k);
    }
    return "alpha := RootOf(%s, %s .. %s)\n"
        .formatted(polynomial, root.interval().low(), root.interval().high());
  }

  @Test
  void theCoefficientsAreWhereTheInterpretationSays() {
    Reading reading =
        read("a == 9\nsymmetric polynomial M(2, 1, [x z])\nM == [1 + 2*x, 3*z; 3*z, 4 - z]");
    UnknownPolynomial m = reading.interpretation().polynomials().get(0);
    AlgebraicPoint point = optimum(reading.program()).point();
    List<String> values = point.decimals(1);
    assertEquals(List.of("x", "z", "1"), m.monomials());
    assertEquals(
        "[[[2, 0, 1], [0, 3, 0]], [[0, 3, 0], [0, -1, 4]]]",
        m.places().stream()
            .map(row -> row.stream().map(e -> e.stream().map(values::get).toList()).toList())
            .toList()
            .toString());
  }

  @Test
  void monomialsComeInTheOrderThatScriptsIndex() {
    assertIsIdentity("monolist([x y z], 2) == [1; x; y; z; x^2; x*y; y^2; x*z; y*z; z^2]");
    assertIsIdentity("monomials([y x], [0 2]) == [1; y^2; x*y; x^2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          polynomial p(2), q(2); sos(p*q) | both factors have unknown coefficients
          sos(x^2 + a*b) | product of a and b
          sos(x^2 - abs(a)) | not convex
          sos(x, x >= a) | known real coefficients
          sos(x^4, x >= 0, 1) | at least 2
          sos([1, x; y, 1]) | not symmetric
          sos(1i*x) | real coefficients
          x^2 + a >= 0 | write sos(p)
          minimize a*x | subs, integral or coefficient
          sos(sqrt(x)) | no polynomial
          sos(diff(a*x, a)) | indeterminates are needed
          a == coefficient(x^2, 2*x) | that of a monomial
          a == subs(x*y, [x y], 1) | one value
          """)
  void aRefusalNamesItsCause(String text, String cause) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          polynomial p(100) | 176851 monomials
          polynomial p(1:100) | 176850 monomials
          sos(x*y*z, x >= 0, 40) | Gram matrix of 6181 rows
          sos((x^10000)^2) | degree 20000
          """)
  void aSizePastALimitIsRefusedWithItsCount(String text, String count) {
    String message = assertThrows(LimitException.class, () -> read(text)).getMessage();
    assertTrue(message.contains(count), message);
  }
}
