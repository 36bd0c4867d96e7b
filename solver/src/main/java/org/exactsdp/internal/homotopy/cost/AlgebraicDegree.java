package org.exactsdp.internal.homotopy.cost;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.systems.KktSystem;
import org.exactsdp.internal.run.Run;

/** δ(m, n, r), the algebraic degree of semidefinite programming, after von Bothmer and Ranestad. */
public final class AlgebraicDegree {
  /** Sets of indices are bit masks: bit i stands for the index i + 1. */
  private static final Map<Integer, BigInteger> PSI = new ConcurrentHashMap<>();

  /** Smaller systems are learnt at once, and for larger ones the formula is itself slow. */
  private static final int LEAST_ANNOUNCED = 6;

  private static final int MOST_ANNOUNCED = 14;

  /** The generic degree says nothing of sparser data. */
  private static final double LEAST_DENSITY = 0.8;

  private AlgebraicDegree() {}

  /** Sums ψ(I) ψ(complement of I) over the subsets I of 1..m with m - r members and sum n. */
  public static BigInteger of(int m, int n, int r) {
    int all = (1 << m) - 1;
    BigInteger sum = BigInteger.ZERO;
    for (int set = 0; set <= all; set++) {
      if (Integer.bitCount(set) == m - r && Arrays.stream(members(set)).sum() == n) {
        sum = sum.add(psi(set).multiply(psi(all ^ set)));
      }
    }
    return sum;
  }

  /** Sums δ over the ranks below m. */
  public static BigInteger ofAllRanks(int m, int n) {
    return IntStream.range(0, m)
        .mapToObj(r -> of(m, n, r))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static BigInteger psi(int set) {
    BigInteger value = PSI.get(set);
    if (value == null) {
      value = expand(set);
      PSI.put(set, value);
    }
    return value;
  }

  /** Beyond two indices ψ is a Pfaffian, expanded along its first row. */
  private static BigInteger expand(int set) {
    int[] indices = members(set);
    if (indices.length <= 1) {
      return indices.length == 0 ? BigInteger.ONE : BigInteger.ONE.shiftLeft(indices[0] - 1);
    }
    BigInteger sum = BigInteger.ZERO;
    if (indices.length == 2) {
      for (int k = indices[0]; k < indices[1]; k++) {
        sum = sum.add(binomial(indices[0] + indices[1] - 2, k));
      }
      return sum;
    }
    // An odd set gets an extra first row, of the ψ of single indices.
    int first = indices.length % 2 == 0 ? Integer.lowestOneBit(set) : 0;
    int[] others = members(set ^ first);
    for (int k = 0; k < others.length; k++) {
      int pair = first | (1 << (others[k] - 1));
      BigInteger term = psi(pair).multiply(psi(set ^ pair));
      sum = k % 2 == 0 ? sum.add(term) : sum.subtract(term);
    }
    return sum;
  }

  private static int[] members(int set) {
    return BitSet.valueOf(new long[] {set}).stream().map(bit -> bit + 1).toArray();
  }

  public static BigInteger binomial(int top, int k) {
    BigInteger value = k < 0 || k > top ? BigInteger.ZERO : BigInteger.ONE;
    for (int i = 1; i <= k; i++) {
      value = value.multiply(BigInteger.valueOf(top - k + i)).divide(BigInteger.valueOf(i));
    }
    return value;
  }

  /** Says, before a large system is learnt, how many points generic data of its size would have. */
  public static void announce(SparseSdp sdp, int[] ranks, Run run) {
    int m = ranks.length == 1 ? sdp.blocks().get(0).size() : 0;
    if (m >= LEAST_ANNOUNCED && m <= MOST_ANNOUNCED && Forecast.density(sdp) >= LEAST_DENSITY) {
      int n = sdp.variableCount();
      BigInteger degree = ranks[0] == KktSystem.ANY_RANK ? ofAllRanks(m, n) : of(m, n, ranks[0]);
      if (degree.signum() > 0) {
        run.progress(
            "expecting degree "
                + degree.multiply(BigInteger.valueOf(sdp.field().degree()))
                + " if the data are generic, and less if they have structure");
      }
    }
  }
}
