package org.exactsdp.internal.decision.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SecondOrderCone;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConeSplittingTest {
  /** Entry i has the variables i and i + 1, counted round, so that they are all connected. */
  private static SparseSdp cone(int entries, int variables, Random random) {
    List<SparseVector> v = new ArrayList<>();
    for (int i = 0; i < entries; i++) {
      v.add(
          SparseVector.of(1 + i % variables, Scalar.of(1 + random.nextInt(99)))
              .plus(Scalar.of(-1 - random.nextInt(99)), SparseVector.unit(1 + (i + 1) % variables))
              .plus(Scalar.of(random.nextInt(9))));
    }
    List<Scalar> weights =
        Stream.generate(() -> Scalar.of(1 + random.nextInt(4))).limit(entries).toList();
    Block cone =
        SecondOrderCone.of(
            SparseVector.unit(variables + 1), v, SparseVector.unit(variables + 2), weights);
    return new SparseSdp(NumberField.RATIONALS, variables + 2, SparseVector.ZERO, List.of(cone));
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 3, '[5]'",
    "100, 16, '[17, 2]'",
    "32, 32, '[17, 17]'",
    "40, 20, '[17, 17, 9]'",
    "41, 20, '[22]'"
  })
  void theBlocksFollowTheVariablesAndPairAsTheConeDoes(int entries, int variables, String sizes) {
    Random random = new Random(entries);
    SparseSdp given = cone(entries, variables, random);
    List<ConeSplitting.Origin> origins = new ArrayList<>();
    SparseSdp split = ConeSplitting.of(given, origins, Run.plain());
    assertEquals(sizes, Arrays.toString(split.blockSizes()));
    assertEquals(variables + 1 + split.blocks().size(), split.variableCount());

    List<Matrix> z = new ArrayList<>();
    for (int size : split.blockSizes()) {
      Matrix u = Matrix.of(size, 1, (i, j) -> Scalar.of(i == 0 ? 1 : random.nextInt(9) - 4));
      z.add(u.times(u.transpose()));
    }
    List<Matrix> back = ConeSplitting.multiplier(origins, z);
    assertEquals(split.pairing(z), given.pairing(back));
    // Blocks of rank one give a multiplier on the cone's boundary.
    assertEquals(
        OptionalInt.of(entries), given.blocks().get(0).multiplierRank(back.get(0), Run.plain()));
  }
}
