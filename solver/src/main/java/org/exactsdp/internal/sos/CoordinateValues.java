package org.exactsdp.internal.sos;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Fractions;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.real.RealRoots;
import org.exactsdp.internal.modular.polynomials.Factoring;
import org.exactsdp.internal.run.Run;

/**
 * The real values of one coordinate x on finitely many zeros of an ideal over Q(α). For most k, α
 * is a rational polynomial in θ = x + kα modulo the ideal, so a root θ generates the field of both.
 */
final class CoordinateValues {
  private static final int MOST_DEGREE = 64;

  private CoordinateValues() {}

  /** Returns the values by ascending degree; none if their polynomial has too high a degree. */
  static List<Fields.Adjoined> of(
      PolynomialSpace ideal, Polynomial x, Polynomial one, NumberField field, Run run) {
    Polynomial alpha = one.map(field.generator()::multiply);
    for (int k = 0; k <= MOST_DEGREE; k++) {
      Polynomial theta = x.plus(Scalar.of(k), alpha);
      List<Polynomial> powers = new ArrayList<>(List.of(one));
      Optional<List<Rational>> relation = Optional.empty();
      while (relation.isEmpty()) {
        if (powers.size() > MOST_DEGREE) {
          return List.of();
        }
        Polynomial next = ideal.reduce(powers.get(powers.size() - 1).times(theta));
        relation = combination(next, powers, field, run);
        if (relation.isEmpty()) {
          powers.add(next);
        }
      }
      Optional<List<Rational>> inTheta = combination(alpha, powers, field, run);
      if (inTheta.isPresent()) {
        return values(relation.get(), inTheta.get(), k, field, run);
      }
    }
    return List.of();
  }

  /** Takes the next power of θ, and α, as combinations of the first powers. */
  private static List<Fields.Adjoined> values(
      List<Rational> power, List<Rational> alpha, int k, NumberField field, Run run) {
    List<Rational> relation = new ArrayList<>(power);
    relation.add(Rational.of(-1));
    List<Fields.Adjoined> values = new ArrayList<>();
    for (List<BigInteger> factor :
        Factoring.irreducibleFactors(List.of(Fractions.primitive(relation)), run)) {
      for (Interval root : RealRoots.isolate(factor, run)) {
        NumberField larger = NumberField.of(new AlgebraicNumber(factor, root));
        Scalar theta =
            factor.size() == 2
                ? Scalar.of(factor.get(0).negate(), factor.get(1))
                : larger.generator();
        Scalar image = larger.element(alpha);
        // The other roots belong to conjugates of α.
        if (field.isRationals() || Fields.isEqual(image, field.root())) {
          Scalar x = theta.subtract(image.multiply(Scalar.of(k)));
          values.add(new Fields.Adjoined(new Extension(field, larger, image), List.of(x)));
        }
      }
    }
    return values;
  }

  /** Writes a polynomial as a rational combination of independent ones, if it is one. */
  private static Optional<List<Rational>> combination(
      Polynomial target, List<Polynomial> basis, NumberField field, Run run) {
    Set<Monomial> monomials = new TreeSet<>(target.terms().keySet());
    basis.forEach(member -> monomials.addAll(member.terms().keySet()));
    List<SparseVector> equations = new ArrayList<>();
    for (Monomial u : monomials) {
      for (int power = 0; power < field.degree(); power++) {
        List<Scalar> row =
            new ArrayList<>(List.of(Scalar.of(target.coefficient(u).coefficient(power).negate())));
        for (Polynomial member : basis) {
          row.add(Scalar.of(member.coefficient(u).coefficient(power)));
        }
        equations.add(SparseVector.of(row));
      }
    }
    return LinearSystem.solve(basis.size(), equations, run)
        .map(solution -> solution.at(List.of()).stream().map(Scalar::rational).toList());
  }
}
