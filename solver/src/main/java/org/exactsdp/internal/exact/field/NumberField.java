package org.exactsdp.internal.exact.field;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.integer.Fractions;
import org.exactsdp.internal.exact.real.Root;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Q(α) for a real algebraic α. Two fields are equal if they have the same generator. */
public final class NumberField {
  public static final NumberField RATIONALS = new NumberField(AlgebraicNumber.of(Rational.ZERO));

  private final AlgebraicNumber root;
  private @Nullable Root real;
  private BigInteger[] powers = {};
  private int powerBits;

  NumberField(AlgebraicNumber root) {
    this.root = root;
  }

  public static NumberField of(AlgebraicNumber generator) {
    return generator.degree() == 1 ? RATIONALS : new NumberField(generator);
  }

  public int degree() {
    return root.degree();
  }

  public boolean isRationals() {
    return degree() == 1;
  }

  /** Returns the field that holds this one and another, of which one must be Q or both the same. */
  public NumberField with(NumberField other) {
    if (!isRationals() && !other.isRationals() && !equals(other)) {
      throw new IllegalStateException("numbers of two fields were mixed");
    }
    return isRationals() ? other : this;
  }

  /** Returns α by its minimal polynomial and interval; 0 for Q. */
  public AlgebraicNumber root() {
    return root;
  }

  /** Returns α as an element. */
  public Scalar generator() {
    return element(List.of(BigInteger.ZERO, BigInteger.ONE), BigInteger.ONE);
  }

  /** Returns polynomial(α) / denominator, for a polynomial of any degree. */
  public Scalar element(List<BigInteger> polynomial, BigInteger denominator) {
    List<BigInteger> q = root.minpoly();
    int degree = degree();
    BigInteger lead = q.get(degree);
    BigInteger[] rest = polynomial.toArray(new BigInteger[0]);
    BigInteger bottom = denominator;
    for (int top = rest.length - 1; top >= degree; top--) {
      if (rest[top].signum() == 0) {
        continue;
      }
      if (!lead.equals(BigInteger.ONE)) {
        bottom = bottom.multiply(lead);
        for (int k = 0; k < top; k++) {
          rest[k] = rest[k].multiply(lead);
        }
      }
      for (int k = 0; k < degree; k++) {
        rest[top - degree + k] = rest[top - degree + k].subtract(rest[top].multiply(q.get(k)));
      }
    }
    return Scalar.reduced(this, Arrays.copyOf(rest, Math.min(rest.length, degree)), bottom);
  }

  /** Returns the element with these coefficients of 1, α, α² and so on. */
  public Scalar element(List<Rational> coefficients) {
    BigInteger common = Fractions.commonDenominator(coefficients);
    return element(List.of(Fractions.cleared(coefficients, common)), common);
  }

  /** Returns 2^bits times 1, α, α², ..., each to within 2. */
  public synchronized BigInteger[] powers(int bits) {
    if (bits > powerBits || powers.length == 0) {
      powerBits = Math.max(bits, 2 * powerBits);
      if (real == null) {
        real = new Root(root.minpoly(), root.interval(), Run.plain());
      }
      int size = real.fixed(0).abs().add(BigInteger.valueOf(3)).bitLength();
      // Each product multiplies the error by less than twice that size.
      int guard = degree() * (size + 2) + 8;
      int working = powerBits + guard;
      BigInteger alpha = real.fixed(working);
      powers = new BigInteger[degree()];
      BigInteger power = BigInteger.ONE.shiftLeft(working);
      for (int k = 0; k < powers.length; k++) {
        powers[k] = power.shiftRight(guard - 2);
        power = power.multiply(alpha).shiftRight(working);
      }
    }
    BigInteger[] shorter = new BigInteger[powers.length];
    Arrays.setAll(shorter, k -> powers[k].shiftRight(powerBits + 2 - bits));
    return shorter;
  }

  @Override
  public boolean equals(Object other) {
    return other == this || (other instanceof NumberField field && root.equals(field.root));
  }

  @Override
  public int hashCode() {
    return root.hashCode();
  }

  @Override
  public String toString() {
    return isRationals() ? "Q" : "Q" + root.minpoly();
  }
}
