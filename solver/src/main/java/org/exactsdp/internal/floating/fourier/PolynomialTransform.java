package org.exactsdp.internal.floating.fourier;

import static org.exactsdp.internal.floating.fourier.ComplexKernels.CELL;
import static org.exactsdp.internal.floating.fourier.ComplexKernels.LANES;

import java.util.Arrays;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.kernels.RowProducts;
import org.exactsdp.internal.modular.residues.Batches;
import org.exactsdp.internal.run.Run;

/**
 * Real polynomials of degree below 2n, by their values at the n roots of t^n - i. With n = c w, a
 * matrix product reduces them modulo c factors t^w - ζ, which then go side by side through a cyclic
 * transform of length w.
 *
 * <p>A <i>spectrum</i> is the values of several polynomials: for each eight roots, a cell of each.
 * Thread-safe.
 */
public final class PolynomialTransform {
  private static final int[] FACTOR_COUNTS = {8, 24, 40};

  private final int size;
  private final int factors;
  private final int width;
  private final CyclicTransform cyclic;
  private final Run run;

  /** Row b has ζ^b for each factor. The transpose is c times the inverse, as a real matrix. */
  private final double[] powers;

  private final double[] transposed;

  /** Turn each factor into s^w - 1, and back. */
  private final double[] twist;

  private final double[] untwist;

  /** Where the 2c parts of w coefficients start; the rows of 2c values; and those of the powers. */
  private final int[] parts;

  private final int[] valueRows;
  private final int[] powerRows;

  /** Takes the length of the polynomials that are to be multiplied. */
  public PolynomialTransform(int length, Run run) {
    this.run = run;
    size = size(length);
    factors = LANES * size / Integer.lowestOneBit(size);
    width = size / factors;
    cyclic = new CyclicTransform(width);
    parts = RowProducts.starts(0, 2 * factors, width);
    valueRows = RowProducts.starts(0, width, 2 * factors);
    powerRows = RowProducts.starts(0, 2 * factors, 2 * factors);
    powers = rootPowers(2 * factors, width, 1);
    twist = rootPowers(width, 1, 1);
    untwist = rootPowers(width, -1, 1.0 / size);
    transposed = new double[powers.length + Kernels.DEPTH];
    transpose(powers, 2 * factors, 2 * factors, transposed);
  }

  /** Returns the n that polynomials of this length get. */
  public static int size(int length) {
    int best = Integer.MAX_VALUE;
    for (int count : FACTOR_COUNTS) {
      int n = count * Kernels.PANEL;
      while (n < length) {
        n *= 2;
      }
      best = Math.min(best, n);
    }
    return best;
  }

  /** Row k has, for each factor, the power k times the step of one of its roots. */
  private double[] rootPowers(int rows, int step, double scale) {
    double[] table = new double[rows * 2 * factors];
    for (int k = 0; k < rows; k++) {
      for (int j = 0; j < factors; j++) {
        double angle =
            Math.PI * Math.IEEEremainder((4.0 * j + 1) * k * step, 4.0 * size) / (2 * size);
        int at = k * 2 * factors + j / LANES * CELL + j % LANES;
        table[at] = scale * StrictMath.cos(angle);
        table[at + LANES] = scale * StrictMath.sin(angle);
      }
    }
    return table;
  }

  /** Returns the number of cells that each polynomial has in a spectrum. */
  public int cells() {
    return size / LANES;
  }

  /** Returns the spectrum of so many polynomials that are 0. */
  public double[] newSpectrum(int polynomials) {
    return new double[2 * size * polynomials];
  }

  public double[] spectrum(double[]... polynomials) {
    double[] spectrum = newSpectrum(polynomials.length);
    forward(polynomials, spectrum, 0);
    return spectrum;
  }

  /** Replaces some polynomials of a spectrum, from the one with this index on. */
  public void forward(double[][] polynomials, double[] spectrum, int first) {
    int stride = spectrum.length / cells();
    Batches.split(
        run,
        polynomials.length,
        (from, to) -> {
          double[] coefficients = new double[2 * size + Kernels.DEPTH];
          double[] values = new double[2 * size];
          for (int k = from; k < to; k++) {
            evaluate(polynomials[k], coefficients, values);
            for (int cell = 0; cell < cells(); cell++) {
              System.arraycopy(
                  values, cell * CELL, spectrum, cell * stride + (first + k) * CELL, CELL);
            }
          }
        });
  }

