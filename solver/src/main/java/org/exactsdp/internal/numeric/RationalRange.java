package org.exactsdp.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.lattice.Lattice;
import org.exactsdp.internal.exact.rational.Dyadics;
import org.exactsdp.internal.exact.rational.Echelon;
import org.exactsdp.internal.exact.rational.Matrices;
import org.exactsdp.internal.run.Run;

/**
 * Guesses a rational basis for the range of a dual matrix. On the path S Z is about mu I, so an
 * integer vector v in the range of the limit of Z has v^T S v of the order of mu: such vectors open
 * a basis of the integers that is reduced under the form S, and a leap in length follows them.
 */
public final class RationalRange {
  private static final int LEAP_BITS = 5;

  private RationalRange() {}

  /** Returns guesses, the likeliest first. Each has a list of vectors for each block. */
  public static List<List<List<List<Rational>>>> guesses(Estimate estimate, Run run) {
    List<List<List<Rational>>> largest = new ArrayList<>();
    List<List<List<Rational>>> clearest = new ArrayList<>();
    int[] ranks = estimate.dualRanks();
    for (int b = 0; b < ranks.length; b++) {
      int size = estimate.embedding.sizes[b];
      List<List<Rational>> basis = new Echelon(size).kernel();
      int[] leaps = new int[size + 1];
      if (ranks[b] > 0 && size > 1) {
        SymmetricMatrix form = estimate.slack(b);
        Optional<List<List<Rational>>> reduced = Lattice.reduce(form, run::checkAlive);
        if (reduced.isPresent()) {
          basis = reduced.get();
          leaps = leaps(Matrices.congruent(form, basis));
        }
      }
      leaps[size] = LEAP_BITS;
      int most = 0;
      int best = 0;
      for (int k = 1; k <= ranks[b]; k++) {
        if (leaps[k] >= LEAP_BITS) {
          most = k;
          best = leaps[k] > leaps[best] ? k : best;
        }
      }
      largest.add(basis.subList(0, most));
      clearest.add(basis.subList(0, best));
    }
    return largest.equals(clearest) ? List.of(largest) : List.of(largest, clearest);
  }

  /** Returns, for each k, by how many bits the vectors from k on are longer than those before. */
  private static int[] leaps(SymmetricMatrix gram) {
    int[] leaps = new int[gram.size() + 1];
    int longest = Integer.MIN_VALUE;
    for (int k = 1; k < gram.size(); k++) {
      longest = Math.max(longest, Dyadics.log2(gram.get(k - 1, k - 1)));
      leaps[k] = Dyadics.log2(gram.get(k, k)) - longest;
    }
    return leaps;
  }
}
