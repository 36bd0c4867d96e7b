package org.exactsdp.internal.exact.rational;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class LdlTest {
  private static SymmetricMatrix square(List<Rational> v) {
    return SymmetricMatrix.of(v.size(), (i, j) -> v.get(i).multiply(v.get(j)));
  }

  @Test
  void aSumOfSquaresHasItsRankAndOneDentInItsKernelIsSeen() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      Matrix roots =
          Matrix.of(
              seed % 5,
              5,
              (i, j) -> Scalar.of(Rational.of(random.nextInt(7) - 3, 1 + random.nextInt(4))));
      Matrix gram = roots.transpose().times(roots);
      SymmetricMatrix matrix = SymmetricMatrix.of(5, (i, j) -> gram.get(i, j).rational());
      Matrix kernel = roots.kernel(Run.plain());
      assertEquals(
          5 - kernel.columns(), Ldl.semidefiniteRank(matrix).orElseThrow(), "seed " + seed);
      SymmetricMatrix dent = square(kernel.column(0).stream().map(Scalar::rational).toList());
      assertTrue(
          Ldl.semidefiniteRank(matrix.plus(Rational.of(-1, 1000000), dent)).isEmpty(),
          "seed " + seed);
    }
  }

  @Test
  void aZeroPivotWithANonzeroColumnIsNotSemidefinite() {
    assertTrue(
        Ldl.semidefiniteRank(SymmetricMatrix.of(new long[] {0, 1}, new long[] {1, 5})).isEmpty());
  }
}
