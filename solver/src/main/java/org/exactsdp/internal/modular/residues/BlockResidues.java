package org.exactsdp.internal.modular.residues;

import static org.exactsdp.internal.modular.residues.BlockProduct.WIDTH;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.exactsdp.internal.exact.integer.Limbs;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.residues.BlockProduct.Table;
import org.exactsdp.internal.run.Run;

/**
 * The residues of many long integers, given by their limbs or by their residues modulo other
 * primes. A group is some primes, and its link is a block's constant modulo their product.
 */
public final class BlockResidues {
  private final List<List<PrimeField>> groups;
  private final int groupSize;
  private final BlockProduct product;

  /** For each group, the product of the auxiliary primes modulo each of its own. */
  private final double[][] excess;

  /** The function gives the constant of each block modulo some primes. */
  private BlockResidues(
      List<PrimeField> fields,
      AuxiliaryPrimes auxiliary,
      List<Table> blocks,
      Function<Moduli, double[][]> constants,
      Run run) {
    groupSize = auxiliary.blockSize();
    groups = BlockProduct.cut(fields, groupSize);
    excess = new double[groups.size()][];
    product =
        new BlockProduct(
            auxiliary, blocks, groups.size(), g -> group(g, auxiliary, constants), run);
  }

  private BlockProduct.Group group(
      int g, AuxiliaryPrimes auxiliary, Function<Moduli, double[][]> constants) {
    List<PrimeField> own = groups.get(g);
    Moduli moduli = new Moduli(own);
    double[] weights = Moduli.weights(own);
    double[][] byBlock = constants.apply(moduli);
    double[][] digits = new double[own.size()][byBlock.length];
    for (int k = 0; k < byBlock.length; k++) {
      moduli.multiply(byBlock[k], weights);
      for (int j = 0; j < digits.length; j++) {
        digits[j][k] = byBlock[k][j];
      }
    }
    double[][] cofactors = moduli.cofactors(auxiliary.fields());
    excess[g] = cofactors[auxiliary.count()];
    return new BlockProduct.Group(digits, auxiliary.residuePlaces(own), cofactors);
  }

  /** Sets {@code table[i][j]} to value j modulo prime i. */
  static void fill(
      int[][] table, List<PrimeField> fields, List<BigInteger> values, int limbs, Run run) {
    AuxiliaryPrimes auxiliary = new AuxiliaryPrimes(limbs);
    int size = auxiliary.blockSize();
    List<Table> blocks =
        Collections.nCopies((limbs + size - 1) / size, auxiliary.places(1 << Residues.LIMB_BITS));
    BlockResidues residues =
        new BlockResidues(
            fields, auxiliary, blocks, moduli -> powers(moduli, size, blocks.size()), run);
    Batches.forEach(
        run,
        values.size(),
        WIDTH,
        (from, to) -> {
          BlockProduct.Batch batch = residues.product.batch();
          for (int j = from; j < to; j++) {
            Limbs.split(values.get(j), Residues.LIMB_BITS, batch.words, j - from, WIDTH);
          }
          residues.finish(batch, table, from, to);
        });
  }

  private static double[][] powers(Moduli moduli, int limbs, int count) {
    double[] base = moduli.ones();
    for (int i = 0; i < limbs; i++) {
      moduli.scale(base, 1 << Residues.LIMB_BITS);
    }
    double[][] powers = new double[count][];
    for (int k = 0; k < count; k++) {
      powers[k] = k == 0 ? moduli.ones() : powers[k - 1].clone();
      if (k > 0) {
        moduli.multiply(powers[k], base);
      }
    }
    return powers;
  }

  /**
   * Returns the table, modulo other primes, of the integers that {@link ChineseRemainder} would
   * lift from a table. They are never written down.
   */
  public static int[][] extend(
      List<PrimeField> known, int[][] table, List<PrimeField> fields, Run run) {
    AuxiliaryPrimes auxiliary = new AuxiliaryPrimes(known.size());
    List<List<PrimeField>> parts = BlockProduct.cut(known, auxiliary.blockSize());
    List<Table> blocks =
        new ArrayList<>(run.parallel(parts.size(), k -> auxiliary.residuePlaces(parts.get(k))));
    // A last block of one word takes away the multiple of the known primes' product.
    blocks.add(auxiliary.residuePlaces(known.subList(0, 1)));
    BlockResidues residues =
        new BlockResidues(fields, auxiliary, blocks, moduli -> moduli.blockCofactors(parts), run);
    CrtWeights weights = new CrtWeights(known, BigInteger.ONE, run);
    int last = parts.size() * auxiliary.blockSize() * WIDTH;
    int[][] extended = new int[fields.size()][table[0].length];
    Batches.forEach(
        run,
        table[0].length,
        WIDTH,
        (from, to) -> {
          BlockProduct.Batch batch = residues.product.batch();
          double[] multiples = weights.apply(table, from, to, batch.words, WIDTH);
          for (int j = 0; j < to - from; j++) {
            batch.words[last + j] = -multiples[j];
          }
          residues.finish(batch, extended, from, to);
        });
    return extended;
  }

  private void finish(BlockProduct.Batch batch, int[][] table, int from, int to) {
    int[] row = new int[1];
    batch.finish(
        (g, sums) -> {
          List<PrimeField> own = groups.get(g);
          Kernels kernels = Kernels.forWork((long) own.size() * WIDTH);
          for (int j = 0; j < own.size(); j++) {
            row[0] = j * WIDTH;
            kernels.reduceRows(own.get(j), sums, row, WIDTH);
            kernels.addMultiple(
                own.get(j), sums, row[0], WIDTH, -excess[g][j], sums, own.size() * WIDTH);
            Residues.put(sums, row[0], to - from, table[g * groupSize + j], from);
          }
        });
  }
}
