package org.exactsdp.internal.interior;

import java.util.Optional;
import org.exactsdp.internal.floating.Cholesky;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.floating.Precision;
import org.exactsdp.internal.interior.cones.Cone;
import org.exactsdp.internal.interior.cones.ScaledProgram;
import org.jspecify.annotations.Nullable;

/**
 * The Newton equations at an iterate, for the direction of Helmberg, Kojima, Monteiro and others:
 *
 * <pre>
 *   dX = A°(dx) + (η + t) R,   &lt;Ai, dZ&gt; = (η + t) ri,
 *   dZ = the symmetric part of X^-1 (target I - dX Z) - (1 + 2 t) Z.
 * </pre>
 *
 * <p>With η = 1 and t = 0 a full step ends on a feasible pair. Far from feasible, t is the change
 * of τ in the self-dual embedding, which is divided by τ after every step: (n + 1) μ t = r·dx +
 * &lt;R, dZ&gt;. That lets the iterates grow to a solution however far out it lies. The embedding
 * has η = 1 - σ for a target of σ μ; here η is as near to 1 as changes t little, so that
 * feasibility comes early.
 */
final class NewtonSystem {
  /** Residuals of less than this squared length, in the iterate's own norm, need no embedding. */
  private static final double NEARLY_FEASIBLE = 0.05;

  /** How much t may change for the sake of a greater η. */
  private static final double LEEWAY = 0.3;

  /**
   * How many bits of the working precision rounding errors take from a direction.
   *
   * @param local in the norm in which the iterate's distance to the boundary is 1
   * @param absolute against the largest entries of X and Z
   */
  record Loss(int local, int absolute) {}

  private final Iterate point;
  private final ScaledProgram program;
  private final Precision precision;
  private final Cone[] cones;
  private final Dense[] inverses;
  private final Cholesky schur;

  /** The &lt;Ai, X^-1&gt;. */
  private final Dense barrier;

  /** R, or 0 where it is too small to matter. */
  private final Dense[] residual;

  /** The &lt;Ai, X^-1 R Z&gt;. */
  private final Dense pushed;

  private final @Nullable Embedding embedding;
  private final int condition;

  /**
   * What the equation for t needs. Its terms can be far larger than μ, so t has all the digits.
   *
   * @param slope the change of dx with t
   * @param relief the change of dx with 1 - η
   * @param weights r less the pushed residual
   * @param pulled X^-1 R
   * @param curvature &lt;R, X^-1 R Z&gt;
   * @param overlap &lt;R, Z&gt;
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Embedding(
      Dense slope, Dense relief, Dense weights, Dense[] pulled, Dense curvature, Dense overlap) {}

  private NewtonSystem(Iterate point, Dense[] inverses, Cholesky schur) {
    this.point = point;
    this.inverses = inverses;
    this.schur = schur;
    program = point.program;
    precision = program.precision;
    cones = program.cones;
    barrier = program.pairing(inverses);
    residual = new Dense[cones.length];
    int worst = 0;
    int largest = Integer.MIN_VALUE;
    for (int c = 0; c < cones.length; c++) {
      int own =
          Math.max(
              cones[c].relativeExponent(point.primal[c], inverses[c]),
              cones[c].relativeTermExponent(point.x, inverses[c]));
      int dual =
          cones[c].relativeExponent(point.dual[c], point.primal[c]) - point.mu(1, 0).exponent(0);
      worst = Math.max(worst, Math.max(own, dual));
      int size = cones[c].relativeExponent(point.primalResidual[c], inverses[c]);
      boolean matters = size > own + 3 - precision.bits();
      residual[c] = matters ? point.primalResidual[c] : cones[c].zero();
      largest = matters ? Math.max(largest, size) : largest;
    }
    condition = worst;
    Dense[] pulled = new Dense[cones.length];
    for (int c = 0; c < cones.length; c++) {
      pulled[c] = cones[c].zero();
    }
    if (largest == Integer.MIN_VALUE) {
      pushed = precision.zero(point.x.rows(), 1);
    } else {
      for (int c = 0; c < cones.length; c++) {
        pulled[c] = cones[c].product(inverses[c], residual[c]);
      }
      pushed = program.pairing(pulled, point.dual);
    }
    embedding = embed(pulled, largest > -12);
  }

  /** Returns the system; empty if rounding errors have made the Schur matrix indefinite. */
  static Optional<NewtonSystem> at(Iterate point) {
    ScaledProgram program = point.program;
    Dense[] inverses = new Dense[program.cones.length];
    Dense matrix = program.precision.zero(point.x.rows(), point.x.rows());
    for (int c = 0; c < inverses.length; c++) {
      inverses[c] = point.factors[c].inverse();
      program.cones[c].addSchur(inverses[c], point.dual[c], matrix);
    }
    Optional<Cholesky> schur = Cholesky.overwriting(matrix);
    return schur.isEmpty()
        ? Optional.empty()
        : Optional.of(new NewtonSystem(point, inverses, schur.get()));
  }

