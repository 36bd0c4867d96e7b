package org.exactsdp.internal.sos;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Interval;
import org.exactsdp.LimitException;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.SquaresResult;
import org.exactsdp.format.internal.lmi.QuestionReader;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GramProgramTest {
  private final Run run = new Run(SolverOptions.defaults().withThreads(1));

  @ParameterizedTest
  @CsvSource({
    "x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1, 4",
    "x^6 + y^6 + z^6 + x*y*z^4, 10",
    "x^40*y^40 + 1, 21",
    "x^8*y^2 + x^2*y^6 + x^2*y^2, 7",
    "0, 0"
  })
  void theBasisLiesInHalfTheNewtonPolytope(String text, int size) {
    PolynomialProblem question = question(text);
    Set<Monomial> support = question.f().terms().keySet();
    assertEquals(
        size, HalfNewtonPolytope.monomials(support, question.variables().size(), run).size());
  }

  @Test
  void equationsAndSignsShrinkTheBlocks() {
    // Of degree 2 or less there are 1, the three squarefree products, and the three variables.
    PolynomialProblem cut = question("x*y + y*z", "x^2 == 1", "y^2 == 1", "z^2 == 1");
    GramProgram gram = GramProgram.of(cut, 2, true, run).orElseThrow();
    assertEquals(List.of(4, 3), gram.blocks().stream().map(Block::size).toList());
  }

  @Test
  void anIrrationalGramMatrixGivesSquaresOverItsField() {
    PolynomialProblem question = question("alpha^4 + 2");
    SquaresResult.Identity identity = atRootOfTwo(question, -1).checked(2, run);
    assertEquals("alpha1", identity.name());
    assertEquals(
        List.of(
            new SquaresResult.Term("1", "alpha^2 - alpha1", "1"),
            new SquaresResult.Term("2*alpha1", "alpha", "1")),
        identity.terms());
  }

  @Test
  void aFalseIdentityOrANegativeWeightIsNeverReturned() {
    PolynomialProblem question = question("x^4 + 2");
    PolynomialProblem other = question("x^4 + 2 + x/10^40");
    assertThrows(
        CheckFailedException.class,
        () ->
            new Decomposition(other, Scalar.ZERO, atRootOfTwo(question, -1).terms())
                .checked(2, run));
    assertThrows(CheckFailedException.class, () -> atRootOfTwo(question, 1).checked(2, run));
  }

  @Test
  void aMatrixIsTheSumOfItsRowsProducts() {
    // [x² + 1, x; x, 1] has one Gram matrix, in the monomials x and 1 of row 1, and 1 of row 2.
    Monomial one = Monomial.one(1);
    Monomial x = Monomial.variable(0, 1);
    List<Set<Monomial>> support = List.of(Set.of(x.times(x), one), Set.of(x), Set.of(one));
    GramForm form = GramForm.of(new SosConstraint(1, 2, support, List.of(), List.of()), 1, run);
    assertEquals(List.of(2, 1), form.blocks().stream().map(Block::size).toList());
    List<Scalar> ones = Collections.nCopies(form.unknownCount(), Scalar.ONE);
    assertEquals(Scalar.ONE, form.coefficients(1, 0).get(x).at(ones));
    assertEquals(
        List.of(
            List.of(Polynomial.of(x), Polynomial.of(one)),
            List.of(Polynomial.of(one), Polynomial.ZERO)),
        form.identity(ones, Extension.identity(NumberField.RATIONALS), run).squares().stream()
            .map(square -> form.vector(square.base()))
            .toList());
  }

  @Test
  void aSizePastTheLimitIsRefusedWithItsCount() {
    PolynomialProblem large = question("a*b*c*d*e*f*g*h", "a >= 0");
    String message =
        assertThrows(LimitException.class, () -> GramProgram.of(large, 20, false, run))
            .getMessage();
    assertTrue(message.contains("3108105 monomials"), message);
  }

  /** Takes x^4 + 2, and sets the entry of x² and 1 to a multiple of sqrt(2). */
  private Decomposition atRootOfTwo(PolynomialProblem question, int multiple) {
    List<BigInteger> minpoly = List.of(BigInteger.valueOf(-2), BigInteger.ZERO, BigInteger.ONE);
    AlgebraicNumber root = new AlgebraicNumber(minpoly, new Interval(Rational.ONE, Rational.of(2)));
    Scalar entry = NumberField.of(root).generator().multiply(Scalar.of(multiple));
    List<Scalar> x = List.of(Scalar.ONE, entry, Scalar.of(2), entry.multiply(Scalar.of(-2)));
    return GramProgram.of(question, 2, false, run)
        .orElseThrow()
        .decomposition(Fields.point(x), run);
  }

  private static PolynomialProblem question(String f, String... constraints) {
    return QuestionReader.read(f, List.of(constraints), OptionalInt.empty(), note -> {});
  }
}
