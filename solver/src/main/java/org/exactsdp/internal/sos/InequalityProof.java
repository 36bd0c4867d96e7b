package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.sos.Identity.Multiple;
import org.exactsdp.internal.sos.Identity.Square;
import org.exactsdp.internal.sos.PolynomialProblem.Claim;

/**
 * A proof that a relation has no counterexample. At one, the left side of an identity d f = s is at
 * most 0 and its right side at least 0, so every term is 0. That gives new equations, of which
 * later identities may take multiples. The proof ends with an equation c = 0 for a constant c.
 *
 * @param question over the field of the identities
 */
public record InequalityProof(PolynomialProblem question, List<Step> steps) {
  /** The identity (sum of the denominator's terms) * f = the right side. */
  public record Step(List<Square> denominator, Identity right) {
    Identity left() {
      return new Identity(denominator, List.of());
    }

    Stream<Square> squares() {
      return Stream.concat(denominator.stream(), right.squares().stream());
    }
  }

  InequalityProof with(Step step, Extension extension) {
    Stream<Step> earlier =
        steps.stream()
            .map(s -> new Step(s.left().over(extension).squares(), s.right.over(extension)));
    return new InequalityProof(
        question.over(extension), Stream.concat(earlier, Stream.of(step)).toList());
  }

  NumberField field() {
    return steps.stream()
        .map(step -> step.left().field().with(step.right.field()))
        .reduce(question.field(), NumberField::with);
  }

  /** Returns the polynomials that are 0 at every counterexample, if the identities hold. */
  List<Polynomial> zeros() {
    List<Polynomial> zeros = new ArrayList<>(question.equations());
    steps.forEach(step -> zeros.addAll(zeros(step)));
    return zeros;
  }

  private List<Polynomial> zeros(Step step) {
    List<Polynomial> zeros = new ArrayList<>();
    for (Square term : step.denominator) {
      zeros.add(question.claim() == Claim.POSITIVE ? zero(term).times(question.f()) : zero(term));
    }
    step.right.squares().forEach(term -> zeros.add(zero(term)));
    return zeros;
  }

  private Polynomial zero(Square term) {
    return term.base()
        .times(term.factors().stream().filter(g -> !question.strict().contains(g)).toList());
  }

  boolean isComplete() {
    return zeros().stream().anyMatch(Polynomial::isUnit);
  }

  /** Returns a complete proof without the identities that its end does not rest on. */
  InequalityProof shortened() {
    List<Step> kept = new ArrayList<>();
    Set<Polynomial> needed = new HashSet<>();
    for (int k = steps.size() - 1; k >= 0; k--) {
      Step step = steps.get(k);
      if (kept.isEmpty() || zeros(step).stream().anyMatch(needed::contains)) {
        kept.add(0, step);
        step.right.multiples().forEach(multiple -> needed.add(multiple.factor()));
        question.equations().forEach(needed::remove);
      }
    }
    return new InequalityProof(question, kept);
  }

  /** Expands the identities. Returns what keeps them from proving the relation, if anything. */
  public Optional<String> flaw(Run run) {
    Set<Polynomial> known = new HashSet<>(question.equations());
    for (int k = 0; k < steps.size(); k++) {
      String where = "in identity " + (k + 1) + ", ";
      Optional<String> flaw = flaw(steps.get(k), known, run).map(where::concat);
      if (flaw.isPresent()) {
        return flaw;
      }
      known.addAll(zeros(steps.get(k)));
    }
    return known.stream().anyMatch(Polynomial::isUnit)
        ? Optional.empty()
        : Optional.of("the identities leave room for a counterexample at which every term is 0");
  }

  private Optional<String> flaw(Step step, Set<Polynomial> known, Run run) {
    if (step.squares().anyMatch(term -> term.weight().signum() <= 0)) {
      return Optional.of("a weight is not positive");
    }
    if (!step.squares().allMatch(term -> question.inequalities().containsAll(term.factors()))) {
      return Optional.of("a factor of a square is no constraint g >= 0");
    }
    if (!step.right.multiples().stream().map(Multiple::factor).allMatch(known::contains)) {
      return Optional.of("the factor of a multiple is not known to be 0");
    }
    return step.left().expanded(run).times(question.f()).equals(step.right.expanded(run))
        ? Optional.empty()
        : Optional.of("the two sides differ");
  }
}
