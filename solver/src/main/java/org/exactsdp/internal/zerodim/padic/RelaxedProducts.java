package org.exactsdp.internal.zerodim.padic;

import static org.exactsdp.internal.floating.fourier.ComplexKernels.CELL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.internal.floating.fourier.ComplexKernels;
import org.exactsdp.internal.floating.fourier.CyclicTransform;
import org.exactsdp.internal.floating.fourier.PolynomialTransform;
import org.exactsdp.internal.floating.fourier.ProductSums;
import org.exactsdp.internal.modular.residues.Batches;
import org.exactsdp.internal.modular.residues.Residues;
import org.exactsdp.internal.run.Run;

/**
 * Sums of products of p-adic polynomials whose digits become known one by one: van der Hoeven's
 * relaxed multiplication. Before digit k is chosen, all products of earlier digits that fall at
 * place k have been added up, most of them in long convolutions.
 *
 * <p>A digit is a polynomial for each operand. Digits come in blocks. Within a block, runs of 8,
 * 16, ... digits are multiplied by the first digits as soon as they are complete. When a block
 * starts, the products of all pairs of earlier blocks that reach it are added. Only three blocks
 * are ever held as spectra, which take four times the room of the digits.
 */
final class RelaxedProducts {
  /** Shorter runs are multiplied digit by digit. */
  static final int SHORTEST_RUN = 8;

  private final PolynomialTransform transform;
  private final ProductSums sums;
  private final int operands;
  private final int block;
  private final Run run;
  private final List<int[][]> digits = new ArrayList<>();
  private final double[][] first;
  private final double[][] current;
  private final double[][] partner;

  /** What has been added up for the next places, each at its place modulo two blocks. */
  private final double[][] totals;

  /** The arrays for a convolution at one cell's roots, of which each thread needs a set. */
  private final Queue<double[][]> scratch = new ConcurrentLinkedQueue<>();

  /** Takes the length of a block, a power of two. */
  RelaxedProducts(
      PolynomialTransform transform, ProductSums sums, int operands, int block, Run run) {
    this.transform = transform;
    this.sums = sums;
    this.operands = operands;
    this.block = block;
    this.run = run;
    first = spectra(block, operands);
    current = spectra(block, operands);
    partner = spectra(block, operands);
    totals = spectra(2 * block, sums.outputs());
  }

  private double[][] spectra(int count, int polynomials) {
    return Stream.generate(() -> transform.newSpectrum(polynomials))
        .limit(count)
        .toArray(double[][]::new);
  }

  /** Returns the spectrum of the next digit, which is 0 until the caller writes to it. */
  double[] nextDigit() {
    return recent()[digits.size() % block];
  }

  private double[][] recent() {
    return digits.size() < block ? first : current;
  }

  /** Returns the spectrum of the sums at the next place, with that digit as it now stands. */
  double[] nextSums() {
    double[] total = totals[digits.size() % totals.length].clone();
    forEachCell(cell -> addPair(total, nextDigit(), first[0], !digits.isEmpty(), cell));
    return total;
  }

  /** Settles the next digit, which must make the sums at its place multiples of the prime. */
  void append(double[][] digit, int prime) {
    double[] carry = nextSums();
    Arrays.fill(totals[digits.size() % totals.length], 0);
    int length = (digits.size() + 1) & -(digits.size() + 1);
    double[][] finished = recent();
    digits.add(Arrays.stream(digit).map(Residues::asIntegers).toArray(int[][]::new));
    int place = digits.size();
    addScaled(totals[place % totals.length], 0, 1.0 / prime, carry, 0, carry.length);
    if (length >= SHORTEST_RUN) {
      length = Math.min(length, block);
      int end = (place - 1) % block + 1;
      // A run that starts at digit 0 has no later partner yet, and is its own mirror image.
      convolve(
          Arrays.copyOfRange(finished, end - length, end),
          Arrays.copyOf(first, Math.min(Math.min(place, block), 2 * length)),
          place > length,
          length);
    }
    if (place % block == 0) {
      addEarlierBlocks(place / block);
    }
    Arrays.fill(nextDigit(), 0);
    addShortRun();
  }

