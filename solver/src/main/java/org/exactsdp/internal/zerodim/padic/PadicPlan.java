package org.exactsdp.internal.zerodim.padic;

import java.math.BigInteger;
import java.util.List;
import org.exactsdp.internal.floating.fourier.PolynomialTransform;

/**
 * The sizes of one lifting, and what they are forecast to cost.
 *
 * @param system what is lifted
 * @param degree the number of points
 * @param bits a forecast of the length of a coefficient
 */
public record PadicPlan(QuadraticSystem system, int degree, double bits) {
  /** Where one prime costs less than this, lifting never pays. */
  public static final double LEAST_PRIME_WORK = 2000;

  /** The lifting gives up at so many times the forecast length. */
  private static final int PATIENCE = 4;

  /** Within these, {@link FactorDigits} cannot overflow. */
  private static final int MOST_DEGREE = 1 << 16;

  private static final int MOST_WEIGHT_BITS = 10_000;

  /** Tells whether the lifting can be done at all, in a heap of so many bytes. */
  public boolean fits(long heap) {
    return system.unknowns() > 1
        && degree > 1
        && degree < MOST_DEGREE
        && system.factors().stream()
            .flatMap(List::stream)
            .allMatch(weight -> weight.bitLength() < MOST_WEIGHT_BITS)
        && mostDigits(heap) > 1.1 * digits();
  }

  /**
   * Returns a bound for the prime. A coefficient sums N products of digits, and is about √N p²/12.
   * The transforms err by 2^-51 of that, so this keeps their standard error near 1/40.
   */
  int primeBound() {
    double terms =
        (double) degree * (bits / 18 + 1) * (system.products() / (double) system.unknowns() + 1);
    return (int) Math.min(1 << 20, Math.sqrt(0x1.3p49 / Math.sqrt(terms)));
  }

  double digits() {
    return bits * StrictMath.log(2) / StrictMath.log(primeBound()) + 8;
  }

  int mostDigits(long heap) {
    double digitBytes = 4.0 * (system.operands() + system.unknowns()) * degree;
    return (int)
        Math.min(PATIENCE * digits(), (0.7 * heap - spectrumBytes(block(heap))) / digitBytes);
  }

  /** Returns the digits in a block: longer ones save time, and take memory. */
  int block(long heap) {
    int block = RelaxedProducts.SHORTEST_RUN;
    while (2 * block <= digits() / 6 && spectrumBytes(2 * block) < 0.2 * heap) {
      block *= 2;
    }
    return block;
  }

  private double spectrumBytes(int block) {
    return 16.0 * size() * block * (3 * system.operands() + 2 * system.unknowns());
  }

  private int size() {
    return PolynomialTransform.size(degree + 1);
  }

  /** Returns the work of the inverse of the Jacobian, in the units of a run's budget. */
  double setUpWork() {
    return StrictMath.pow(system.unknowns(), 3) * degree * degree / 8e3;
  }

  /** Returns the work of one digit, with its share of the long convolutions. */
  double digitWork() {
    double levels = StrictMath.log(digits()) / StrictMath.log(2);
    double unknowns = system.unknowns();
    double nanos =
        300 * unknowns
            + unknowns * unknowns
            + levels * (12 * system.operands() + 2 * system.products());
    int weightBits =
        system.factors().stream().flatMap(List::stream).mapToInt(BigInteger::bitLength).sum();
    return size() * (nanos + weightBits / 18.0) / 1e3;
  }

  /** Returns the whole work, with the wait for the compiler and the risk of a singular Jacobian. */
  public double work() {
    return 1e6 + 2 * setUpWork() + digits() * digitWork();
  }
}
