package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.internal.decision.presolve.Presolve;
import org.exactsdp.internal.decision.presolve.Presolved;
import org.exactsdp.internal.decision.presolve.Subprogram;
import org.exactsdp.internal.decision.search.FaceSearch;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.run.Run;

/**
 * Step 1. A semidefinite Z with &lt;Z, A(x)&gt; = 0 adds the equations A(x) Z = 0, until a point is
 * definite on what is left, or the program is shown infeasible.
 */
sealed interface PrimalFaces {
  /**
   * No point is feasible.
   *
   * @param extension leads to the field of the proof
   * @param chain the reductions
   * @param multiplier the last Z
   */
  record Empty(Extension extension, List<List<Matrix>> chain, List<Matrix> multiplier)
      implements PrimalFaces {}

  /**
   * The least face that holds the feasible points.
   *
   * @param extension leads to the field of the face
   * @param chain the reductions
   * @param presolved the program on the face
   * @param interior in its variables, a rational point at which every block is definite
   */
  record Face(
      Extension extension, List<List<Matrix>> chain, Presolved presolved, List<Scalar> interior)
      implements PrimalFaces {
    Face over(Extension next) {
      return new Face(
          extension.then(next),
          chain.stream().map(next::matrices).toList(),
          presolved.over(next),
          interior);
    }

    /** Returns the interior point in the program's variables. */
    List<Scalar> point() {
      return presolved.parameters().at(interior);
    }
  }

  /** Goes on from reductions that are known to hold. */
  static PrimalFaces reduce(
      SparseProgram start, List<List<Matrix>> known, FaceSearch search, Run run) {
    SparseProgram program = start;
    Extension extension = Extension.identity(start.field());
    List<List<Matrix>> chain = new ArrayList<>(known);
    List<SparseVector> equations = new ArrayList<>(start.equalities());
    known.forEach(z -> equations.addAll(start.complementarity(z, run)));
    Optional<AffineMap> space =
        run.stage(
            "presolve", () -> LinearSystem.solve(start.sdp().variableCount(), equations, run));
    while (space.isPresent()) {
      Presolved presolved = Presolve.of(program.sdp(), space.get(), run);
      Optional<List<Matrix>> refutation = presolved.refutation();
      if (refutation.isEmpty() && !start.strict().isEmpty()) {
        refutation =
            Optional.of(presolved.kernelSquares())
                .filter(z -> start.strict().stream().anyMatch(cone -> !z.get(cone).isZero()));
      }
      if (refutation.isPresent()) {
        return new Empty(extension, chain, refutation.get());
      }
      List<Subprogram> parts = Subprogram.split(presolved.sdp());
      Optional<Subprogram> flat =
          parts.stream().filter(part -> search.interior(part).x().isEmpty()).findFirst();
      List<Subprogram> asked = flat.map(List::of).orElse(parts);
      PrimalDualPair found =
          Subprogram.join(
              presolved.sdp(), asked, asked.stream().map(search::interior).toList(), run);
      if (flat.isEmpty()) {
        return new Face(extension, chain, presolved, found.x());
      }
      Extension step = found.extension();
      extension = extension.then(step);
      program = program.over(step);
      chain.replaceAll(step::matrices);
      List<Matrix> z = Witnesses.primitive(presolved.over(step).multiplier(found.z()));
      AffineMap before = space.get().over(step);
      if (before.pull(program.sdp().pairing(z)).get(0).signum() < 0) {
        return new Empty(extension, chain, z);
      }
      chain.add(z);
      space = before.intersect(program.complementarity(z, run), run);
    }
    return new Empty(extension, chain, start.sdp().zeroMultiplier());
  }
}
