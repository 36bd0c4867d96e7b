package org.exactsdp.internal.rounding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.exact.RandomNumbers;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.interior.CentralPath;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelRoundingTest {
  private interface Rounding {
    Optional<PrimalDualPair> of(SparseSdp sdp, ApproximateSolution estimate, Run run);
  }

  private final Run run = new Run(SolverOptions.defaults().withThreads(1));

  private static SparseSdp read(String text) {
    Program program = ProgramReader.parse(text);
    NumberField field = Programs.field(program);
    return new SparseSdp(
        field,
        program.variables().size(),
        Programs.objective(program, field),
        program.constraints().stream().map(c -> Programs.block(c, field)).toList());
  }

  private PrimalDualPair round(SparseSdp sdp, Rounding rounding) {
    CentralPath path = new CentralPath(sdp, run);
    for (int bits = 30; bits < 1000; bits *= 2) {
      Optional<PrimalDualPair> pair = rounding.of(sdp, path.advance(bits).orElseThrow(), run);
      if (pair.isPresent()) {
        return pair.get();
      }
    }
    throw new AssertionError("no rounding");
  }

  private List<Integer> ranks(List<Matrix> blocks) {
    return blocks.stream().map(b -> Definiteness.semidefiniteRank(b, run).orElseThrow()).toList();
  }

  /** Checks the pair, and returns its value. */
  private Scalar value(
      SparseSdp sdp, PrimalDualPair pair, List<Integer> ranks, List<Integer> dualRanks) {
    SparseSdp over = sdp.over(pair.extension());
    assertEquals(ranks, ranks(over.at(pair.x())));
    assertEquals(dualRanks, ranks(pair.z()));
    Scalar value = over.objective().at(pair.x());
    assertEquals(SparseVector.of(0, value), over.slack(pair.z()));
    return value;
  }

  @Test
  void largestEigenvalueOfAPathHasDegreeEight() {
    Block path =
        Block.of(
            16,
            (i, j) -> SparseVector.of(i == j ? 1 : 0, Scalar.of(i == j ? 1 : i == j + 1 ? -1 : 0)));
    SparseSdp sdp =
        new SparseSdp(NumberField.RATIONALS, 1, SparseVector.of(1, Scalar.ONE), List.of(path));
    PrimalDualPair pair = round(sdp, KernelRounding::pair);
    Scalar value = value(sdp, pair, List.of(15), List.of(1));
    assertEquals(2 * Math.cos(Math.PI / 17), value.doubleValue(), 1e-14);
    assertEquals(8, pair.extension().to().degree());
  }

  @Test
  void faceWhoseCentreIsIrrationalGivesAShortRationalPoint() {
    SparseSdp sdp =
        read(
            "minimize t\n t >= 0\n [[1 + t, x, y], [x, 3 - x, 1], [y, 1, 5 + x + y]] >= 0\n 7 - 3*y >= 0");
    PrimalDualPair pair = round(sdp, KernelRounding::pair);
    assertEquals(Scalar.ZERO, value(sdp, pair, List.of(0, 3, 1), List.of(1, 0, 0)));
    assertTrue(pair.x().stream().allMatch(x -> x.isRational() && x.height() <= 8));
  }

  @ParameterizedTest
  @CsvSource({"300", "512", "700", "1024"})
  void centredIterateHasNearlyAllTheDigitsOfItsGap(int bits) {
    CentralPath path =
        new CentralPath(read("minimize x + 2*y\n [[1 + x, y], [y, 1 - x]] >= 0"), run);
    assertTrue(path.advance(bits).isPresent());
    Rational x = path.centre().x().get(0);
    Rational error = x.multiply(x).subtract(Rational.of(1, 5)).abs();
    assertTrue(error.compareTo(Dyadics.powerOfTwo(-bits * 9 / 10)) < 0, "2^" + Dyadics.log2(error));
  }

  @Test
  void pairNeedNotBeStrictlyComplementary() {
    // The bound on x passes through the disc's lowest point, with a multiplier of 0.
    SparseSdp sdp = read("minimize x + y\n [[1 + x, y], [y, 1 - x]] >= 0\n x - y >= 0");
    Scalar value = value(sdp, round(sdp, KernelRounding::pair), List.of(1, 0), List.of(1, 0));
    assertEquals(Scalar.of(2), value.multiply(value));
  }

  @Test
  void fieldOfTheDataIsExtended() {
    NumberField field = RandomNumbers.field(3);
    Block block =
        Block.of(
            2,
            (i, j) ->
                SparseVector.of(
                    i != j ? List.of(field.generator()) : List.of(Scalar.of(i), Scalar.ONE)));
    SparseSdp sdp = new SparseSdp(field, 1, SparseVector.of(1, Scalar.ONE), List.of(block));
    PrimalDualPair pair = round(sdp, KernelRounding::pair);
    Scalar t = value(sdp, pair, List.of(1), List.of(1));
    Scalar alpha = pair.extension().generator();
    assertEquals(alpha.multiply(alpha), t.multiply(t).add(t));
    assertEquals(6, pair.extension().to().degree());
  }

  @ParameterizedTest
  @CsvSource({"3", "4", "5"})
  void eachSideIsFoundAloneWhereReductionTakesManySteps(int size) {
    // Row k + 1 vanishes only once row k has. A triangular congruence hides the rows.
    int last = size - 1;
    Block linked =
        Block.of(
            size,
            (i, j) ->
                i == j && i > 0
                    ? SparseVector.of(i % last, Scalar.ONE)
                    : i == last && j < last - 1
                        ? SparseVector.of(j + 1, Scalar.ONE)
                        : SparseVector.ZERO);
    Block hidden =
        linked.congruent(Matrix.of(size, size, (i, j) -> Scalar.of(j < i ? 0 : 1 + j - i)));
    SparseVector t = SparseVector.of(size - 1, Scalar.ONE);
    Block shifted = Block.of(size, (i, j) -> hidden.get(i, j).plus(Scalar.of(i == j ? 1 : 0), t));
    SparseSdp sdp = new SparseSdp(NumberField.RATIONALS, size - 1, t, List.of(shifted));
    PrimalDualPair multiplier = round(sdp, KernelRounding::multiplier);
    assertEquals(SparseVector.ZERO, sdp.slack(multiplier.z()));
    assertTrue(ranks(multiplier.z()).get(0) > 0 && multiplier.x().isEmpty());
    PrimalDualPair point = round(sdp, KernelRounding::point);
    assertEquals(Scalar.ZERO, t.at(point.x()));
    assertTrue(ranks(sdp.at(point.x())).get(0) > 0 && point.z().isEmpty());
  }
}
