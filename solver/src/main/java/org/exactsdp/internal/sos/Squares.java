package org.exactsdp.internal.sos;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.DualCertificate;
import org.exactsdp.LimitException;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.SquaresResult;
import org.exactsdp.SquaresResult.Gram;
import org.exactsdp.SquaresResult.Status;
import org.exactsdp.internal.decision.Decision;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;

/** Writes a polynomial as a sum of squares on a set, or bounds it from below by one. */
public final class Squares {
  /** A lower bound comes with its identity up to this degree, past which that dwarfs the solve. */
  private static final int MOST_IDENTITY_DEGREE = 12;

  private static final int MOST_MINIMISER_DEGREE = 200;
  private static final int MOST_COMMON_ZERO_DEGREE = 32;

  /** How many orders a yes-or-no question tries, unless it is given one. */
  private static final int ORDERS = 3;

  static final String STRAY_TERM =
      "a term is not a product of two monomials that the squares could have";
  private static final String INDEFINITE = "no Gram matrix is positive semidefinite";

  private final PolynomialProblem question;
  private final int order;
  private final Run run;

  private Squares(PolynomialProblem question, int order, Run run) {
    this.question = question;
    this.order = order;
    this.run = run;
  }

  /**
   * Finds an identity, over Q if positive definite Gram matrices exist, or shows that none does.
   */
  public static SquaresResult decompose(PolynomialProblem question, OptionalInt order, Run run) {
    int first = order.orElse(question.leastOrder());
    Squares search = new Squares(question, first, run);
    Optional<SquaresResult> plain =
        Identity.ofEvenTerms(question.f())
            .map(terms -> new Decomposition(question, Scalar.ZERO, terms))
            .map(search::found)
            .or(() -> NegativePoint.find(question, run).map(search::negativeAt));
    if (plain.isPresent()) {
      return plain.get();
    }
    SquaresResult result = search.decide();
    int last = question.isConstrained() && order.isEmpty() ? first + ORDERS - 1 : first;
    for (int next = first + 1; next <= last && result.status() == Status.NOT_SOS; next++) {
      try {
        result = new Squares(question, next, run).decide();
      } catch (LimitException tooLarge) {
        // The result names its order, so it stands. Only the time limit ends the run.
        run.checkAlive();
        break;
      }
    }
    return result;
  }

  /** Finds the supremum of the t for which f - t has an identity of the order. */
  public static SquaresResult lowerBound(PolynomialProblem question, OptionalInt order, Run run) {
    return new Squares(question, order.orElse(question.leastOrder()), run).maximise();
  }

  /** Returns what a verdict on the program of a lower bound means. */
  static Status status(Solution solution) {
    if (solution instanceof Solution.Infeasible) {
      return Status.INFEASIBLE;
    }
    if (solution instanceof Solution.Unbounded) {
      return Status.UNBOUNDED;
    }
    return solution instanceof Solution.Optimal ? Status.OPTIMAL : Status.UNATTAINED;
  }

  private SquaresResult decide() {
    Optional<GramProgram> gram = GramProgram.of(question, order, false, run);
    if (gram.isEmpty()) {
      return without(Status.NOT_SOS, STRAY_TERM, Optional.empty());
    }
    boolean auto = run.options().method() == SolverOptions.Method.AUTO;
    Optional<Decomposition> rational = auto ? rational(gram.get(), run) : Optional.empty();
    if (rational.isPresent()) {
      return found(rational.get());
    }
    Gram solved = solve(gram.get());
    if (!(solved.solution() instanceof Solution.Optimal feasible)) {
      return without(Status.NOT_SOS, INDEFINITE, Optional.of(solved));
    }
    if (!auto && feasible.point().degree() > 1) {
      // The verdict stands, but the homotopy's point may lie on the boundary for no need.
      rational =
          run.under(
              run.options().withMethod(SolverOptions.Method.AUTO), () -> rational(gram.get(), run));
    }
    return found(rational.orElseGet(() -> identity(gram.get(), feasible, run)));
  }

  private static Optional<Decomposition> rational(GramProgram gram, Run run) {
    return gram.rationalFace(run)
        .flatMap(
            face ->
                Decision.solve(face.program(), run) instanceof Solution.Optimal feasible
                    ? Optional.of(identity(face, feasible, run))
                    : Optional.empty());
  }

