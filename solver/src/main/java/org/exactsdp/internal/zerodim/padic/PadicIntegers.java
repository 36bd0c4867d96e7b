package org.exactsdp.internal.zerodim.padic;

import static org.exactsdp.internal.floating.fourier.ComplexKernels.CELL;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.exactsdp.internal.exact.integer.Limbs;
import org.exactsdp.internal.floating.fourier.ComplexKernels;
import org.exactsdp.internal.floating.fourier.CyclicTransform;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.kernels.RowProducts;
import org.exactsdp.internal.modular.residues.Batches;
import org.exactsdp.internal.run.Run;

/**
 * Many p-adic numbers times one integer, as the least integers modulo a power of p. Sixteen go side
 * by side through each convolution, as the real and imaginary parts of a cell.
 */
final class PadicIntegers {
  /** Up to so many digits, a table of the powers of p converts them. */
  private static final int TABLE = 64;

  private final List<int[]> digits;
  private final int prime;

  /**
   * Of a limb. It exceeds a digit by so much that the limbs of a number are no more than its
   * digits.
   */
  private final int width;

  private final double[] table = new double[TABLE * TABLE + Kernels.DEPTH];
  private final Multiplier scale;

  /** By p^TABLE, its square, and so on, in limbs. */
  private final List<Multiplier> powers = new ArrayList<>();

  /** Takes the digits of all the numbers, lowest first. */
  PadicIntegers(List<int[]> digits, int prime, BigInteger factor) {
    this.digits = digits;
    this.prime = prime;
    width = Integer.SIZE - Integer.numberOfLeadingZeros(prime + prime / 10);
    BigInteger power = BigInteger.ONE;
    for (int i = 0; i < TABLE; i++, power = power.multiply(BigInteger.valueOf(prime))) {
      Limbs.split(power, width, table, i * TABLE, 1);
    }
    for (int half = TABLE; half < digits.size(); half *= 2, power = power.multiply(power)) {
      powers.add(new Multiplier(Limbs.split(power, width), half));
    }
    scale =
        new Multiplier(
            Arrays.stream(digits(factor, prime)).limit(digits.size()).asDoubleStream().toArray(),
            digits.size());
  }

  /** Returns an integer's digits, lowest first, each below p/2 in absolute value. */
  static long[] digits(BigInteger value, int prime) {
    LongStream.Builder digits = LongStream.builder();
    BigInteger base = BigInteger.valueOf(prime);
    while (value.signum() != 0) {
      BigInteger half = BigInteger.valueOf(value.signum() * (prime / 2L));
      BigInteger[] parts = value.add(half).divideAndRemainder(base);
      digits.add(parts[1].subtract(half).longValue());
      value = parts[0];
    }
    return digits.build().toArray();
  }

  List<BigInteger> integers(Run run) {
    BigInteger[] integers = new BigInteger[digits.get(0).length];
    Batches.forEach(run, integers.length, CELL, (from, to) -> convert(from, to, integers));
    return Arrays.asList(integers);
  }

  private void convert(int from, int to, BigInteger[] integers) {
    int count = digits.size();
    double[] cells = new double[count * CELL];
    for (int k = 0; k < count; k++) {
      int[] digit = digits.get(k);
      for (int j = from; j < to; j++) {
        cells[k * CELL + j - from] = digit[j];
      }
    }
    double[] scaled = scale.times(cells);
    carry(scaled, count + 1, prime);
    double[] limbs = limbs(scaled, 0, count);
    long[] own = new long[count];
    for (int j = from; j < to; j++) {
      for (int k = 0; k < count; k++) {
        own[k] = (long) limbs[k * CELL + j - from];
      }
      integers[j] = Limbs.join(own, width);
    }
  }

  /** Returns a run of digits as limbs, of which only the first {@code count} are not 0. */
  private double[] limbs(double[] cells, int first, int count) {
    double[] limbs;
    if (count <= TABLE) {
      limbs = new double[count * CELL];
      Kernels.forWork((long) count * count * CELL)
          .addProducts(
              limbs,
              0,
              RowProducts.starts(0, count, CELL),
              0,
              count,
              cells,
              first * CELL,
              RowProducts.starts(0, count, CELL),
              table,
              RowProducts.starts(0, count, TABLE),
              CELL);
    } else {
      int half = Integer.highestOneBit(count - 1);
      limbs =
          powers
              .get(Integer.numberOfTrailingZeros(half / TABLE))
              .times(limbs(cells, first + half, count - half));
      double[] low = limbs(cells, first, half);
      for (int i = 0; i < half * CELL; i++) {
        limbs[i] += low[i];
      }
    }
    carry(limbs, count, 1 << width);
    return Arrays.copyOf(limbs, count * CELL);
  }

  /** Rounds so many cells, and balances all but the last in a base. */
  private static void carry(double[] cells, int count, double base) {
    double reciprocal = 1 / base;
    for (int i = 0; i < (count - 1) * CELL; i++) {
      double sum = Math.rint(cells[i]);
      double carry = Math.rint(sum * reciprocal);
      cells[i] = sum - carry * base;
      cells[i + CELL] += carry;
    }
    for (int i = (count - 1) * CELL; i < count * CELL; i++) {
      cells[i] = Math.rint(cells[i]);
    }
  }

  /** The convolution with one sequence. Both factors have at most a given length. */
  private static final class Multiplier {
    private final CyclicTransform cyclic;
    private final double[] spectrum;

    Multiplier(double[] sequence, int length) {
      cyclic = new CyclicTransform(2 * Integer.highestOneBit(2 * length - 1));
      spectrum = new double[cyclic.rows() * CELL];
      for (int k = 0; k < sequence.length; k++) {
        Arrays.fill(spectrum, k * CELL, k * CELL + CELL / 2, sequence[k] / cyclic.rows());
      }
      cyclic.forward(spectrum, CELL);
    }

    double[] times(double[] cells) {
      double[] product = Arrays.copyOf(cells, spectrum.length);
      cyclic.forward(product, CELL);
      ComplexKernels.forWork(spectrum.length).multiply(product, spectrum);
      cyclic.backward(product, CELL);
      return product;
    }
  }
}
