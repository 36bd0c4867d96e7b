package org.exactsdp.cli.answer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interpretation;
import org.exactsdp.Interval;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.ProgramReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerTest {
  private static final Program PROGRAM = ProgramReader.parse("minimize x[1] + my_y");

  private static List<BigInteger> polynomial(long... coefficients) {
    return LongStream.of(coefficients).mapToObj(BigInteger::valueOf).toList();
  }

  private static Interval unit(long low) {
    return new Interval(Rational.of(low), Rational.of(low + 1));
  }

  /** The cube root of 2 as the value, at the point (t^2/(1 + t), 3/2). */
  private static Solution cubic() {
    List<BigInteger> q = polynomial(-2, 0, 0, 1);
    AlgebraicPoint point =
        new AlgebraicPoint(
            q, polynomial(2, 2), List.of(polynomial(0, 0, 2), polynomial(3, 3)), unit(1));
    return new Solution.Optimal(
        new AlgebraicNumber(q, unit(1)), point, List.of(), Optional.empty(), 1);
  }

  @ParameterizedTest
  @CsvSource({
    "125,-100,16,4,(25 + 5*sqrt(5))/8",
    "125,-100,16,1,(25 - 5*sqrt(5))/8",
    "-5,0,4,-2,-sqrt(5)/2",
    "-7,-2,1,3,1 + 2*sqrt(2)",
    "-200280098,0,1,14152,10007*sqrt(2)"
  })
  void aQuadraticHasItsClosedForm(long c, long b, long a, long low, String expected) {
    AlgebraicNumber number = new AlgebraicNumber(polynomial(c, b, a), unit(low));
    assertEquals(expected, Surd.of(number).orElseThrow().text("sqrt(%s)"));
  }

  @Test
  void aQuadraticCoordinateLosesItsDenominatorsRoot() {
    AlgebraicPoint point =
        new AlgebraicPoint(
            polynomial(-2, 0, 1),
            polynomial(1, 1),
            List.of(polynomial(1), polynomial(0, 0, 0, 1)),
            unit(1));
    assertEquals(
        List.of("-1 + sqrt(2)", "4 - 2*sqrt(2)"),
        Surd.coordinates(point).stream().map(surd -> surd.orElseThrow().text("sqrt(%s)")).toList());
  }

  @Test
  void thePlainAnswerSaysHowFarItIsProved() {
    assertEquals(
        """
        optimal: the minimum is attained
        value   ~ 1.260
        degree  3, a root of t^3 - 2
        point   my_y ~ 0.7024
                x[1] = 3/2 = 1.5
        proof   probabilistic: the point is exactly feasible, but optimality rests on random choices (seed 1)
        """,
        PlainAnswer.of(PROGRAM, Interpretation.NONE, cubic(), 4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "MAPLE|optimum := RootOf(_Z^3 - 2, 1 .. 2);|[my_y = (2*alpha^2)/(2*alpha + 2), x[1] = 3/2]",
        "MATHEMATICA|Solve[\\[FormalT]^3 - 2 == 0 && 1 <= \\[FormalT] <= 2|{\"my_y\" -> (2*alpha^2)/",
        "SAGE|AA.polynomial_root(QQ['t']([-2, 0, 0, 1]), |\"x[1]\": 3/2}",
        "LATEX|t^{3} - 2 \\text{ in } [1, 2]|\\text{my\\_y} = \\frac{2\\alpha^{2}}{2\\alpha + 2}, x_{1}"
      })
  void eachDialectNamesTheRootAndKeepsNamesAsText(
      OutputSyntax dialect, String value, String point) {
    String text = dialect.answer(PROGRAM, List.of(), cubic());
    assertTrue(text.contains(value) && text.contains(point), text);
  }

  /** Returns the answer to a program whose equations fix its point. */
  private static String answer(String text, OutputSyntax dialect) {
    Program program = ProgramReader.parse(text);
    return dialect.answer(program, List.of(), Solver.solve(program));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "MAPLE|[R = Matrix([[1, 1/2 - I], [1/2 + I, 2]]), v = Vector([sqrt(2), 0])]",
        "MATHEMATICA|{\"R\" -> {{1, 1/2 - I}, {1/2 + I, 2}}, v -> {Sqrt[2], 0}}",
        "SAGE|{\"R\": matrix([[1, 1/2 - I], [1/2 + I, 2]]), \"v\": vector([sqrt(2), 0])}",
        "LATEX|{cc} 1 & \\frac{1}{2} - \\mathrm{i} \\\\ \\frac{1}{2} + \\mathrm{i} & 2 \\end"
      })
  void eachDialectShowsAMatrixAsOne(OutputSyntax dialect, String point) {
    String text =
        answer(
            "hermitian R(2); vector v(2); R == [1, 1/2 - 1i; 1/2 + 1i, 2]; v == [sqrt(2); 0]",
            dialect);
    assertTrue(text.contains(point), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "MAPLE|variables then, next, y; then == 1; next == 2; y == 3|[\"then\" = 1, \"next\" = 2, y = 3]",
        "LATEX|variables x1, x_1, x(1), y2; x1 == 1; x_1 == 2; x(1) == 3; y2 == 4|\\text{x1} = 1, \\text{x\\_1} = 2, \\text{x(1)} = 3, y_{2} = 4",
        "LATEX|\\lambda == 1|(\\lambda = 1",
        "SAGE|x == 10^5000|\"x\": ZZ('10000"
      })
  void namesAndNumbersStayValidAndDistinct(OutputSyntax dialect, String program, String point) {
    String text = answer(program, dialect);
    assertTrue(text.contains(point), text);
  }

  @Test
  void anEnclosureShowsItsPointAsAMatrix() {
    Program program = ProgramReader.parse("symmetric X(2); max X(1,2); X >= 0; diag(X) == [1; 2]");
    String text =
        EnclosureAnswer.of(
            program, Interpretation.NONE, Solver.enclose(program, SolverOptions.defaults()), 4);
    assertTrue(text.contains("point   X ~ [    1, 1.414;\n             1.414,     2]\n"), text);
  }

  @Test
  void aLogarithmIsCorrectlyRoundedAndItsBoundsHold() {
    Function<String, String> bare = text -> text.replace(", the objective as it is written", "");
    AlgebraicNumber rootOfTwo = new AlgebraicNumber(polynomial(-2, 0, 1), unit(1));
    assertEquals(
        "~ 0.693147180559945309417232121458",
        bare.apply(LogarithmText.of(Rational.of(2), rootOfTwo, 30)));
    AlgebraicNumber tiny = AlgebraicNumber.of(Rational.of(new BigDecimal("-1e-300")));
    assertEquals(
        "~ 690.77552789821370521", bare.apply(LogarithmText.of(Rational.of(-1), tiny, 20)));
    AlgebraicNumber nearOne =
        AlgebraicNumber.of(Rational.of(new BigDecimal("1e-40").add(BigDecimal.ONE)));
    assertEquals("~ 1.00e-40", bare.apply(LogarithmText.of(Rational.ONE, nearOne, 3)));
    assertEquals(
        "-infinity",
        bare.apply(LogarithmText.of(Rational.ONE, AlgebraicNumber.of(Rational.ZERO), 3)));
    assertEquals(
        "between 0.69314 and 1.0987", bare.apply(LogarithmText.of(Rational.ONE, unit(2), 2)));
    assertEquals(
        "at most 0.69315",
        bare.apply(LogarithmText.of(Rational.ONE, new Interval(Rational.ZERO, Rational.of(2)), 2)));
  }

  @Test
  void theSummaryCountsWhatTheAuthorWrote() {
    assertEquals(
        "7 variables (R 2x2, x, y, 1 auxiliary); 1 strict Hermitian block of size 2, 1 cone, 1 equation, 1 inequality; data of degree 2",
        ProgramSummary.sizes(
            ProgramReader.parse("hermitian R(2); R > 0; norm([x; y]) <= sqrt(2); trace(R) == x"),
            List.of()));
  }
}
