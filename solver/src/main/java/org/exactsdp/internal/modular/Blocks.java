package org.exactsdp.internal.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.run.Run;

/**
 * Both ways between many long integers and very many primes. The primes are taken in groups and the
 * integers in blocks of a group's size, and one {@link IntegerMatrix} links groups to blocks. With
 * n primes that costs about n^1.5 multiply-adds an integer, all in matrix products, where a full
 * table costs n^2 and a product tree has no vector kernel.
 */
final class Blocks {
  /** The number of primes up to which a full table is faster. */
  static final int THRESHOLD = 2400;

  private Blocks() {}

  /** Balances the work in a group against that between groups, and bounds the matrix's memory. */
  private static List<List<PrimeField>> groups(List<PrimeField> fields) {
    int size = Math.max(120, fields.size() / 120);
    List<List<PrimeField>> groups = new ArrayList<>();
    for (int from = 0; from < fields.size(); from += size) {
      groups.add(fields.subList(from, Math.min(fields.size(), from + size)));
    }
    return groups;
  }

  private static int blockBytes(List<List<PrimeField>> groups) {
    return groups.get(0).size() * Residues.LIMB_BITS / Byte.SIZE;
  }

  /** Modulo a group's product, x is the sum of its blocks times the reduced powers of the base. */
  static void fillResidues(
      int[][] table, List<PrimeField> fields, List<BigInteger> values, int bits, Run run) {
    List<List<PrimeField>> groups = groups(fields);
    int bytes = blockBytes(groups);
    int blocks = bits / (Byte.SIZE * bytes) + 1;
    List<List<BigInteger>> powers =
        run.parallel(groups.size(), g -> powers(Moduli.product(groups.get(g)), bytes, blocks));
    List<List<BigInteger>> byBlock =
        IntStream.range(0, blocks)
            .mapToObj(k -> powers.stream().map(column -> column.get(k)).toList())
            .toList();
    IntegerMatrix matrix = new IntegerMatrix(byBlock, Byte.SIZE * bytes, run);
    int sumBits = 2 * Byte.SIZE * bytes + Long.SIZE;
    List<PowerTable> tables =
        run.parallel(groups.size(), g -> new PowerTable(groups.get(g), sumBits));
    Batches.forEach(
        run,
        values.size(),
        (first, end) -> {
          BigInteger[][] left = new BigInteger[end - first][];
          Arrays.setAll(left, j -> split(values.get(first + j), bytes, blocks));
          BigInteger[][] sums = matrix.times(left);
          for (int g = 0, from = 0; g < groups.size(); from += groups.get(g++).size()) {
            List<BigInteger> column = new ArrayList<>();
            for (BigInteger[] row : sums) {
              column.add(row[g]);
            }
            tables
                .get(g)
                .fill(Arrays.copyOfRange(table, from, from + groups.get(g).size()), first, column);
          }
        });
  }

  private static List<BigInteger> powers(BigInteger modulus, int bytes, int count) {
    return Stream.iterate(BigInteger.ONE, power -> power.shiftLeft(Byte.SIZE * bytes).mod(modulus))
        .limit(count)
        .toList();
  }

  /** The whole sum is that of each group's own sum times the blocks of the group's cofactor. */
  static ChineseRemainder.CofactorSums cofactorSums(
      List<PrimeField> fields, BigInteger modulus, Run run) {
    List<List<PrimeField>> groups = groups(fields);
    int bytes = blockBytes(groups);
    int blocks = modulus.bitLength() / (Byte.SIZE * bytes) + 1;
    List<CofactorTable> tables = run.parallel(groups.size(), g -> new CofactorTable(groups.get(g)));
    IntegerMatrix matrix =
        new IntegerMatrix(
            run.parallel(
                groups.size(),
                g -> List.of(split(modulus.divide(Moduli.product(groups.get(g))), bytes, blocks))),
            Byte.SIZE * bytes + Integer.SIZE,
            run);
    return rows -> {
      BigInteger[][] left = new BigInteger[rows.rows()][groups.size()];
      for (int g = 0, from = 0; g < groups.size(); from += groups.get(g++).size()) {
        BigInteger[] sums = tables.get(g).of(rows, from);
        for (int j = 0; j < sums.length; j++) {
          left[j][g] = sums[j];
        }
      }
      return Arrays.stream(matrix.times(left))
          .map(row -> IntegerPolynomials.pack(Arrays.asList(row), Byte.SIZE * bytes))
          .toArray(BigInteger[]::new);
    };
  }

  /** Returns digits in base 256^size, lowest first, of which the top one carries the sign. */
  private static BigInteger[] split(BigInteger value, int size, int count) {
    byte[] bytes = value.toByteArray();
    BigInteger[] blocks = new BigInteger[count];
    for (int k = 0, end = bytes.length; k < count; k++, end -= size) {
      if (end > size) {
        blocks[k] = new BigInteger(1, bytes, end - size, size);
      } else {
        blocks[k] = end > 0 ? new BigInteger(bytes, 0, end) : BigInteger.ZERO;
      }
    }
    return blocks;
  }
}
