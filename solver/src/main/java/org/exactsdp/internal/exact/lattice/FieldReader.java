package org.exactsdp.internal.exact.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.BigIntegers;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Guesses elements of a known field from their digits. The lattice of the generator's powers is
 * reduced once. Its dual gives integers w_j that bring every power of α, and so every short integer
 * polynomial in α, close to an integer; those integers are the polynomial's coordinates. It reads
 * f'(α) times the number, whose coefficients are short even where Z[α] is far from maximal.
 */
public final class FieldReader {
  /** A denominator is sought from this many coordinates, and tested on all. */
  private static final int SAMPLE = 8;

  private final NumberField field;
  private final int bits;
  private final int accuracy;
  private final int margin;
  private final BigInteger[] shares;
  private final BigInteger[][] basis;
  private final Scalar slope;
  private final BigInteger slopeDigits;
  private final Map<BigInteger, Scalar> known = new HashMap<>();
  private @Nullable Scalar slopeInverse;

  /** The last denominator, which the next number is likely to share. */
  private BigInteger denominator = BigInteger.ONE;

  /** Reads numbers that have so many bits after the point, of which so many are right. */
  public FieldReader(NumberField field, int bits, int accuracy, Run run) {
    this.field = field;
    this.bits = bits;
    this.accuracy = accuracy;
    int degree = field.degree();
    margin = Math.min(64, 8 + accuracy / 16);
    shares = new BigInteger[degree];
    slope = field.element(IntegerPolynomials.derivative(field.root().minpoly()), BigInteger.ONE);
    slopeDigits = slope.fixed(bits);
    basis = new BigInteger[degree][];
    NearRelations lattice =
        NearRelations.among(
            degree == 1 ? new BigInteger[] {slopeDigits} : field.powers(2 * bits), 2 * bits);
    while (degree > 1 && lattice.feed(accuracy)) {
      run.checkAlive();
    }
    Arrays.setAll(basis, lattice::vector);
    Arrays.setAll(shares, lattice::shareOfFirstUnit);
  }

  public Optional<Scalar> read(BigInteger number) {
    // Equal numbers nearly always agree in these bits, and unequal ones that do are past reading.
    BigInteger key = nearest(number, bits - accuracy + accuracy / 8);
    Scalar seen = known.get(key);
    if (seen != null) {
      return Optional.of(seen);
    }
    BigInteger scaled = number.multiply(slopeDigits).shiftRight(bits);
    Optional<BigInteger> found =
        clears(scaled, denominator) ? Optional.of(denominator) : search(scaled, denominator);
    if (found.isEmpty() && !denominator.equals(BigInteger.ONE)) {
      found = search(scaled, BigInteger.ONE);
    }
    if (found.isEmpty()) {
      return Optional.empty();
    }
    denominator = found.get();
    Scalar element = element(scaled.multiply(denominator));
    known.put(key, element);
    return Optional.of(element);
  }

  private Scalar element(BigInteger cleared) {
    BigInteger[] coefficients = new BigInteger[shares.length];
    Arrays.fill(coefficients, BigInteger.ZERO);
    for (int j = 0; j < shares.length; j++) {
      BigInteger coordinate = nearest(cleared.multiply(shares[j]), bits);
      for (int k = 0; k < coefficients.length; k++) {
        coefficients[k] = coefficients[k].add(coordinate.multiply(basis[j][k]));
      }
    }
    if (slopeInverse == null) {
      slopeInverse = slope.inverse();
    }
    return field.element(Arrays.asList(coefficients), denominator).multiply(slopeInverse);
  }

  /**
   * Tells whether all coordinates are nearer to integers than chance, with a choice of q, explains.
   */
  private boolean clears(BigInteger scaled, BigInteger q) {
    int choice = q.equals(denominator) ? 0 : q.bitLength();
    int zeros = (margin + choice) / shares.length + 2;
    if (shares.length == 1) {
      zeros = Math.max(zeros, accuracy - q.bitLength());
    }
    BigInteger cleared = scaled.multiply(q);
    for (BigInteger share : shares) {
      if (fraction(cleared.multiply(share)).bitLength() > bits - zeros) {
        return false;
      }
    }
    return true;
  }

  /** Looks for a multiple of a denominator that clears the number. */
  private Optional<BigInteger> search(BigInteger scaled, BigInteger start) {
    BigInteger cleared = scaled.multiply(start);
    if (shares.length == 1) {
      int right = accuracy - start.bitLength();
      return right <= margin
          ? Optional.empty()
          : BigIntegers.denominator(
                  nearest(cleared, bits - right), BigInteger.ONE.shiftLeft(right), margin - 2)
              .map(start::multiply)
              .filter(q -> clears(scaled, q));
    }
    int sample = Math.min(SAMPLE, shares.length);
    BigInteger[][] unitValues = new BigInteger[sample + 1][sample];
    for (int j = 0; j < sample; j++) {
      unitValues[0][j] = fraction(cleared.multiply(shares[j]));
      Arrays.fill(unitValues[j + 1], BigInteger.ZERO);
      unitValues[j + 1][j] = BigInteger.ONE.shiftLeft(bits);
    }
    NearRelations lattice = new NearRelations(unitValues, bits);
    int limit = accuracy / shares.length * (sample + 1) / sample;
    while (lattice.feed(Math.min(limit, lattice.weight() + 3 + lattice.weight() / 4))) {
      BigInteger q = lattice.vector(0)[0].abs().multiply(start);
      if (q.signum() != 0 && clears(scaled, q)) {
        return Optional.of(q);
      }
    }
    return Optional.empty();
  }

  private BigInteger fraction(BigInteger number) {
    return number.subtract(nearest(number, bits).shiftLeft(bits));
  }

  /** Returns the integer nearest to a number with so many bits after the point. */
  public static BigInteger nearest(BigInteger number, int bits) {
    return number.shiftRight(bits - 1).add(BigInteger.ONE).shiftRight(1);
  }
}
