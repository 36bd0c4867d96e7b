package org.exactsdp.internal.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.LimitException;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.model.ConicForm.Epigraph;

/** Geometric means as towers of cones of two rows, and the determinants that lead to them. */
public final class GeometricMeans {
  /** The bits in the sum of a mean's whole weights, which is the height of its tower. */
  private static final int MOST_HEIGHT = 64;

  /** An objective of logarithms, which is the factor times the logarithm of the mean. */
  record Logarithms(Affine mean, Rational factor) {}

  private final AlgebraicArithmetic numbers;
  private final Products products;
  private final Convexity convexity;
  private final ConicForm cones;

  GeometricMeans(
      AlgebraicArithmetic numbers, Products products, Convexity convexity, ConicForm cones) {
    this.numbers = numbers;
    this.products = products;
    this.convexity = convexity;
    this.cones = cones;
  }

  /** Bounds from below the geometric mean of concave entries, which must not be negative. */
  Affine mean(AffineMatrix vector) {
    List<Affine> factors = new ArrayList<>(vector.entries());
    factors.replaceAll(entry -> convexity.concave(entry, "a geometric mean"));
    return mean(cones.epigraph(), evenly(factors));
  }

  /** Bounds from below the n-th root of the determinant of a semidefinite matrix of n rows. */
  public Affine determinantRoot(AffineMatrix matrix) {
    Epigraph epigraph = cones.epigraph();
    List<Affine> factors = determinantFactors(epigraph, matrix);
    // Two rows have their root as both factors.
    return matrix.rows() == 2 && !isDiagonal(matrix)
        ? factors.get(0)
        : mean(epigraph, evenly(factors));
  }

  /** Returns the logarithm of the determinant as a term, which only an objective can hold. */
  public Affine logDeterminant(AffineMatrix matrix) {
    if (matrix.isConstant()) {
      throw new IllegalArgumentException("the logarithm of a number is not algebraic");
    }
    Epigraph epigraph = cones.epigraph();
    List<Affine> factors = determinantFactors(epigraph, matrix);
    if (isDiagonal(matrix)) {
      factors.forEach(factor -> epigraph.atLeast(factor, Affine.ZERO));
    }
    Affine term = products.of(new Products.Logarithm(factors));
    epigraph.defines(term);
    return term;
  }

  /** Returns the mean that an objective stands for, if that is a sum of logarithms. */
  Optional<Logarithms> ofLogarithms(Affine objective, int sign) {
    Map<Affine, Rational> weights = new LinkedHashMap<>();
    for (int k = 0; k < objective.count(); k++) {
      Scalar weight = objective.value(k);
      if (!(products.term(objective.variable(k)).orElse(null) instanceof Products.Logarithm term)) {
        return Optional.empty();
      }
      if (weight.signum() != sign || !objective.isReal()) {
        throw new IllegalArgumentException(
            "this is not convex: a logarithm is concave, so it can only be maximised");
      }
      if (!weight.isRational()) {
        throw new IllegalArgumentException("the weight of a logarithm must be rational");
      }
      term.factors()
          .forEach(factor -> weights.merge(factor, weight.rational().abs(), Rational::add));
    }
    Rational total = weights.values().stream().reduce(Rational.ZERO, Rational::add);
    if (weights.isEmpty()) {
      return Optional.empty();
    }
    Affine mean =
        weights.size() == 1 ? weights.keySet().iterator().next() : mean(cones.epigraph(), weights);
    return Optional.of(
        new Logarithms(mean.times(Scalar.of(sign), numbers), total.multiply(Rational.of(sign))));
  }

