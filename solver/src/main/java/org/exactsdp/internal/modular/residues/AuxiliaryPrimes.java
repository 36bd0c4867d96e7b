package org.exactsdp.internal.modular.residues;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.residues.BlockProduct.Table;

/** Enough of the largest primes to hold the sum of one group of a {@link BlockProduct}. */
final class AuxiliaryPrimes {
  /** Keeps the number of primes below {@link Kernels#EXACT_TERMS}. */
  private static final int LARGEST_BLOCK = 239;

  /** For the numbers of blocks, of places in a block and of places in a link, and a factor 4. */
  private static final int SPARE_BITS = 20 + 8 + 8 + 2;

  private final int blockSize;
  private final List<PrimeField> fields = new ArrayList<>();
  private final Moduli moduli;
  private final double[] weights;

  /** Takes the number of words in the sum. */
  AuxiliaryPrimes(int words) {
    // With its row of fractions, a group fills whole tiles.
    int tiles = Math.max(1, (int) Math.round(Math.sqrt(words) / Kernels.DEPTH));
    blockSize = Math.min(LARGEST_BLOCK, tiles * Kernels.DEPTH - 1);
    double bits = 2 * Residues.LIMB_BITS * blockSize + SPARE_BITS;
    for (int odd = PrimeField.PRIME_BOUND - 1; bits > 0; odd -= 2) {
      if (Primes.isPrime(odd)) {
        fields.add(new PrimeField(odd));
        bits -= Moduli.bits(fields.get(fields.size() - 1));
      }
    }
    moduli = new Moduli(fields);
    weights = Moduli.weights(fields);
  }

  /** Returns the most words in a block, and the most places in a link. */
  int blockSize() {
    return blockSize;
  }

  int count() {
    return fields.size();
  }

  List<PrimeField> fields() {
    return fields;
  }

  PrimeField field(int a) {
    return fields.get(a);
  }

  /** Returns the inverse, modulo one prime, of the product of the others. */
  double weight(int a) {
    return weights[a];
  }

  /** Returns the places of a block of digits. */
  Table places(int base) {
    double[][] powers = new double[blockSize][];
    double[] power = moduli.ones();
    for (int i = 0; i < blockSize; i++) {
      powers[i] = power.clone();
      moduli.scale(power, base);
    }
    return Table.of(powers);
  }

  /** Returns the places of a block of residues: for each prime, the product of the others. */
  Table residuePlaces(List<PrimeField> block) {
    return Table.of(Arrays.copyOf(moduli.cofactors(block), block.size()));
  }

  /** Reduces a row of exact sums for each prime. */
  void reduce(double[] sums, int[] rows, int length) {
    Kernels kernels = Kernels.forWork((long) rows.length * length);
    for (int a = 0; a < rows.length; a++) {
      kernels.reduceRows(fields.get(a), sums, new int[] {rows[a]}, length);
    }
  }
}
