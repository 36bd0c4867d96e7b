package org.exactsdp.format.internal.lmi;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.exactsdp.Expression;
import org.exactsdp.Interval;
import org.exactsdp.LimitException;
import org.exactsdp.Model;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.scope.Context;
import org.exactsdp.format.internal.scope.Slips;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Multiple;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Origin;
import org.exactsdp.format.internal.syntax.PolynomialReader;
import org.exactsdp.internal.exact.integer.Fractions;

/** The functions that give an exact number. */
final class ScalarFunctions {
  static final Set<String> NAMES =
      Set.of(
          ("sqrt cbrt cuberoot nthroot surd root rootof power rational fraction cos sin tan cospi"
                  + " sinpi cosd sind exp mod floor ceil nchoosek binomial factorial")
              .split(" "));

  private static final int LARGEST_FACTORIAL = 1000;
  private static final Rational HALF = Rational.of(1, 2);

  private final Evaluator evaluator;
  private final Context reading;
  private final Model model;
  private final Node.Call call;
  private final List<Node> arguments;

  ScalarFunctions(Evaluator evaluator, Node.Call call) {
    this.evaluator = evaluator;
    this.reading = evaluator.reading;
    this.model = reading.model;
    this.call = call;
    this.arguments = call.arguments();
  }

  private Node only() {
    Functions.requireArguments(reading, call, 1, 1);
    return arguments.get(0);
  }

  private Node first() {
    Functions.requireArguments(reading, call, 2, 2);
    return arguments.get(0);
  }

  private Node second() {
    Functions.requireArguments(reading, call, 2, 2);
    return arguments.get(1);
  }

  Value value(String word) {
    return switch (word) {
      case "sqrt" -> root(only(), 2);
      case "cbrt", "cuberoot" -> root(only(), 3);
      case "nthroot", "surd", "root" -> root(first(), evaluator.whole(second()));
      case "rootof" -> new Array(rootOf(second()));
      case "power" ->
          evaluator.operators.power(
              new Node.Power(first(), second(), true, call.from(), call.to()));
      case "rational", "fraction" ->
          new Array(
              model
                  .constant(evaluator.rational(first()))
                  .times(model.constant(evaluator.rational(second())).power(Rational.of(-1))));
      case "cos", "sin", "tan" -> new Array(circular(word, angle(reading.number(1))));
      case "cospi", "sinpi" ->
          new Array(circular(word.substring(0, 3), evaluator.rational(only())));
      case "cosd", "sind" ->
          new Array(
              circular(word.substring(0, 3), evaluator.rational(only()).divide(Rational.of(180))));
      case "exp" -> {
        Rational angle = angle(model.imaginaryUnit().negate());
        yield new Array(
            circular("cos", angle).plus(circular("sin", angle).times(model.imaginaryUnit())));
      }
      case "mod" -> {
        Rational modulus = evaluator.rational(second());
        yield evaluator.operators.eachEntry(
            evaluator.array(first()),
            entry -> model.constant(remainder(evaluator.rational(entry, first()), modulus)));
      }
      case "floor" -> new Array(model.constant(floor(evaluator.rational(only()))));
      case "ceil" -> new Array(model.constant(floor(evaluator.rational(only()).negate()).negate()));
      case "nchoosek", "binomial" ->
          new Array(binomial(evaluator.whole(first()), evaluator.whole(second())));
      case "factorial" -> new Array(model.constant(factorial(evaluator.whole(only()))));
      default -> throw new IllegalStateException("no function " + word);
    };
  }

  private Expression binomial(int n, int k) {
    Rational top = factorial(n);
    return k < 0 || k > n
        ? reading.number(0)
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
    reading.spend(n + (long) n * n / 16);
    BigInteger product = BigInteger.ONE;
    for (int k = 2; k <= n; k++) {
      product = product.multiply(BigInteger.valueOf(k));
    }
    return new Rational(product, BigInteger.ONE);
  }

  /** Returns the real root where there is one, and i times a square root of a negative number. */
  private Array root(Node node, int degree) {
    Array radicand = evaluator.array(node);
    if (degree < 1
        || (radicand.isSquare()
            && !reading.usage.has(Trait.MATLAB)
            && !radicand.has(Array.ENTRYWISE))) {
      throw reading.error(
          call,
          degree < 1
              ? "the degree of a root must be positive"
              : "the root of a square matrix differs from system to system; write M.^(1/2) for each entry");
    }
    Rational exponent = Rational.of(1, degree);
    boolean principal =
        call.name().text().equals("root")
            || (call.name().origin() == Origin.LIBRARY && reading.charAt(call.from()) == 's');
    return evaluator.operators.eachEntry(
        radicand,
        entry -> {
          if (entry.signum().orElse(0) >= 0 || (degree > 2 && (degree % 2 == 0 || principal))) {
            return entry.power(exponent);
          }
          return entry
              .negate()
              .power(exponent)
              .times(degree == 2 ? model.imaginaryUnit() : reading.number(-1));
        });
  }

  /** Maple's RootOf(t^3 - t - 1, 1 .. 2), which is also how any algebraic number is written. */
  private Expression rootOf(Node interval) {
    if (!(interval instanceof Node.Range range) || range.parts().size() != 2) {
      throw reading.error(
          call, "RootOf takes a polynomial and an interval, as in RootOf(t^3 - t - 1, 1 .. 2)");
    }
    Rational low = evaluator.rational(range.parts().get(0));
    Rational high = evaluator.rational(range.parts().get(1));
    List<Rational> coefficients = PolynomialReader.univariate(reading.page, arguments.get(0));
    BigInteger[] cleared =
        Fractions.cleared(coefficients, Fractions.commonDenominator(coefficients));
    return model.root(List.of(cleared), new Interval(low, high));
  }

  /** Returns the argument, times a number, over π. */
  private Rational angle(Expression scale) {
    Value argument = evaluator.value(only());
    if (argument instanceof Array array && array.isScalar() && array.expression().isZero()) {
      return Rational.ZERO;
    }
    Optional<Rational> angle =
        argument instanceof Multiple multiple && multiple.ofPi()
            ? multiple.factor().times(scale).rational()
            : Optional.empty();
    return angle.orElseThrow(
        () ->
            reading.error(
                call,
                reading.quote(call)
                    + " is not a rational or algebraic number; this function takes a rational multiple of "
                    + (scale.rational().isPresent() ? "pi" : "1i*pi")
                    + Slips.hint(evaluator.scope)));
  }

  private Expression circular(String function, Rational angle) {
    return switch (function) {
      case "cos" -> model.cosineOfPiTimes(angle);
      case "sin" -> model.cosineOfPiTimes(HALF.subtract(angle));
      default -> circular("sin", angle).times(circular("cos", angle).power(Rational.of(-1)));
    };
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
