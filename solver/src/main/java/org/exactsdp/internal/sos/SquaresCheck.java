package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Enclosure;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.SquaresResult.Status;
import org.exactsdp.Verification;
import org.exactsdp.internal.exact.field.CommonField;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.CertificateCheck;
import org.exactsdp.internal.verify.Rejection;
import org.exactsdp.internal.verify.Verdicts;
import org.exactsdp.internal.verify.WellFormedness;

/** Checks an answer from anywhere in exact arithmetic, without solving. */
public final class SquaresCheck {
  /**
   * What an answer asserts, and its witnesses.
   *
   * @param gram the verdict on the program of the Gram matrices
   */
  public record Claim(
      Status status,
      OptionalInt order,
      Optional<AlgebraicNumber> value,
      Optional<Decomposition> identity,
      Optional<AlgebraicPoint> point,
      Optional<Solution> gram) {}

  /**
   * One field for a question and a saved identity.
   *
   * @param question over that field
   * @param inclusion leads there from the identity's own
   */
  public record JointField(PolynomialProblem question, Extension inclusion) {}

  private final PolynomialProblem question;
  private final Run run;
  private final WellFormedness forms;
  private final List<String> findings = new ArrayList<>();

  public SquaresCheck(PolynomialProblem question, Run run) {
    this.question = question;
    this.run = run;
    forms = new WellFormedness(false, run);
  }

  /** Returns the sentences on what has been proved. */
  public List<String> findings() {
    return List.copyOf(findings);
  }

  /**
   * Returns the least field that holds the question and an identity with this generator.
   *
   * @throws Rejection if that is no algebraic number
   */
  public JointField jointField(Optional<AlgebraicNumber> generator) {
    generator.ifPresent(root -> forms.number(root, "the field"));
    NumberField saved = generator.map(NumberField::of).orElse(NumberField.RATIONALS);
    CommonField common = CommonField.of(List.of(saved, question.field()), List.of(), run);
    return new JointField(question.over(common.from(question.field())), common.from(saved));
  }

  /** Throws a {@link Rejection} unless the identities prove the relation. */
  public void proof(InequalityProof proof) {
    Optional<String> flaw = proof.flaw(run);
    Rejection.unless(flaw.isEmpty(), flaw.orElse(""));
    findings.add("each identity holds, and every weight is positive");
    findings.add("at a counterexample all their terms would be 0, and one cannot be");
  }

  /** Throws a {@link Rejection} unless the point is in the set, and the relation false there. */
  public void counterexample(AlgebraicPoint point) {
    requireInSet(point);
    Rejection.unless(
        PointValues.isCounterexample(question, point, run), "the relation is true at the point");
    findings.add("the relation is false at the point, which is in the set");
  }

  /**
   * Tells whether the witnesses prove bounds on the largest t with an identity.
   *
   * @throws Rejection if one is false
   */
  public boolean proves(Enclosure bounds, OptionalInt order) {
    Optional<GramProgram> gram = GramProgram.of(question, order(order), true, run);
    Rejection.unless(gram.isPresent(), Squares.STRAY_TERM);
    return accepts(CertificateCheck.audit(gram.orElseThrow().program(), bounds, run));
  }

  /**
   * Tells whether the witnesses prove the verdict.
   *
   * @throws Rejection if a claim or a witness is false
   */
  public boolean proves(Claim claim) {
    claim.value.ifPresent(value -> forms.number(value, "the value"));
    claim.identity.ifPresent(identity -> identity(identity, claim));
    claim.point.ifPresent(point -> point(point, claim));
    boolean proved =
        switch (claim.status) {
          case SOS -> claim.identity.isPresent();
          case NOT_SOS -> claim.point.isPresent();
          case OPTIMAL -> claim.identity.isPresent() && claim.point.isPresent();
          default -> false;
        };
    if (!proved || claim.gram.isPresent()) {
      proved |= gram(claim);
    }
    if (!proved) {
      findings.add(
          claim.status == Status.OPTIMAL
              ? "the result has no witness that no larger bound has an identity"
              : "the result has no witness of its verdict");
    }
    return proved;
  }

  private int order(OptionalInt named) {
    int least = question.leastOrder();
    Rejection.unless(
        named.isPresent() || !question.isConstrained(),
        "the result names no order, so it is not about a set");
    Rejection.unless(
        named.isEmpty() || question.isConstrained(),
        "the result is about a set; give its constraints");
    int order = named.orElse(least);
    Rejection.unless(order >= least, "the order is below " + least + ", the least that fits");
    return order;
  }

  private void identity(Decomposition identity, Claim claim) {
    Optional<String> flaw =
        identity.terms().flaw(identity.question(), identity.bound(), order(claim.order), run);
    Rejection.unless(flaw.isEmpty(), flaw.orElse(""));
    Rejection.unless(
        Fields.isEqual(identity.bound(), claim.value.orElse(AlgebraicNumber.of(Rational.ZERO))),
        "the bound of the identity is not the value");
    findings.add("the identity holds, and no weight is negative");
  }

  private void requireInSet(AlgebraicPoint point) {
    forms.point(point, question.variables().size(), "the point");
    Rejection.unless(PointValues.isInSet(question, point, run), "the point is not in the set");
  }

  private void point(AlgebraicPoint point, Claim claim) {
    requireInSet(point);
    if (claim.value.isPresent()) {
      Rejection.unless(
          PointValues.attains(question, claim.value.get(), point, run),
          "the polynomial at the point is not the value");
      findings.add("the polynomial equals the value at the point, which is in the set");
    } else {
      Rejection.unless(
          PointValues.isCounterexample(question, point, run),
          "the polynomial is not negative at the point");
      findings.add("the polynomial is negative at the point, which is in the set");
    }
  }

  private boolean gram(Claim claim) {
    boolean none = claim.status == Status.NOT_SOS || claim.status == Status.INFEASIBLE;
    boolean lowerBound = claim.status != Status.NOT_SOS && claim.status != Status.SOS;
    Optional<GramProgram> gram = GramProgram.of(question, order(claim.order), lowerBound, run);
    if (gram.isEmpty()) {
      Rejection.unless(none && claim.gram.isEmpty(), Squares.STRAY_TERM);
      findings.add(Squares.STRAY_TERM);
      return true;
    }
    if (claim.gram.isEmpty()) {
      return false;
    }
    Solution solution = claim.gram.get();
    Rejection.unless(
        Squares.status(solution) == (none ? Status.INFEASIBLE : claim.status),
        "the verdict on the Gram matrices is not the status");
    boolean proved = accepts(CertificateCheck.audit(gram.get().program(), solution, run));
    Rejection.unless(
        Verdicts.value(solution).stream()
            .allMatch(v -> Reals.compare(v, claim.value.orElseThrow()) == 0),
        "the value is not that of the Gram matrices");
    return proved;
  }

  private boolean accepts(Verification audit) {
    List<String> said = audit.findings().stream().map("for the Gram matrices, "::concat).toList();
    if (audit.outcome() == Verification.Outcome.REJECTED) {
      throw new Rejection(said.get(said.size() - 1));
    }
    findings.addAll(said);
    return audit.outcome() == Verification.Outcome.PROVED;
  }
}
