package org.exactsdp.internal.exact.matrix;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.BigIntegers;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;

/** A sum of products that is brought to lowest terms once, at the end. */
final class ProductSum {
  private NumberField field = NumberField.RATIONALS;
  private BigInteger[] top = {};
  private BigInteger bottom = BigInteger.ONE;

  /** A sum of one term, of which there are many, is left to the numbers themselves. */
  private Scalar firstLeft = Scalar.ZERO;

  private Scalar firstRight = Scalar.ZERO;

  void add(Scalar left, Scalar right) {
    if (left.isZero() || right.isZero()) {
      return;
    }
    if (top.length == 0 && firstLeft.isZero()) {
      firstLeft = left;
      firstRight = right;
      return;
    }
    if (top.length == 0) {
      accumulate(firstLeft, firstRight);
    }
    accumulate(left, right);
  }

  Scalar total() {
    return top.length == 0
        ? firstLeft.multiply(firstRight)
        : field.element(Arrays.asList(top), bottom);
  }

  private void accumulate(Scalar left, Scalar right) {
    field = field.with(left.field()).with(right.field());
    BigInteger own = left.denominator().multiply(right.denominator());
    BigInteger scale = BigInteger.ONE;
    if (!own.equals(bottom)) {
      BigInteger common = BigIntegers.gcd(own, bottom);
      scale = bottom.divide(common);
      if (!common.equals(own)) {
        BigInteger growth = own.divide(common);
        Arrays.setAll(top, k -> top[k].multiply(growth));
        bottom = bottom.multiply(growth);
      }
    }
    List<BigInteger> product =
        left.isRational() && right.isRational()
            ? List.of(left.numerator().get(0).multiply(right.numerator().get(0)))
            : IntegerPolynomials.multiply(left.numerator(), right.numerator());
    int known = top.length;
    if (known < product.size()) {
      top = Arrays.copyOf(top, product.size());
      Arrays.fill(top, known, top.length, BigInteger.ZERO);
    }
    for (int k = 0; k < product.size(); k++) {
      BigInteger term = product.get(k);
      top[k] = top[k].add(scale.equals(BigInteger.ONE) ? term : term.multiply(scale));
    }
  }
}
