package org.exactsdp.internal.homotopy.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.systems.ParametricSpace.Equation;
import org.exactsdp.internal.run.Run;

/** The linear equations of a {@link KktSystem}, solved once for all primes and parameters. */
final class LinearPart {

  private LinearPart() {}

  /** A block of rank 0 is a set of linear equations. */
  static Optional<ParametricSpace> primalSpace(
      SparseSdp sdp, Perturbation perturbation, CriticalStructure structure, Run run) {
    List<Equation> equations = fixing(structure.slices().variables());
    for (int block = 0; block < sdp.blocks().size(); block++) {
      List<SparseVector> entries = sdp.blocks().get(block).entries();
      List<Scalar> shifts = perturbation.b().get(block).lowerTriangle();
      for (int e = 0; structure.rank(block) == 0 && e < entries.size(); e++) {
        equations.add(new Equation(entries.get(e), shifts.get(e), Scalar.ZERO));
      }
    }
    return ParametricSpace.solve(sdp.variableCount(), equations, run);
  }

  /** Solves &lt;Ai, Z&gt; = ℓi. A block of full rank has Z = 0. */
  static Optional<ParametricSpace> dualSpace(
      ExpandedSdp expanded, Perturbation perturbation, CriticalStructure structure, Run run) {
    SparseSdp sdp = expanded.exact();
    List<Equation> equations = fixing(structure.slices().dualEntries());
    int unknown = 0;
    for (int b = 0; b < sdp.blocks().size(); b++) {
      Block block = sdp.blocks().get(b);
      for (int e = 0; e < block.entries().size(); e++) {
        unknown++;
        if (structure.rank(b) == block.size()) {
          equations.add(new Equation(SparseVector.unit(unknown)));
        }
      }
    }
    List<SparseVector> pairings = sdp.pairings();
    for (Arrow arrow : structure.arrows().values()) {
      arrow.dualShape().forEach(equation -> equations.add(new Equation(equation)));
    }
    SparseVector drift = expanded.fold(perturbation.drift());
    SparseVector tilt = expanded.fold(perturbation.tilt());
    for (int i = 1; i <= sdp.variableCount(); i++) {
      SparseVector cost = SparseVector.of(0, sdp.objective().get(i).negate());
      equations.add(
          new Equation(
              pairings.get(i).plus(Scalar.ONE, cost), drift.get(i).negate(), tilt.get(i).negate()));
    }
    return ParametricSpace.solve(unknown, equations, run);
  }

  private static List<Equation> fixing(Map<Integer, Rational> values) {
    List<Equation> equations = new ArrayList<>();
    values.forEach(
        (place, value) ->
            equations.add(
                new Equation(
                    SparseVector.of(Map.of(0, Scalar.of(value.negate()), place + 1, Scalar.ONE)))));
    return equations;
  }
}