  private void addShortRun() {
    int place = digits.size();
    double[] total = totals[place % totals.length];
    forEachCell(
        cell -> {
          for (int lag = 1; lag <= Math.min(place % SHORTEST_RUN, place - 1); lag++) {
            addPair(total, recent()[place % block - lag], first[lag], place >= SHORTEST_RUN, cell);
          }
        });
  }

  private void addPair(double[] total, double[] a, double[] b, boolean mirrored, int cell) {
    transform.addProducts(sums, total, a, b, cell);
    if (mirrored) {
      transform.addProducts(sums, total, b, a, cell);
    }
  }

  private void addEarlierBlocks(int next) {
    // The block just finished is still there, and is the partner of block 1.
    for (int low = 1; 2 * low <= next; low++) {
      boolean square = 2 * low == next;
      if (low > 1) {
        load(next - low, current);
      }
      if (!square) {
        load(low, partner);
      }
      convolve(current, square ? current : partner, !square, 0);
    }
  }

  private void load(int index, double[][] spectra) {
    run.parallel(
        block,
        k -> {
          transform.forward(
              Arrays.stream(digits.get(index * block + k))
                  .map(row -> Residues.slice(row, 0, row.length))
                  .toArray(double[][]::new),
              spectra[k],
              0);
          return k;
        });
  }

  /**
   * Adds the cyclic product of two runs, twice as long as the first, to the totals. The places
   * before {@code skipped} are left out, and that one is the next place.
   */
  private void convolve(double[][] a, double[][] b, boolean mirrored, int skipped) {
    CyclicTransform cyclic = new CyclicTransform(2 * a.length);
    int width = operands * CELL;
    int outputs = sums.outputs() * CELL;
    run.parallel(
        transform.cells(),
        cell -> {
          double[][] arrays =
              Objects.requireNonNullElseGet(scratch.poll(), () -> new double[3][2 * block * width]);
          double[] left = transformed(a, cell, cyclic, arrays[0]);
          double[] right = transformed(b, cell, cyclic, arrays[1]);
          double[] product = arrays[2];
          Arrays.fill(product, 0, cyclic.rows() * outputs, 0);
          ComplexKernels kernels = ComplexKernels.forWork(0);
          for (int row = 0; row < cyclic.rows(); row++) {
            int at = row * width;
            kernels.addProducts(sums, product, row * outputs, left, at, right, at);
            if (mirrored) {
              kernels.addProducts(sums, product, row * outputs, right, at, left, at);
            }
          }
          cyclic.backward(product, outputs);
          for (int row = skipped; row < cyclic.rows(); row++) {
            double[] total = totals[(digits.size() + row - skipped) % totals.length];
            addScaled(total, cell * outputs, 1.0 / cyclic.rows(), product, row * outputs, outputs);
          }
          return scratch.add(arrays);
        });
  }

  private double[] transformed(
      double[][] spectra, int cell, CyclicTransform cyclic, double[] into) {
    int width = operands * CELL;
    for (int row = 0; row < spectra.length; row++) {
      System.arraycopy(spectra[row], cell * width, into, row * width, width);
    }
    Arrays.fill(into, spectra.length * width, cyclic.rows() * width, 0);
    cyclic.forward(into, width);
    return into;
  }

  private static void addScaled(
      double[] target, int at, double factor, double[] source, int from, int length) {
    for (int i = 0; i < length; i++) {
      target[at + i] += factor * source[from + i];
    }
  }

  private void forEachCell(IntConsumer task) {
    Batches.split(run, transform.cells(), (from, to) -> IntStream.range(from, to).forEach(task));
  }
}
