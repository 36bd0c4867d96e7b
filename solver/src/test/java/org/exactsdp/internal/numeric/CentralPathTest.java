package org.exactsdp.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.exact.rational.Dyadics;
import org.exactsdp.internal.exact.rational.Ldl;
import org.exactsdp.internal.exact.rational.Pencils;
import org.exactsdp.internal.exact.rational.Sdp;
import org.exactsdp.internal.exact.rational.Vectors;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CentralPathTest {
  private final Run run = new Run(SolverOptions.defaults());

  private static Sdp sdp(String text) {
    Program program = ProgramReader.parse(text);
    return new Sdp(
        program.constraints().stream().map(Constraint::pencil).toList(), program.objective());
  }

  private static int agreeingBits(Rational a, Rational b) {
    Rational difference = a.subtract(b);
    return difference.isZero() ? Integer.MAX_VALUE : Dyadics.log2(b) - Dyadics.log2(difference);
  }

  @ParameterizedTest
  @ValueSource(ints = {53, 224, 672})
  void thePathEndsAtTheRootOfThreeWithMoreDigitsAtMorePrecision(int bits) {
    Estimate estimate =
        CentralPath.follow(sdp("minimize x\n[[1, x], [x, 3]] >= 0"), new Precision(bits), run);
    Rational x = estimate.point().get(0);
    assertTrue(estimate.converges() && x.signum() < 0);
    assertTrue(agreeingBits(x.multiply(x), Rational.of(3)) > bits / 3);
    assertArrayEquals(new int[] {1}, estimate.ranks());
    assertArrayEquals(new int[] {1}, estimate.dualRanks());
  }

  @Test
  void doublesSufficeForAnAnswerFarBeyondTheirRange() {
    Sdp tower = sdp("minimize z\nx >= 1e200\n[[y, x], [x, 1]] >= 0\n[[z, y], [y, 1]] >= 0");
    List<Rational> point = CentralPath.follow(tower, Precision.DOUBLE, run).point();
    Rational z = Vectors.dot(Vectors.tail(tower.objective()), point);
    assertTrue(agreeingBits(z, Rational.of(BigInteger.TEN.pow(800))) > 20);
  }

  @Test
  void doublesSeeTheEndOfALongChainOfSquares() {
    StringBuilder text = new StringBuilder("minimize x9\nx0 >= 3");
    for (int k = 0; k < 9; k++) {
      text.append("\n[[x" + (k + 1) + ", x" + k + "], [x" + k + ", 1]] >= 0");
    }
    Sdp chain = sdp(text.toString());
    List<Rational> point = CentralPath.follow(chain, Precision.DOUBLE, run).point();
    Rational last = Vectors.dot(Vectors.tail(chain.objective()), point);
    assertTrue(agreeingBits(last, Rational.of(BigInteger.valueOf(3).pow(512))) > 10);
  }

  @Test
  void thePathOfAnUnattainedInfimumDoesNotConverge() {
    Sdp hyperbola = sdp("minimize a\n[[a, 3], [3, b]] >= 0");
    assertFalse(CentralPath.follow(hyperbola, Precision.DOUBLE, run).converges());
  }

  @Test
  void slicesFixAsManyCoordinatesAsEachOptimalFaceHasDimensions() {
    Sdp edge = sdp("minimize a\na >= 1\n2*a >= 2\n5*a >= 5\n[[b, 1], [1, 9 - b]] >= 0");
    Slices slices = Slices.of(CentralPath.follow(edge, new Precision(224), run));
    assertEquals(1, slices.variables().size());
    assertEquals(2, slices.dualEntries().size());
  }

  @Test
  void aSliverHasAnInteriorPointAndATangentHasNone() {
    String disc = "[[3 + a, b], [b, 3 - a]] >= 0\n";
    Sdp sliver = sdp(disc + "3*a + 4*b >= 15 - 1e-30");
    List<Rational> point = Rounding.strictlyFeasiblePoint(sliver, run).orElseThrow();
    sliver.blocks().forEach(block -> assertTrue(Ldl.isDefinite(Pencils.at(block, point))));
    assertTrue(Rounding.strictlyFeasiblePoint(sdp(disc + "3*a + 4*b >= 15"), run).isEmpty());
  }

  @Test
  void refinedDigitsShowTheMinimalPolynomial() {
    Sdp cube = sdp("minimize -a\n[[1, a], [a, b]] >= 0\n[[a, b], [b, 7]] >= 0");
    Estimate estimate = CentralPath.follow(cube, Precision.DOUBLE, run);
    BigInteger a = Refinement.of(cube, estimate, 512, run).orElseThrow().get(0);
    assertEquals(
        Stream.of(-7, 0, 0, 1).map(c -> BigInteger.valueOf(c)).toList(),
        new Relations(512, run).polynomial(a, 6).orElseThrow());
    assertTrue(new Relations(512, run).polynomial(a, 2).isEmpty());
  }
}
