package org.exactsdp.internal.exact.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class SmallDefinitenessTest {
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
      Matrix kernel = roots.kernel(Run.plain());
      assertEquals(
          5 - kernel.columns(),
          Definiteness.semidefiniteRank(gram, Run.plain()).orElseThrow(),
          "seed " + seed);
      Matrix v = Matrix.ofColumns(5, List.of(kernel.column(0)));
      Matrix dented = gram.plus(Scalar.of(Rational.of(-1, 1000000)), v.times(v.transpose()));
      assertTrue(Definiteness.semidefiniteRank(dented, Run.plain()).isEmpty(), "seed " + seed);
    }
  }

  @Test
  void aZeroPivotWithANonzeroColumnIsNotSemidefinite() {
    SymmetricMatrix matrix = SymmetricMatrix.of(new long[] {0, 1}, new long[] {1, 5});
    assertTrue(Definiteness.semidefiniteRank(Matrix.of(matrix), Run.plain()).isEmpty());
  }
}
