package org.exactsdp.internal.exact.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.modular.polynomials.Factoring;
import org.exactsdp.internal.run.Run;

/** Guesses the minimal polynomial of a number, from digits of which only some may be right. */
final class MinimalPolynomials {
  /** Reduction in doubles is sound well beyond this dimension, but its cost is not. */
  private static final int MAX_DEGREE = 100;

  /** A polynomial counts if chance gives one as good once in 2^this, or less often. */
  private static final int EVIDENCE_BITS = 12;

  private MinimalPolynomials() {}

  /** A polynomial of degree d seldom has coefficients of less than 2d/3 bits. */
  static int largestDegree(int accuracy) {
    return Math.min(MAX_DEGREE, (int) (1.2 * Math.sqrt(accuracy)));
  }

  /**
   * Tries growing degrees, since each spare degree costs digits. Those past the likely ones get
   * fewer digits, so that none of them costs more than the last likely one.
   */
  static Optional<List<BigInteger>> of(
      BigInteger number, int bits, int accuracy, int likely, int largest, Run run) {
    for (int degree = 1; degree <= largest; ) {
      int used =
          degree <= likely
              ? accuracy
              : (int) ((double) accuracy * likely * likely / (degree * degree));
      if (degree > likely && degree > largestDegree(used)) {
        break;
      }
      Optional<List<BigInteger>> found =
          ofDegreeAtMost(
              number.shiftRight(accuracy - used), bits - accuracy + used, used, degree, run);
      if (found.isPresent() || degree == largest) {
        return found;
      }
      degree = Math.min(largest, degree + 1 + degree / 3);
    }
    return Optional.empty();
  }

  static Optional<List<BigInteger>> ofDegreeAtMost(
      BigInteger number, int bits, int accuracy, int degree, Run run) {
    NearRelations lattice = NearRelations.among(powers(number, bits, degree + 1), bits);
    int margin = Math.min(64, EVIDENCE_BITS + accuracy / 16);
    while (lattice.feed(accuracy)) {
      run.checkAlive();
      for (int i = 0; i <= Math.min(2, degree); i++) {
        // Chance leaves a value about as long as the vector, on the lattice's scale.
        int surprise = lattice.zeros(i) - lattice.weight() + lattice.height(i);
        if (surprise < margin / 2 && lattice.weight() < accuracy) {
          continue;
        }
        List<BigInteger> relation =
            IntegerPolynomials.primitivePart(Arrays.asList(lattice.vector(i)));
        if (Math.min(accuracy, agreement(relation, number, bits)) >= length(relation) + margin) {
          return Factoring.irreducibleFactors(relation, run).stream()
              .max(Comparator.comparingInt(factor -> agreement(factor, number, bits)));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the binary logarithm of how many polynomials are as short: the volume of a ball. */
  private static double length(List<BigInteger> polynomial) {
    BigInteger square = BigInteger.ZERO;
    for (BigInteger coefficient : polynomial) {
      square = square.add(coefficient.multiply(coefficient));
    }
    int dropped = Math.max(0, square.bitLength() - Long.SIZE);
    double spread = square.shiftRight(dropped).doubleValue() / polynomial.size();
    double perTerm = StrictMath.log(2 * Math.PI * Math.E * (spread + 0.1)) / StrictMath.log(2);
    return polynomial.size() * (perTerm + dropped) / 2;
  }

  /** Returns to how many bits after the point the number is a root, by Newton's step. */
  static int agreement(List<BigInteger> polynomial, BigInteger number, int bits) {
    BigInteger value = BigInteger.ZERO;
    BigInteger slope = BigInteger.ZERO;
    for (int i = polynomial.size() - 1; i >= 0; i--) {
      slope = slope.multiply(number).shiftRight(bits).add(value);
      value = value.multiply(number).shiftRight(bits).add(polynomial.get(i).shiftLeft(bits));
    }
    return Math.min(bits, slope.abs().bitLength() - value.abs().bitLength());
  }

  /** Returns 1, t, ..., t^(count - 1). */
  static BigInteger[] powers(BigInteger t, int bits, int count) {
    BigInteger[] powers = new BigInteger[count];
    powers[0] = BigInteger.ONE.shiftLeft(bits);
    for (int i = 1; i < count; i++) {
      powers[i] = powers[i - 1].multiply(t).shiftRight(bits);
    }
    return powers;
  }
}
