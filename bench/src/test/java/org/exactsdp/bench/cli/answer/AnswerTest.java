package org.exactsdp.bench.cli.answer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interval;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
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
        PlainAnswer.of(PROGRAM, cubic(), 4));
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
  void eachDialectNamesTheRootAndKeepsNamesAsText(Dialect dialect, String value, String point) {
    String text = dialect.answer(PROGRAM, cubic());
    assertTrue(text.contains(value) && text.contains(point), text);
  }
}