  /**
   * Returns n functions whose product can reach the determinant of X, and no more, where they are
   * not negative: the diagonal of a triangular L for which [X, L; L', diag L] is semidefinite.
   */
  private List<Affine> determinantFactors(Epigraph epigraph, AffineMatrix argument) {
    AffineMatrix matrix = convexity.concave(argument);
    int n = matrix.rows();
    if (n == 0) {
      throw new IllegalArgumentException("a determinant needs a matrix that is not empty");
    }
    if (isDiagonal(argument)) {
      return IntStream.range(0, n).mapToObj(i -> matrix.get(i, i)).toList();
    }
    if (n == 2) {
      Affine root = epigraph.variable().negate();
      List<Square> squares = convexity.squares(AffineMatrix.of(matrix.get(1, 0)));
      squares.add(Square.of(root));
      epigraph.cone(matrix.get(0, 0), matrix.get(1, 1), squares);
      return Collections.nCopies(2, root);
    }
    AffineMatrix.Builder whole = new AffineMatrix.Builder(2L * n, 2L * n, numbers);
    matrix.forEach(whole::add);
    boolean real = matrix.isReal();
    List<Affine> diagonal = new ArrayList<>();
    for (int row = 0; row < n; row++) {
      diagonal.add(epigraph.variable());
      whole.add(n + row, n + row, diagonal.get(row));
      whole.addMirrored(row, n + row, diagonal.get(row));
      for (int column = 0; column < row; column++) {
        whole.addMirrored(row, n + column, epigraph.variable());
        if (!real) {
          whole.addMirrored(
              row, n + column, epigraph.variable().times(Affine.IMAGINARY_UNIT, numbers));
        }
      }
    }
    epigraph.semidefinite(whole.build());
    return diagonal;
  }

  private static boolean isDiagonal(AffineMatrix matrix) {
    return IntStream.range(0, matrix.rows()).filter(i -> !matrix.get(i, i).isZero()).count()
        == matrix.count();
  }

  private static Map<Affine, Rational> evenly(List<Affine> factors) {
    Map<Affine, Rational> weights = new LinkedHashMap<>();
    factors.forEach(factor -> weights.merge(factor, Rational.ONE, Rational::add));
    return weights;
  }

  /** Returns the opposite of a new variable, which bounds a weighted mean from below. */
  Affine mean(Epigraph epigraph, Map<Affine, Rational> weights) {
    Affine bound = epigraph.variable().negate();
    requireAtMostMean(epigraph, bound, weights);
    return bound;
  }

  /**
   * Requires functions not to be negative, and their mean with these positive weights to reach a
   * bound. The bound joins them with the weight that makes the sum a power of 2. Then two functions
   * whose weights have the same bit give way to their mean, one bit higher.
   */
  void requireAtMostMean(Epigraph epigraph, Affine bound, Map<Affine, Rational> weights) {
    List<Affine> factors = new ArrayList<>(weights.keySet());
    if (factors.size() == 1) {
      epigraph.atLeast(factors.get(0), bound);
      epigraph.atLeast(factors.get(0), Affine.ZERO);
      return;
    }
    List<BigInteger> whole = new ArrayList<>();
    Scalar.primitive(weights.values().stream().map(Scalar::of).toList())
        .forEach(weight -> whole.add(weight.rational().numerator()));
    BigInteger total = whole.stream().reduce(BigInteger.ZERO, BigInteger::add);
    int height = total.subtract(BigInteger.ONE).bitLength();
    if (height > MOST_HEIGHT) {
      throw new LimitException(
          "the weights of a geometric mean have "
              + height
              + " bits, past the limit of "
              + MOST_HEIGHT);
    }
    factors.add(bound);
    whole.add(BigInteger.ONE.shiftLeft(height).subtract(total));
    List<Affine> level = new ArrayList<>();
    for (int bit = 0; bit < height; bit++) {
      for (int k = 0; k < factors.size(); k++) {
        if (whole.get(k).testBit(bit)) {
          level.add(factors.get(k));
        }
      }
      List<Affine> means = new ArrayList<>();
      for (int k = 0; k < level.size(); k += 2) {
        Affine mean = bit == height - 1 ? bound : epigraph.variable();
        epigraph.cone(level.get(k), level.get(k + 1), List.of(Square.of(mean)));
        means.add(mean);
      }
      level = means;
    }
  }
}
