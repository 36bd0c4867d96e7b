package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Constraint;
import org.exactsdp.LimitException;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.decision.Decision;
import org.exactsdp.internal.linear.Ldl;
import org.exactsdp.internal.linear.Matrices;
import org.exactsdp.internal.linear.NumberField;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.real.RealPoint;
import org.exactsdp.internal.run.Run;

/**
 * Finds a rational point of a compact spectrahedron by maximising the least eigenvalue. If that is
 * positive, the maximiser is rounded. If it is 0, the multiplier Z has A(x) Z = 0 at every feasible
 * x; a rational x satisfies this for each power of Z's root apart, which leaves a smaller problem.
 */
final class RationalGram {
  private RationalGram() {}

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
    return Subface.orthogonalTo(sdp, kernels(sdp, best.certificate().get().multiplier()))
        .flatMap(face -> onBoundary(face.sdp(), run).map(face.space()::at));
  }

  /** Does the same where no definite point exists, so that a size limit need not end the run. */
  private static Optional<List<Rational>> onBoundary(Sdp sdp, Run run) {
    Optional<List<Rational>> point = RoundedGram.find(sdp, run);
    try {
      return point.isPresent() || sdp.variableCount() == 0 ? point : exactly(sdp, run);
    } catch (LimitException tooLarge) {
      run.checkAlive();
      return Optional.empty();
    }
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

  /** Returns, for each block, the rows of Z's coefficient of each power of its root. */
  private static List<List<List<Rational>>> kernels(Sdp sdp, AlgebraicPoint z) {
    List<List<Rational>> entries =
        z.coordinates().stream().map(new NumberField(z.q())::reduce).toList();
    List<List<List<Rational>>> kernels = new ArrayList<>();
    sdp.blocks().forEach(block -> kernels.add(new ArrayList<>()));
    for (List<Rational> coefficient : Matrices.transpose(entries, z.degree())) {
      List<SymmetricMatrix> blocks = Matrices.split(sdp.blockSizes(), coefficient);
      for (int b = 0; b < blocks.size(); b++) {
        kernels.get(b).addAll(Matrices.rows(blocks.get(b)));
      }
    }
    return kernels;
  }
}
