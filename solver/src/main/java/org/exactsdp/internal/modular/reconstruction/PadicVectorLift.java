package org.exactsdp.internal.modular.reconstruction;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Does for the digits of a p-adic vector what {@link VectorLift} does for images modulo primes. */
public final class PadicVectorLift {
  private static final int DIMENSION = 6;

  private final PrimeField field;
  private final long seed;
  private final Run run;
  private final Partial leading;
  private final Partial combinations;
  private int count;
  private BigInteger modulus = BigInteger.ONE;
  private int secondLatticeFrom;

  /** A few p-adic numbers, of which the first is 1, and the search for their denominator. */
  private final class Partial {
    final BigInteger[] point = new BigInteger[DIMENSION];
    final RelationLattice lattice = new RelationLattice(DIMENSION, run);
    @Nullable BigInteger denominator;

    Partial() {
      Arrays.fill(point, BigInteger.ZERO);
    }

    void add(int place, long digit) {
      point[place] = point[place].add(modulus.multiply(BigInteger.valueOf(digit)));
    }

    Optional<BigInteger> denominator() {
      if (denominator == null) {
        lattice.extendTo(new Congruences.PrimePower(field, count, List.of(point)));
        denominator = lattice.denominator(VectorLift.SPARE_BITS).orElse(null);
      }
      return Optional.ofNullable(denominator);
    }
  }

  /** Draws one long from the solve's random source. */
  public PadicVectorLift(PrimeField field, Run run) {
    this.field = field;
    this.run = run;
    seed = run.random().nextLong();
    leading = new Partial();
    combinations = new Partial();
  }

  /** Takes the next digit of each entry. The first entry is 1, and the smaller ones come early. */
  public void add(int[] digits) {
    long[] sums = new long[DIMENSION];
    sums[0] = digits[0];
    SplittableRandom weights = new SplittableRandom(seed);
    for (int j = 1; j < digits.length; j++) {
      sums[1 + j % (DIMENSION - 1)] += (1L + weights.nextInt(32)) * digits[j];
    }
    for (int k = 0; k < DIMENSION; k++) {
      leading.add(k, k < digits.length ? digits[k] : 0);
      combinations.add(k, sums[k]);
    }
    modulus = modulus.multiply(BigInteger.valueOf(field.prime()));
    count++;
  }

  /**
   * Returns the primitive integer vector, once every entry is confirmed by bits of the modulus that
   * it did not need. There must be a new digit since the last call.
   *
   * @param multiples gives the least residues of all entries times a denominator
   */
  public Optional<List<BigInteger>> vector(Function<BigInteger, List<BigInteger>> multiples) {
    return denominator().flatMap(d -> VectorLift.confirmed(d, multiples.apply(d), modulus));
  }

  private Optional<BigInteger> denominator() {
    Optional<BigInteger> known = leading.denominator();
    if (known.isEmpty()) {
      secondLatticeFrom = count + count / 2;
      return known;
    }
    BigInteger probe = Arrays.stream(combinations.point).reduce(BigInteger.ZERO, BigInteger::add);
    return VectorLift.shortDenominator(probe.multiply(known.get()).mod(modulus), modulus)
        .map(known.get()::multiply)
        .or(() -> count < secondLatticeFrom ? Optional.empty() : combinations.denominator());
  }
}
