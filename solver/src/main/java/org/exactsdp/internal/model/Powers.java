package org.exactsdp.internal.model;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.exactsdp.LimitException;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.model.ConicForm.Epigraph;

/**
 * Powers and roots: of numbers, of polynomials, and of functions where they are convex or concave.
 */
public final class Powers {
  private static final int MOST_EXPONENT = 10_000;
  private static final Rational HALF = Rational.of(1, 2);

  private final Radicals radicals;
  private final MatrixArithmetic algebra;
  private final Products products;
  private final Convexity convexity;
  private final ConicForm cones;
  private final Epigraphs epigraphs;
  private final GeometricMeans means;

  Powers(
      Radicals radicals,
      MatrixArithmetic algebra,
      Products products,
      Convexity convexity,
      ConicForm cones,
      Epigraphs epigraphs,
      GeometricMeans means) {
    this.radicals = radicals;
    this.algebra = algebra;
    this.products = products;
    this.convexity = convexity;
    this.cones = cones;
    this.epigraphs = epigraphs;
    this.means = means;
  }

  public AffineMatrix power(AffineMatrix base, Rational exponent) {
    BigInteger size = exponent.numerator().abs().max(exponent.denominator());
    if (size.compareTo(BigInteger.valueOf(MOST_EXPONENT)) > 0) {
      throw new LimitException("an exponent is past the limit of " + MOST_EXPONENT);
    }
    int top = exponent.numerator().intValue();
    int bottom = exponent.denominator().intValue();
    boolean ofVariables =
        base.isScalar() && !base.isConstant() && !Polynomials.hasIndeterminates(base);
    if (bottom == 1 && (top <= 2 || !ofVariables)) {
      return algebra.power(base, top);
    }
    if (bottom == 1 && top % 2 == 0) {
      return power(algebra.power(base, 2), Rational.of(top / 2));
    }
    if (ofVariables) {
      return AffineMatrix.of(ofFunction(base.get(0, 0), exponent));
    }
    if (!base.isScalar() || !base.isConstant() || !isNonNegativeNumber(base.get(0, 0))) {
      throw new IllegalArgumentException(
          Polynomials.hasIndeterminates(base)
              ? "a root of a polynomial is no polynomial"
              : "only a real number that is not negative has a fractional power");
    }
    Scalar root = radicals.root(base.get(0, 0).constant(), bottom);
    return algebra.power(AffineMatrix.of(Affine.of(root)), top);
  }

  private static boolean isNonNegativeNumber(Affine constant) {
    return constant.isReal() && constant.constant().signum() >= 0;
  }

  /** Takes an exponent that is fractional, or odd and above 1. */
  private Affine ofFunction(Affine base, Rational p) {
    if (p.equals(HALF)) {
      return epigraphs.rootOfSquares(base).orElseGet(() -> concavePower(base, p));
    }
    if (p.signum() > 0 && p.compareTo(Rational.ONE) < 0) {
      return concavePower(base, p);
    }
    Epigraph epigraph = cones.epigraph();
    Affine bound = epigraph.nonNegativeVariable();
    if (p.signum() < 0) {
      Affine below = convexity.concave(base, "the base of a power");
      means.requireAtMostMean(
          epigraph, Affine.ONE, weights(bound, Rational.ONE, below, p.negate()));
      return bound;
    }
    Affine above;
    if (products.isNonNegativeConvex(base)) {
      above = convexity.convex(base, "the base of a power");
    } else if (p.denominator().equals(BigInteger.ONE)) {
      throw new IllegalArgumentException(
          "an odd power of a variable is neither linear nor convex; write abs(x)^3 or pos(x)^3, or"
              + " for a polynomial declare its variables as indeterminates");
    } else {
      above = Convexity.real(convexity.affine(base), "the base of a power");
      epigraph.atLeast(above, Affine.ZERO);
    }
    means.requireAtMostMean(
        epigraph, above, weights(bound, Rational.ONE, Affine.ONE, p.subtract(Rational.ONE)));
    return bound;
  }

  private Affine concavePower(Affine base, Rational p) {
    Affine below = convexity.concave(base, "the base of a root");
    return means.mean(cones.epigraph(), weights(below, p, Affine.ONE, Rational.ONE.subtract(p)));
  }

  private static Map<Affine, Rational> weights(Affine a, Rational ofA, Affine b, Rational ofB) {
    Map<Affine, Rational> weights = new LinkedHashMap<>(Map.of(a, ofA));
    weights.merge(b, ofB, Rational::add);
    return weights;
  }

  /** Returns the Euclidean length of all entries together: a number, or a bound from above. */
  public AffineMatrix norm(AffineMatrix matrix) {
    if (!matrix.isConstant()) {
      return AffineMatrix.of(epigraphs.norm(matrix));
    }
    if (matrix.isScalar() && matrix.isReal()) {
      Affine number = matrix.get(0, 0);
      return isNonNegativeNumber(number) ? matrix : AffineMatrix.of(number.negate());
    }
    return power(AffineMatrix.of(epigraphs.squaredNorm(matrix)), HALF);
  }

  /** Returns the geometric mean of a vector's entries: a number, or a bound from below. */
  public AffineMatrix geometricMean(AffineMatrix vector) {
    if (!vector.isVector() || vector.rows() * vector.columns() == 0) {
      throw new IllegalArgumentException(
          "a geometric mean is that of a vector, not of a matrix that is " + vector.size());
    }
    if (!vector.isConstant()) {
      return AffineMatrix.of(means.mean(vector));
    }
    List<Affine> entries = vector.entries();
    if (!entries.stream().allMatch(Powers::isNonNegativeNumber)) {
      throw new IllegalArgumentException(
          "a geometric mean is that of numbers that are not negative");
    }
    Affine product = entries.stream().reduce(Affine.ONE, products::times);
    return power(AffineMatrix.of(product), Rational.of(1, entries.size()));
  }
}
