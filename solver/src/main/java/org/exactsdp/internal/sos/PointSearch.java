package org.exactsdp.internal.sos;

import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.run.Run;

/** The search for a counterexample that meets the known equations, in instalments. */
final class PointSearch {
  private final PolynomialProblem question;
  private final PolynomialProblem narrowed;
  private final LocalSearch local;
  private final Run run;
  private boolean solved;

  /** Takes the question, and the same with the known equations among its constraints. */
  PointSearch(PolynomialProblem question, PolynomialProblem narrowed, Run run) {
    this.question = question;
    this.narrowed = narrowed;
    this.run = run;
    local = new LocalSearch(narrowed, run);
  }

  /** Solves the equations once, and goes on with the local search up to so many starts. */
  Optional<AlgebraicPoint> upTo(int starts) {
    Optional<AlgebraicPoint> point = Optional.empty();
    boolean floating = run.options().method() == SolverOptions.Method.AUTO;
    boolean worthSolving =
        !narrowed.equations().isEmpty() || narrowed.variables().isEmpty() || !floating;
    if (starts > 0 && worthSolving && !solved) {
      solved = true;
      run.progress("looking for a counterexample");
      int n = question.variables().size();
      point =
          CommonZeros.find(
              n,
              narrowed.equations(),
              List.of(),
              x -> PointValues.isCounterexample(question, x, run),
              run);
    }
    return point.isEmpty() && floating
        ? local.upTo(starts).filter(x -> PointValues.isCounterexample(question, x, run))
        : point;
  }
}
