package org.exactsdp.internal.exact.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class LatticeTest {
  @Test
  void reductionUndoesAUnimodularChangeOfTheUnitVectors() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      Matrix rows = Matrix.identity(4);
      for (int step = 0; step < 40; step++) {
        int target = step % 4;
        Matrix shear =
            Matrix.of(4, 4, (i, j) -> Scalar.of(i == target && j == (i + 1) % 4 ? 1 : 0));
        rows = rows.plus(Scalar.of(random.nextInt(19) - 9), shear.times(rows));
      }
      Matrix form = rows.times(rows.transpose());
      Matrix basis = Lattice.reduce(form, Run.plain()).orElseThrow();
      assertEquals(Matrix.identity(4), form.congruent(basis.transpose()), "seed " + seed);
      assertEquals(basis.transpose().times(basis), form.inverse(), "seed " + seed);
    }
  }

  @Test
  void shortSpanFindsTheIntegerVectorsBetweenTheRows() {
    long[][] entries = {{6, 0, 12}, {3, 5, 11}};
    Matrix rows = Matrix.of(2, 3, (i, j) -> Scalar.of(entries[i][j]));
    Matrix basis = Lattice.shortSpan(rows, Run.plain()).times(rows);
    // The shortest integer vectors on the plane 2x + y - z = 0 are (0, 1, 1) and (1, -1, 1).
    long[][] gram = {{2, 0}, {0, 3}};
    assertEquals(Matrix.of(2, 2, (i, j) -> Scalar.of(gram[i][j])), basis.times(basis.transpose()));
    assertEquals(BigInteger.ONE, Scalar.commonDenominator(basis.entries()));
  }
}
