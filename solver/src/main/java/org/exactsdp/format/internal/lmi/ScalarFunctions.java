package org.exactsdp.format.internal.lmi;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.exactsdp.Expression;
import org.exactsdp.Interval;
import org.exactsdp.LimitException;
import org.exactsdp.Model;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Multiple;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Origin;
import org.exactsdp.internal.exact.integer.Fractions;

/** The functions of a number, which give an exact one. Of a matrix they take each entry. */
final class ScalarFunctions {
  static final Set<String> NAMES =
      Set.of(
          ("sqrt cbrt cuberoot nthroot surd root rootof power rational fraction cos sin tan cospi sinpi cosd sind"
                  + " exp log ln mod floor ceil nchoosek binomial factorial")
              .split(" "));

  private static final int LARGEST_FACTORIAL = 1000;
  private static final Rational HALF = Rational.of(1, 2);

  private final Arguments call;
  private final Evaluator evaluator;
  private final Model model;

  ScalarFunctions(Arguments call) {
    this.call = call;
    this.evaluator = call.evaluator;
    this.model = call.model;
  }

  Value value() {
    String word = call.function;
    return switch (word) {
      case "sqrt" -> root(call.only(), 2);
      case "cbrt", "cuberoot" -> root(call.only(), 3);
      case "nthroot", "surd", "root" -> root(call.require(2, 2).array(0), call.whole(1));
      case "rootof" -> new Array(rootOf(call.require(2, 2).node(1)));
      case "power" -> pairwise((base, exponent) -> base.power(rational(exponent)));
      case "rational", "fraction" ->
          pairwise(
              (top, bottom) -> top.times(model.constant(rational(bottom)).power(Rational.of(-1))));
      case "cos", "sin", "tan" ->
          analytic(angles(evaluator.number(1)), angle -> circular(word, rational(angle)));
      case "cospi", "sinpi" ->
          analytic(call.only(), angle -> circular(word.substring(0, 3), rational(angle)));
      case "cosd", "sind" ->
          analytic(
              call.only(),
              angle -> circular(word.substring(0, 3), rational(angle).divide(Rational.of(180))));
      case "exp" ->
          analytic(
              angles(model.imaginaryUnit().negate()),
              angle ->
                  circular("cos", rational(angle))
                      .plus(circular("sin", rational(angle)).times(model.imaginaryUnit())));
      case "log", "ln" -> analytic(call.only(), ScalarFunctions::logarithm);
      case "mod" ->
          pairwise(
              (value, modulus) -> model.constant(remainder(rational(value), rational(modulus))));
      case "floor" -> evaluator.eachEntry(call.only(), this::floor);
      case "ceil" -> evaluator.eachEntry(call.only(), value -> floor(value.negate()).negate());
      case "factorial" ->
          evaluator.eachEntry(
              call.only(), n -> model.constant(factorial(evaluator.whole(n, call.node(0)))));
      default -> new Array(binomial(call.require(2, 2).whole(0), call.whole(1)));
    };
  }

  private Rational rational(Expression value) {
    return evaluator.rational(value, call.call);
  }

  private Array pairwise(BinaryOperator<Expression> function) {
    return evaluator.arithmetic.pairwise(call.require(2, 2).array(0), call.array(1), function);
  }

  /** Applies a function that some languages take of a square matrix as a whole. */
  private Array analytic(Array argument, UnaryOperator<Expression> function) {
    if (argument.isSquare() && !argument.isEntrywise() && !call.isNumpy()) {
      call.page.permit(Difference.FUNCTION_OF_SQUARE, call.call);
    }
    return evaluator.eachEntry(argument, function);
  }

  private static Expression logarithm(Expression argument) {
    if (argument.isConstant()) {
      throw new IllegalArgumentException(
          "this function does not give a rational or algebraic number");
    }
    return argument.logDeterminant();
  }

  private Expression binomial(int n, int k) {
    Rational top = factorial(n);
    return k < 0 || k > n
        ? evaluator.number(0)
        : model.constant(top.divide(factorial(k)).divide(factorial(n - k)));
  }

