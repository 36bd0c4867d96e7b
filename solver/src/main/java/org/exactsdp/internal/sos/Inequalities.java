package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.InequalityResult;
import org.exactsdp.LimitException;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.decision.Decision;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.sos.ProductAnsatzes.Attempt;

/**
 * Decides whether a relation holds on a set. Each round looks for the smallest identity that says
 * something new of the counterexamples, and for one of those.
 */
public final class Inequalities {
  /** Unless an order is given, so many above the least are tried. */
  private static final int FURTHER_ORDERS = 2;

  /** So many are, as far as their programs are small. */
  private static final int FURTHER_SMALL_ORDERS = 5;

  private static final int SMALL_UNKNOWNS = 3000;

  /** Programs up to this size cost less than the long search for a point, and go before it. */
  private static final int QUICK_UNKNOWNS = 150;

  private static final int STARTS = 32;
  private static final int MOST_IDENTITIES = 16;

  private final PolynomialProblem question;
  private final int order;
  private final int smallOrder;
  private final boolean floating;
  private final Run run;
  private InequalityProof proof;
  private Optional<AlgebraicPoint> point = Optional.empty();

  private Inequalities(PolynomialProblem question, OptionalInt given, Run run) {
    this.question = question;
    this.run = run;
    order = given.orElse(question.leastOrder() + FURTHER_ORDERS);
    smallOrder = given.orElse(question.leastOrder() + FURTHER_SMALL_ORDERS);
    floating = run.options().method() == SolverOptions.Method.AUTO;
    proof = new InequalityProof(question, List.of());
  }

  /**
   * Returns the checked verdict.
   *
   * @throws LimitException if the orders run out
   */
  public static InequalityResult decide(PolynomialProblem question, OptionalInt order, Run run) {
    return new Inequalities(question, order, run).decide();
  }

  private InequalityResult decide() {
    Identity.ofEvenTerms(question.f()).ifPresent(this::accept);
    point = NegativePoint.find(question, run);
    while (point.isEmpty() && !proof.isComplete()) {
      round(new Counterexamples(proof, run));
    }
    long seed = run.options().seed();
    if (point.isPresent()) {
      return new InequalityResult.Fails(question.variables(), point.get(), seed);
    }
    run.progress("checking the identities");
    InequalityProof shortened = proof.shortened();
    Optional<String> flaw = shortened.flaw(run);
    if (flaw.isPresent()) {
      throw new CheckFailedException(flaw.get());
    }
    return ProofText.of(shortened, seed);
  }

  private void accept(Identity forF) {
    Identity.Square one = new Identity.Square(Scalar.ONE, question.constant(Scalar.ONE), List.of());
    proof =
        proof.with(
            new InequalityProof.Step(List.of(one), forF), Extension.identity(question.field()));
  }

  /** Finds a point or one more identity. */
  private void round(Counterexamples set) {
    ProductAnsatzes ansatzes = new ProductAnsatzes(set, 2 * smallOrder, run);
    List<GramForm> irrational = new ArrayList<>();
    boolean searched = false;
    Optional<Attempt> next =
        proof.steps().size() < MOST_IDENTITIES ? ansatzes.next() : Optional.empty();
    for (; next.isPresent(); next = ansatzes.next()) {
      Attempt attempt = next.get();
      long size = attempt.ansatz().unknownCount();
      if (!searched && (size > QUICK_UNKNOWNS || attempt.degree() > 2 * order || !floating)) {
        searched = true;
        if (findsPoint(set)) {
          return;
        }
      }
      if ((attempt.degree() <= 2 * order || size <= SMALL_UNKNOWNS)
          && succeeds(attempt, set, irrational)) {
        return;
      }
    }
    if (!searched && findsPoint(set)) {
      return;
    }
    for (GramForm form : irrational) {
      if (solves(form, false, set)) {
        return;
      }
    }
    throw new LimitException(
        "found neither a counterexample nor a proof up to order "
            + order
            + ansatzes
                .tooLarge()
                .map(
                    limit ->
                        ", as far as it could be tried: "
                            + limit.getMessage()
                            + (run.options().force() ? "" : "; --force tries anyway"))
                .orElse("; a higher --order may have a proof, and another --seed a point"));
  }

  private boolean succeeds(Attempt attempt, Counterexamples set, List<GramForm> irrational) {
    run.progress(
        "trying an identity of degree "
            + attempt.degree()
            + " with "
            + attempt.ansatz().unknownCount()
            + " unknowns");
    GramForm form = GramForm.of(attempt.ansatz(), question.variables().size(), run);
    if (!floating) {
      GramForm reduced = ForcedZeros.removed(form, run);
      return set.learnsFrom(reduced.ansatz()) && solves(reduced, false, set);
    }
    RationalFace faces = new RationalFace(proof.field(), set::learnsFrom, run);
    Optional<GramForm> face = faces.of(form);
    if (face.isEmpty() && faces.wasInconclusive()) {
      irrational.add(form);
    }
    return face.isPresent() && solves(face.get().withConstantsLast(run), true, set);
  }

  /** Solves exactly for Gram matrices that are not all 0, and keeps an identity that is of use. */
  private boolean solves(GramForm form, boolean definite, Counterexamples set) {
    GramProgram gram = GramProgram.ofZero(set.question(), proof.field(), form, definite);
    if (!(Decision.solve(gram.program(), run) instanceof Solution.Optimal feasible)) {
      return false;
    }
    Fields.Adjoined x = Fields.adjoin(proof.field(), feasible.point(), run);
    InequalityProof longer =
        proof.with(Counterexamples.step(gram.decomposition(x, run)), x.extension());
    if (!longer.isComplete() && !set.isNarrowedBy(longer, x.extension())) {
      return false;
    }
    proof = longer;
    return true;
  }

  private boolean findsPoint(Counterexamples set) {
    run.progress("looking for a counterexample");
    PolynomialProblem narrowed = set.narrowed();
    if (!narrowed.equations().isEmpty() || narrowed.variables().isEmpty()) {
      point =
          CommonZeros.find(
              narrowed.variables().size(),
              narrowed.equations(),
              List.of(),
              x -> question.failsAt(x, run),
              run);
    }
    if (point.isEmpty() && floating) {
      point =
          LocalSearch.counterexample(narrowed, STARTS, run).filter(x -> question.failsAt(x, run));
    }
    return point.isPresent();
  }
}
