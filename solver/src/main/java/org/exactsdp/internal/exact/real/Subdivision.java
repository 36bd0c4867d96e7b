package org.exactsdp.internal.exact.real;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.run.Run;

/** Finds the roots of a squarefree polynomial in a range of positive numbers, by bisection. */
final class Subdivision {
  /**
   * A root in the open interval, or equal to both its ends.
   *
   * @param q the polynomial less any roots at the ends of an open interval
   */
  record Found(List<BigInteger> q, Interval interval) {}

  /** The cell [left, left + 1] 2^exponent. */
  private record Cell(List<BigInteger> q, BigInteger left, int exponent, int precision) {
    Interval interval() {
      return new Interval(
          Ball.dyadic(left, exponent), Ball.dyadic(left.add(BigInteger.ONE), exponent));
    }

    Cell half(boolean right) {
      BigInteger start = left.shiftLeft(1).add(right ? BigInteger.ONE : BigInteger.ZERO);
      return new Cell(q, start, exponent - 1, precision);
    }
  }

  private record Pending(Cell cell, CellExpansion expansion) {}

  private final List<BigInteger> q;
  private final Interval range;
  private final Run run;
  private final List<Found> found = new ArrayList<>();
  private final Deque<Pending> pending = new ArrayDeque<>();

  /** The precision that the last new cell needed, a good guess for its neighbour. */
  private int precision = 128;

  private Subdivision(List<BigInteger> q, Interval range, Run run) {
    this.q = q;
    this.range = range;
    this.run = run;
  }

  /**
   * Returns every positive root in the range, in no order. Some roots near the range may come with
   * them, and an exact one may come twice. Needs q(0) != 0 and 0 <= low < high.
   */
  static List<Found> search(List<BigInteger> q, Interval range, Run run) {
    Subdivision search = new Subdivision(q, range, run);
    Rational width = range.high().subtract(range.low());
    if (width.add(width).compareTo(range.low()) < 0) {
      search.coverNarrow(Dyadics.log2(width) + 1);
    } else {
      int bound = RealRoots.boundBits(q);
      int from = range.low().isZero() ? -bound : Math.max(-bound, Dyadics.log2(range.low()) - 1);
      search.coverOctaves(from, Math.min(bound, Dyadics.log2(range.high()) + 1));
    }
    return search.found;
  }

  /** Two cells that are wider than the range cover it. */
  private void coverNarrow(int exponent) {
    BigInteger left = Dyadics.floor(range.low(), exponent);
    precision += left.bitLength();
    explore(left, exponent);
    explore(left.add(BigInteger.ONE), exponent);
  }

  /** Covers [2^from, 2^to]. A term that outweighs the rest at both ends does so in between. */
  private void coverOctaves(int from, int to) {
    if (from >= to) {
      return;
    }
    run.checkAlive();
    int term = dominantTerm(from);
    if (term >= 0 && term == dominantTerm(to)) {
      return;
    }
    if (to == from + 1) {
      explore(BigInteger.ONE, from);
    } else {
      coverOctaves(from, (from + to) >> 1);
      coverOctaves((from + to) >> 1, to);
    }
  }

  /** Returns a term that outweighs all those of the other sign at 2^exponent, or -1. */
  private int dominantTerm(int exponent) {
    long[] sizes = new long[q.size()];
    int best = 0;
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = q.get(i).bitLength() + (long) i * exponent;
      best = q.get(i).signum() != 0 && sizes[i] > sizes[best] ? i : best;
    }
    // Term i lies between 2^(size - 1) and 2^size; the unit is 2^-30 of the best one's bound.
    long others = 0;
    for (int i = 0; i < sizes.length; i++) {
      if (q.get(i).signum() == -q.get(best).signum()) {
        others += 1L << Math.max(0, 30 + sizes[i] - sizes[best]);
      }
    }
    return others < 1L << 29 ? best : -1;
  }

  private void explore(BigInteger left, int exponent) {
    Cell first = new Cell(q, left, exponent, precision);
    if (!meetsRange(first)) {
      return;
    }
    pending.push(clarify(expand(first)));
    precision = pending.element().cell().precision();
    while (!pending.isEmpty()) {
      run.checkAlive();
      Pending next = clarify(pending.pop());
      Cell cell = next.cell();
      switch (next.expansion().count()) {
        case NONE -> {}
        case ONE -> found.add(new Found(cell.q(), cell.interval()));
        case UNKNOWN -> {
          for (boolean right : new boolean[] {true, false}) {
            if (meetsRange(cell.half(right))) {
              pending.push(new Pending(cell.half(right), next.expansion().half(right)));
            }
          }
        }
      }
    }
  }

  /** Takes out roots at the cell's ends, and raises the precision until the ends are clear. */
  private Pending clarify(Pending unclear) {
    Pending current = unclear;
    while (!current.expansion().hasClearEnds()) {
      Cell cell = current.cell();
      List<BigInteger> rest = cell.q();
      Interval ends = cell.interval();
      for (Rational end : List.of(ends.low(), ends.high())) {
        Optional<List<BigInteger>> quotient =
            PolynomialValues.deflate(rest, end.numerator(), end.denominator());
        if (quotient.isPresent()) {
          rest = quotient.get();
          found.add(new Found(q, new Interval(end, end)));
        }
      }
      int bits = rest.size() < cell.q().size() ? cell.precision() : 2 * cell.precision();
      current = expand(new Cell(rest, cell.left(), cell.exponent(), bits));
    }
    return current;
  }

  private Pending expand(Cell cell) {
    return new Pending(
        cell, CellExpansion.of(cell.q(), cell.left(), cell.exponent(), cell.precision(), run));
  }

  /** Cell k meets the range if k + 1 >= low and k <= high, in the cell's units. */
  private boolean meetsRange(Cell cell) {
    BigInteger right = cell.left().add(BigInteger.ONE);
    return right.compareTo(Dyadics.floor(range.low(), cell.exponent())) >= 0
        && cell.left().compareTo(Dyadics.floor(range.high(), cell.exponent())) <= 0;
  }
}
