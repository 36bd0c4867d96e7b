package org.exactsdp.internal.exact.lattice;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.internal.run.Run;

/**
 * Guesses the kernel of a matrix as a whole, by its short integer vectors. For a kernel of
 * dimension k and a rank r this takes 1/k + 1/r times the length of the minors, where each entry of
 * an echelon form takes twice that length.
 */
public final class ShortKernels {
  public static final int MAX_SIZE = 120;

  /** A reduction makes about k r exchanges for each bit that it takes in. */
  private static final int MAX_EXCHANGES = 20_000;

  private ShortKernels() {}

  /**
   * Takes the columns of a matrix of full row rank, with at least so many right bits after the
   * point and at most twice that.
   */
  public static Optional<List<BigInteger[]>> of(
      BigInteger[][] columns, int bits, int leastAccuracy, Run run) {
    int rank = columns[0].length;
    int dimension = columns.length - rank;
    NearRelations lattice = new NearRelations(columns, bits);
    int limit = Math.min(2 * leastAccuracy + 4, 12 + MAX_EXCHANGES / (rank * dimension));
    while (lattice.feed(Math.min(limit, Math.max(2, lattice.weight() * 3 / 2)))) {
      run.checkAlive();
      // The kernel's vectors stay as they are while the digits make all others long.
      int longestInside = 0;
      int shortestOutside = Integer.MAX_VALUE;
      boolean small = true;
      for (int i = 0; i < columns.length; i++) {
        int length = Math.max(lattice.height(i), lattice.weight() - lattice.zeros(i));
        if (i < dimension) {
          longestInside = Math.max(longestInside, length);
          small &= lattice.zeros(i) + lattice.height(i) >= leastAccuracy;
        } else {
          shortestOutside = Math.min(shortestOutside, length);
        }
      }
      if (small && shortestOutside - longestInside >= 2 + Math.min(12, limit / 8)) {
        return Optional.of(IntStream.range(0, dimension).mapToObj(lattice::vector).toList());
      }
    }
    return Optional.empty();
  }
}
