package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Solution;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.decision.Decision;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;

/** A Gram matrix of f - f(z) that holds at every critical point z, as polynomials in z. */
final class ShiftedGram {
  private final PolynomialProblem question;
  private final List<Monomial> basis;
  private final List<Monomial> shifted;
  private final Run run;

  /** Takes a basis that holds the divisors of its members, and ends with 1. */
  ShiftedGram(PolynomialProblem question, List<Monomial> basis, Run run) {
    this.question = question;
    this.basis = basis;
    this.run = run;
    shifted = basis.subList(0, basis.size() - 1);
  }

  /** Returns the lower triangle of one that is semidefinite near a centre, if there is one. */
  Optional<List<Polynomial>> near(List<Scalar> centre) {
    Map<Monomial, Polynomial> taylor = question.f().taylorCoefficients();
    taylor.keySet().removeIf(u -> u.degree() < 2);
    Map<Monomial, Scalar> there = new HashMap<>();
    taylor.forEach((u, c) -> there.put(u, c.at(centre, run)));
    PolynomialProblem local =
        new PolynomialProblem(question.variables(), new Polynomial(there), List.of(), List.of());
    Ansatz ansatz = new Ansatz(List.of(Ansatz.Part.ofMonomials(List.of(), shifted)), List.of());
    GramProgram gram = GramProgram.of(local, ansatz, run);
    if (gram.rationalFace(run).filter(face -> face.form().ansatz().equals(ansatz)).isEmpty()) {
      return Optional.empty();
    }
    Optional<AlgebraicPoint> inside = rationalPoint(gram);
    if (inside.isEmpty()) {
      return Optional.empty();
    }
    List<Scalar> near = Fields.coordinates(inside.get());
    Polynomial[] entries = new Polynomial[near.size()];
    for (int i = 0; i < shifted.size(); i++) {
      for (int j = 0; j <= i; j++) {
        int place = SymmetricMatrix.index(i, j);
        entries[place] = question.constant(near.get(place));
        // The first entry of each monomial takes up the change of its coefficient.
        Polynomial coefficient = taylor.remove(shifted.get(i).times(shifted.get(j)));
        if (coefficient != null) {
          Polynomial change =
              coefficient.plus(Scalar.of(-1), question.constant(coefficient.at(centre, run)));
          entries[place] = entries[place].plus(Scalar.of(i == j ? 1 : 2).inverse(), change);
        }
      }
    }
    return Optional.of(unshifted(entries));
  }

  /** Returns the constant lower triangle for a rational least value, which may be degenerate. */
  Optional<List<Polynomial>> atRational(Scalar least) {
    Polynomial rest = question.f().plus(least.negate(), question.constant(Scalar.ONE));
    PolynomialProblem above =
        new PolynomialProblem(question.variables(), rest, List.of(), List.of());
    Ansatz ansatz = new Ansatz(List.of(Ansatz.Part.ofMonomials(List.of(), basis)), List.of());
    return GramProgram.of(above, ansatz, run)
        .rationalFace(run)
        .flatMap(
            face -> rationalPoint(face).map(x -> triangle(face.decomposition(x, run).terms())));
  }

  private List<Polynomial> triangle(Identity identity) {
    List<Polynomial> entries = new ArrayList<>();
    for (int i = 0; i < basis.size(); i++) {
      for (int j = 0; j <= i; j++) {
        Scalar sum = Scalar.ZERO;
        for (Identity.Square square : identity.squares()) {
          Scalar product =
              square
                  .base()
                  .coefficient(basis.get(i))
                  .multiply(square.base().coefficient(basis.get(j)));
          sum = sum.add(square.weight().multiply(product));
        }
        entries.add(question.constant(sum));
      }
    }
    return entries;
  }

  private Optional<AlgebraicPoint> rationalPoint(GramProgram gram) {
    // Bounds on this program's value are none on the polynomial.
    Solution solution =
        run.under(
            run.options().withEnclosures(bounds -> {}), () -> Decision.solve(gram.program(), run));
    return solution instanceof Solution.Optimal inside
        ? Optional.of(inside.point()).filter(x -> x.degree() == 1)
        : Optional.empty();
  }

  /** Returns T'HT, where T writes the powers of x - z in those of x. */
  private List<Polynomial> unshifted(Polynomial[] h) {
    List<Map<Monomial, Polynomial>> t = new ArrayList<>();
    for (Monomial u : shifted) {
      Map<Monomial, Polynomial> row = Polynomial.of(u).taylorCoefficients();
      row.replaceAll((v, c) -> (u.degree() - v.degree()) % 2 == 0 ? c : c.map(Scalar::negate));
      t.add(row);
    }
    List<Polynomial> entries = new ArrayList<>();
    for (int a = 0; a < basis.size(); a++) {
      for (int b = 0; b <= a; b++) {
        run.checkAlive();
        Polynomial sum = Polynomial.ZERO;
        for (int i = 0; i < shifted.size(); i++) {
          Polynomial left = t.get(i).get(basis.get(a));
          for (int j = 0; left != null && j < shifted.size(); j++) {
            Polynomial right = t.get(j).get(basis.get(b));
            if (right != null) {
              sum = sum.plus(Scalar.ONE, left.times(right).times(h[SymmetricMatrix.index(i, j)]));
            }
          }
        }
        entries.add(sum);
      }
    }
    return entries;
  }
}
