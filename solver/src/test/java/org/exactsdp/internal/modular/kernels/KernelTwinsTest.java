package org.exactsdp.internal.modular.kernels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.PrimeField;
import org.junit.jupiter.api.Test;

class KernelTwinsTest {
  private static final PrimeField LARGEST = new PrimeField(8_388_593);

  private static List<Kernels> twins() {
    return List.of(Kernels.scalar(), Kernels.lanes().orElse(Kernels.scalar()));
  }

  /** Seed 0 gives the largest residue throughout, and so the largest sums. */
  private static double[] residues(int length, int seed, Random random) {
    return IntStream.range(0, length)
        .mapToDouble(i -> seed == 0 ? (LARGEST.prime() - 1) / 2.0 : LARGEST.randomUnit(random))
        .toArray();
  }

  private static long centred(long value) {
    long residue = Math.floorMod(value, LARGEST.prime());
    return 2 * residue > LARGEST.prime() ? residue - LARGEST.prime() : residue;
  }

  @Test
  void combinationsAndDotProductsAgreeWithLongArithmetic() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int length = 1 + random.nextInt(90);
      int count = seed == 0 ? 1000 : 1 + random.nextInt(300);
      double[] start = residues(length + 1, seed, random);
      double[] coefficients = residues(count, seed, random);
      double[] source = residues(count * length, seed, random);
      long[] sums = Arrays.stream(start).mapToLong(x -> (long) x).toArray();
      for (int i = 0; i < source.length; i++) {
        sums[1 + i % length] += Math.round(coefficients[i / length] * source[i]);
      }
      long dot =
          IntStream.range(0, count).mapToLong(i -> Math.round(coefficients[i] * source[i])).sum();
      for (Kernels kernels : twins()) {
        double[] target = start.clone();
        kernels.addCombination(
            LARGEST, target, 1, length, coefficients, 0, count, source, 0, length);
        assertArrayEquals(
            Arrays.stream(sums).map(KernelTwinsTest::centred).toArray(),
            Arrays.stream(target).mapToLong(x -> (long) x).toArray(),
            "seed " + seed);
        assertEquals(
            centred(dot),
            (long) kernels.dot(LARGEST, coefficients, 0, source, 0, count),
            "seed " + seed);
      }
    }
  }

  @Test
  void panelProductsAgreeWithLongArithmetic() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      int sources = seed == 0 ? Kernels.EXACT_TERMS : 1 + random.nextInt(300);
      int targets = 2 + random.nextInt(20);
      double[] source = residues(sources * Kernels.PANEL, seed, random);
      double[] start = residues(targets * Kernels.PANEL, seed, random);
      double[] coefficients = residues(sources * targets + Kernels.DEPTH, seed, random);
      long[] sums = Arrays.stream(start).mapToLong(x -> (long) x).toArray();
      for (int i = Kernels.PANEL; i < sums.length; i++) {
        for (int j = 0; j < sources; j++) {
          sums[i] +=
              Math.round(
                  coefficients[j * targets + i / Kernels.PANEL]
                      * source[j * Kernels.PANEL + i % Kernels.PANEL]);
        }
      }
      for (Kernels kernels : twins()) {
        double[] target = start.clone();
        int[] rows = multiples(targets, Kernels.PANEL);
        int lanes = seed % 2 == 0 ? Kernels.PANEL : Kernels.PANEL / 2;
        for (int at = 0; at < Kernels.PANEL; at += lanes) {
          kernels.addProducts(
              target,
              at,
              rows,
              1,
              targets,
              source,
              at,
              multiples(sources, Kernels.PANEL),
              coefficients,
              multiples(sources, targets),
              lanes);
        }
        kernels.reduceRows(LARGEST, target, rows, Kernels.PANEL);
        assertArrayEquals(
            Arrays.stream(sums).map(KernelTwinsTest::centred).toArray(),
            Arrays.stream(target).mapToLong(x -> (long) x).toArray(),
            "seed " + seed);
      }
    }
  }

  private static int[] multiples(int count, int step) {
    return IntStream.range(0, count).map(i -> i * step).toArray();
  }

  @Test
  void aRowCanBeScaledInPlaceAtEveryLength() {
    Random random = new Random(1);
    for (int length = 0; length < 40; length++) {
      double[] row = residues(length, 1, random);
      for (Kernels kernels : twins()) {
        double[] scaled = row.clone();
        kernels.addMultiple(LARGEST, scaled, 0, length, 1234, scaled, 0);
        assertArrayEquals(
            Arrays.stream(row).map(x -> centred(1235 * Math.round(x))).toArray(),
            scaled,
            0.1,
            "length " + length);
      }
    }
  }

  @Test
  void aMatrixWithZerosOnItsDiagonalIsInvertedAndASingularOneIsNot() {
    int n = 13;
    double[] matrix = residues(2 * n * n, 1, new Random(1));
    for (int i = 0; i < n - 1; i++) {
      Arrays.fill(matrix, 2 * n * i, 2 * n * i + n - 1 - i, 0);
    }
    double[] rows = matrix.clone();
    assertEquals(n, new Echelon().invert(LARGEST, rows, n));
    for (int entry = 0; entry < n * n; entry++) {
      long sum = 0;
      for (int k = 0; k < n; k++) {
        sum += Math.round(matrix[entry / n * 2 * n + k] * rows[(2 * k + 1) * n + entry % n]);
      }
      assertEquals(entry / n == entry % n ? -1 : 0, centred(sum));
    }
    System.arraycopy(matrix, 0, matrix, 2 * n, n);
    assertTrue(new Echelon().invert(LARGEST, matrix, n) < n);
  }
}
