package org.exactsdp.internal.rounding.faces;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.interior.ApproximateSolution;

/**
 * One block of an estimate.
 *
 * @param dual whether it is a block of Z, and not of A(x)
 * @param size its rows
 * @param rank the rank that its limit is taken to have
 */
public record BlockDigits(Digits digits, boolean dual, int block, int size, int rank) {
  /** Returns all blocks of one side, with the ranks that the estimate guesses. */
  public static List<BlockDigits> of(
      SparseSdp sdp, ApproximateSolution estimate, Digits digits, boolean dual) {
    int[] ranks = dual ? estimate.dualRanks() : estimate.ranks();
    int[] sizes = sdp.blockSizes();
    return IntStream.range(0, sizes.length)
        .mapToObj(b -> new BlockDigits(digits, dual, b, sizes[b], ranks[b]))
        .toList();
  }

  Rational get(int i, int j) {
    return digits.entry(dual, block, i, j);
  }

  /** Returns a dyadic number times 2^exponent, rounded down. */
  static BigInteger fixed(Rational dyadic, int exponent) {
    return dyadic.numerator().shiftLeft(exponent - dyadic.denominator().getLowestSetBit());
  }
}
