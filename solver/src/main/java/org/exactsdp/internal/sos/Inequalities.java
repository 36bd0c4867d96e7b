package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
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

/**
 * Decides whether a relation holds on a set. Each round looks for the smallest identity that says
 * something new of the counterexamples, and for one of those.
 */
public final class Inequalities {
  /** Unless an order is given, so many above the least are tried. */
  private static final int FURTHER_ORDERS = 2;

  /** So many are, as far as their programs are small. */
  private static final int FURTHER_SMALL_ORDERS = 5;

  /** The search for a point gets one start for so many unknowns of the programs tried. */
  private static final int UNKNOWNS_PER_START = 150;

  private static final int MOST_STARTS = 64;
  private static final int MOST_IDENTITIES = 16;

  /** An ansatz to be tried with so many digits. Its cost is in the units of its size. */
  private record Trial(Ansatz ansatz, int bits) {
    long cost() {
      long longer = bits / FaceProposals.QUICK_BITS;
      return ansatz.unknownCount() * longer;
    }
  }

  private final PolynomialProblem question;
  private final int order;
  private final int smallOrder;
  private final boolean floating;
  private final Run run;
  private final FaceProposals faces;
  private InequalityProof proof;
  private Optional<AlgebraicPoint> point = Optional.empty();

  private Inequalities(PolynomialProblem question, OptionalInt given, Run run) {
    this.question = question;
    this.run = run;
    order = given.orElse(question.leastOrder() + FURTHER_ORDERS);
    smallOrder = given.orElse(question.leastOrder() + FURTHER_SMALL_ORDERS);
    floating = run.options().method() == SolverOptions.Method.AUTO;
    faces = new FaceProposals(question, run);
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
    ProductAnsatzes ansatzes = new ProductAnsatzes(set, 2 * order, 2 * smallOrder, run);
    Queue<Trial> retrials = new PriorityQueue<>(Comparator.comparingLong(Trial::cost));
    List<Ansatz> irrational = new ArrayList<>();
    PointSearch points = new PointSearch(question, set.narrowed(), run);
    long cost = 0;
    while (proof.steps().size() < MOST_IDENTITIES) {
      Optional<Trial> next =
          ansatzes
              .next(retrials.isEmpty() ? Long.MAX_VALUE : retrials.element().cost())
              .map(ansatz -> new Trial(ansatz, FaceProposals.QUICK_BITS))
              .or(() -> Optional.ofNullable(retrials.poll()));
      if (next.isEmpty()) {
        break;
      }
      Trial trial = next.get();
      cost += trial.cost();
      long starts = floating ? cost / UNKNOWNS_PER_START : 1;
      point = points.upTo((int) Math.min(MOST_STARTS, starts));
      if (point.isPresent() || succeeds(trial, set, retrials::add, irrational::add)) {
        return;
      }
    }
    point = points.upTo(MOST_STARTS);
    if (point.isEmpty() && irrational.stream().noneMatch(ansatz -> solves(ansatz, set))) {
      throw undecided(ansatzes.tooLarge());
    }
  }

  private LimitException undecided(Optional<LimitException> tooLarge) {
    String force = run.options().force() ? "" : "; --force tries anyway";
    return new LimitException(
        "found neither a counterexample nor a proof up to order "
            + order
            + tooLarge
                .map(limit -> ", of which not all was tried: " + limit.getMessage() + force)
                .orElse("; a higher --order may have a proof, and another --seed a point"));
  }

  private boolean succeeds(
      Trial trial, Counterexamples set, Consumer<Trial> later, Consumer<Ansatz> last) {
    run.progress("trying an identity with " + trial.ansatz.unknownCount() + " unknowns");
    if (!floating) {
      return solves(trial.ansatz, set);
    }
    RationalFace.Outcome found =
        faces.of(form(trial.ansatz), proof.field(), set::learnsFrom, trial.bits);
    if (found.needsDigits() && trial.bits < RationalFace.MOST_BITS) {
      later.accept(new Trial(trial.ansatz, 4 * trial.bits));
    } else if (found.needsDigits()) {
      last.accept(trial.ansatz);
    }
    return found.face().filter(face -> solves(face.withConstantsLast(run), true, set)).isPresent();
  }

  private GramForm form(Ansatz ansatz) {
    return GramForm.of(ansatz, question.variables().size(), run);
  }

  /** Leaves the faces to the decision procedure, which finds them over any field. */
  private boolean solves(Ansatz ansatz, Counterexamples set) {
    GramForm form = ForcedZeros.removed(form(ansatz), run);
    return set.learnsFrom(form.ansatz()) && solves(form, false, set);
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
}
