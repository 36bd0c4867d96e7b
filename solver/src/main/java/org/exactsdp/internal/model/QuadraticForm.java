package org.exactsdp.internal.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;

/**
 * A real quadratic function x'Ax, expanded and sparse, where variable 0 is the constant 1.
 * Completing squares, which is L D L' with pivoting, decides exactly whether it is convex.
 */
final class QuadraticForm {
  private static final Scalar TWO = Scalar.of(2);
  private static final Scalar HALF = TWO.inverse();

  /** What completing the squares found. */
  sealed interface Outcome {}

  /** The function is the sum of the squares and an affine rest. */
  record Convex(List<Square> squares, Affine rest) implements Outcome {}

  /** The quadratic part is negative at these whole values; the other variables are 0. */
  record NotConvex(SortedMap<Integer, BigInteger> direction) implements Outcome {}

  private record Pivot(int variable, Map<Integer, Scalar> ratios) {}

  private final AlgebraicArithmetic numbers;

  /** The coefficient of each product, by its higher and then its lower variable. */
  private final SortedMap<Integer, Map<Integer, Scalar>> coefficients = new TreeMap<>();

  QuadraticForm(AlgebraicArithmetic numbers) {
    this.numbers = numbers;
  }

  void add(Scalar factor, Affine left, Affine right) {
    numbers.spend(4L * left.count() * right.count());
    for (int k = 0; k < left.count(); k++) {
      Scalar scaled = numbers.multiply(factor, left.value(k));
      for (int l = 0; l < right.count(); l++) {
        int i = left.variable(k);
        int j = right.variable(l);
        accumulate(
            coefficients.computeIfAbsent(Math.max(i, j), unseen -> new TreeMap<>()),
            Math.min(i, j),
            numbers.multiply(scaled, right.value(l)));
      }
    }
  }

  private void accumulate(Map<Integer, Scalar> row, int column, Scalar term) {
    Scalar sum = numbers.add(row.getOrDefault(column, Scalar.ZERO), term);
    if (sum.isZero()) {
      row.remove(column);
    } else {
      row.put(column, sum);
    }
  }

  /** Returns two variables whose product occurs, unless the function is affine. */
  Optional<List<Integer>> someProduct() {
    return coefficients.entrySet().stream()
        .flatMap(
            row ->
                row.getValue().keySet().stream()
                    .filter(j -> j > 0)
                    .map(j -> List.of(j, row.getKey())))
        .findFirst();
  }

  /** Takes the sparsest row first, so that a sparse form has sparse squares. */
  Outcome completeSquares() {
    Map<Integer, Map<Integer, Scalar>> matrix = matrix();
    TreeSet<Long> bySparsity = new TreeSet<>();
    for (int variable : matrix.keySet()) {
      if (variable > 0 && row(matrix, variable).getOrDefault(variable, Scalar.ZERO).signum() < 0) {
        return new NotConvex(new TreeMap<>(Map.of(variable, BigInteger.ONE)));
      }
      bySparsity.add(priority(matrix, variable));
    }
    List<Pivot> pivots = new ArrayList<>();
    List<Square> squares = new ArrayList<>();
    List<Affine> rest = new ArrayList<>();
    while (!bySparsity.isEmpty()) {
      int p = bySparsity.pollFirst().intValue();
      Map<Integer, Scalar> row = row(matrix, p);
      Scalar diagonal = row.getOrDefault(p, Scalar.ZERO);
      if (p == 0) {
        rest.add(Affine.of(diagonal));
      } else if (diagonal.signum() > 0) {
        Pivot pivot = eliminate(matrix, p, bySparsity);
        pivots.add(pivot);
        squares.add(square(diagonal, pivot));
      } else if (row.keySet().stream().anyMatch(j -> j > 0)) {
        return new NotConvex(shortened(negativeDirection(matrix, p, pivots)));
      } else {
        Scalar slope = numbers.multiply(TWO, row.getOrDefault(0, Scalar.ZERO));
        rest.add(Affine.variable(p, false).times(slope, numbers));
      }
    }
    return new Convex(squares, Affine.sum(rest, numbers));
  }

  /**
   * Trades a long denominator for a power of 2 near it. The squares of a dense form would otherwise
   * have a common denominator that is the product of all its leading minors.
   */
  private Square square(Scalar diagonal, Pivot pivot) {
    List<Affine> terms = new ArrayList<>(List.of(Affine.variable(pivot.variable(), false)));
    pivot
        .ratios()
        .forEach((j, ratio) -> terms.add(Affine.variable(j, false).times(ratio, numbers)));
    Affine base = Affine.sum(terms, numbers);
    BigInteger common = Scalar.commonDenominator(pivot.ratios().values());
    if (common.bitLength() <= Integer.SIZE) {
      return new Square(diagonal, base);
    }
    Scalar scale = Scalar.of(common, BigInteger.ONE.shiftLeft(common.bitLength() - 1));
    return new Square(
        numbers.multiply(diagonal, scale.multiply(scale).inverse()), base.times(scale, numbers));
  }

