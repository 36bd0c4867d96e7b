package org.exactsdp.internal.modular.residues;

import static org.exactsdp.internal.modular.residues.BlockProduct.WIDTH;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.exactsdp.internal.modular.residues.BlockProduct.Table;
import org.exactsdp.internal.run.Run;

/**
 * A {@link BlockProduct} whose results are digits in some base of at most 23 bits. A group is a run
 * of digits, and its link is that run of a block's constant.
 */
final class BlockDigits {
  private final int groupSize;
  private final int length;
  private final BlockProduct product;

  /** The digits of the product of the auxiliary primes. */
  private final double[] excess;

  /**
   * @param constants the digits of each block's constant, lowest first
   * @param split gives the digits of an integer in the same base
   */
  BlockDigits(
      AuxiliaryPrimes auxiliary,
      List<Table> blocks,
      List<double[]> constants,
      int base,
      Function<BigInteger, double[]> split,
      Run run) {
    groupSize = auxiliary.blockSize();
    int longest = constants.stream().mapToInt(constant -> constant.length).max().orElseThrow();
    int groups = (longest + groupSize - 1) / groupSize;
    BigInteger all = Moduli.product(auxiliary.fields());
    excess = split.apply(all);
    length = groups * groupSize + excess.length;
    double[][] cofactors = new double[auxiliary.count()][];
    Arrays.setAll(
        cofactors,
        a ->
            Arrays.copyOf(
                split.apply(all.divide(BigInteger.valueOf(auxiliary.field(a).prime()))),
                excess.length));
    Table places = auxiliary.places(base);
    product =
        new BlockProduct(
            auxiliary,
            blocks,
            groups,
            g -> new BlockProduct.Group(links(constants, g), places, cofactors),
            run);
  }

  private double[][] links(List<double[]> constants, int group) {
    double[][] digits = new double[groupSize][constants.size()];
    for (int k = 0; k < constants.size(); k++) {
      double[] constant = constants.get(k);
      for (int place = 0;
          place < Math.min(groupSize, constant.length - group * groupSize);
          place++) {
        digits[place][k] = constant[group * groupSize + place];
      }
    }
    return digits;
  }

  BlockProduct.Batch batch() {
    return product.batch();
  }

  /** Returns the digits, not yet carried, of the first integers of a batch. */
  long[][] finish(BlockProduct.Batch batch, int count) {
    long[][] totals = new long[count][length];
    batch.finish(
        (g, sums) -> {
          for (int j = 0; j < count; j++) {
            add(totals[j], g * groupSize, sums, j);
          }
        });
    return totals;
  }

  private void add(long[] total, int first, double[] sums, int lane) {
    double multiple = sums[excess.length * WIDTH + lane];
    for (int i = 0; i < excess.length; i++) {
      total[first + i] += (long) (sums[i * WIDTH + lane] - multiple * excess[i]);
    }
  }
}
