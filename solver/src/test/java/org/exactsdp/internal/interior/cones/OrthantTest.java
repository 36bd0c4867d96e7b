package org.exactsdp.internal.interior.cones;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.floating.Precision;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class OrthantTest {
  private static final int VARIABLES = 200;
  private static final int ROWS = 300;

  @Test
  void theSchurMatrixOfSparseInequalitiesIsTheirWeightedGramMatrix() {
    Random random = new Random(1);
    List<Block> blocks = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      SparseVector.Sum sum = new SparseVector.Sum();
      random.ints(3, 1, VARIABLES + 1).forEach(i -> sum.add(i, Scalar.of(1 + random.nextInt(9))));
      blocks.add(Block.scalar(sum.build()));
    }
    Precision doubles = Precision.of(Precision.DOUBLE_BITS, Run.plain());
    Scaling scaling =
        new Scaling(new SparseSdp(NumberField.RATIONALS, VARIABLES, SparseVector.ZERO, blocks));
    Cone cone = new Orthant(scaling, 0, doubles);
    Dense inverse = doubles.matrix(ROWS, 1, (i, j) -> Rational.of(1 + random.nextInt(9)));
    Dense z = doubles.matrix(ROWS, 1, (i, j) -> Rational.of(1 + random.nextInt(9)));
    Dense schur = doubles.zero(VARIABLES, VARIABLES);
    cone.addSchur(inverse, z, schur);
    Dense identity = doubles.identity(VARIABLES);
    List<Dense> columns =
        IntStream.range(0, VARIABLES)
            .mapToObj(
                i ->
                    cone.apply(
                        cone.zero(),
                        identity.select(IntStream.range(0, VARIABLES).toArray(), new int[] {i})))
            .toList();
    for (int i = 0; i < VARIABLES; i++) {
      Dense weighted = columns.get(i).entrywise(inverse).entrywise(z);
      for (int j = 0; j <= i; j++) {
        assertEquals(
            weighted.dot(columns.get(j)).scaled(0, 0), schur.scaled(schur.place(i, j), 0), 1e-9);
      }
    }
  }
}