  /** Returns A, with both triangles. */
  private Map<Integer, Map<Integer, Scalar>> matrix() {
    Map<Integer, Map<Integer, Scalar>> matrix = new TreeMap<>();
    coefficients.forEach(
        (i, row) ->
            row.forEach(
                (j, coefficient) -> {
                  Scalar entry = i.equals(j) ? coefficient : numbers.multiply(coefficient, HALF);
                  row(matrix, i).put(j, entry);
                  row(matrix, j).put(i, entry);
                }));
    return matrix;
  }

  private static Map<Integer, Scalar> row(Map<Integer, Map<Integer, Scalar>> matrix, int i) {
    return matrix.computeIfAbsent(i, unseen -> new TreeMap<>());
  }

  /** Has the variable in its low bits. The constant comes last, and is never a pivot. */
  private static long priority(Map<Integer, Map<Integer, Scalar>> matrix, int variable) {
    long count = variable == 0 ? Integer.MAX_VALUE : row(matrix, variable).size();
    return count << Integer.SIZE | variable;
  }

  private Pivot eliminate(Map<Integer, Map<Integer, Scalar>> matrix, int p, Set<Long> bySparsity) {
    Map<Integer, Scalar> row = row(matrix, p);
    Scalar inverse = numbers.inverse(row.getOrDefault(p, Scalar.ZERO));
    row.remove(p);
    SortedMap<Integer, Scalar> ratios = new TreeMap<>();
    row.forEach((j, entry) -> ratios.put(j, numbers.multiply(entry, inverse)));
    row.keySet().forEach(i -> bySparsity.remove(priority(matrix, i)));
    row.forEach(
        (i, entry) -> {
          Map<Integer, Scalar> changed = row(matrix, i);
          changed.remove(p);
          Scalar factor = entry.negate();
          ratios
              .headMap(i + 1)
              .forEach(
                  (j, ratio) -> {
                    accumulate(changed, j, numbers.multiply(factor, ratio));
                    row(matrix, j).compute(i, (same, old) -> changed.get(j));
                  });
        });
    row.keySet().forEach(i -> bySparsity.add(priority(matrix, i)));
    return new Pivot(p, ratios);
  }

  /**
   * Starts where what is left is negative, at a row that is negative on its diagonal, or 0 there
   * and not beside it. Each earlier pivot then takes the value at which its square is 0.
   */
  private Map<Integer, Scalar> negativeDirection(
      Map<Integer, Map<Integer, Scalar>> matrix, int p, List<Pivot> pivots) {
    Map<Integer, Scalar> row = row(matrix, p);
    Map<Integer, Scalar> x = new HashMap<>(Map.of(p, Scalar.ONE));
    if (!row.containsKey(p)) {
      int j = row.keySet().stream().filter(other -> other > 0).findFirst().orElseThrow();
      Scalar beside = row.getOrDefault(j, Scalar.ZERO);
      Scalar far = row(matrix, j).getOrDefault(j, Scalar.ZERO);
      Scalar step =
          far.signum() > 0
              ? numbers.multiply(beside, numbers.inverse(far))
              : Scalar.of(beside.signum());
      x.put(j, step.negate());
    }
    for (int k = pivots.size() - 1; k >= 0; k--) {
      x.put(pivots.get(k).variable(), pairing(pivots.get(k).ratios(), x).negate());
    }
    return x;
  }

  private Scalar pairing(Map<Integer, Scalar> row, Map<Integer, Scalar> x) {
    Scalar sum = Scalar.ZERO;
    for (Map.Entry<Integer, Scalar> entry : row.entrySet()) {
      Scalar value = x.getOrDefault(entry.getKey(), Scalar.ZERO);
      sum = numbers.add(sum, numbers.multiply(entry.getValue(), value));
    }
    return sum;
  }

  /** Rounds ever larger multiples of a direction until the form is negative there too. */
  private SortedMap<Integer, BigInteger> shortened(Map<Integer, Scalar> direction) {
    Map<Integer, Rational> near = new HashMap<>();
    for (int bits = 0; ; bits += 1 + bits / 4) {
      int precision = bits + Long.SIZE;
      direction.forEach((i, value) -> near.put(i, value.approximate(precision)));
      Rational largest =
          near.values().stream().map(Rational::abs).max(Rational::compareTo).orElseThrow();
      Rational scale = Rational.of(BigInteger.ONE.shiftLeft(bits)).divide(largest);
      Map<Integer, Scalar> x = new HashMap<>();
      SortedMap<Integer, BigInteger> whole = new TreeMap<>();
      near.forEach((i, value) -> whole.put(i, nearest(value.multiply(scale))));
      whole.values().removeIf(value -> value.signum() == 0);
      whole.forEach((i, value) -> x.put(i, Scalar.of(value)));
      Map<Integer, Scalar> image = new HashMap<>();
      coefficients.forEach((i, row) -> image.put(i, pairing(row, x)));
      if (pairing(image, x).signum() < 0) {
        return whole;
      }
    }
  }

  private static BigInteger nearest(Rational value) {
    return new BigDecimal(value.numerator())
        .divide(new BigDecimal(value.denominator()), 0, RoundingMode.HALF_UP)
        .toBigInteger();
  }
}
