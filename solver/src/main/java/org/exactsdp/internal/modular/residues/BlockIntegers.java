package org.exactsdp.internal.modular.residues;

import static org.exactsdp.internal.modular.residues.BlockProduct.WIDTH;

import java.math.BigInteger;
import java.util.List;
import org.exactsdp.internal.exact.integer.Limbs;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.run.Run;

/** Many long integers from their residues. A block's constant is its primes' cofactor. */
final class BlockIntegers {
  private final BlockDigits limbs;

  /** The limbs of the product of the given primes. */
  private final double[] modulus;

  BlockIntegers(List<PrimeField> fields, BigInteger modulus, Run run) {
    AuxiliaryPrimes auxiliary = new AuxiliaryPrimes(fields.size());
    this.modulus = split(modulus);
    List<List<PrimeField>> parts = BlockProduct.cut(fields, auxiliary.blockSize());
    limbs =
        new BlockDigits(
            auxiliary,
            run.parallel(parts.size(), k -> auxiliary.residuePlaces(parts.get(k))),
            run.parallel(parts.size(), k -> split(modulus.divide(Moduli.product(parts.get(k))))),
            1 << Residues.LIMB_BITS,
            BlockIntegers::split,
            run);
  }

  private static double[] split(BigInteger value) {
    return Limbs.split(value, Residues.LIMB_BITS);
  }

  /** Lifts at most {@link BlockProduct#WIDTH} places of a table. */
  BigInteger[] lift(CrtWeights weights, int[][] table, int from, int to) {
    BlockProduct.Batch batch = limbs.batch();
    double[] multiples = weights.apply(table, from, to, batch.words, WIDTH);
    long[][] totals = limbs.finish(batch, to - from);
    BigInteger[] values = new BigInteger[totals.length];
    for (int j = 0; j < values.length; j++) {
      subtractModulus(totals[j], multiples[j]);
      values[j] = Limbs.join(totals[j], Residues.LIMB_BITS);
    }
    return values;
  }

  private void subtractModulus(long[] total, double multiple) {
    for (int i = 0; i < modulus.length; i++) {
      total[i] -= (long) (multiple * modulus[i]);
    }
  }
}
