package org.exactsdp.internal.exact.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.internal.run.Run;

/**
 * Guesses the integer vectors on which an approximate semidefinite form vanishes. They span the
 * rational part of its kernel, whatever field the rest needs.
 */
public final class NullVectors {
  private NullVectors() {}

  /**
   * Takes a form with so many bits after the point, whose values on its kernel are about 2^-zeros.
   */
  public static List<BigInteger[]> of(BigInteger[][] form, int bits, int zeros, Run run) {
    int weight = zeros / 3 - 6;
    NearRelations lattice = new NearRelations(factor(form, bits, zeros, run), bits);
    while (lattice.feed(weight)) {
      run.checkAlive();
    }
    // A vector that is small by chance is so only in the digits that the reduction has seen.
    return IntStream.range(0, form.length)
        .filter(i -> lattice.zeros(i) + lattice.height(i) >= weight + 8 + zeros / 64)
        .mapToObj(lattice::vector)
        .toList();
  }

  /** Returns Cholesky's factor of the form, which a small shift keeps definite. */
  private static BigInteger[][] factor(BigInteger[][] form, int bits, int zeros, Run run) {
    int size = form.length;
    BigInteger shift = BigInteger.ONE.shiftLeft(2 * bits - zeros);
    BigInteger[][] lower = new BigInteger[size][size];
    for (int i = 0; i < size; i++) {
      run.checkAlive();
      Arrays.fill(lower[i], BigInteger.ZERO);
      for (int j = 0; j <= i; j++) {
        BigInteger rest = form[i][j].shiftLeft(bits);
        for (int k = 0; k < j; k++) {
          rest = rest.subtract(lower[i][k].multiply(lower[j][k]));
        }
        lower[i][j] = j < i ? rest.divide(lower[j][j]) : rest.add(shift).max(shift).sqrt();
      }
    }
    return lower;
  }
}
