package org.exactsdp.internal.modular.kernels;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.exactsdp.internal.modular.PrimeField;

/**
 * The kernels in Vector API lanes. No vector crosses a method boundary, since one that the compiler
 * fails to inline is boxed, and the methods are small so that they are compiled early.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** This many source rows stay in the first cache while the target rows go by. */
  private static final int CACHED_ROWS = 128;

  /** Read from place k, a vector that keeps the last k lanes of a product. */
  private static final double[] KEEP_LAST = new double[2 * LANES];

  static {
    Arrays.fill(KEEP_LAST, LANES, 2 * LANES, 1);
  }

  VectorKernels() {
    if (LANES < 2 || 2 * LANES > PANEL || !hasFusedMultiplyAdd()) {
      throw new UnsupportedOperationException("no vectors of 2 to 8 doubles with FMA");
    }
  }

  /** Processors with 512-bit vectors all have it, which spares them the slow look-up. */
  private static boolean hasFusedMultiplyAdd() {
    return LANES == 8
        || ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
            .getVMOption("UseFMA")
            .getValue()
            .equals("true");
  }

  @Override
  public void addProducts(
      double[] target,
      int targetOffset,
      int[] targetRows,
      int from,
      int to,
      double[] source,
      int sourceOffset,
      int[] sourceRows,
      double[] coefficients,
      int[] coefficientRows,
      int lanes) {
    if (LANES < 8 && lanes > PANEL / 2) {
      for (int first = 0; first < sourceRows.length; first += CACHED_ROWS) {
        int end = Math.min(sourceRows.length, first + CACHED_ROWS);
        for (int lane = 0; lane < lanes; lane += 4 * LANES) {
          for (int s = from; s < to; s += 3) {
            VectorTiles.fourWide(
                target,
                targetOffset + lane,
                targetRows,
                s,
                to,
                source,
                sourceOffset + lane,
                sourceRows,
                first,
                end,
                coefficients,
                coefficientRows);
          }
        }
      }
      return;
    }
    for (int s = from; s < to; s += DEPTH) {
      if (lanes > PANEL / 2) {
        VectorTiles.twoWide(
            target,
            targetOffset,
            targetRows,
            s,
            to - 1,
            source,
            sourceOffset,
            sourceRows,
            coefficients,
            coefficientRows);
      } else {
        for (int lane = 0; lane < lanes; lane += LANES) {
          VectorTiles.oneWide(
              target,
              targetOffset + lane,
              targetRows,
              s,
              to - 1,
              source,
              sourceOffset + lane,
              sourceRows,
              coefficients,
              coefficientRows);
        }
      }
    }
  }

  @Override
  public void reduceRows(PrimeField field, double[] values, int[] rows, int length) {
    DoubleVector reciprocal = DoubleVector.broadcast(SPECIES, field.reciprocal());
    DoubleVector minusPrime = DoubleVector.broadcast(SPECIES, (double) -field.prime());
    DoubleVector rounder = DoubleVector.broadcast(SPECIES, PrimeField.ROUNDER);
    for (int row : rows) {
      for (int i = row; i < row + length; i += LANES) {
        DoubleVector x = DoubleVector.fromArray(SPECIES, values, i);
        // At this size the first quotient may be off by one, hence the second.
        x = x.fma(reciprocal, rounder).sub(rounder).fma(minusPrime, x);
        x.fma(reciprocal, rounder).sub(rounder).fma(minusPrime, x).intoArray(values, i);
      }
    }
  }

  @Override
  public void addCombination(
      PrimeField field,
      double[] target,
      int targetStart,
      int length,
      double[] coefficients,
      int coefficientStart,
      int count,
      double[] source,
      int sourceStart,
      int stride) {
    if (length < LANES) {
      Kernels.scalar()
          .addCombination(
              field,
              target,
              targetStart,
              length,
              coefficients,
              coefficientStart,
              count,
              source,
              sourceStart,
              stride);
      return;
    }
    for (int first = 0; first < count; first += PrimeField.MAX_TERMS) {
      int from = coefficientStart + first;
      int to = coefficientStart + Math.min(count, first + PrimeField.MAX_TERMS);
      int start = sourceStart + first * stride;
      int i = 0;
      for (; i + 4 * LANES <= length; i += 4 * LANES) {
        combineFour(target, targetStart + i, coefficients, from, to, source, start + i, stride);
      }
      for (; i < length; i += LANES) {
        // The last vector overlaps the one before it, and adds nothing there.
        int at = Math.min(i, length - LANES);
        combineOne(
            target,
            targetStart + at,
            at + LANES - i,
            coefficients,
            from,
            to,
            source,
            start + at,
            stride);
      }
      addMultiple(field, target, targetStart, length, 0, target, targetStart);
    }
  }

  private static void combineFour(
      double[] target,
      int at,
      double[] coefficients,
      int from,
      int to,
      double[] source,
      int start,
      int stride) {
    DoubleVector a = DoubleVector.fromArray(SPECIES, target, at);
    DoubleVector b = DoubleVector.fromArray(SPECIES, target, at + LANES);
    DoubleVector c = DoubleVector.fromArray(SPECIES, target, at + 2 * LANES);
    DoubleVector d = DoubleVector.fromArray(SPECIES, target, at + 3 * LANES);
    for (int j = from, row = start; j < to; j++, row += stride) {
      DoubleVector factor = DoubleVector.broadcast(SPECIES, coefficients[j]);
      a = DoubleVector.fromArray(SPECIES, source, row).fma(factor, a);
      b = DoubleVector.fromArray(SPECIES, source, row + LANES).fma(factor, b);
      c = DoubleVector.fromArray(SPECIES, source, row + 2 * LANES).fma(factor, c);
      d = DoubleVector.fromArray(SPECIES, source, row + 3 * LANES).fma(factor, d);
    }
    a.intoArray(target, at);
    b.intoArray(target, at + LANES);
    c.intoArray(target, at + 2 * LANES);
    d.intoArray(target, at + 3 * LANES);
  }

  private static void combineOne(
      double[] target,
      int at,
      int kept,
      double[] coefficients,
      int from,
      int to,
      double[] source,
      int start,
      int stride) {
    // Two sums, so that one multiply-add need not wait for the one before.
    DoubleVector even = DoubleVector.zero(SPECIES);
    DoubleVector odd = even;
    for (int j = from, row = start; j < to; j++, row += stride) {
      DoubleVector next =
          DoubleVector.fromArray(SPECIES, source, row)
              .fma(DoubleVector.broadcast(SPECIES, coefficients[j]), even);
      even = odd;
      odd = next;
    }
    even.add(odd)
        .fma(
            DoubleVector.fromArray(SPECIES, KEEP_LAST, kept),
            DoubleVector.fromArray(SPECIES, target, at))
        .intoArray(target, at);
  }

  @Override
  public void addMultiple(
      PrimeField field,
      double[] target,
      int targetStart,
      int length,
      double factor,
      double[] source,
      int sourceStart) {
    if (length < LANES) {
      Kernels.scalar().addMultiple(field, target, targetStart, length, factor, source, sourceStart);
      return;
    }
    DoubleVector reciprocal = DoubleVector.broadcast(SPECIES, field.reciprocal());
    DoubleVector minusPrime = DoubleVector.broadcast(SPECIES, (double) -field.prime());
    DoubleVector rounder = DoubleVector.broadcast(SPECIES, PrimeField.ROUNDER);
    DoubleVector scale = DoubleVector.broadcast(SPECIES, factor);
    // The last vector may overlap the one before it. It is read first, so that both agree there.
    int last = length - LANES;
    DoubleVector end =
        DoubleVector.fromArray(SPECIES, source, sourceStart + last)
            .fma(scale, DoubleVector.fromArray(SPECIES, target, targetStart + last));
    for (int i = 0; i < last; i += LANES) {
      DoubleVector x =
          DoubleVector.fromArray(SPECIES, source, sourceStart + i)
              .fma(scale, DoubleVector.fromArray(SPECIES, target, targetStart + i));
      x.fma(reciprocal, rounder).sub(rounder).fma(minusPrime, x).intoArray(target, targetStart + i);
    }
    end.fma(reciprocal, rounder)
        .sub(rounder)
        .fma(minusPrime, end)
        .intoArray(target, targetStart + last);
  }

  @Override
  public void multiplyAdd(
      PrimeField field, double[] target, double[] x, double[] y, double[] z, int length) {
    DoubleVector reciprocal = DoubleVector.broadcast(SPECIES, field.reciprocal());
    DoubleVector minusPrime = DoubleVector.broadcast(SPECIES, (double) -field.prime());
    DoubleVector rounder = DoubleVector.broadcast(SPECIES, PrimeField.ROUNDER);
    for (int i = 0; i < length; i += LANES) {
      DoubleVector sum =
          DoubleVector.fromArray(SPECIES, x, i)
              .fma(DoubleVector.fromArray(SPECIES, y, i), DoubleVector.fromArray(SPECIES, z, i));
      sum.fma(reciprocal, rounder).sub(rounder).fma(minusPrime, sum).intoArray(target, i);
    }
  }

  @Override
  public void scaleAcross(double[] row, double factor, double[] primes, double[] reciprocals) {
    DoubleVector rounder = DoubleVector.broadcast(SPECIES, PrimeField.ROUNDER);
    DoubleVector scale = DoubleVector.broadcast(SPECIES, factor);
    int whole = row.length - row.length % LANES;
    for (int i = 0; i < whole; i += LANES) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, row, i).mul(scale);
      rounder
          .sub(x.fma(DoubleVector.fromArray(SPECIES, reciprocals, i), rounder))
          .fma(DoubleVector.fromArray(SPECIES, primes, i), x)
          .intoArray(row, i);
    }
    ScalarKernels.scaleFrom(whole, row, factor, primes, reciprocals);
  }

  @Override
  public double dot(
      PrimeField field, double[] left, int leftStart, double[] right, int rightStart, int length) {
    int whole = length - length % LANES;
    double sum =
        Kernels.scalar()
            .dot(field, left, leftStart + whole, right, rightStart + whole, length - whole);
    for (int first = 0; first < whole; first += PrimeField.MAX_TERMS) {
      int last = Math.min(whole, first + PrimeField.MAX_TERMS);
      DoubleVector sums = DoubleVector.zero(SPECIES);
      for (int i = first; i < last; i += LANES) {
        sums =
            DoubleVector.fromArray(SPECIES, left, leftStart + i)
                .fma(DoubleVector.fromArray(SPECIES, right, rightStart + i), sums);
      }
      sum = field.reduce(sum + sums.reduceLanes(VectorOperators.ADD));
    }
    return sum;
  }
}
