package org.exactsdp.internal.interior.cones;

import java.util.Optional;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.floating.Accumulator;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.floating.Precision;

/** The equilibrated program in one precision. */
public final class ScaledProgram {
  private static final int MOST_SPARE_ROUNDS = 6;

  public final Scaling scaling;
  public final Precision precision;
  public final Cone[] cones;
  public final Dense costs;

  /** The number of rows of all blocks. */
  public final int order;

  public ScaledProgram(Scaling scaling, Precision precision) {
    this.scaling = scaling;
    this.precision = precision;
    cones = new Cone[scaling.patterns.size()];
    int rows = 0;
    for (int c = 0; c < cones.length; c++) {
      SparsityPattern pattern = scaling.patterns.get(c);
      cones[c] =
          pattern.diagonal
              ? new Orthant(scaling, c, precision)
              : new MatrixCone(scaling, c, precision);
      rows += pattern.size;
    }
    order = rows;
    costs = precision.zero(scaling.sdp.variableCount(), 1);
    SparseVector objective = scaling.sdp.objective().linear();
    for (int k = 0; k < objective.count(); k++) {
      int i = objective.place(k);
      set(costs, i - 1, objective.value(k), scaling.variables[i] + scaling.objective);
    }
  }

  /** Returns how many pairs of directions cost about as much as a Schur matrix and its factor. */
  public int spareRounds() {
    int n = costs.rows();
    double schur = Cone.productCost(n, n, n / 6) + 4.0 * n * n;
    double direction = (double) n * n;
    for (Cone cone : cones) {
      int size = cone.pattern.size;
      schur += cone.schurCost;
      direction += 2 * cone.terms.rows();
      direction += cone.pattern.diagonal ? 30 * size : 5 * Cone.productCost(size, size, size);
    }
    return (int) Math.min(MOST_SPARE_ROUNDS, schur / direction);
  }

  /** Sets an entry to value times 2^exponent. */
  public static void set(Dense target, int place, Scalar value, int exponent) {
    Rational near = value.approximateRelative(target.precision().bits());
    target.set(place, near.numerator(), near.denominator(), exponent);
  }

  /** Returns the column of the &lt;Ai, G&gt;. */
  public Dense pairing(Dense[] matrices) {
    Dense pairing = precision.zero(costs.rows(), 1);
    for (int c = 0; c < cones.length; c++) {
      cones[c].addPairing(cones[c].fold(matrices[c], cones[c].pattern.rows.length), pairing);
    }
    return pairing;
  }

  /** Returns the same for G = a b. */
  public Dense pairing(Dense[] a, Dense[] b) {
    Dense pairing = precision.zero(costs.rows(), 1);
    for (int c = 0; c < cones.length; c++) {
      cones[c].addPairing(cones[c].foldProduct(a[c], b[c], cones[c].pattern.rows.length), pairing);
    }
    return pairing;
  }

  public Dense dot(Dense[] a, Dense[] b) {
    Accumulator sum = precision.accumulator();
    for (int c = 0; c < a.length; c++) {
      sum.addDot(a[c], 0, 1, b[c], 0, 1, a[c].count());
    }
    Dense dot = precision.zero(1, 1);
    sum.moveTo(dot, 0);
    return dot;
  }

  /** Returns the factors; empty unless every block is positive definite. */
  public Optional<Cone.Factor[]> factor(Dense[] blocks) {
    Cone.Factor[] factors = new Cone.Factor[cones.length];
    for (int c = 0; c < cones.length; c++) {
      Optional<Cone.Factor> factor = cones[c].factor(blocks[c]);
      if (factor.isEmpty()) {
        return Optional.empty();
      }
      factors[c] = factor.get();
    }
    return Optional.of(factors);
  }
}
