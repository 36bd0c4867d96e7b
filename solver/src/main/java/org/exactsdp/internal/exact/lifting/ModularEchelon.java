package org.exactsdp.internal.exact.lifting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exactsdp.CheckFailedException;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.BigIntegers;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.UnluckyException;
import org.jspecify.annotations.Nullable;

/**
 * Homogeneous equations over a number field, eliminated modulo one prime. The pivot columns are
 * independent for certain. They span the others unless the prime is unlucky, and that shows when a
 * {@link #solution} is missing. The primes come in a fixed order, since a bad one costs only time.
 */
public final class ModularEchelon {
  private final NumberField field;
  private final int width;
  private final List<ClearedVector> equations;
  private final Runnable checkAlive;
  private final ResidueRing ring;
  private final Tableau tableau;
  private final int[] pivots;
  private final int[] unknownAt;
  private final List<ClearedVector> sources;
  private @Nullable Dixon dixon;

  /** The last solution's denominator and digits, which the next is likely to share. */
  private BigInteger denominator = BigInteger.ONE;

  private int likelyDigits = 2;

  private ModularEchelon(
      NumberField field, int width, List<ClearedVector> equations, int prime, Runnable checkAlive) {
    this.field = field;
    this.width = width;
    this.equations = equations;
    this.checkAlive = checkAlive;
    ring = new ResidueRing(field, new PrimeField(prime));
    tableau = new Tableau(ring, width, equations, checkAlive);
    pivots = tableau.pivots();
    unknownAt = new int[width];
    Arrays.fill(unknownAt, -1);
    for (int k = 0; k < pivots.length; k++) {
      unknownAt[pivots[k]] = k;
    }
    sources = Arrays.stream(tableau.sources()).mapToObj(equations::get).toList();
  }

  /** Eliminates equations in the places below the width. Lower places become pivots first. */
  public static ModularEchelon of(int width, List<SparseVector> equations, Runnable checkAlive) {
    List<ClearedVector> cleared = new ArrayList<>();
    NumberField field = NumberField.RATIONALS;
    for (SparseVector equation : equations) {
      if (!equation.isZero()) {
        checkAlive.run();
        cleared.add(new ClearedVector(equation));
        field = field.with(cleared.get(cleared.size() - 1).field());
      }
    }
    return below(PrimeField.PRIME_BOUND + 1, field, width, cleared, checkAlive);
  }

  /** Returns the elimination modulo the next prime. */
  public ModularEchelon again() {
    return below(ring.field().prime(), field, width, equations, checkAlive);
  }

  private static ModularEchelon below(
      int odd, NumberField field, int width, List<ClearedVector> equations, Runnable checkAlive) {
    for (int candidate = odd - 2; candidate > PrimeField.PRIME_BOUND / 2; candidate -= 2) {
      try {
        if (Primes.isPrime(candidate)) {
          return new ModularEchelon(field, width, equations, candidate, checkAlive);
        }
      } catch (UnluckyException unlucky) {
        checkAlive.run();
      }
    }
    throw new CheckFailedException("every prime was unlucky for a linear system");
  }

  public boolean isPivot(int place) {
    return unknownAt[place] >= 0;
  }

  public int width() {
    return width;
  }

  public int rank() {
    return pivots.length;
  }

  /** Tells whether the rank is certain without a solution, because it can be no greater. */
  public boolean hasFullRank() {
    return rank() == Math.min(width, equations.size());
  }

  /** Returns the solution that is 1 at each free place in turn; empty if the prime is unlucky. */
  public Optional<List<SparseVector>> kernel() {
    List<SparseVector> kernel = new ArrayList<>();
    for (int place = 0; place < width; place++) {
      if (!isPivot(place)) {
        Optional<SparseVector> next = solution(SparseVector.unit(place));
        if (next.isEmpty()) {
          return Optional.empty();
        }
        kernel.add(next.get());
      }
    }
    return Optional.of(kernel);
  }

  /**
   * Completes values at the free places, which lie in the equations' field, to an exact solution;
   * empty if the prime is unlucky.
   */
  public Optional<SparseVector> solution(SparseVector free) {
    ClearedVector given = new ClearedVector(free);
    List<Scalar> sides = new ArrayList<>();
    for (ClearedVector source : sources) {
      sides.add(source.dot(given).multiply(Scalar.of(source.denominator().negate())));
    }
    BigInteger scale = Scalar.commonDenominator(sides);
    List<BigInteger> right = new ArrayList<>();
    for (Scalar side : sides) {
      BigInteger factor = scale.divide(side.denominator());
      side.numerator().forEach(coefficient -> right.add(coefficient.multiply(factor)));
      right.addAll(Collections.nCopies(field.degree() - side.numerator().size(), BigInteger.ZERO));
    }
    if (dixon == null) {
      dixon = new Dixon(field, ring, tableau.inverse(), sources, unknownAt);
    }
    Dixon.Expansion expansion = dixon.new Expansion(right);
    for (int count = likelyDigits; ; count += 1 + count / 4) {
      PadicFractions fractions =
          new PadicFractions(
              expansion.digits(count, checkAlive), ring.field().prime(), denominator);
      Optional<List<BigInteger>> numerators = fractions.numerators();
      if (numerators.isEmpty()) {
        continue;
      }
      BigInteger bottom = fractions.denominator().multiply(scale);
      SparseVector candidate = completed(free, numerators.get(), bottom);
      ClearedVector cleared = new ClearedVector(candidate);
      List<ClearedVector> missed =
          equations.stream().filter(equation -> !equation.dot(cleared).isZero()).toList();
      if (missed.isEmpty()) {
        denominator = BigIntegers.gcd(fractions.denominator(), cleared.denominator());
        likelyDigits = Math.max(2, count * 2 / 5);
        return Optional.of(candidate);
      }
      if (Collections.disjoint(new HashSet<>(missed), sources)) {
        return Optional.empty();
      }
    }
  }

  private SparseVector completed(SparseVector free, List<BigInteger> tops, BigInteger bottom) {
    Map<Integer, Scalar> terms = new HashMap<>();
    int degree = field.degree();
    for (int k = 0; k < pivots.length; k++) {
      terms.put(pivots[k], field.element(tops.subList(k * degree, (k + 1) * degree), bottom));
    }
    return SparseVector.of(terms).plus(Scalar.ONE, free);
  }
}
