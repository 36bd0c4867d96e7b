package org.exactsdp.internal.exact.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.run.Run;

/** Isolates the real roots of squarefree polynomials over Z with a leading coefficient not 0. */
public final class RealRoots {
  private RealRoots() {}

  /** Returns one closed interval for each real root, disjoint and ascending. */
  public static List<Interval> isolate(List<BigInteger> squarefree, Run run) {
    Rational bound = Ball.dyadic(BigInteger.ONE, boundBits(squarefree));
    return isolate(squarefree, new Interval(bound.negate(), bound), run);
  }

  /** Does the same for the roots in a closed interval, which also holds the results. */
  public static List<Interval> isolate(List<BigInteger> squarefree, Interval within, Run run) {
    if (squarefree.size() < 2) {
      return List.of();
    }
    if (squarefree.size() == 2) {
      Rational root = new Rational(squarefree.get(0).negate(), squarefree.get(1));
      return holds(within, root) ? List.of(new Interval(root, root)) : List.of();
    }
    if (within.low().equals(within.high())) {
      return changesSign(squarefree, within, run) ? List.of(within) : List.of();
    }
    List<Interval> roots = new ArrayList<>();
    boolean zeroIsRoot = squarefree.get(0).signum() == 0;
    List<BigInteger> q = squarefree.subList(zeroIsRoot ? 1 : 0, squarefree.size());
    for (Interval mirrored : positiveRoots(mirror(q), mirror(within), run)) {
      roots.add(0, mirror(mirrored));
    }
    if (zeroIsRoot && holds(within, Rational.ZERO)) {
      roots.add(new Interval(Rational.ZERO, Rational.ZERO));
    }
    roots.addAll(positiveRoots(q, within, run));
    return roots;
  }

  /** Tells whether q has opposite signs at the ends, or is 0 at one of them. */
  static boolean changesSign(List<BigInteger> q, Interval interval, Run run) {
    PolynomialValues evaluator = new PolynomialValues(q, run);
    return evaluator.sign(interval.low()) * evaluator.sign(interval.high()) <= 0;
  }

  /** Returns b such that the roots other than 0 lie between 2^-b and 2^b in size (Cauchy). */
  static int boundBits(List<BigInteger> q) {
    int bits = 0;
    for (BigInteger coefficient : q) {
      bits = Math.max(bits, coefficient.bitLength());
    }
    return bits + 2;
  }

  /** Returns what two intervals have in common. */
  static Optional<Interval> overlap(Interval a, Interval b) {
    Rational low = a.low().compareTo(b.low()) > 0 ? a.low() : b.low();
    Rational high = a.high().compareTo(b.high()) < 0 ? a.high() : b.high();
    return low.compareTo(high) <= 0 ? Optional.of(new Interval(low, high)) : Optional.empty();
  }

  private static List<Interval> positiveRoots(List<BigInteger> q, Interval within, Run run) {
    if (within.high().signum() <= 0) {
      return List.of();
    }
    Interval range =
        within.low().signum() < 0 ? new Interval(Rational.ZERO, within.high()) : within;
    TreeMap<Rational, Interval> roots = new TreeMap<>();
    List<Subdivision.Found> all = Subdivision.search(q, range, run);
    for (Subdivision.Found found : all) {
      Interval apart = separate(found, all, run);
      Optional<Interval> inside = overlap(apart, range);
      if (inside.isPresent()
          && (inside.get().equals(apart) || changesSign(found.q(), inside.get(), run))) {
        roots.put(inside.get().low(), inside.get());
      }
    }
    return new ArrayList<>(roots.values());
  }

  /** Narrows an interval until it has let go of the ends that it shares with the others. */
  private static Interval separate(Subdivision.Found found, List<Subdivision.Found> all, Run run) {
    Interval cell = found.interval();
    boolean sharesLow = false;
    boolean sharesHigh = false;
    for (Subdivision.Found other : all) {
      sharesLow |= other.interval().high().equals(cell.low());
      sharesHigh |= other.interval().low().equals(cell.high());
    }
    if (cell.low().equals(cell.high()) || !(sharesLow || sharesHigh)) {
      return cell;
    }
    Root root = new Root(found.q(), cell, run);
    Interval apart = cell;
    while ((sharesLow && apart.low().equals(cell.low()))
        || (sharesHigh && apart.high().equals(cell.high()))) {
      root.narrow();
      apart = root.interval();
    }
    return apart;
  }

  private static boolean holds(Interval interval, Rational x) {
    return interval.low().compareTo(x) <= 0 && x.compareTo(interval.high()) <= 0;
  }

  private static Interval mirror(Interval interval) {
    return new Interval(interval.high().negate(), interval.low().negate());
  }

  private static List<BigInteger> mirror(List<BigInteger> q) {
    List<BigInteger> mirrored = new ArrayList<>();
    for (BigInteger coefficient : q) {
      mirrored.add(mirrored.size() % 2 == 0 ? coefficient : coefficient.negate());
    }
    return mirrored;
  }
}
