package org.exactsdp;

import java.util.List;
import java.util.Optional;
import org.exactsdp.internal.explanation.ConflictSearch;
import org.exactsdp.internal.explanation.DualSearch;
import org.exactsdp.internal.explanation.StatedMultipliers;
import org.exactsdp.internal.explanation.Statements;
import org.exactsdp.internal.run.Run;

/**
 * Explains a program's verdict in terms of its constraints as they were stated. It may have to
 * solve other programs, and then throws what {@link Solver#solve} does.
 *
 * <pre>{@code
 * Explainer explainer = new Explainer(program, model.statedConstraints());
 * Optional<Duals> duals = explainer.duals(Solver.solve(program), SolverOptions.defaults());
 * }</pre>
 */
public final class Explainer {
  private final Statements statements;

  /** Takes each of the program's own constraints as a stated one. */
  public Explainer(Program program) {
    statements = Statements.own(program);
  }

  /** Takes the constraints from the {@link Model} or the text that gave the program. */
  public Explainer(Program program, List<StatedConstraint> constraints) {
    statements = Statements.of(program, constraints);
  }

  /** Returns the constraints that explanations speak of. */
  public List<StatedConstraint> constraints() {
    return statements.constraints();
  }

  /** Returns multipliers that prove the value or infeasibility; empty exactly if there are none. */
  public Optional<Duals> duals(Solution solution, SolverOptions options) {
    return duals(Enclosure.of(solution), options);
  }

  /** Does the same for the bound of an enclosure that no point gives. */
  public Optional<Duals> duals(Enclosure enclosure, SolverOptions options) {
    Run run = run(options);
    return DualSearch.find(statements.program(), enclosure, run)
        .map(dual -> new Duals(StatedMultipliers.of(statements, dual), dual.point()));
  }

  /**
   * Returns constraints that clash.
   *
   * @throws IllegalArgumentException if the program is feasible
   */
  public Conflict conflict(Solution.Infeasible verdict, SolverOptions options) {
    // A part of the program may have more free variables than the whole, and is no harder.
    return ConflictSearch.find(statements, verdict, run(options.withForce(true)));
  }

  /** The listeners and the store of images belong to the program itself. */
  private static Run run(SolverOptions options) {
    return new Run(
        options
            .withCertify(true)
            .withMethod(SolverOptions.Method.AUTO)
            .withImages(ImageStore.NONE)
            .withEnclosures(bounds -> {}));
  }
}