  private static Decomposition identity(GramProgram gram, Solution.Optimal solution, Run run) {
    run.progress("writing the Gram matrices as squares");
    return gram.decomposition(solution.point(), run);
  }

  private SquaresResult maximise() {
    Optional<GramProgram> gram = GramProgram.of(question, order, true, run);
    if (gram.isEmpty()) {
      return without(Status.INFEASIBLE, STRAY_TERM, Optional.empty());
    }
    Optional<Gram> solved = Optional.of(byGradient(gram.get()).orElseGet(() -> solve(gram.get())));
    Solution solution = solved.get().solution();
    if (!(solution instanceof Solution.Optimal best)) {
      Status status = status(solution);
      Optional<String> reason =
          Optional.of(INDEFINITE).filter(words -> status == Status.INFEASIBLE);
      return result(status, Optional.empty(), Optional.empty(), reason, solved);
    }
    Optional<Decomposition> identity =
        best.point().degree() <= MOST_IDENTITY_DEGREE
            ? Optional.of(identity(gram.get(), best, run))
            : Optional.empty();
    run.progress("looking for a minimiser");
    Optional<AlgebraicPoint> minimiser =
        identity.isPresent()
            ? commonZero(gram.get(), best).or(() -> mean(gram.get(), best))
            : mean(gram.get(), best).or(() -> commonZero(gram.get(), best));
    return result(Status.OPTIMAL, identity, minimiser, Optional.empty(), solved);
  }

  /** Every term of the identity is 0 at a minimiser. */
  private Optional<AlgebraicPoint> commonZero(GramProgram gram, Solution.Optimal best) {
    return best.point().degree() > MOST_COMMON_ZERO_DEGREE
        ? Optional.empty()
        : CommonZeros.find(
            question.variables().size(),
            gram.zeros(best.point(), run),
            List.of(),
            x -> PointValues.attains(question, best.value(), x, run),
            run);
  }

  /** A lone minimiser is the mean of the moments, which takes no identity to read. */
  private Optional<AlgebraicPoint> mean(GramProgram gram, Solution.Optimal best) {
    return best.certificate()
        .map(DualCertificate::multiplier)
        .map(gram::mean)
        .filter(
            x ->
                x.degree() <= MOST_MINIMISER_DEGREE
                    || PointValues.needsNoDivision(question, best.value(), x))
        .filter(x -> PointValues.attains(question, best.value(), x, run));
  }

  private Optional<Gram> byGradient(GramProgram gram) {
    return run.options().method() == SolverOptions.Method.AUTO
        ? GradientBound.solve(question, gram, run).map(best -> new Gram(gram.program(), best))
        : Optional.empty();
  }

  private Gram solve(GramProgram gram) {
    Program program = gram.program();
    return new Gram(program, Decision.solve(program, run));
  }

  private SquaresResult found(Decomposition identity) {
    return result(
        Status.SOS, Optional.of(identity), Optional.empty(), Optional.empty(), Optional.empty());
  }

  private SquaresResult negativeAt(AlgebraicPoint point) {
    List<Scalar> x = Fields.coordinates(point);
    String reason =
        IntStream.range(0, x.size())
            .mapToObj(i -> question.variables().get(i) + " = " + x.get(i))
            .collect(Collectors.joining(", ", "it is negative at ", ""));
    return result(
        Status.NOT_SOS,
        Optional.empty(),
        Optional.of(point),
        Optional.of(reason),
        Optional.empty());
  }

  private SquaresResult without(Status status, String reason, Optional<Gram> gram) {
    return result(status, Optional.empty(), Optional.empty(), Optional.of(reason), gram);
  }

  private SquaresResult result(
      Status status,
      Optional<Decomposition> identity,
      Optional<AlgebraicPoint> point,
      Optional<String> reason,
      Optional<Gram> gram) {
    boolean everyOrder =
        !question.isConstrained() || (status == Status.NOT_SOS && point.isPresent());
    identity.ifPresent(found -> run.progress("checking the identity"));
    return new SquaresResult(
        status,
        question.variables(),
        everyOrder ? OptionalInt.empty() : OptionalInt.of(order),
        identity.map(found -> found.checked(order, run)),
        point,
        reason,
        gram,
        run.options().seed());
  }
}