  private Rational factorial(int n) {
    if (n < 0) {
      throw new IllegalArgumentException("a negative number has no factorial");
    }
    if (n > LARGEST_FACTORIAL) {
      throw new LimitException(
          "the argument of a factorial or a binomial is past the limit of " + LARGEST_FACTORIAL);
    }
    evaluator.meter.accept(n + (long) n * n / 16);
    BigInteger product = BigInteger.ONE;
    for (int k = 2; k <= n; k++) {
      product = product.multiply(BigInteger.valueOf(k));
    }
    return Rational.of(product);
  }

  /** Returns the real root where there is one, and i times a square root of a negative number. */
  private Array root(Array radicand, int degree) {
    if (degree < 1) {
      throw new IllegalArgumentException("the degree of a root must be positive");
    }
    Rational exponent = Rational.of(1, degree);
    boolean principal = call.function.equals("root") || call.call.name().origin() == Origin.LIBRARY;
    boolean takesNegatives = degree == 2 ? !call.isNumpy() : degree % 2 == 1 && !principal;
    return analytic(
        radicand,
        entry ->
            entry.signum().orElse(0) >= 0 || !takesNegatives
                ? entry.power(exponent)
                : entry
                    .negate()
                    .power(exponent)
                    .times(degree == 2 ? model.imaginaryUnit() : evaluator.number(-1)));
  }

  /** Maple's RootOf(t^3 - t - 1, 1 .. 2), which is also how any algebraic number is written. */
  private Expression rootOf(Node interval) {
    if (!(interval instanceof Node.Range) || interval.parts().size() != 2) {
      throw new IllegalArgumentException(
          "RootOf takes a polynomial and an interval, as in RootOf(t^3 - t - 1, 1 .. 2)");
    }
    Evaluator own =
        new Evaluator(
            call.page, evaluator.survey, evaluator.meter, new Model(evaluator.meter), true);
    Array polynomial = own.array(call.node(0));
    if (own.scope.all().size() != 1 || !polynomial.isScalar()) {
      throw new IllegalArgumentException("RootOf takes a polynomial in one unknown");
    }
    List<Rational> coefficients = new ArrayList<>();
    polynomial
        .expression()
        .terms()
        .forEach(
            (exponents, coefficient) -> {
              coefficients.addAll(
                  Collections.nCopies(
                      Math.max(0, exponents.get(0) + 1 - coefficients.size()), Rational.ZERO));
              coefficients.set(
                  exponents.get(0),
                  coefficient
                      .rational()
                      .orElseThrow(
                          () -> new IllegalArgumentException("the coefficients must be rational")));
            });
    BigInteger[] cleared =
        Fractions.cleared(coefficients, Fractions.commonDenominator(coefficients));
    return model.root(
        List.of(cleared),
        new Interval(
            evaluator.rational(interval.parts().get(0)),
            evaluator.rational(interval.parts().get(1))));
  }

  /** Returns the argument, times a number, over π. */
  private Array angles(Expression scale) {
    Value argument = evaluator.value(call.require(1, 1).node(0));
    if (argument instanceof Array array && array.expression().isZero()) {
      return array;
    }
    Expression angles =
        argument instanceof Multiple multiple && multiple.ofPi()
            ? multiple.factor().times(scale)
            : null;
    if (angles == null
        || !evaluator.entries(angles).stream().allMatch(angle -> angle.rational().isPresent())) {
      throw new IllegalArgumentException(
          "the value is not a rational or algebraic number; this function takes a rational multiple of "
              + (scale.rational().isPresent() ? "pi" : "1i*pi"));
    }
    return new Array(angles);
  }

  private Expression circular(String function, Rational angle) {
    return switch (function) {
      case "cos" -> model.cosineOfPiTimes(angle);
      case "sin" -> model.cosineOfPiTimes(HALF.subtract(angle));
      default -> circular("sin", angle).times(circular("cos", angle).power(Rational.of(-1)));
    };
  }

  private Expression floor(Expression value) {
    return model.constant(floor(rational(value)));
  }

  private static Rational floor(Rational value) {
    BigInteger top = value.numerator();
    return new Rational(top.subtract(top.mod(value.denominator())), value.denominator());
  }

  private static Rational remainder(Rational value, Rational modulus) {
    if (modulus.isZero()) {
      throw new IllegalArgumentException("division by zero");
    }
    return value.subtract(floor(value.divide(modulus)).multiply(modulus));
  }
}
