package org.exactsdp.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.AffineSpace;
import org.exactsdp.internal.linear.Ldl;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.real.Numerators;
import org.exactsdp.internal.real.RealPoint;
import org.exactsdp.internal.real.ZeroTest;
import org.exactsdp.internal.run.Run;

/** The linear side of a {@link DualCertificate}: its space L and its identity on L. */
final class Duality {
  private Duality() {}

  /** Returns a space that holds every feasible point, or nothing if that proves there is none. */
  static Optional<AffineSpace> space(
      Program program, Cones cones, List<List<Rational>> reductions, Run run) {
    List<List<Rational>> equalities = new ArrayList<>();
    for (Constraint constraint : program.constraints()) {
      if (constraint.kind() == Constraint.Kind.EQUALITY) {
        equalities.add(constraint.pencil().entry(0, 0));
      }
    }
    Optional<AffineSpace> space = AffineSpace.solve(program.variables().size(), equalities);
    for (int i = 0; i < reductions.size() && space.isPresent(); i++) {
      run.checkAlive();
      space = reduce(space.get(), cones, reductions.get(i), "facial reduction " + (i + 1));
    }
    return space;
  }

  private static Optional<AffineSpace> reduce(
      AffineSpace space, Cones cones, List<Rational> z, String name) {
    Rejection.unless(z.size() == cones.entryCount(), name + " has the wrong number of entries");
    for (List<Rational> weights : pairing(space, cones)) {
      Rejection.unless(Vectors.dot(weights, z).isZero(), name + " is not orthogonal to A(x)");
    }
    List<List<Rational>> equations = new ArrayList<>();
    int from = 0;
    for (Pencil block : cones.blocks()) {
      int to = from + SymmetricMatrix.index(block.size(), 0);
      Ldl factors =
          Ldl.of(new SymmetricMatrix(block.size(), z.subList(from, to)))
              .orElseThrow(() -> new Rejection(name + " is not positive semidefinite"));
      factors.vectors().forEach(vector -> equations.addAll(Pencils.times(block, vector)));
      from = to;
    }
    return space.intersect(equations);
  }

  /**
   * Proves that objective + sign &lt;Z, A(x)&gt; is constant on the space, and returns that
   * constant as an affine function of Z.
   */
  static List<Rational> constant(
      List<Rational> objective, int sign, AffineSpace space, Cones cones, RealPoint z, Run run) {
    List<Rational> restricted = space.restrict(objective);
    List<List<Rational>> coefficients = new ArrayList<>();
    for (List<Rational> weights : pairing(space, cones)) {
      Rational own = restricted.get(coefficients.size());
      coefficients.add(Vectors.prepend(own, Vectors.scale(Rational.of(sign), weights)));
    }
    List<List<Rational>> slopes = coefficients.subList(1, coefficients.size());
    Rejection.unless(
        ZeroTest.vanish(z.point().q(), Numerators.of(z.point(), slopes), run),
        "the multiplier does not satisfy the dual equations");
    return coefficients.get(0);
  }

  /** Returns the coefficients of &lt;Z, A(x)&gt; on the space, as linear functions of Z. */
  private static List<List<Rational>> pairing(AffineSpace space, Cones cones) {
    List<List<Rational>> weights = new ArrayList<>();
    for (int i = 0; i <= space.dimension(); i++) {
      weights.add(new ArrayList<>());
    }
    for (Pencil block : cones.blocks()) {
      for (int row = 0; row < block.size(); row++) {
        for (int column = 0; column <= row; column++) {
          List<Rational> entry = space.restrict(block.entry(row, column));
          for (int i = 0; i < entry.size(); i++) {
            weights.get(i).add(row == column ? entry.get(i) : entry.get(i).add(entry.get(i)));
          }
        }
      }
    }
    return weights;
  }
}
