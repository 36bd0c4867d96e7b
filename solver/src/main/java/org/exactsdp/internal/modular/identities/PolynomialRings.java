package org.exactsdp.internal.modular.identities;

import java.math.BigInteger;
import java.util.List;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;

/** Polynomial arithmetic in the form that a {@link Formula} takes. */
final class PolynomialRings {
  private PolynomialRings() {}

  /** Z[t]. */
  record OverIntegers(Run run) implements Ring<List<BigInteger>> {
    @Override
    public List<BigInteger> constant(BigInteger value) {
      return List.of(value);
    }

    @Override
    public List<BigInteger> add(List<BigInteger> a, List<BigInteger> b) {
      return IntegerPolynomials.add(a, b);
    }

    @Override
    public List<BigInteger> subtract(List<BigInteger> a, List<BigInteger> b) {
      return IntegerPolynomials.subtract(a, b);
    }

    @Override
    public List<BigInteger> multiply(List<BigInteger> a, List<BigInteger> b) {
      run.checkAlive();
      return IntegerPolynomials.multiply(a, b);
    }
  }

  /** Polynomials modulo a prime. */
  record OverField(PrimeField field) implements Ring<double[]> {
    @Override
    public double[] constant(BigInteger value) {
      return new double[] {field.of(value)};
    }

    @Override
    public double[] add(double[] a, double[] b) {
      return Polynomials.add(field, a, b);
    }

    @Override
    public double[] subtract(double[] a, double[] b) {
      return Polynomials.subtract(field, a, b);
    }

    @Override
    public double[] multiply(double[] a, double[] b) {
      return Polynomials.multiply(field, a, b);
    }
  }
}
