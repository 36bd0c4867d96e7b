package org.exactsdp.internal.zerodim.sequences;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.kernels.RowProducts;
import org.exactsdp.internal.zerodim.sequences.Chains.Chain;
import org.junit.jupiter.api.Test;

class ChainsTest {
  private static final int CHAINS = 90;

  /** So small that some exchanges are singular. */
  private static final PrimeField FIELD = new PrimeField(5);

  /** Returns the coordinates of t times an element. */
  private static double[] timesT(double[] element, List<Chain> chains, double[] matrix) {
    double[] product = new double[element.length];
    for (Chain chain : chains) {
      for (int j = 1; j < chain.slots().length; j++) {
        product[chain.slots()[j]] += element[chain.slots()[j - 1]];
      }
      Kernels.scalar()
          .addMultiple(
              FIELD,
              product,
              0,
              product.length,
              element[chain.top()],
              matrix,
              chain.row() * product.length);
    }
    return product;
  }

  private static double[] row(double[] matrix, int row, int stride) {
    return Arrays.copyOfRange(matrix, row * stride, (row + 1) * stride);
  }

  /** Extra rows hold each old basis element, so they give the isomorphism, which must keep t. */
  @Test
  void theChangeOfBasisCommutesWithTEvenIfItStopsEarly() {
    List<Integer> left = new ArrayList<>();
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      List<Chain> chains = new ArrayList<>();
      int dimension = 0;
      for (int row = 0; row < CHAINS; row++) {
        int end = dimension + 1 + random.nextInt(4);
        chains.add(new Chain(row, IntStream.range(dimension, end).toArray()));
        dimension = end;
      }
      int stride = RowProducts.padded(dimension);
      double[] before = new double[(CHAINS + dimension) * stride];
      for (int row = 0; row < CHAINS; row++) {
        double[] entries =
            DoubleStream.generate(() -> FIELD.randomUnit(random)).limit(dimension).toArray();
        System.arraycopy(entries, 0, before, row * stride, dimension);
      }
      for (int i = 0; i < dimension; i++) {
        before[(CHAINS + i) * stride + i] = 1;
      }
      double[] after = before.clone();
      List<Chain> fewer =
          new Chains(chains.subList(0, 3), chains.subList(3, CHAINS), CHAINS + dimension)
              .newChange()
              .apply(FIELD, after);
      left.add(fewer.size());
      for (int i = 0; i < dimension; i++) {
        double[] old = timesT(row(before, CHAINS + i, stride), chains, before);
        double[] mapped = new double[stride];
        Kernels.scalar()
            .addCombination(
                FIELD, mapped, 0, stride, old, 0, dimension, after, CHAINS * stride, stride);
        assertArrayEquals(
            mapped, timesT(row(after, CHAINS + i, stride), fewer, after), 0.1, "seed " + seed);
      }
    }
    assertTrue(left.stream().anyMatch(count -> count < 48), "none went to the end: " + left);
    assertTrue(left.stream().anyMatch(count -> count > 48), "none stopped early: " + left);
  }
}
