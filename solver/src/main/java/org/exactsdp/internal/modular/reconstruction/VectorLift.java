package org.exactsdp.internal.modular.reconstruction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.exactsdp.CheckFailedException;
import org.exactsdp.internal.exact.integer.BigIntegers;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.residues.ChineseRemainder;
import org.exactsdp.internal.modular.residues.Residues;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The way of one vector from its images to Z.
 *
 * <p>A lattice on the leading entries, which are the smallest, gives a denominator. A probe, that
 * denominator times a random combination of all entries, then tells when the modulus is large
 * enough for plain Chinese remaindering. If the later entries have a much larger denominator the
 * probe never settles, and a second lattice, on combinations of all entries, finds it.
 */
final class VectorLift {
  /** How many bits of the modulus must be left over to confirm a number. */
  static final int SPARE_BITS = 60;

  /** The longest further denominator that a continued fraction looks for. */
  private static final int FACTOR_BITS = 256;

  private final int offset;
  private final int length;
  private final int dimension;
  private final long seed;
  private final Run run;
  private RelationLattice lattice;
  private final List<double[]> combinations = new ArrayList<>();
  private int[] coefficients = new int[0];
  private @Nullable BigInteger leadingDenominator;
  private @Nullable BigInteger wholeDenominator;
  private int secondLatticeFrom;
  private BigInteger probe = BigInteger.ZERO;
  private BigInteger probeModulus = BigInteger.ONE;
  private @Nullable List<BigInteger> result;

  /** Takes the vector's place in the flat images. */
  VectorLift(int offset, int length, long seed, Run run) {
    this.offset = offset;
    this.length = length;
    this.seed = seed;
    this.run = run;
    // A wider lattice saves primes, but its own cost shows beside the cheap primes of long vectors.
    dimension = Math.min(length, length < 200 ? 8 : 6);
    lattice = new RelationLattice(dimension, run);
  }

  /**
   * Takes all images so far, more than at the last call, and returns the vector once it is sure.
   */
  Optional<List<BigInteger>> advance(List<PrimeField> fields, List<int[]> images) {
    if (result == null) {
      result = denominator(fields, images).flatMap(d -> lift(d, fields, images)).orElse(null);
    }
    return Optional.ofNullable(result);
  }

  private Optional<BigInteger> denominator(List<PrimeField> fields, List<int[]> images) {
    int count = fields.size();
    if (leadingDenominator == null) {
      List<double[]> points = new ArrayList<>();
      for (int[] image : images.subList(lattice.primes(), count)) {
        points.add(Residues.slice(image, offset, offset + dimension));
      }
      lattice.add(fields.subList(lattice.primes(), count), points);
      leadingDenominator = lattice.denominator(SPARE_BITS).orElse(null);
      if (leadingDenominator == null) {
        return Optional.empty();
      }
      wholeDenominator = length == dimension ? leadingDenominator : null;
      // The probe usually settles soon, and then a long second lattice would be wasted.
      secondLatticeFrom = count < 64 ? 0 : count + count / 4;
      lattice = new RelationLattice(dimension, run);
    }
    if (wholeDenominator == null) {
      int known = combinations.size();
      for (int i = known; i < count; i++) {
        combinations.add(combine(fields.get(i), images.get(i)));
      }
      extendProbe(
          leadingDenominator, fields.subList(known, count), combinations.subList(known, count));
      Optional<BigInteger> factor = shortDenominator(probe, probeModulus);
      if (factor.isPresent()) {
        return Optional.of(leadingDenominator.multiply(factor.get()));
      }
      if (count < secondLatticeFrom) {
        return Optional.empty();
      }
      lattice.add(
          fields.subList(lattice.primes(), count), combinations.subList(lattice.primes(), count));
      wholeDenominator = lattice.denominator(SPARE_BITS).orElse(null);
    }
    return Optional.ofNullable(wholeDenominator);
  }

  /** Returns 1 and some random combinations, which between them hold every entry once. */
  private double[] combine(PrimeField field, int[] image) {
    if (coefficients.length == 0) {
      Random random = new Random(seed);
      coefficients = new int[length];
      for (int j = 0; j < length; j++) {
        coefficients[j] = (1 + random.nextInt(16)) * (random.nextBoolean() ? 1 : -1);
      }
    }
    double[] point = new double[dimension];
    point[0] = 1;
    for (int k = 1; k < dimension; k++) {
      long sum = 0;
      for (int j = k; j < length; j += dimension - 1) {
        sum += (long) coefficients[j] * image[offset + j];
      }
      point[k] = field.of(sum);
    }
    return point;
  }

