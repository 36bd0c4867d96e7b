package org.exactsdp.internal.floating;

import static org.exactsdp.internal.floating.TileKernels.COLUMNS;
import static org.exactsdp.internal.floating.TileKernels.MOST_TERMS;
import static org.exactsdp.internal.floating.TileKernels.ROWS;
import static org.exactsdp.internal.floating.TileKernels.TILE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.exactsdp.internal.modular.kernels.KernelChoice;
import org.junit.jupiter.api.Test;

class TileKernelsTest {
  private static final KernelChoice<TileKernels> CHOICE = TileWarmUp.choice(false);

  @Test
  void productsOfLimbsAreExactUpToTheStatedBounds() {
    List<TileKernels> twins = new ArrayList<>(List.of(CHOICE.scalar()));
    CHOICE.lanes().ifPresent(twins::add);
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      long half = MultiprecisionDense.HALF;
      double[] a = random.longs(ROWS * MOST_TERMS, -half, half + 1).asDoubleStream().toArray();
      double[] b = random.longs(COLUMNS * MOST_TERMS, -half, half + 1).asDoubleStream().toArray();
      if (round < 4) {
        Arrays.fill(a, (double) (round % 2 == 0 ? half : -half));
        Arrays.fill(b, (double) (half - round / 2));
      }
      for (TileKernels kernels : twins) {
        long[] tiles = new long[2 * TILE];
        kernels.addLimbProducts(a, 0, b, 0, MOST_TERMS, tiles, 0, new double[2 * TILE]);
        for (int entry = 0; entry < TILE; entry++) {
          BigInteger sum = BigInteger.ZERO;
          for (int k = 0; k < MOST_TERMS; k++) {
            BigInteger x = BigInteger.valueOf((long) a[ROWS * k + entry / COLUMNS]);
            sum = sum.add(x.multiply(BigInteger.valueOf((long) b[COLUMNS * k + entry % COLUMNS])));
          }
          BigInteger high = BigInteger.valueOf(tiles[entry]).shiftLeft(MultiprecisionDense.LIMB);
          assertEquals(sum, high.add(BigInteger.valueOf(tiles[TILE + entry])), "round " + round);
        }
      }
    }
  }

  @Test
  void theTwinsRoundDoublesAlike() {
    assumeTrue(CHOICE.lanes().isPresent());
    Random random = new Random(2);
    double[] a = random.doubles(ROWS * 200, -1, 1).toArray();
    double[] b = random.doubles(COLUMNS * 200, -1, 1).toArray();
    double[] plain = new double[TILE];
    double[] lanes = new double[TILE];
    CHOICE.scalar().multiply(a, ROWS, b, 0, 199, plain);
    CHOICE.lanes().orElseThrow().multiply(a, ROWS, b, 0, 199, lanes);
    assertArrayEquals(plain, lanes);
  }
}
