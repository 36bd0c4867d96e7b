package org.exactsdp.format.internal.lmi;

import java.math.BigInteger;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.exactsdp.Rational;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.text.Affine;
import org.exactsdp.format.internal.text.InputLimits;
import org.exactsdp.format.internal.text.Source;

/** Operations on values. Each is booked against the input's allowance of work. */
final class Arithmetic {
  private static final Rational MINUS_ONE = Rational.of(-1);

  private final Source source;

  Arithmetic(Source source) {
    this.source = source;
  }

  /** Adds or subtracts in place, so that a long sum takes linear time; returns the left value. */
  Value addTo(Value left, Value right, boolean subtract, int line) {
    if (left.size() != right.size()) {
      throw source.error(
          line,
          left.isMatrix() && right.isMatrix()
              ? "matrices of " + left.size() + " and " + right.size() + " rows do not match"
              : "a matrix with a scalar is ambiguous; write the scalar as a matrix");
    }
    source.spend((long) left.size() * left.size(), line);
    for (int row = 0; row < left.size(); row++) {
      for (int column = 0; column < left.size(); column++) {
        Affine target = left.entry(row, column);
        for (Map.Entry<Integer, Rational> term : right.entry(row, column).terms().entrySet()) {
          Rational amount = subtract ? term.getValue().negate() : term.getValue();
          source.charge(target.add(term.getKey(), amount), line);
        }
      }
    }
    return right.isMatrix() ? new Value(left.rows(), true) : left;
  }

  Value negate(Value value, int line) {
    return scale(value, MINUS_ONE, line);
  }

  Value copy(Value value, int line) {
    return scale(value, Rational.ONE, line);
  }

  Value multiply(Value left, Value right, int line) {
    if (left.isNumber() || right.isNumber()) {
      return left.isNumber()
          ? scale(right, left.number(), line)
          : scale(left, right.number(), line);
    }
    if (left.isMatrix() && right.isMatrix()) {
      throw source.error(line, "a product of two matrices is not supported; multiply it out");
    }
    Value matrix = left.isMatrix() ? left : right;
    Affine scalar = (left.isMatrix() ? right : left).entry(0, 0);
    if (!matrix.isConstant()) {
      throw notLinear("a product of variables", line);
    }
    return map(matrix, entry -> times(scalar, entry.coefficient(0), line), line);
  }

  Value divide(Value left, Value right, int line) {
    if (!right.isNumber()) {
      throw notLinear("division by a variable or a matrix", line);
    }
    if (right.number().isZero()) {
      throw source.error(line, "division by zero");
    }
    return scale(left, Rational.ONE.divide(right.number()), line);
  }

  Value power(Value base, Value exponent, int line) {
    if (exponent.isNumber() && exponent.number().equals(Rational.ONE)) {
      return base;
    }
    if (!base.isNumber() || !exponent.isNumber()) {
      throw notLinear("a power with a variable or a matrix", line);
    }
    Rational power = exponent.number();
    if (!power.denominator().equals(BigInteger.ONE)) {
      throw source.error(line, Names.notRational("a fractional power"));
    }
    if (power.abs().compareTo(Rational.of(InputLimits.EXPONENT)) > 0) {
      throw source.limit(line, "an exponent", InputLimits.EXPONENT);
    }
    int count = power.numerator().abs().intValue();
    BigInteger top = base.number().numerator();
    BigInteger bottom = base.number().denominator();
    if ((Math.max(top.bitLength(), bottom.bitLength()) - 1L) * count > InputLimits.BITS) {
      throw source.limit(line, "the size of a power, in bits,", InputLimits.BITS);
    }
    Value result = constant(source.charge(new Rational(top.pow(count), bottom.pow(count)), line));
    return power.signum() < 0 ? divide(constant(Rational.ONE), result, line) : result;
  }

  static Value constant(Rational number) {
    return Value.of(Affine.term(0, number));
  }

  private Value scale(Value value, Rational factor, int line) {
    return value.isMatrix()
        ? map(value, entry -> times(entry, factor, line), line)
        : Value.of(times(value.entry(0, 0), factor, line));
  }

  private Affine times(Affine affine, Rational factor, int line) {
    Affine product = new Affine();
    for (Map.Entry<Integer, Rational> term : affine.terms().entrySet()) {
      product.add(term.getKey(), source.charge(term.getValue().multiply(factor), line));
    }
    return product;
  }

  private Value map(Value matrix, UnaryOperator<Affine> change, int line) {
    source.spend(8L * matrix.size() * matrix.size(), line);
    return new Value(
        matrix.rows().stream().map(row -> row.stream().map(change).toList()).toList(), true);
  }

  private InputException notLinear(String what, int line) {
    return source.error(line, what + " is not linear; every entry must be affine in the variables");
  }
}