  private void evaluate(double[] polynomial, double[] coefficients, double[] values) {
    int used = (polynomial.length + width - 1) / width;
    System.arraycopy(polynomial, 0, coefficients, 0, polynomial.length);
    Arrays.fill(coefficients, polynomial.length, used * width, 0);
    multiply(values, valueRows, coefficients, Arrays.copyOf(parts, used), powers, powerRows);
    ComplexKernels.forWork(size).multiply(values, twist);
    cyclic.forward(values, 2 * factors);
  }

  /**
   * Returns the coefficients in [first, end) of each polynomial, modulo a prime.
   *
   * @throws UnluckyException if one is too far from an integer to tell which
   */
  public double[][] residues(double[] spectrum, PrimeField field, int first, int end) {
    int stride = spectrum.length / cells();
    double[][] polynomials = new double[stride / CELL][];
    Batches.split(
        run,
        polynomials.length,
        (from, to) -> {
          double[] values = new double[2 * size];
          double[] byFactor = new double[2 * size];
          for (int k = from; k < to; k++) {
            for (int cell = 0; cell < cells(); cell++) {
              System.arraycopy(spectrum, cell * stride + k * CELL, values, cell * CELL, CELL);
            }
            cyclic.backward(values, 2 * factors);
            ComplexKernels.forWork(size).multiply(values, untwist);
            transpose(values, width, 2 * factors, byFactor);
            int skipped = first / width;
            int[] wanted = Arrays.copyOfRange(parts, skipped, (end + width - 1) / width);
            int[] columns = RowProducts.starts(skipped, 2 * factors, 2 * factors);
            multiply(values, wanted, transposed, columns, byFactor, parts);
            polynomials[k] = rounded(values, field, first, end);
          }
        });
    return polynomials;
  }

  private static double[] rounded(double[] values, PrimeField field, int first, int end) {
    double[] residues = new double[end - first];
    for (int i = 0; i < residues.length; i++) {
      double nearest = Math.rint(values[first + i]);
      if (Math.abs(values[first + i] - nearest) > 0.4) {
        throw new UnluckyException("a convolution lost its last digit");
      }
      residues[i] = field.reduce(nearest);
    }
    return residues;
  }

  /** Sets rows of the target to combinations of the source's rows, which are as long. */
  private static void multiply(
      double[] target,
      int[] targetRows,
      double[] weights,
      int[] weightRows,
      double[] source,
      int[] sourceRows) {
    int length = sourceRows[1];
    int[] used = Arrays.copyOf(sourceRows, weightRows.length);
    Arrays.fill(target, targetRows[0], targetRows[targetRows.length - 1] + length, 0);
    Kernels kernels = Kernels.forWork((long) targetRows.length * used.length * length);
    for (int at = 0; at < length; at += Kernels.PANEL) {
      kernels.addProducts(
          target,
          at,
          targetRows,
          0,
          targetRows.length,
          source,
          at,
          used,
          weights,
          weightRows,
          Kernels.PANEL);
    }
  }

  private static void transpose(double[] matrix, int rows, int columns, double[] into) {
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        into[j * rows + i] = matrix[i * columns + j];
      }
    }
  }

  /** Returns the spectrum of a bilinear map of two spectra. */
  public double[] products(ProductSums sums, double[] left, double[] right) {
    double[] products = newSpectrum(sums.outputs());
    Batches.split(
        run,
        cells(),
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            addProducts(sums, products, left, right, cell);
          }
        });
    return products;
  }

  /** Adds a bilinear map of two spectra to a third, at the roots of one cell. */
  public void addProducts(
      ProductSums sums, double[] target, double[] left, double[] right, int cell) {
    ComplexKernels.forWork(2.0 * CELL * sums.terms())
        .addProducts(
            sums,
            target,
            cell * sums.outputs() * CELL,
            left,
            left.length / cells() * cell,
            right,
            right.length / cells() * cell);
  }
}
