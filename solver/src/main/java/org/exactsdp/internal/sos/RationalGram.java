package org.exactsdp.internal.sos;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.decision.Decision;
import org.exactsdp.internal.linear.AffineSpace;
import org.exactsdp.internal.linear.Echelon;
import org.exactsdp.internal.linear.Ldl;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.numeric.Rounding;
import org.exactsdp.internal.real.RealPoint;
import org.exactsdp.internal.run.Run;

/**
 * Finds a rational point of a compact spectrahedron by maximising the least eigenvalue. If that is
 * positive, the maximiser is rounded. If it is 0, the multiplier Z has A(x) Z = 0 at every feasible
 * x; a rational x satisfies this for each power of Z's root apart, which leaves a smaller problem.
 */
final class RationalGram {
  private RationalGram() {}

  /** Tries only what is cheap: no unknowns at all, or a floating-point search for the interior. */
  static Optional<List<Rational>> quickly(Sdp sdp, Run run) {
    if (sdp.variableCount() == 0) {
      boolean feasible = sdp.blocks().stream().allMatch(b -> Ldl.isSemidefinite(b.matrix(0)));
      return feasible ? Optional.of(List.of()) : Optional.empty();
    }
    return run.options().method() == SolverOptions.Method.AUTO
        ? Rounding.strictlyFeasiblePoint(sdp, run)
        : Optional.empty();
  }

  /** Always finds a point if a positive definite one exists. */
  static Optional<List<Rational>> exactly(Sdp sdp, Run run) {
    int n = sdp.variableCount();
    if (!(solve(withLeastEigenvalue(sdp), run) instanceof Solution.Optimal best)) {
      throw new CheckFailedException("the least eigenvalue of the Gram matrices has no maximum");
    }
    RealPoint x = new RealPoint(best.point(), run);
    int sign = x.sign(Vectors.unit(n + 2, n + 1));
    if (sign > 0 || (sign == 0 && best.point().degree() == 1)) {
      return Optional.of(round(sdp, x, run));
    }
    if (sign < 0 || best.certificate().isEmpty()) {
      return Optional.empty();
    }
    Optional<AffineSpace> face = rationalFace(sdp, best.certificate().get().multiplier());
    if (face.isEmpty() || face.get().dimension() == n) {
      return Optional.empty();
    }
    Sdp smaller = restrict(sdp, face.get());
    Optional<List<Rational>> point = quickly(smaller, run);
    if (point.isEmpty() && smaller.variableCount() > 0) {
      point = exactly(smaller, run);
    }
    return point.map(face.get()::at);
  }

  static Solution solve(Sdp sdp, Run run) {
    List<String> names = new ArrayList<>();
    for (int i = 1; i <= sdp.variableCount(); i++) {
      names.add("x" + i);
    }
    List<Constraint> constraints = sdp.blocks().stream().map(Constraint::semidefinite).toList();
    return Decision.solve(
        new Program(names, Program.Sense.MINIMIZE, sdp.objective(), constraints), run);
  }

  /** Rounds the first coordinates of a point that is rational or interior ever more finely. */
  static List<Rational> round(Sdp sdp, RealPoint x, Run run) {
    int size = x.point().coordinates().size() + 1;
    for (int bits = 0; ; bits += 1 + bits / 2) {
      run.checkAlive();
      List<Rational> rounded = new ArrayList<>();
      for (int i = 1; i <= sdp.variableCount(); i++) {
        rounded.add(x.enclose(Vectors.unit(size, i), bits).low());
      }
      if (sdp.blocks().stream().allMatch(b -> Ldl.isSemidefinite(Pencils.at(b, rounded)))) {
        return rounded;
      }
    }
  }

  private static Sdp withLeastEigenvalue(Sdp sdp) {
    List<Pencil> blocks = new ArrayList<>();
    for (Pencil block : sdp.blocks()) {
      List<SymmetricMatrix> matrices = new ArrayList<>(block.matrices());
      matrices.add(
          SymmetricMatrix.zero(block.size())
              .plus(Rational.of(-1), SymmetricMatrix.identity(block.size())));
      blocks.add(new Pencil(matrices));
    }
    List<Rational> objective = new ArrayList<>(Vectors.zero(sdp.variableCount() + 1));
    objective.add(Rational.of(-1));
    return new Sdp(blocks, objective);
  }

  private static Optional<AffineSpace> rationalFace(Sdp sdp, AlgebraicPoint z) {
    List<List<Rational>> entries = new ArrayList<>();
    for (List<BigInteger> entry : z.coordinates()) {
      entries.add(FieldElement.of(z.q(), entry, BigInteger.ONE).coefficients());
    }
    List<List<Rational>> equations = new ArrayList<>();
    int first = 0;
    for (Pencil block : sdp.blocks()) {
      Echelon kernel = new Echelon(block.size());
      for (int power = 0; power < z.degree(); power++) {
        for (int row = 0; row < block.size(); row++) {
          List<Rational> vector = new ArrayList<>();
          for (int column = 0; column < block.size(); column++) {
            vector.add(entries.get(first + SymmetricMatrix.index(row, column)).get(power));
          }
          kernel.add(vector);
        }
      }
      kernel.rows().forEach(vector -> equations.addAll(Pencils.times(block, vector)));
      first += SymmetricMatrix.index(block.size(), 0);
    }
    return AffineSpace.solve(sdp.variableCount(), equations);
  }

  /** Restricts to the face, and drops the rows that depend on the others all over it. */
  private static Sdp restrict(Sdp sdp, AffineSpace face) {
    List<Pencil> blocks = new ArrayList<>();
    for (Pencil whole : sdp.blocks()) {
      Pencil block = face.restrict(whole);
      Echelon range = new Echelon(block.size());
      for (SymmetricMatrix matrix : block.matrices()) {
        for (int row = 0; row < block.size(); row++) {
          range.add(Pencils.row(matrix, row));
        }
      }
      List<Integer> kept = range.pivots();
      List<SymmetricMatrix> matrices = new ArrayList<>();
      for (SymmetricMatrix matrix : block.matrices()) {
        matrices.add(
            SymmetricMatrix.of(kept.size(), (i, j) -> matrix.get(kept.get(i), kept.get(j))));
      }
      if (!kept.isEmpty()) {
        blocks.add(new Pencil(matrices));
      }
    }
    return new Sdp(blocks, Vectors.zero(face.dimension() + 1));
  }
}
