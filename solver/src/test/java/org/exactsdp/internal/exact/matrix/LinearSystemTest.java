package org.exactsdp.internal.exact.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class LinearSystemTest {
  private final Run run = new Run(SolverOptions.defaults());

  @Test
  void theKernelOfAProductHasTheDimensionThatItsFactorsLeave() {
    Random random = new Random(1);
    for (int rank = 0; rank <= 6; rank++) {
      Matrix left = Matrix.of(8, rank, (i, j) -> Scalar.of(random.nextInt(199) - 99));
      Matrix product =
          left.times(Matrix.of(rank, 6, (i, j) -> Scalar.of(random.nextInt(199) - 99)));
      Matrix kernel = product.kernel(run);
      assertEquals(6 - rank, kernel.columns());
      assertTrue(product.times(kernel).isZero());
      assertEquals(
          rank,
          Definiteness.semidefiniteRank(product.transpose().times(product), run).orElseThrow());
    }
  }

  @Test
  void clashingEquationsHaveNoSolution() {
    SparseVector x = SparseVector.of(1, Scalar.ONE);
    assertTrue(
        LinearSystem.solve(1, List.of(x, x.plus(Scalar.ONE, SparseVector.of(0, Scalar.ONE))), run)
            .isEmpty());
  }
}
