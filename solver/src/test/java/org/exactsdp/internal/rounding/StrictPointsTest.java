package org.exactsdp.internal.rounding;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.interior.CentralPath;
import org.exactsdp.internal.interior.Sdps;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class StrictPointsTest {
  /** Checks by plain elimination, and returns the lower and the upper bound. */
  private static List<Scalar> bounds(SparseSdp sdp, PrimalDualPair pair) {
    assertDefinite(sdp.at(pair.x()));
    assertDefinite(pair.z());
    assertTrue(sdp.slack(pair.z()).isConstant());
    return List.of(sdp.slack(pair.z()).get(0), sdp.objective().at(pair.x()));
  }

  private static void assertDefinite(List<Matrix> blocks) {
    for (Matrix block : blocks) {
      Matrix rest = block;
      while (rest.rows() > 0) {
        Matrix before = rest;
        assertTrue(before.get(0, 0).signum() > 0);
        Scalar inverse = before.get(0, 0).inverse();
        rest =
            Matrix.symmetric(
                before.rows() - 1,
                (i, j) ->
                    before
                        .get(i + 1, j + 1)
                        .subtract(
                            before.get(i + 1, 0).multiply(before.get(0, j + 1)).multiply(inverse)));
      }
    }
  }

  private static List<Scalar> enclose(SparseSdp sdp, Rational gap) {
    Run run = Sdps.run();
    PrimalDualPair pair =
        StrictPoints.enclose(sdp, new CentralPath(sdp, run), gap, run).orElseThrow();
    List<Scalar> bounds = bounds(sdp, pair);
    assertTrue(bounds.get(1).subtract(bounds.get(0)).compareTo(Scalar.of(gap)) <= 0);
    return bounds;
  }

  private static void assertBetween(Scalar value, List<Scalar> bounds) {
    assertTrue(bounds.get(0).compareTo(value) < 0 && value.compareTo(bounds.get(1)) < 0);
  }

  @Test
  void enclosesBadlyScaledRandomPrograms() {
    // The last seeds have matrices that are dependent but for 2^-150 or less, once scaled.
    for (int seed : new int[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 23, 41, 47}) {
      Random random = new Random(seed);
      int size = 2 + random.nextInt(seed < 3 ? 12 : 5);
      int n = 1 + random.nextInt(size * (size + 1) / 2 + 3);
      SparseSdp sdp =
          Sdps.random(random, n, seed % 3 * 100, seed % 2 == 0 ? 1 : 0.2, size, 1, 2, 1);
      assertDoesNotThrow(() -> enclose(sdp, Dyadics.powerOfTwo(-100)), () -> "seed " + seed);
    }
  }

  @Test
  void enclosesAValueBehindAThinFeasibleSet() {
    SparseSdp sdp = Sdps.parse("minimize x", "[[1 - x, y], [y, x - 1 + 1e-60]] >= 0");
    Scalar value = Scalar.ONE.subtract(Scalar.of(BigInteger.ONE, BigInteger.TEN.pow(60)));
    assertBetween(value, enclose(sdp, Dyadics.powerOfTwo(-30)));
  }

  @Test
  void enclosesWhenTheMatricesAreNearlyDependent() {
    SparseSdp sdp =
        Sdps.parse("minimize x + y", "[[x + y, 1 + 1e-30*y], [1 + 1e-30*y, x + y + 1]] >= 0");
    assertBetween(Scalar.ZERO, enclose(sdp, Dyadics.powerOfTwo(-100)));
  }

  @Test
  void enclosesOverANumberField() {
    NumberField field =
        NumberField.of(
            new AlgebraicNumber(
                List.of(BigInteger.valueOf(-2), BigInteger.ZERO, BigInteger.ONE),
                new Interval(Rational.ONE, Rational.of(2))));
    SparseVector diagonal = SparseVector.of(1, field.generator());
    Block block = Block.of(2, (i, j) -> i == j ? diagonal : SparseVector.of(0, Scalar.of(2)));
    SparseSdp sdp = new SparseSdp(field, 1, SparseVector.of(1, Scalar.ONE), List.of(block));
    assertBetween(field.generator(), enclose(sdp, Dyadics.powerOfTwo(-200)));
  }

  @Test
  void coarseIteratesGiveShortPairs() {
    SparseSdp sdp = Sdps.random(new Random(7), 4, 0, 1, 4);
    Run run = Sdps.run();
    ApproximateSolution estimate = new CentralPath(sdp, run).advance(4).orElseThrow();
    List<Scalar> x = StrictPoints.point(sdp, estimate, run).orElseThrow();
    List<Matrix> z = StrictPoints.multiplier(sdp, estimate, run).orElseThrow();
    List<Scalar> bounds = bounds(sdp, new PrimalDualPair(Extension.identity(sdp.field()), x, z));
    assertTrue(bounds.get(0).compareTo(bounds.get(1)) < 0);
    assertTrue(x.stream().allMatch(coordinate -> coordinate.height() < 24));
  }

  @Test
  void findsNothingWhereNothingIsStrictlyFeasible() {
    SparseSdp sdp = Sdps.parse("minimize x", "[[x, 1], [1, y]] >= 0", "[[1, z], [z, 0]] >= 0");
    Run run = Sdps.run();
    CentralPath path = new CentralPath(sdp, run);
    assertTrue(StrictPoints.enclose(sdp, path, Dyadics.powerOfTwo(-20), run).isEmpty());
    assertTrue(StrictPoints.point(sdp, path.latest(), run).isEmpty());
    assertTrue(StrictPoints.multiplier(sdp, path.latest(), run).isEmpty());
  }
}
