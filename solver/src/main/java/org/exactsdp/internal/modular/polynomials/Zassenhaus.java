package org.exactsdp.internal.modular.polynomials;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.HenselLifting;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.residues.Residues;
import org.exactsdp.internal.run.Run;

/**
 * Full factorization over Z. Rings factors modulo a prime and lifts. The search for the products
 * that divide q can take exponential time, so it is done here, where it heeds the time limit.
 */
final class Zassenhaus {
  /** How many primes compete for the fewest factors. */
  private static final int PRIMES = 5;

  private final BigInteger modulus;
  private final Run run;
  private final List<List<BigInteger>> found = new ArrayList<>();

  /** What is left of q, and its monic factors modulo the modulus. */
  private List<BigInteger> rest;

  private final List<List<BigInteger>> lifted;

  /**
   * For each lifted factor, its second coefficient times the lead of q, as a fraction of the
   * modulus in units of 2^-64. Over a true factor these add up to nearly 0.
   */
  private final List<Long> traces = new ArrayList<>();

  private Zassenhaus(
      List<BigInteger> q, List<List<BigInteger>> lifted, BigInteger modulus, Run run) {
    this.rest = q;
    this.lifted = new ArrayList<>(lifted);
    this.modulus = modulus;
    this.run = run;
    for (List<BigInteger> factor : lifted) {
      BigInteger trace = factor.get(factor.size() - 2).multiply(lead(q)).mod(modulus);
      traces.add(trace.shiftLeft(Long.SIZE).divide(modulus).longValue());
    }
  }

  /** Returns the distinct factors of a primitive polynomial that t does not divide. */
  static List<List<BigInteger>> factors(List<BigInteger> polynomial, Run run) {
    // The factors are the same for any primes, so these need not come from the seed.
    Primes primes = new Primes(new Random(0));
    List<BigInteger> q =
        staysSquarefree(polynomial, primes.next())
            ? polynomial
            : run.abandonable(() -> squarefreePart(polynomial));
    UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> inRings = toRings(q);
    List<UnivariatePolynomialZp64> fewest = List.of();
    for (int tried = 0; tried < PRIMES; run.checkAlive()) {
      PrimeField field = primes.next();
      if (staysSquarefree(q, field)) {
        List<UnivariatePolynomialZp64> modular = run.abandonable(() -> factorsModulo(q, field));
        fewest = tried++ == 0 || modular.size() < fewest.size() ? modular : fewest;
      }
    }
    if (fewest.size() == 1) {
      return List.of(q);
    }
    // By Mignotte's bound, lead(q) times a monic factor has no more bits than the first two terms.
    int bits = IntegerPolynomials.height(q) + 2 * q.size() + Long.SIZE + 2;
    List<UnivariatePolynomialZp64> modular = fewest;
    List<UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> lifted =
        run.abandonable(
            () ->
                HenselLifting.liftFactorization(
                    cc.redberry.rings.bigint.BigInteger.valueOf(modular.get(0).modulus()),
                    cc.redberry.rings.bigint.BigInteger.ONE.shiftLeft(bits),
                    inRings,
                    modular,
                    true));
    BigInteger modulus = new BigInteger(lifted.get(0).coefficientRingCardinality().toByteArray());
    return new Zassenhaus(q, lifted.stream().map(f -> fromRings(f.monic())).toList(), modulus, run)
        .recombine();
  }

  private List<List<BigInteger>> recombine() {
    for (int size = 1; 2 * size <= lifted.size(); ) {
      if (!splitsOff(new int[size], 0, 0, 0)) {
        size++;
      }
    }
    found.add(rest);
    return found;
  }

  /** Completes the first choices in every way, until their product gives a factor. */
  private boolean splitsOff(int[] chosen, int count, int from, long trace) {
    if (count == chosen.length) {
      return Math.abs((double) trace) <= count + 1 && divideBy(chosen);
    }
    if (chosen.length - count > 2) {
      run.checkAlive();
      run.budget().spend(1);
    }
    for (int i = from; i <= lifted.size() - chosen.length + count; i++) {
      chosen[count] = i;
      if (splitsOff(chosen, count + 1, i + 1, trace + traces.get(i))) {
        return true;
      }
    }
    return false;
  }

  private boolean divideBy(int[] chosen) {
    run.checkAlive();
    BigInteger constant = lead(rest);
    for (int i : chosen) {
      constant = centred(constant.multiply(lifted.get(i).get(0)));
    }
    if (constant.signum() == 0
        || lead(rest).multiply(rest.get(0)).mod(constant.abs()).signum() != 0) {
      return false;
    }
    List<BigInteger> product = List.of(lead(rest));
    for (int i : chosen) {
      product =
          IntegerPolynomials.multiply(product, lifted.get(i)).stream().map(this::centred).toList();
    }
    List<BigInteger> factor = IntegerPolynomials.primitivePart(product);
    Optional<List<BigInteger>> quotient = IntegerPolynomials.exactQuotient(rest, factor);
    if (quotient.isEmpty()) {
      return false;
    }
    found.add(factor);
    rest = quotient.get();
    for (int k = chosen.length - 1; k >= 0; k--) {
      lifted.remove(chosen[k]);
      traces.remove(chosen[k]);
    }
    return true;
  }

  private BigInteger centred(BigInteger value) {
    BigInteger half = modulus.shiftRight(1);
    return value.add(half).mod(modulus).subtract(half);
  }

  private static BigInteger lead(List<BigInteger> f) {
    return f.get(f.size() - 1);
  }

  private static boolean staysSquarefree(List<BigInteger> q, PrimeField field) {
    double[] image = Polynomials.trim(Residues.of(field, q));
    return Polynomials.squarefreePart(field, image).length == q.size();
  }

  private static List<BigInteger> squarefreePart(List<BigInteger> q) {
    return IntegerPolynomials.primitivePart(
        fromRings(UnivariateSquareFreeFactorization.SquareFreePart(toRings(q))));
  }

  private static List<UnivariatePolynomialZp64> factorsModulo(
      List<BigInteger> q, PrimeField field) {
    long[] image = Arrays.stream(Residues.of(field, q)).mapToLong(c -> (long) c).toArray();
    return UnivariateFactorization.FactorInGF(
            UnivariatePolynomialZp64.create(field.prime(), image).monic())
        .factors;
  }

  private static UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> toRings(
      List<BigInteger> f) {
    return UnivariatePolynomial.create(
        Rings.Z,
        f.stream()
            .map(cc.redberry.rings.bigint.BigInteger::new)
            .toArray(cc.redberry.rings.bigint.BigInteger[]::new));
  }

  private static List<BigInteger> fromRings(
      UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> f) {
    return f.stream().map(c -> new BigInteger(c.toByteArray())).toList();
  }
}
