package org.exactsdp.internal.decision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.DualCertificate;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.FieldPrograms;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each program has another verdict or value at a conjugate of g, which is sqrt(2) or its negative.
 */
class GeneralProcedureOverFieldsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minimize a; [[g, a], [a, 1]] >= 0 | Optimal -1.18921 | Infeasible",
        "minimize a + g; [[a, 1], [1, b]] >= 0 | Unattained 1.41421 | Unattained -1.41421",
        "minimize a; a <= 3; g >= 0 | Unbounded | Infeasible",
        "minimize a; [[a - g, 0], [0, b]] >= 0 | Optimal 1.41421 | Optimal -1.41421",
        "minimize a; [[2 + g, a], [a, b]] >= 0 | Unbounded | Unbounded",
        "minimize g; [[1, a], [a, 1]] >= 0; a >= g | Infeasible | Optimal -1.41421",
        "minimize a; [[1, a], [a, 3]] >= 0 | Optimal -1.73205 | Optimal -1.73205"
      })
  void eachConjugateGetsItsOwnVerdict(String text, String positive, String negative) {
    for (NumberField field : List.of(FieldPrograms.ROOT_TWO, FieldPrograms.MINUS_ROOT_TWO)) {
      SparseSdp sdp = FieldPrograms.parse(text.replace(';', '\n'), field);
      String expected = field.generator().signum() > 0 ? positive : negative;
      assertEquals(expected, checkedVerdict(sdp));
      assertEquals(expected, checkedVerdict(FieldPrograms.hidden(sdp, field, new Random(3))));
    }
  }

  private static String checkedVerdict(SparseSdp sdp) {
    Run run = new Run(SolverOptions.defaults());
    Solution solution = HomotopyProcedure.decide(sdp, run);
    String name = solution.getClass().getSimpleName();
    if (solution instanceof Solution.Optimal optimal) {
      Fields.Adjoined x = numbers(optimal.point(), sdp.field());
      SparseSdp over = sdp.over(x.extension());
      assertSemidefinite(over.at(x.values()), run);
      assertTrue(Fields.isEqual(over.objective().at(x.values()), optimal.value()));
      SparseVector bound = withMultiplier(sdp, optimal.certificate().orElseThrow(), run);
      assertTrue(bound.isConstant() && Fields.isEqual(bound.get(0), optimal.value()));
      return name + " " + optimal.value().decimal(6);
    }
    if (solution instanceof Solution.Infeasible infeasible) {
      assertEquals(
          SparseVector.of(0, Scalar.ONE),
          withMultiplier(
              sdp.withObjective(SparseVector.ZERO), infeasible.certificate().orElseThrow(), run));
    }
    return solution instanceof Solution.Unattained unattained
        ? name + " " + unattained.value().decimal(6)
        : name;
  }

  private static SparseVector withMultiplier(SparseSdp sdp, DualCertificate certificate, Run run) {
    Fields.Adjoined z = numbers(certificate.multiplier(), sdp.field());
    Deque<Scalar> entries = new ArrayDeque<>(z.values());
    List<Matrix> blocks =
        sdp.blocks().stream()
            .map(block -> Matrix.symmetric(block.size(), (i, j) -> entries.remove()))
            .toList();
    assertSemidefinite(blocks, run);
    return sdp.over(z.extension()).slack(blocks);
  }

  private static Fields.Adjoined numbers(AlgebraicPoint point, NumberField field) {
    List<Scalar> all = Fields.coordinates(point);
    Scalar generator = all.get(all.size() - 1);
    assertTrue(Fields.isEqual(generator, field.root()));
    return new Fields.Adjoined(
        new Extension(field, generator.field(), generator), all.subList(0, all.size() - 1));
  }

  private static void assertSemidefinite(List<Matrix> blocks, Run run) {
    blocks.forEach(block -> assertTrue(Definiteness.semidefiniteRank(block, run).isPresent()));
  }
}
