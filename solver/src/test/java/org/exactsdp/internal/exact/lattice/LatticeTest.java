package org.exactsdp.internal.exact.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.rational.Echelon;
import org.exactsdp.internal.exact.rational.Ldl;
import org.exactsdp.internal.exact.rational.Matrices;
import org.exactsdp.internal.exact.rational.Vectors;
import org.junit.jupiter.api.Test;

class LatticeTest {
  private static List<Rational> vector(long... entries) {
    return Arrays.stream(entries).mapToObj(Rational::of).toList();
  }

  @Test
  void reductionUndoesAUnimodularChangeOfTheUnitVectors() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      List<List<Rational>> rows = new ArrayList<>(new Echelon(4).kernel());
      for (int step = 0; step < 40; step++) {
        Rational times = Rational.of(random.nextInt(19) - 9);
        rows.set(step % 4, Vectors.plus(rows.get(step % 4), times, rows.get((step + 1) % 4)));
      }
      SymmetricMatrix form = Matrices.gram(rows);
      List<List<Rational>> basis = Lattice.reduce(form, () -> {}).orElseThrow();
      assertEquals(SymmetricMatrix.identity(4), Matrices.congruent(form, basis), "seed " + seed);
    }
  }

  @Test
  void saturationFindsTheIntegerVectorsBetweenTheRows() {
    List<List<Rational>> rows = List.of(vector(6, 0, 12), vector(3, 5, 11));
    List<List<Rational>> basis =
        Saturation.combinations(rows).stream()
            .map(combination -> Matrices.times(Matrices.transpose(rows, 3), combination))
            .toList();
    // The plane is 2x + y - z = 0, so its integer points have the covolume sqrt(6).
    SymmetricMatrix gram = Matrices.gram(basis);
    assertEquals(
        Rational.of(6),
        gram.get(0, 0).multiply(gram.get(1, 1)).subtract(gram.get(0, 1).multiply(gram.get(0, 1))));
    basis.forEach(v -> assertEquals(BigInteger.ONE, Vectors.commonDenominator(v)));
  }

  @Test
  void aNegativeDirectionIsFoundExactlyWhenTheMatrixIsNotSemidefinite() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      SymmetricMatrix matrix =
          SymmetricMatrix.of(3, (i, j) -> Rational.of(random.nextInt(3) - (i == j ? 0 : 1)));
      Optional<List<Rational>> direction = Matrices.negativeDirection(matrix);
      assertEquals(Ldl.isSemidefinite(matrix), direction.isEmpty(), "seed " + seed);
      assertTrue(
          direction.stream()
              .allMatch(v -> Matrices.congruent(matrix, List.of(v)).get(0, 0).signum() < 0),
          "seed " + seed);
    }
  }
}
