package org.exactsdp.internal.modular.residues;

import static org.exactsdp.internal.modular.residues.BlockProduct.WIDTH;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.exact.integer.Limbs;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.residues.BlockProduct.Table;
import org.exactsdp.internal.run.Run;

/**
 * Many long integers from their residues. A group is a run of limbs, and its link is that run of a
 * block's cofactor.
 */
final class BlockIntegers {
  private final int groupSize;
  private final int limbs;
  private final BlockProduct product;

  /** The limbs of the product of the auxiliary primes, and of that of the given ones. */
  private final double[] excess;

  private final double[] modulus;

  BlockIntegers(List<PrimeField> fields, BigInteger modulus, Run run) {
    AuxiliaryPrimes auxiliary = new AuxiliaryPrimes(fields.size());
    groupSize = auxiliary.blockSize();
    this.modulus = Limbs.split(modulus, Residues.LIMB_BITS);
    int groups = (this.modulus.length + groupSize - 1) / groupSize;
    List<List<PrimeField>> parts = BlockProduct.cut(fields, groupSize);
    List<double[]> constants =
        run.parallel(parts.size(), k -> cofactor(modulus, parts.get(k), groups * groupSize));
    BigInteger all = Moduli.product(auxiliary.fields());
    int length = auxiliary.count() + 1;
    excess = cofactor(all, List.of(), length);
    limbs = groups * groupSize + length;
    double[][] cofactors = new double[auxiliary.count()][];
    Arrays.setAll(cofactors, a -> cofactor(all, List.of(auxiliary.field(a)), length));
    Table places = auxiliary.limbPlaces();
    product =
        new BlockProduct(
            auxiliary,
            run.parallel(parts.size(), k -> auxiliary.residuePlaces(parts.get(k))),
            groups,
            g -> new BlockProduct.Group(digits(constants, g), places, cofactors),
            run);
  }

  private static double[] cofactor(BigInteger product, List<PrimeField> factors, int limbs) {
    return Arrays.copyOf(
        Limbs.split(product.divide(Moduli.product(factors)), Residues.LIMB_BITS), limbs);
  }

  private double[][] digits(List<double[]> constants, int group) {
    double[][] digits = new double[groupSize][constants.size()];
    for (int k = 0; k < constants.size(); k++) {
      for (int place = 0; place < groupSize; place++) {
        digits[place][k] = constants.get(k)[group * groupSize + place];
      }
    }
    return digits;
  }

  /** Lifts at most {@link BlockProduct#WIDTH} places of a table. */
  BigInteger[] lift(CrtWeights weights, int[][] table, int from, int to) {
    BlockProduct.Batch batch = product.batch();
    double[] multiples = weights.apply(table, from, to, batch.words, WIDTH);
    long[][] totals = new long[to - from][limbs];
    batch.finish(
        (g, sums) -> {
          for (int j = 0; j < totals.length; j++) {
            add(totals[j], g * groupSize, sums, j);
          }
        });
    BigInteger[] values = new BigInteger[totals.length];
    for (int j = 0; j < values.length; j++) {
      subtractModulus(totals[j], multiples[j]);
      values[j] = Limbs.join(totals[j], Residues.LIMB_BITS);
    }
    return values;
  }

  private void add(long[] total, int first, double[] sums, int lane) {
    double multiple = sums[excess.length * WIDTH + lane];
    for (int i = 0; i < excess.length; i++) {
      total[first + i] += (long) (sums[i * WIDTH + lane] - multiple * excess[i]);
    }
  }

  private void subtractModulus(long[] total, double multiple) {
    for (int i = 0; i < modulus.length; i++) {
      total[i] -= (long) (multiple * modulus[i]);
    }
  }
}
