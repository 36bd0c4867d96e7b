package org.exactsdp.internal.exact.real;

import static org.exactsdp.internal.exact.real.Literals.anyRational;
import static org.exactsdp.internal.exact.real.Literals.holds;
import static org.exactsdp.internal.exact.real.Literals.interval;
import static org.exactsdp.internal.exact.real.Literals.polynomial;
import static org.exactsdp.internal.exact.real.Literals.product;
import static org.exactsdp.internal.exact.real.Literals.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.integer.Fractions;
import org.junit.jupiter.api.Test;

class RealRootsTest {
  private static final Rational HAIR = new Rational(BigInteger.ONE, BigInteger.TEN.pow(60));

  @Test
  void plantedRootsAreFoundOnceEachAndNearbyComplexOnesAreNot() {
    for (int seed = 0; seed < 250; seed++) {
      Random random = new Random(seed);
      TreeSet<Rational> roots = new TreeSet<>();
      for (int i = random.nextInt(7); i >= 0; i--) {
        Rational root = anyRational(random);
        roots.add(root);
        roots.add(random.nextInt(4) == 0 ? root.add(HAIR) : root);
      }
      Rational centre = anyRational(random);
      Rational norm = centre.multiply(centre).add(random.nextBoolean() ? HAIR : Rational.ONE);
      List<BigInteger> q =
          List.of(Fractions.primitive(List.of(norm, centre.add(centre).negate(), Rational.ONE)));
      for (Rational root : roots) {
        q = product(q, AlgebraicNumber.of(root).minpoly());
      }
      assertIsolates(roots, RealRoots.isolate(q, run()), seed);

      List<Rational> ends = new ArrayList<>(roots);
      ends.addAll(List.of(anyRational(random), roots.first().subtract(HAIR), centre));
      Collections.shuffle(ends, random);
      Rational low = Collections.min(ends.subList(0, 2));
      Rational high = Collections.max(ends.subList(0, 2));
      Interval within = new Interval(low, high);
      List<Interval> found = RealRoots.isolate(q, within, run());
      assertIsolates(roots.subSet(low, true, high, true), found, seed);
      for (Interval interval : found) {
        assertTrue(holds(within, interval.low()) && holds(within, interval.high()), "seed " + seed);
      }
    }
  }

  @Test
  void aChebyshevPolynomialHasItsCosinesAsRoots() {
    int n = 61;
    List<BigInteger> previous = polynomial(1);
    List<BigInteger> q = polynomial(0, 1);
    for (int k = 1; k < n; k++) {
      List<BigInteger> next = new ArrayList<>(product(q, polynomial(0, 2)));
      for (int i = 0; i < previous.size(); i++) {
        next.set(i, next.get(i).subtract(previous.get(i)));
      }
      previous = q;
      q = next;
    }
    List<Interval> roots = RealRoots.isolate(q, run());
    assertEquals(n, roots.size());
    for (int k = 0; k < n; k++) {
      double found = new Root(q, roots.get(k), run()).enclose(60).doubleValue();
      assertEquals(-Math.cos(Math.PI * (k + 0.5) / n), found, 1e-15);
    }
  }

  @Test
  void mignottesCloseRootsAreSeparated() {
    List<BigInteger> q = new ArrayList<>(polynomial(-2, 4000, -2_000_000));
    q.addAll(Collections.nCopies(37, BigInteger.ZERO));
    q.add(BigInteger.ONE);
    assertEquals(4, RealRoots.isolate(q, run()).size());
    assertEquals(2, RealRoots.isolate(q, interval("1/1001", "1/999"), run()).size());
    assertEquals(1, RealRoots.isolate(q, interval("1/1000", "1/999"), run()).size());
  }

  private static void assertIsolates(Set<Rational> roots, List<Interval> found, int seed) {
    assertEquals(roots.size(), found.size(), "seed " + seed);
    int i = 0;
    for (Rational root : roots) {
      assertTrue(holds(found.get(i), root), "seed " + seed);
      assertTrue(
          i == 0 || found.get(i - 1).high().compareTo(found.get(i).low()) < 0, "seed " + seed);
      i++;
    }
  }
}
