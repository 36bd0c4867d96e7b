package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.sos.Identity.Square;
import org.exactsdp.internal.sos.PolynomialProblem.Claim;

/**
 * The set on which a relation is false: the constraints, -f >= 0 or -f > 0, and the equations known
 * so far. The relation holds if the set is empty.
 */
final class Counterexamples {
  private final PolynomialProblem question;
  private final Polynomial negation;
  private final List<Polynomial> equations = new ArrayList<>();
  private final PolynomialSpace ideal;
  private final Run run;
  private int idealDegree = -1;

  Counterexamples(InequalityProof proof, Run run) {
    this.run = run;
    question = proof.question();
    negation = question.f().map(Scalar::negate);
    ideal = new PolynomialSpace(run);
    List<Polynomial> zeros = new ArrayList<>(proof.zeros());
    zeros.sort(Comparator.comparingInt(Polynomial::degree));
    for (Polynomial zero : zeros) {
      if (isNews(zero)) {
        equations.add(zero);
        ideal.add(zero);
      }
    }
  }

  PolynomialProblem question() {
    return question;
  }

  /** Returns -f. */
  Polynomial negation() {
    return negation;
  }

  /** Returns the distinct g that can be of use. */
  List<Polynomial> inequalities() {
    Set<Polynomial> distinct = new LinkedHashSet<>(question.inequalities());
    distinct.removeIf(g -> g.isZero() && !question.strict().contains(g));
    return List.copyOf(distinct);
  }

  /** Returns the known zeros, less those that plainly follow from others. */
  List<Polynomial> equations() {
    return equations;
  }

  /** Returns the question with all known equations among its constraints. */
  PolynomialProblem narrowed() {
    return new PolynomialProblem(
        question.variables(),
        question.f(),
        question.claim(),
        question.inequalities(),
        question.strict(),
        equations);
  }

  /** Tells whether definite Gram matrices on an ansatz would give a new equation. */
  boolean learnsFrom(Ansatz ansatz) {
    return ansatz.squares().stream()
        .anyMatch(
            part -> {
              List<Polynomial> closed = part.factors().stream().filter(g -> !isStrict(g)).toList();
              return part.basis().stream().anyMatch(u -> isNews(u.times(closed)));
            });
  }

  /** Tells whether a longer proof, over a field that may be larger, has a new equation. */
  boolean isNarrowedBy(InequalityProof longer, Extension extension) {
    return !extension.from().equals(extension.to())
        || longer.zeros().stream().anyMatch(this::isNews);
  }

  private boolean isStrict(Polynomial factor) {
    return question.strict().contains(factor)
        || (factor.equals(negation) && question.claim() != Claim.POSITIVE);
  }

  private boolean isNews(Polynomial zero) {
    int n = question.variables().size();
    while (idealDegree < zero.degree()) {
      idealDegree++;
      for (Polynomial h : equations) {
        int rest = idealDegree - h.degree();
        MonomialBases.between(rest, rest, n, run)
            .forEach(u -> ideal.add(h.times(Polynomial.of(u))));
      }
    }
    return zero.isUnit() || !ideal.reduce(zero).isZero();
  }

  /** Moves the terms with the factor -f of an identity for 0 to the other side. */
  static InequalityProof.Step step(Decomposition found) {
    PolynomialProblem question = found.question();
    Polynomial negation = question.f().map(Scalar::negate);
    // If -f is a constraint too, it is taken in the role in which it is strict.
    boolean constraint =
        question.inequalities().contains(negation)
            && (question.claim() == Claim.POSITIVE || question.strict().contains(negation));
    List<Square> denominator = new ArrayList<>();
    List<Square> terms = new ArrayList<>();
    for (Square term : found.terms().squares()) {
      List<Polynomial> others = new ArrayList<>(term.factors());
      if (!constraint && others.remove(negation)) {
        denominator.add(new Square(term.weight(), term.base(), others));
      } else {
        terms.add(term);
      }
    }
    return new InequalityProof.Step(denominator, new Identity(terms, found.terms().multiples()));
  }

  boolean isHomogeneous() {
    return Stream.concat(question.polynomials(), equations.stream())
        .allMatch(Polynomial::isHomogeneous);
  }
}
