package org.exactsdp.internal.exact.rational;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.junit.jupiter.api.Test;

class LinearAlgebraTest {
  private static List<Rational> randomVector(Random random, int size) {
    return IntStream.range(0, size)
        .mapToObj(i -> Rational.of(random.nextInt(7) - 3, 1 + random.nextInt(4)))
        .toList();
  }

  private static SymmetricMatrix square(List<Rational> v) {
    return SymmetricMatrix.of(v.size(), (i, j) -> v.get(i).multiply(v.get(j)));
  }

  @Test
  void equationsVanishOnTheirSolutionsAndAShiftedCopyClashes() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      List<Rational> point = randomVector(random, 5);
      List<List<Rational>> equations = new ArrayList<>();
      for (int i = 0; i <= seed % 7; i++) {
        List<Rational> linear = randomVector(random, 5);
        equations.add(Vectors.prepend(Vectors.dot(linear, point).negate(), linear));
      }
      AffineSpace space = AffineSpace.solve(5, equations).orElseThrow();
      assertEquals(5 - Echelon.of(6, equations).rank(), space.dimension(), "seed " + seed);
      for (List<Rational> equation : equations) {
        assertTrue(Vectors.isZero(space.restrict(equation)), "seed " + seed);
      }
      List<Rational> shifted = Vectors.plus(equations.get(0), Rational.ONE, Vectors.unit(6, 0));
      assertTrue(space.intersect(List.of(shifted)).isEmpty(), "seed " + seed);
    }
  }

  @Test
  void aSumOfSquaresIsRebuiltAndOneDentInItsKernelIsSeen() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      Echelon range = new Echelon(5);
      SymmetricMatrix matrix = SymmetricMatrix.zero(5);
      for (int i = 0; i < seed % 5; i++) {
        List<Rational> v = randomVector(random, 5);
        range.add(v);
        matrix = matrix.plus(Rational.of(2, 3), square(v));
      }
      Ldl ldl = Ldl.of(matrix).orElseThrow();
      SymmetricMatrix rebuilt = SymmetricMatrix.zero(5);
      for (int k = 0; k < ldl.rank(); k++) {
        rebuilt = rebuilt.plus(ldl.weights().get(k), square(ldl.vectors().get(k)));
      }
      assertEquals(matrix, rebuilt, "seed " + seed);
      assertEquals(range.rank(), Ldl.semidefiniteRank(matrix).orElseThrow(), "seed " + seed);
      SymmetricMatrix dented = matrix.plus(Rational.of(-1, 1000000), square(range.kernel().get(0)));
      assertFalse(Ldl.isSemidefinite(dented), "seed " + seed);
    }
  }

  @Test
  void aZeroPivotWithANonzeroColumnIsNotSemidefinite() {
    assertFalse(Ldl.isSemidefinite(SymmetricMatrix.of(new long[] {0, 1}, new long[] {1, 5})));
  }
}
