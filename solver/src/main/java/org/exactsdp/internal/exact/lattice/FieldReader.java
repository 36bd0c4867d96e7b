package org.exactsdp.internal.exact.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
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
 * the number itself, or else f'(α) times it, whose coefficients are short even where Z[α] is far
 * from maximal.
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
  private final Map<BigInteger, Scalar> known = new HashMap<>();

  /** The one that read the last number comes first. */
  private final List<Multiple> multiples = new ArrayList<>();

  /** Reads a number through its product with a fixed factor. */
  private final class Multiple {
    private final Scalar factor;
    private final BigInteger factorDigits;
    private @Nullable Scalar inverse;

    /** The last denominator, which the next number is likely to share. */
    private BigInteger denominator = BigInteger.ONE;

    Multiple(Scalar factor) {
      this.factor = factor;
      factorDigits = factor.fixed(bits);
    }

    Optional<Scalar> read(BigInteger number) {
      BigInteger scaled = number.multiply(factorDigits).shiftRight(bits);
      Optional<BigInteger> found =
          clears(scaled, denominator, 0) ? Optional.of(denominator) : search(scaled, denominator);
      if (found.isEmpty() && !denominator.equals(BigInteger.ONE)) {
        found = search(scaled, BigInteger.ONE);
      }
      if (found.isEmpty()) {
        return Optional.empty();
      }
      denominator = found.get();
      if (inverse == null) {
        inverse = factor.inverse();
      }
      return Optional.of(
          field.element(coefficients(scaled.multiply(denominator)), denominator).multiply(inverse));
    }
  }

  /** Reads numbers that have so many bits after the point, of which so many are right. */
  public FieldReader(NumberField field, int bits, int accuracy, Run run) {
    this.field = field;
    this.bits = bits;
    this.accuracy = accuracy;
    int degree = field.degree();
    margin = Math.min(64, 8 + accuracy / 16);
    shares = new BigInteger[degree];
    multiples.add(new Multiple(Scalar.ONE));
    if (degree > 2) {
      multiples.add(
          new Multiple(
              field.element(
                  IntegerPolynomials.derivative(field.root().minpoly()), BigInteger.ONE)));
    }
    basis = new BigInteger[degree][];
    NearRelations lattice =
        NearRelations.among(
            degree == 1
                ? new BigInteger[] {BigInteger.ONE.shiftLeft(bits)}
                : field.powers(2 * bits),
            2 * bits);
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
    for (int k = 0; k < multiples.size(); k++) {
      Optional<Scalar> element = multiples.get(k).read(number);
      if (element.isPresent()) {
        Collections.swap(multiples, 0, k);
        known.put(key, element.get());
        return element;
      }
    }
    return Optional.empty();
  }

  private List<BigInteger> coefficients(BigInteger cleared) {
    BigInteger[] coefficients = new BigInteger[shares.length];
    Arrays.fill(coefficients, BigInteger.ZERO);
    for (int j = 0; j < shares.length; j++) {
      BigInteger coordinate = nearest(cleared.multiply(shares[j]), bits);
      for (int k = 0; k < coefficients.length; k++) {
        coefficients[k] = coefficients[k].add(coordinate.multiply(basis[j][k]));
      }
    }
    return Arrays.asList(coefficients);
  }

  /**
   * Tells whether all coordinates are nearer to integers than chance explains, with q chosen among
   * 2^choice.
   */
  private boolean clears(BigInteger scaled, BigInteger q, int choice) {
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
              .filter(q -> clears(scaled, q, q.bitLength()));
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
      if (q.signum() != 0 && clears(scaled, q, q.bitLength())) {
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

  /** Proposes the element of a field that equals a number. */
  public static Optional<Scalar> propose(NumberField field, AlgebraicNumber number, Run run) {
    int degree = field.degree();
    if (degree % number.degree() != 0) {
      return Optional.empty();
    }
    int height =
        IntegerPolynomials.height(field.root().minpoly())
            + 2 * degree / number.degree() * IntegerPolynomials.height(number.minpoly());
    int accuracy = (degree + 1) * (height + 24 + degree / 8) + 64;
    int bits = accuracy + height + 64;
    return new FieldReader(field, bits, accuracy, run)
        .read(NumberField.of(number).generator().fixed(bits));
  }
}
