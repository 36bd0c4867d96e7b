package org.exactsdp.internal.interior;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.junit.jupiter.api.Test;

class CentralPathTest {
  private static CentralPath path(String... lines) {
    return new CentralPath(Sdps.parse(lines), Sdps.run());
  }

  private static void assertNear(Rational wanted, Rational found, int bits) {
    Rational error = wanted.subtract(found);
    assertTrue(error.isZero() || Dyadics.log2(error) < -bits, "off by 2^" + Dyadics.log2(error));
  }

  @Test
  void reachesAThousandBitsOfTheRootOfTwo() {
    ApproximateSolution estimate =
        path("minimize x", "[[x, 2], [2, 2*x]] >= 0").advance(1000).orElseThrow();
    Rational x = estimate.x().get(0);
    assertNear(Rational.of(2), x.multiply(x), 990);
    assertNear(x, estimate.dualValue(), 990);
    assertNear(Rational.of(2), estimate.primal(0, 1, 0), 990);
    // Off the path, the eigenvectors are right only to the root of the gap.
    assertNear(Rational.of(1, 2), estimate.dual(0, 0, 0), 490);
    assertArrayEquals(new int[] {1}, estimate.ranks());
    assertArrayEquals(new int[] {1}, estimate.dualRanks());
  }

  @Test
  void tendsToTheRelativeInteriorOfTheOptimalFace() {
    ApproximateSolution estimate =
        path("minimize x", "[[x, 0, 0], [0, y, z], [0, z, 1 - y]] >= 0", "x <= 1")
            .advance(80)
            .orElseThrow();
    assertArrayEquals(new int[] {2, 1}, estimate.ranks());
    assertArrayEquals(new int[] {1, 0}, estimate.dualRanks());
  }

  @Test
  void whatFallsLikeASixteenthRootOfTheGapIsNotRank() {
    CentralPath path =
        path(
            "minimize a",
            "[[a, b], [b, 1]] >= 0",
            "[[b, c], [c, 1]] >= 0",
            "[[c, d], [d, 1]] >= 0",
            "[[d, e], [e, 1]] >= 0",
            "[[e, f], [f, 1]] >= 0");
    ApproximateSolution estimate = path.advance(300).orElseThrow();
    assertArrayEquals(new int[] {1, 1, 1, 1, 1}, estimate.ranks());
    assertArrayEquals(new int[] {1, 0, 0, 0, 0}, estimate.dualRanks());
  }

  @Test
  void findsASolutionThatLiesFarOut() {
    CentralPath path =
        path(
            "minimize a",
            "[[a, b], [b, 1]] >= 0",
            "[[b, c], [c, 1]] >= 0",
            "[[c, d], [d, 1]] >= 0",
            "[[d, e], [e, 1]] >= 0",
            "e >= 100");
    assertNear(
        Rational.of(BigInteger.TEN.pow(32)), path.advance(130).orElseThrow().primalValue(), 10);
  }

  @Test
  void entriesAreInTheProgramsOwnScaling() {
    ApproximateSolution estimate =
        path("minimize x", "[[x, 3e20], [3e20, 1e40]] >= 0").advance(200).orElseThrow();
    assertNear(Rational.of(9), estimate.primal(0, 0, 0), 50);
    assertNear(
        Rational.of(-3), estimate.dual(0, 1, 0).multiply(Rational.of(BigInteger.TEN.pow(20))), 50);
  }

  @Test
  void goesOnAfterItsPrecisionWasCapped() {
    CentralPath path = new CentralPath(Sdps.random(new Random(1), 9, 0, 1, 5, 3), Sdps.run());
    assertTrue(path.advance(200, 53).isEmpty());
    assertEquals(53, path.latest().precision());
    assertTrue(path.latest().bits() > 25);
    assertTrue(path.advance(200).orElseThrow().bits() >= 200);
  }

  @Test
  void leapsToManyBitsWithManyVariables() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      CentralPath path = new CentralPath(Sdps.random(random, 30, 0, 0.3, 8, 1, 1), Sdps.run());
      ApproximateSolution estimate = path.advance(400).orElseThrow();
      assertNear(estimate.primalValue(), estimate.dualValue(), 380);
    }
  }

  @Test
  void givesUpWithoutAnOptimalPair() {
    assertTrue(path("minimize x", "[[x, 1], [1, -y]] >= 0", "y >= 1").advance(100).isEmpty());
    assertTrue(path("minimize x", "[[x, 1], [1, 0]] >= 0").advance(100).isEmpty());
    assertTrue(path("minimize x", "[[y, x], [x, 1]] >= 0").advance(100).isEmpty());
    assertTrue(
        path("minimize x", "[[0, x, 0], [x, y, 0], [0, 0, x + 1]] >= 0").advance(100).isEmpty());
  }
}