  private void extendProbe(BigInteger denominator, List<PrimeField> fields, List<double[]> points) {
    int[][] table = Residues.of(fields, List.of(denominator, probe, probeModulus), run);
    for (int i = 0; i < table.length; i++) {
      PrimeField field = fields.get(i);
      double sum = 0;
      for (double combination : points.get(i)) {
        sum += combination;
      }
      table[i][0] = (int) field.divide(field.reduce(table[i][0] * sum - table[i][1]), table[i][2]);
    }
    ChineseRemainder step = new ChineseRemainder(fields, BigInteger.ONE, 1, run);
    probe = probe.add(BigIntegers.multiply(probeModulus, step.lift(table, 0, 1, run).get(0)));
    probeModulus = BigIntegers.multiply(probeModulus, step.modulus());
  }

  /** Lifts every entry times the denominator, and gives up unless each leaves bits to spare. */
  private Optional<List<BigInteger>> lift(
      BigInteger denominator, List<PrimeField> fields, List<int[]> images) {
    ChineseRemainder remainder = new ChineseRemainder(fields, denominator, length, run);
    List<BigInteger> entries =
        remainder.lift(images.toArray(new int[0][]), offset, offset + length, run);
    return confirmed(denominator, entries, remainder.modulus())
        .map(whole -> withoutWrongPrimes(whole, fields));
  }

  /**
   * Clears any short denominators that residues still have, in place. The first is the long one.
   */
  static Optional<List<BigInteger>> confirmed(
      BigInteger denominator, List<BigInteger> entries, BigInteger modulus) {
    BigInteger missing = BigInteger.ONE;
    for (BigInteger entry : entries) {
      BigInteger scaled = scale(entry, missing, modulus);
      if (!isConfirmed(scaled, modulus)) {
        Optional<BigInteger> factor = shortDenominator(scaled, modulus);
        if (factor.isEmpty()) {
          return Optional.empty();
        }
        missing = missing.multiply(factor.get());
      }
    }
    for (int j = 0; j < entries.size(); j++) {
      entries.set(j, scale(entries.get(j), missing, modulus));
      if (!isConfirmed(entries.get(j), modulus)) {
        return Optional.empty();
      }
    }
    return entries.get(0).equals(denominator.multiply(missing))
        ? Optional.of(entries)
        : Optional.empty();
  }

  private static boolean isConfirmed(BigInteger value, BigInteger modulus) {
    return value.bitLength() + SPARE_BITS + 2 <= modulus.bitLength();
  }

  private static BigInteger scale(BigInteger value, BigInteger factor, BigInteger modulus) {
    if (factor.equals(BigInteger.ONE)) {
      return value;
    }
    BigInteger half = modulus.shiftRight(1);
    return value.multiply(factor).add(half).mod(modulus).subtract(half);
  }

  /**
   * A prime with a wrong image looks like a factor of the denominator, since that makes the image
   * irrelevant. Such primes are the only factors that the entries can have in common.
   *
   * @throws CheckFailedException unless most primes agree with the result
   */
  private List<BigInteger> withoutWrongPrimes(List<BigInteger> entries, List<PrimeField> fields) {
    int[][] first = Residues.of(fields, entries.subList(0, 1), run);
    Set<Integer> wrong = new HashSet<>();
    for (int i = 0; i < first.length; i++) {
      PrimeField field = fields.get(i);
      while (first[i][0] == 0 && entries.stream().allMatch(entry -> field.of(entry) == 0)) {
        entries.replaceAll(entry -> entry.divide(BigInteger.valueOf(field.prime())));
        wrong.add(i);
      }
    }
    if (2 * wrong.size() >= fields.size()) {
      throw new CheckFailedException("the primes disagree on the answer");
    }
    return List.copyOf(entries);
  }

  /**
   * Returns the short e for which e times the value is congruent to a number with bits to spare. It
   * shows as a huge quotient early in the continued fraction of value / modulus.
   */
  static Optional<BigInteger> shortDenominator(BigInteger value, BigInteger modulus) {
    int shift = Math.max(0, modulus.bitLength() - 2 * (FACTOR_BITS + SPARE_BITS));
    BigInteger larger = modulus.shiftRight(shift);
    BigInteger smaller = value.abs().shiftRight(shift);
    BigInteger previous = BigInteger.ZERO;
    BigInteger factor = BigInteger.ONE;
    while (factor.bitLength() <= FACTOR_BITS && larger.bitLength() > SPARE_BITS) {
      if (isConfirmed(smaller, larger)) {
        return Optional.of(factor);
      }
      if (smaller.signum() == 0) {
        break;
      }
      BigInteger[] division = larger.divideAndRemainder(smaller);
      BigInteger next = previous.add(division[0].multiply(factor));
      previous = factor;
      factor = next;
      larger = smaller;
      smaller = division[1];
    }
    return Optional.empty();
  }
}
