package org.exactsdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What the Java API does where the reader would have spoken first. */
class ExpressionTest {
  private static final int[] FIRST = {0};
  private static final int[] SECOND = {1};

  private final Model model = new Model();

  private static void assertRefused(String cause, Runnable action) {
    String message = assertThrows(IllegalArgumentException.class, action::run).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void shapesThatDoNotFitAreRefusedWithTheirCause() {
    Expression wide = model.constant(new long[] {1, 2, 3}, new long[] {4, 5, 6});
    Expression one = model.constant(Rational.ONE);
    assertRefused("transpose one", () -> wide.plus(wide.transpose()));
    assertRefused("must be equal", () -> wide.plus(model.identity(3)));
    assertRefused("2 by 3", wide::trace);
    assertRefused("not square", () -> model.semidefinite(wide));
    assertRefused("not square", () -> wide.power(Rational.of(2)));
    assertRefused("not square", () -> wide.partialTrace(new int[] {2}, 0));
    assertRefused("no row 3", () -> wide.select(new int[] {2}, FIRST));
    assertRefused("no column 4", () -> wide.with(FIRST, new int[] {3}, one));
    assertRefused("no factor 3", () -> model.identity(4).partialTrace(new int[] {2, 2}, 2));
    assertRefused(
        "(1,2) and (2,1)",
        () -> model.semidefinite(wide.select(new int[] {0, 1}, new int[] {0, 1})));
  }

  @Test
  void replacingAnEntryKeepsTheOthersAndTracksVariables() {
    Expression matrix = model.constant(new long[] {1, 0}, new long[] {3, 4});
    Expression withVariable = matrix.with(FIRST, SECOND, model.scalar("x"));
    assertFalse(withVariable.isConstant());
    assertFalse(withVariable.with(SECOND, FIRST, model.constant(Rational.ZERO)).isConstant());
    Expression back = withVariable.with(FIRST, SECOND, model.constant(Rational.ZERO));
    assertTrue(back.isConstant());
    assertTrue(back.minus(matrix).isZero());
    assertTrue(
        matrix
            .with(SECOND, FIRST, model.constant(Rational.of(7)))
            .minus(model.constant(new long[] {1, 0}, new long[] {7, 4}))
            .isZero());
  }

  @Test
  void whatMustBeAffineOrConcaveMayNotBeConvex() {
    Expression x = model.scalar("x");
    Expression one = model.constant(Rational.ONE);
    Expression dip = x.norm().minus(one);
    Expression column = model.blocks(List.of(List.of(dip), List.of(one)));
    Expression matrix = model.blocks(List.of(List.of(one, dip), List.of(dip, one)));
    List<Supplier<Expression>> refused =
        List.of(
            column::norm,
            column::geometricMean,
            matrix::largestEigenvalue,
            matrix::nuclearNorm,
            () -> column.matrixFraction(model.identity(2)),
            () -> dip.times(dip),
            () -> dip.power(Rational.of(3)));
    for (int k = 0; k < refused.size(); k++) {
      Supplier<Expression> function = refused.get(k);
      assertThrows(IllegalArgumentException.class, function::get, "function " + k);
    }
  }

  @Test
  void aDeterminantCountsItsEntriesOffTheDiagonal() {
    Expression x = model.scalar("x");
    Expression five = model.constant(Rational.of(5));
    model.maximize(model.blocks(List.of(List.of(five, x), List.of(x, five))).determinantRoot());
    model.zero(x.minus(model.constant(Rational.of(3))));
    Solution.Optimal best = (Solution.Optimal) Solver.solve(model.program());
    assertEquals(AlgebraicNumber.of(Rational.of(4)).minpoly(), best.value().minpoly());
  }

  @Test
  void anInverseMayNeedToExchangeRows() {
    Expression matrix =
        model.constant(new long[] {0, 2, 1}, new long[] {0, 0, 3}, new long[] {5, 1, 0});
    assertTrue(matrix.power(Rational.of(-1)).times(matrix).minus(model.identity(3)).isZero());
  }
}
