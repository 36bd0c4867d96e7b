package org.exactsdp.internal.exact.real;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.run.Run;

/** Polynomials, points and pencils for the tests. */
public final class Literals {
  private Literals() {}

  public static Run run() {
    return new Run(SolverOptions.defaults().withThreads(1));
  }

  public static List<BigInteger> polynomial(long... coefficients) {
    return Arrays.stream(coefficients).mapToObj(BigInteger::valueOf).toList();
  }

  public static List<Rational> rationals(long... values) {
    return Arrays.stream(values).mapToObj(Rational::of).toList();
  }

  public static Interval interval(String low, String high) {
    return new Interval(Rational.parse(low), Rational.parse(high));
  }

  static List<BigInteger> product(List<BigInteger> a, List<BigInteger> b) {
    BigInteger[] c = new BigInteger[a.size() + b.size() - 1];
    Arrays.fill(c, BigInteger.ZERO);
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        c[i + j] = c[i + j].add(a.get(i).multiply(b.get(j)));
      }
    }
    return List.of(c);
  }

  static boolean holds(Interval interval, Rational x) {
    return interval.low().compareTo(x) <= 0 && x.compareTo(interval.high()) <= 0;
  }

  /** Returns a fraction that is small, dyadic, tiny or huge. */
  static Rational anyRational(Random random) {
    Rational small = Rational.of(random.nextInt(41) - 20, 1 + random.nextInt(8));
    Rational power = Rational.of(BigInteger.valueOf(2 + random.nextInt(3)).pow(random.nextInt(90)));
    return switch (random.nextInt(5)) {
      case 0 -> small.multiply(power);
      case 1 -> small.divide(power);
      default -> small;
    };
  }
}
