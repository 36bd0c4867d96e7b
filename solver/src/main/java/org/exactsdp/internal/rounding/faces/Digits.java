package org.exactsdp.internal.rounding.faces;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.interior.ApproximateSolution;

/** The blocks of A(x) and Z near an optimum, as dyadic numbers. */
public interface Digits {
  /** Gives the entries of some blocks. */
  interface Entries {
    Rational at(int block, int row, int column);
  }

  Rational entry(boolean dual, int block, int row, int column);

  /** Returns the length of the numbers, all of whose bits need not be right. */
  int precision();

  static Digits of(ApproximateSolution estimate) {
    return new Digits() {
      @Override
      public Rational entry(boolean dual, int block, int row, int column) {
        return dual ? estimate.dual(block, row, column) : estimate.primal(block, row, column);
      }

      @Override
      public int precision() {
        return estimate.precision();
      }
    };
  }

  /** Tells whether the guessed ranks of A(x) and Z add up to the size of each block. */
  static boolean isStrictlyComplementary(SparseSdp sdp, ApproximateSolution estimate) {
    int[] ranks = estimate.ranks();
    int[] dualRanks = estimate.dualRanks();
    return IntStream.range(0, ranks.length)
        .allMatch(b -> ranks[b] + dualRanks[b] == sdp.blocks().get(b).size());
  }

  /** Returns the lower triangles of a program's blocks, one after another. */
  static List<Rational> triangles(SparseSdp sdp, Entries entries) {
    List<Rational> all = new ArrayList<>();
    for (int b = 0; b < sdp.blocks().size(); b++) {
      for (int i = 0; i < sdp.blocks().get(b).size(); i++) {
        for (int j = 0; j <= i; j++) {
          all.add(entries.at(b, i, j));
        }
      }
    }
    return all;
  }
}
