package org.exactsdp.internal.exact.lattice;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.internal.run.Run;

/**
 * Guesses the integer vectors that an approximate matrix annuls. They span the rational part of its
 * kernel, whatever field the rest needs.
 */
public final class NullVectors {
  private NullVectors() {}

  /** Takes the columns, with so many bits after the point, of which {@code accuracy} are right. */
  public static List<BigInteger[]> of(BigInteger[][] columns, int bits, int accuracy, Run run) {
    int margin = 6 + accuracy / 16;
    NearRelations lattice = new NearRelations(columns, bits);
    while (lattice.feed(accuracy - 2 * margin)) {
      run.checkAlive();
    }
    // A vector that is small by chance is so only in the digits that the reduction has seen.
    return IntStream.range(0, columns.length)
        .filter(i -> lattice.zeros(i) + lattice.height(i) >= accuracy - margin)
        .mapToObj(lattice::vector)
        .toList();
  }
}
