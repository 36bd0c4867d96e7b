package org.exactsdp.internal.interior.cones;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.exactsdp.Rational;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.floating.Precision;
import org.exactsdp.internal.interior.Sdps;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankTwoSumsTest {
  private static final int SIZE = 7;
  private static final int VARIABLES = 12;

  @ParameterizedTest
  @CsvSource({"1, 0.05, 53", "2, 0.3, 130", "3, 1, 300"})
  void theSchurMatrixHoldsTheTracesOfProducts(int seed, double density, int bits) {
    Random random = new Random(seed);
    Precision precision = Precision.of(bits, Sdps.run());
    Scaling scaling = new Scaling(Sdps.random(random, VARIABLES, 3, density, SIZE));
    Cone cone = new MatrixCone(scaling, 0, precision);
    Dense inverse = symmetric(random, precision);
    Dense z = symmetric(random, precision);
    double[] savings = new double[VARIABLES];
    Arrays.setAll(savings, v -> 1e9 * (v + 1));
    Dense schur = precision.zero(VARIABLES, VARIABLES);
    assertEquals(
        VARIABLES, RankTwoSums.of(cone, savings).orElseThrow().addSchur(inverse, z, schur));
    for (int i = 0; i < VARIABLES; i++) {
      Dense image = inverse.times(coefficient(cone, i)).times(z);
      for (int j = 0; j <= i; j++) {
        Dense error =
            schur.select(new int[] {i}, new int[] {j}).plus(-1, image.dot(coefficient(cone, j)));
        assertTrue(error.exponent() < 16 - bits, "entry " + i + ", " + j);
      }
    }
  }

  private static Dense symmetric(Random random, Precision precision) {
    Dense matrix = precision.matrix(SIZE, SIZE, (i, j) -> Rational.of(random.nextInt(19) - 9, 7));
    matrix.mirror();
    return matrix;
  }

  private static Dense coefficient(Cone cone, int variable) {
    Dense unit = cone.precision.zero(VARIABLES, 1);
    unit.set(variable, 1, 0);
    return cone.apply(cone.zero(), unit);
  }
}
