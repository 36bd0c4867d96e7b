package org.exactsdp.internal.modular.polynomials;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.residues.Residues;
import org.exactsdp.internal.run.Run;

/** Factors over Z. Most polynomials here are irreducible, and a few primes prove that. */
public final class Factoring {
  /**
   * How many primes in a row may exclude no degree. The hardest degree to exclude for a generic
   * polynomial is 1, which survives a prime with probability 0.63.
   */
  private static final int PATIENCE = 20;

  private Factoring() {}

  /** Tells whether the polynomial is irreducible over Q; a constant is not. */
  public static boolean isIrreducible(List<BigInteger> q, Run run) {
    List<List<BigInteger>> factors = irreducibleFactors(q, run);
    return factors.size() == 1 && factors.get(0).size() == IntegerPolynomials.trim(q).size();
  }

  /** Returns the distinct factors by ascending degree: primitive, leading coefficient positive. */
  public static List<List<BigInteger>> irreducibleFactors(List<BigInteger> polynomial, Run run) {
    List<List<BigInteger>> factors = new ArrayList<>();
    List<BigInteger> q = IntegerPolynomials.primitivePart(polynomial);
    while (q.size() > 1 && q.get(0).signum() == 0) {
      factors = new ArrayList<>(List.of(List.of(BigInteger.ZERO, BigInteger.ONE)));
      q = q.subList(1, q.size());
    }
    if (q.size() == 2 || (q.size() > 2 && patternsProveIrreducible(q, run))) {
      factors.add(q);
    } else if (q.size() == 3) {
      factors.addAll(factorQuadratic(q));
    } else if (q.size() > 3) {
      factors.addAll(Zassenhaus.factors(q, run));
    }
    factors.sort(Factoring::compare);
    return List.copyOf(factors);
  }

  /**
   * A factor over Z is a product of factors modulo every prime, and one has half the degree or
   * less.
   */
  private static boolean patternsProveIrreducible(List<BigInteger> q, Run run) {
    Primes primes = new Primes(run.random());
    BitSet possible = new BitSet();
    possible.set(1, (q.size() - 1) / 2 + 1);
    for (int idle = 0; idle < PATIENCE && !possible.isEmpty(); ) {
      int limit = possible.length() - 1;
      List<PrimeField> fields = new ArrayList<>();
      while (fields.size() < (limit < 100 ? 1 : Math.min(4, run.options().threads()))) {
        fields.add(primes.next());
      }
      for (BitSet pattern :
          run.parallel(
              fields.size(),
              i -> DegreePattern.of(fields.get(i), Residues.of(fields.get(i), q), limit, run))) {
        int before = possible.cardinality();
        possible.and(pattern);
        idle = possible.cardinality() < before ? 0 : idle + 1;
      }
    }
    return possible.isEmpty();
  }

  private static List<List<BigInteger>> factorQuadratic(List<BigInteger> q) {
    BigInteger discriminant = q.get(1).pow(2).subtract(q.get(0).multiply(q.get(2)).shiftLeft(2));
    BigInteger root = discriminant.abs().sqrt();
    if (!root.pow(2).equals(discriminant)) {
      return List.of(q);
    }
    return Stream.of(root, root.negate())
        .distinct()
        .map(r -> IntegerPolynomials.primitivePart(List.of(q.get(1).add(r), q.get(2).shiftLeft(1))))
        .toList();
  }

  private static int compare(List<BigInteger> f, List<BigInteger> g) {
    int order = Integer.compare(f.size(), g.size());
    for (int i = 0; order == 0 && i < f.size(); i++) {
      order = f.get(i).compareTo(g.get(i));
    }
    return order;
  }
}
