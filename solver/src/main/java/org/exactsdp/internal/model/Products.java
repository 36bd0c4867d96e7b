package org.exactsdp.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.LimitException;
import org.exactsdp.internal.exact.field.Scalar;

/**
 * Multiplies scalars. A product of two functions of the variables stays unexpanded, as a term with
 * a number of its own, so a sum of squares costs what its bases cost.
 */
public final class Products {
  /** How often a square may be squared again. */
  private static final int MOST_DEPTH = 14;

  /** What a term costs, in the units of {@link AlgebraicArithmetic#spend}. */
  private static final int OVERHEAD = 12;

  /** A term that is not linear in the variables. */
  sealed interface Term {}

  /** The product of two real affine functions. */
  record Product(Affine left, Affine right) implements Term {}

  /** The square of a real function that is affine, or convex and never negative. */
  record SquareOf(Affine base, int depth) implements Term {}

  /** The sum of the logarithms of some concave functions. */
  record Logarithm(List<Affine> factors) implements Term {}

  private final AlgebraicArithmetic numbers;
  private final Variables variables;
  private final Polynomials polynomials;
  private final List<Term> terms = new ArrayList<>();

  Products(AlgebraicArithmetic numbers, Variables variables, Polynomials polynomials) {
    this.numbers = numbers;
    this.variables = variables;
    this.polynomials = polynomials;
  }

  Affine of(Term term) {
    numbers.spend(OVERHEAD);
    terms.add(term);
    return Affine.variable(Variables.FIRST_NONLINEAR + terms.size() - 1, false);
  }

  /** Returns what a number stands for, if it is one of those given here. */
  Optional<Term> term(int index) {
    return index >= Variables.FIRST_NONLINEAR && index < Variables.FIRST_POLYNOMIAL
        ? Optional.of(terms.get(index - Variables.FIRST_NONLINEAR))
        : Optional.empty();
  }

  Affine times(Affine a, Affine b) {
    if (a.isConstant() || b.isConstant()) {
      return a.times(b, numbers);
    }
    if (Polynomials.hasIndeterminates(a) || Polynomials.hasIndeterminates(b)) {
      return polynomials.times(a, b);
    }
    if (a.isReal() && b.isReal()) {
      return timesReal(a, b);
    }
    Affine real =
        times(a.real(), b.real()).plus(times(a.imaginary(), b.imaginary()).negate(), numbers);
    Affine imaginary =
        b.equals(a.conjugate())
            ? Affine.ZERO
            : times(a.real(), b.imaginary()).plus(times(a.imaginary(), b.real()), numbers);
    return real.plus(imaginary.times(Affine.IMAGINARY_UNIT, numbers), numbers);
  }

  private Affine timesReal(Affine a, Affine b) {
    Optional<Scalar> ratio = ratio(a, b);
    if (ratio.isPresent() && (isAffine(a) || isNonNegativeConvex(a))) {
      return square(a).times(ratio.get(), numbers);
    }
    if (ratio.isPresent() && isNonNegativeConvex(a.negate())) {
      return square(a.negate()).times(ratio.get(), numbers);
    }
    if (!isAffine(a) || !isAffine(b)) {
      throw new IllegalArgumentException(
          "this product is neither linear nor known to be convex: both factors must be affine, or"
              + " one convex function that is never negative must be squared. For a polynomial,"
              + " declare its variables as indeterminates");
    }
    return of(new Product(a, b));
  }

  /** Returns b/a, if that is a constant. */
  private Optional<Scalar> ratio(Affine a, Affine b) {
    if (a.equals(b)) {
      return Optional.of(Scalar.ONE);
    }
    if (a.count() != b.count() || a.lastVariable() != b.lastVariable()) {
      return Optional.empty();
    }
    Scalar ratio = numbers.multiply(b.value(0), numbers.inverse(a.value(0)));
    for (int k = 0; k < a.count(); k++) {
      if (a.variable(k) != b.variable(k)
          || !numbers.add(numbers.multiply(a.value(k), ratio), b.value(k).negate()).isZero()) {
        return Optional.empty();
      }
    }
    return Optional.of(ratio);
  }

  private Affine square(Affine base) {
    int depth = 1;
    for (int k = 0; k < base.count(); k++) {
      if (term(base.variable(k)).orElse(null) instanceof SquareOf inner) {
        depth = Math.max(depth, inner.depth() + 1);
      }
    }
    if (depth > MOST_DEPTH) {
      throw new LimitException(
          "the depth of squares of squares is past the limit of " + MOST_DEPTH);
    }
    return of(new SquareOf(base, depth));
  }

  /** Tells whether the entries hold only numbers and declared variables. */
  public boolean isAffine(AffineMatrix matrix) {
    return matrix.nonZeros().stream().allMatch(this::isAffine);
  }

  boolean isAffine(Affine function) {
    for (int k = 0; k < function.count(); k++) {
      int variable = function.variable(k);
      if (variable >= Variables.FIRST_NONLINEAR || variables.isAuxiliary(variable)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a function is a positive combination of 1, squares, norms and the like. */
  boolean isNonNegativeConvex(Affine function) {
    for (int k = 0; k < function.count(); k++) {
      int variable = function.variable(k);
      boolean known =
          variable == 0
              || variables.isNonNegative(variable)
              || term(variable).orElse(null) instanceof SquareOf;
      if (!known || function.value(k).signum() < 0) {
        return false;
      }
    }
    return function.isReal();
  }
}
