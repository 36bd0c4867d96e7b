package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.AffineSpace;
import org.exactsdp.internal.linear.Matrices;
import org.exactsdp.internal.linear.NumberField;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.run.Run;

/**
 * The equations A(x) Z = 0 for a given algebraic Z. Being linear, they have a real solution only if
 * they have one in Z's field, and there they are rational equations in x's coefficients.
 */
final class Complementarity {
  private final Sdp sdp;
  private final NumberField field;
  private final Run run;

  /** For each entry of A(x) Z, the n + 1 elements that are its coefficients. */
  private final List<List<List<Rational>>> equations = new ArrayList<>();

  Complementarity(Sdp sdp, AlgebraicPoint z, Run run) {
    this.sdp = sdp;
    this.run = run;
    field = new NumberField(z.q());
    List<List<Rational>> elements = z.coordinates().stream().map(field::reduce).toList();
    int start = 0;
    for (Pencil block : sdp.blocks()) {
      for (int column = 0; column < block.size(); column++) {
        run.checkAlive();
        List<List<Rational>> entries = new ArrayList<>();
        for (int k = 0; k < block.size(); k++) {
          entries.add(elements.get(start + SymmetricMatrix.index(k, column)));
        }
        for (int row = 0; row < block.size(); row++) {
          List<List<Rational>> coefficients = new ArrayList<>();
          for (SymmetricMatrix matrix : block.matrices()) {
            coefficients.add(combine(Pencils.row(matrix, row), entries));
          }
          equations.add(coefficients);
        }
      }
      start += SymmetricMatrix.index(block.size(), 0);
    }
  }

  /** Returns a solution that differs from a point of the same field only along the directions. */
  Optional<AlgebraicPoint> solve(AlgebraicPoint base, List<List<Rational>> directions) {
    int degree = field.degree();
    int n = sdp.variableCount();
    // All is multiplied by the base's denominator, so that nothing has to be inverted.
    List<List<Rational>> numerators = new ArrayList<>(List.of(field.reduce(base.q0())));
    base.coordinates().forEach(coordinate -> numerators.add(field.reduce(coordinate)));
    List<List<Rational>> rational = new ArrayList<>();
    for (List<List<Rational>> equation : equations) {
      run.checkAlive();
      List<Rational> constant = Vectors.zero(degree);
      for (int i = 0; i <= n; i++) {
        constant =
            Vectors.plus(
                constant,
                Rational.ONE,
                combine(numerators.get(i), field.multiples(equation.get(i))));
      }
      List<List<Rational>> columns = new ArrayList<>(List.of(constant));
      for (List<Rational> direction : directions) {
        columns.addAll(field.multiples(combine(direction, equation.subList(1, n + 1))));
      }
      rational.addAll(Matrices.transpose(columns, degree));
    }
    Optional<AffineSpace> solutions = AffineSpace.solve(directions.size() * degree, rational);
    if (solutions.isEmpty()) {
      return Optional.empty();
    }
    for (int k = 0; k < directions.size(); k++) {
      List<Rational> amount = solutions.get().origin().subList(k * degree, (k + 1) * degree);
      for (int i = 0; i < n; i++) {
        numerators.set(
            i + 1, Vectors.plus(numerators.get(i + 1), directions.get(k).get(i), amount));
      }
    }
    return Optional.of(field.point(numerators, base.interval()));
  }

  private List<Rational> combine(List<Rational> factors, List<List<Rational>> elements) {
    return Matrices.times(Matrices.transpose(elements, field.degree()), factors);
  }
}