  private @Nullable Embedding embed(Dense[] pulled, boolean primalInfeasible) {
    Dense curvature = precision.zero(1, 1);
    for (int c = 0; c < cones.length && primalInfeasible; c++) {
      curvature = curvature.plus(1, cones[c].product(pulled[c], point.dual[c]).dot(residual[c]));
    }
    Dense r = point.dualResidual;
    if (point.overMu(curvature) < NEARLY_FEASIBLE
        && point.overMu(schur.squaredNorm(r)) < NEARLY_FEASIBLE) {
      return null;
    }
    Dense slope = schur.solve(r.plus(-2, program.costs).plus(-1, pushed));
    Dense overlap = program.dot(residual, point.dual);
    return new Embedding(
        slope, schur.solve(r.plus(1, pushed)), r.plus(-1, pushed), pulled, curvature, overlap);
  }

  boolean isNearlyFeasible() {
    return embedding == null;
  }

  /** Returns the direction to a target, with the second-order term of an earlier one if given. */
  Direction direction(Dense target, @Nullable Direction earlier) {
    double before = earlier == null ? 0 : earlier.rescaling;
    Dense aim = earlier == null ? target : target.plus(-before, earlier.target);
    // Z has the factor -(1 + bend + 2 t) in dZ.
    double bend = -before - before * before;
    Dense[] right = new Dense[cones.length];
    for (int c = 0; c < cones.length; c++) {
      right[c] = cones[c].shifted(cones[c].zero(), aim);
      if (earlier != null) {
        right[c] = cones[c].subtractProduct(right[c], earlier.primal[c], earlier.dual[c]);
      }
    }
    Dense known =
        program.costs.plus(bend, program.costs.plus(-1, point.dualResidual)).plus(1, pushed);
    Dense pairing =
        earlier == null
            ? precision.zero(known.rows(), 1).plus(aim, barrier)
            : program.pairing(inverses, right);
    Dense dx = schur.solve(pairing.plus(-1, known));
    Dense t = precision.zero(1, 1);
    double spared = 0;
    if (embedding != null) {
      Dense inversePivot = inversePivot(embedding);
      Dense relief =
          embedding
              .weights
              .dot(embedding.relief)
              .plus(1, embedding.curvature)
              .entrywise(inversePivot);
      spared = Math.max(0, point.overMu(target) - LEEWAY / Math.abs(relief.scaled(0, 0)));
      t = imbalance(embedding, dx, right, bend).entrywise(inversePivot).plus(spared, relief);
      dx = dx.plus(t, embedding.slope).plus(spared, embedding.relief);
    }
    Dense[] primal = new Dense[cones.length];
    Dense[] dual = new Dense[cones.length];
    int lost = condition;
    Dense one = precision.number(1, 0);
    Dense excess = t.plus(-spared, one);
    Dense factor = precision.number(-1, 0).plus(-bend, one).plus(-2, t);
    for (int c = 0; c < cones.length; c++) {
      primal[c] =
          cones[c].apply(
              embedding == null ? residual[c] : residual[c].plus(excess, residual[c]), dx);
      Dense rest = cones[c].subtractProduct(right[c], primal[c], point.dual[c]);
      lost = Math.max(lost, lostInProducts(c, primal[c], rest));
      dual[c] = cones[c].symmetricProduct(inverses[c], rest, factor, point.dual[c]);
    }
    return new Direction(dx, primal, dual, target, t.scaled(0, 0), excess, lost);
  }

  /** X^-1 carries the errors of dX Z, and its own, into the directions in which Z is small. */
  private int lostInProducts(int c, Dense primalStep, Dense rest) {
    Cone cone = cones[c];
    int step = cone.relativeExponent(primalStep, inverses[c]);
    int skew = cone.skewExponent(rest, inverses[c], point.primal[c]) - point.mu(1, 0).exponent(0);
    return cone.relativeExponent(point.primal[c], inverses[c]) / 2 + Math.max(step, skew) - 4;
  }

  private Dense imbalance(Embedding e, Dense dx, Dense[] right, double bend) {
    return e.weights
        .dot(dx)
        .plus(1, program.dot(e.pulled, right))
        .plus(-1, e.overlap.plus(bend, e.overlap))
        .plus(-1, e.curvature);
  }

  /** On the path the pivot is μ plus a sum of squares. */
  private Dense inversePivot(Embedding e) {
    Dense pivot =
        point
            .mu(program.order + 1, 0)
            .plus(-1, e.weights.dot(e.slope))
            .plus(2, e.overlap)
            .plus(1, e.curvature);
    Dense root = precision.zero(1, 1);
    root.setInverseRoot(0, point.overMu(pivot) > 1 ? pivot : point.mu(1, 0), 0);
    return root.entrywise(root);
  }

  /** Measures the rounding errors of a direction by what it leaves of the dual equations. */
  Loss loss(Direction step) {
    Dense r = point.dualResidual;
    Dense error = program.pairing(step.dual).plus(-1, r.plus(step.excess, r));
    double noise = (schur.squaredNorm(error).log2(0) - point.mu(1, 0).log2(0)) / 2;
    double measured = Double.isNaN(noise) ? 2 * precision.bits() : precision.bits() + noise;
    int dual = precision.bits() + error.exponent() - Math.max(0, Iterate.exponent(point.dual));
    int primal = point.x.exponent() - Math.max(0, Iterate.exponent(point.primal));
    return new Loss(
        (int) Math.max(Math.max(step.lostBits, schur.lostBits()), measured),
        Math.max(0, Math.max(primal, dual)));
  }
}
