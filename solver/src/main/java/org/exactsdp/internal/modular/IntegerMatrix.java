package org.exactsdp.internal.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.run.Run;

/** The fixed right factor of products of big-integer matrices, kept modulo auxiliary primes. */
final class IntegerMatrix {
  private final List<PrimeField> fields = new ArrayList<>();
  private final List<ExactMatrix> images;
  private final PowerTable powers;
  private final ChineseRemainder remainder;
  private final int rows;
  private final int columns;

  /** Takes the entries by rows, and a bound on the bit length of the left factors' entries. */
  IntegerMatrix(List<List<BigInteger>> entries, int leftBits, Run run) {
    rows = entries.size();
    columns = entries.get(0).size();
    List<BigInteger> flat = new ArrayList<>();
    entries.forEach(flat::addAll);
    // The product is exact whichever primes these are, so they need not come from the seed.
    Primes primes = new Primes(new Random(0));
    for (double bits = leftBits + IntegerPolynomials.height(flat) + Integer.SIZE; bits > 0; ) {
      fields.add(primes.next());
      bits -= Moduli.bits(fields.get(fields.size() - 1));
    }
    int[][] table = Residues.of(fields, flat, run);
    images = run.parallel(table.length, i -> image(table[i]));
    powers = new PowerTable(fields, leftBits);
    remainder = new ChineseRemainder(fields, BigInteger.ONE, flat.size(), run);
  }

  private ExactMatrix image(int[] residues) {
    ExactMatrix image = new ExactMatrix(rows, columns);
    for (int row = 0; row < rows; row++) {
      image.setRow(row, Residues.slice(residues, row * columns, (row + 1) * columns));
    }
    return image;
  }

  /** Returns left times this. */
  BigInteger[][] times(BigInteger[][] left) {
    int[][] table = new int[fields.size()][left.length * Math.max(rows, columns)];
    for (int j = 0; j < left.length; j++) {
      powers.fill(table, j * rows, Arrays.asList(left[j]));
    }
    Tiles image = new Tiles(left.length, rows);
    double[] row = new double[rows];
    for (int i = 0; i < table.length; i++) {
      for (int j = 0; j < left.length; j++) {
        Residues.get(table[i], j * rows, (j + 1) * rows, row);
        image.setRow(j, row, 0, 1);
      }
      double[][] product = images.get(i).timesModulo(fields.get(i), image);
      for (int j = 0; j < left.length; j++) {
        Residues.put(product[j], columns, table[i], j * columns);
      }
    }
    BigInteger[][] product = new BigInteger[left.length][];
    for (int j = 0; j < left.length; j++) {
      product[j] = remainder.lift(table, j * columns, (j + 1) * columns);
    }
    return product;
  }
}
