package org.exactsdp.internal.zerodim.padic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.run.Run;

/**
 * The p-adic digits of integer combinations of p-adic polynomials, as the digits of those arrive. A
 * digit is at most p/2 in absolute value.
 */
final class FactorDigits {
  private final int prime;

  /** The digits of each weight of each combination. */
  private final long[][][] weights;

  /** For each combination, the sums at the next places, each at its place modulo their number. */
  private final long[][][] sums;

  private int place;

  FactorDigits(List<List<BigInteger>> combinations, int prime, int length) {
    this.prime = prime;
    weights = new long[combinations.size()][][];
    sums = new long[combinations.size()][][];
    for (int i = 0; i < sums.length; i++) {
      weights[i] =
          combinations.get(i).stream()
              .map(weight -> PadicIntegers.digits(weight, prime))
              .toArray(long[][]::new);
      int longest = Arrays.stream(weights[i]).mapToInt(digits -> digits.length).max().orElse(0);
      sums[i] = new long[Math.max(2, longest)][length];
    }
  }

  /** Returns the next digits as they would be if those of all the polynomials were 0. */
  double[][] provisional(Run run) {
    return run.parallel(sums.length, this::digit).toArray(double[][]::new);
  }

  /**
   * Takes the polynomials' next digits and returns those of the combinations. Two of the inputs may
   * be a degree times too large: for a degree below 2^16 and weights of under 1,000 digits, no sum
   * passes 2^63.
   */
  double[][] next(double[][] inputs, Run run) {
    long[][] integers = new long[inputs.length][];
    Arrays.setAll(integers, a -> Arrays.stream(inputs[a]).mapToLong(c -> (long) c).toArray());
    List<double[]> digits = run.parallel(sums.length, i -> next(i, integers));
    place++;
    return digits.toArray(double[][]::new);
  }

  private double[] next(int combination, long[][] inputs) {
    for (int a = 0; a < inputs.length; a++) {
      long[] weight = weights[combination][a];
      for (int j = 0; j < weight.length; j++) {
        addMultiple(sumAt(combination, j), weight[j], inputs[a]);
      }
    }
    long[] sum = sumAt(combination, 0);
    long[] following = sumAt(combination, 1);
    double[] digit = new double[sum.length];
    for (int i = 0; i < sum.length; i++) {
      long carry = carry(sum[i]);
      digit[i] = (double) (sum[i] - carry * prime);
      following[i] += carry;
      sum[i] = 0;
    }
    return digit;
  }

  private static void addMultiple(long[] sum, long weight, long[] input) {
    for (int i = 0; i < input.length; i++) {
      sum[i] += weight * input[i];
    }
  }

  private double[] digit(int combination) {
    long[] sum = sumAt(combination, 0);
    double[] digit = new double[sum.length];
    for (int i = 0; i < sum.length; i++) {
      digit[i] = (double) (sum[i] - carry(sum[i]) * prime);
    }
    return digit;
  }

  /** A quotient that is off by one only leaves a digit a hair over p/2. */
  private long carry(long sum) {
    return (long) Math.rint(sum * (1.0 / prime));
  }

  private long[] sumAt(int combination, int later) {
    return sums[combination][(place + later) % sums[combination].length];
  }
}
