package org.exactsdp.internal.exact.lifting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.internal.exact.integer.BigIntegers;

/** Reads numbers of a field off their first digits in a prime base, over a common denominator. */
final class PadicFractions {
  /** A fraction is believed if it is this much shorter than the digits. */
  private static final int SPARE_BITS = 16;

  private final List<int[]> digits;
  private final int prime;

  /** The prime to the powers 2, 4, 8 and so on. */
  private final List<BigInteger> squares = new ArrayList<>();

  private final BigInteger modulus;
  private BigInteger denominator;

  /** Takes a denominator that earlier solutions make likely. */
  PadicFractions(List<int[]> digits, int prime, BigInteger likelyDenominator) {
    this.digits = digits;
    this.prime = prime;
    denominator = likelyDenominator;
    modulus = BigInteger.valueOf(prime).pow(digits.size());
    squares.add(BigInteger.valueOf(prime).pow(2));
    while (2 << squares.size() < digits.size()) {
      squares.add(squares.get(squares.size() - 1).pow(2));
    }
  }

  /** Returns the denominator that {@link #numerators} found. */
  BigInteger denominator() {
    return denominator;
  }

  /** Returns all numerators, if the digits suffice. */
  Optional<List<BigInteger>> numerators() {
    // A combination of all has, nearly always, the common denominator and the greatest length.
    BigInteger combination = BigInteger.ZERO;
    for (int position = digits.size() - 1; position >= 0; position--) {
      long sum = 0;
      int[] plane = digits.get(position);
      for (int at = 0; at < plane.length; at++) {
        sum += (1L + at * 7L % 11) * plane[at];
      }
      combination = combination.multiply(BigInteger.valueOf(prime)).add(BigInteger.valueOf(sum));
    }
    if (!clear(combination)) {
      return Optional.empty();
    }
    List<BigInteger> numerators = new ArrayList<>();
    for (int at = 0; at < digits.get(0).length; at++) {
      BigInteger residue = join(at, 0, digits.size());
      BigInteger numerator = cleared(residue);
      if (!isShort(numerator)) {
        BigInteger before = denominator;
        if (!clear(residue)) {
          return Optional.empty();
        }
        BigInteger growth = denominator.divide(before);
        numerators.replaceAll(growth::multiply);
        numerator = cleared(residue);
      }
      numerators.add(numerator);
    }
    return Optional.of(numerators);
  }

  /** Enlarges the denominator until it clears a residue; false if that needs more digits. */
  private boolean clear(BigInteger residue) {
    BigInteger numerator = cleared(residue);
    if (isShort(numerator)) {
      return true;
    }
    Optional<BigInteger> more = BigIntegers.denominator(numerator, modulus, SPARE_BITS);
    more.ifPresent(factor -> denominator = denominator.multiply(factor));
    return more.isPresent();
  }

  private boolean isShort(BigInteger numerator) {
    return numerator.bitLength() + SPARE_BITS < modulus.bitLength();
  }

  private BigInteger cleared(BigInteger residue) {
    BigInteger least = BigIntegers.multiply(residue, denominator).mod(modulus);
    return least.shiftLeft(1).compareTo(modulus) > 0 ? least.subtract(modulus) : least;
  }

  private BigInteger join(int at, int from, int count) {
    if (count <= 2) {
      long high = count == 2 ? digits.get(from + 1)[at] : 0;
      return BigInteger.valueOf(digits.get(from)[at] + high * prime);
    }
    int low = Integer.highestOneBit(count - 1);
    BigInteger shift = squares.get(Integer.numberOfTrailingZeros(low) - 1);
    return BigIntegers.multiply(join(at, from + low, count - low), shift).add(join(at, from, low));
  }
}
