package org.exactsdp.internal.zerodim;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.run.Run;

/**
 * The solution of one system, as a program that solves every other with the same terms and the same
 * shape of Gröbner basis: at another prime, or another value of a parameter. Thread-safe.
 */
public final class Trace {
  private final PolynomialSystem system;
  private final TraceStep[] steps;
  private final int memorySize;
  private final SparseFglm fglm;
  private final long multiplyAdds;
  private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

  Trace(PolynomialSystem system, List<TraceStep> steps, int memorySize, SparseFglm fglm) {
    this.system = system;
    this.steps = steps.toArray(TraceStep[]::new);
    this.memorySize = memorySize;
    this.fglm = fglm;
    this.multiplyAdds =
        steps.stream().mapToLong(TraceStep::multiplyAdds).sum() + fglm.normalForms().multiplyAdds();
  }

  /** Returns nothing if the quotient has infinite dimension. */
  public static Optional<Trace> learn(
      PolynomialSystem system, PrimeField field, double[] coefficients, Run run) {
    return run.stage("learning", () -> new TraceLearner(system, field, coefficients, run).learn());
  }

  /** Returns the dimension of the quotient: the number of solutions, with multiplicities. */
  public int dimension() {
    return fglm.dimension();
  }

  /** Returns the useful multiply-adds of one replay. */
  public long multiplyAdds() {
    return multiplyAdds;
  }

  /**
   * Returns the solutions in (u1, ..., un), and then (g1, ...) if asked, with t = un. If they are
   * as many as the {@link #dimension}, all are simple and t separates them. If not, a repeated one
   * comes once, and one that t fails to separate comes out wrong: see {@link
   * PolynomialSystem#solutionsAmong}.
   *
   * @throws UnluckyException if this system leaves the trace
   */
  public Parametrization solve(PrimeField field, double[] coefficients, boolean withGenerators) {
    return solve(field, coefficients, withGenerators, false);
  }

  private Parametrization solve(
      PrimeField field, double[] coefficients, boolean withGenerators, boolean simple) {
    Replay replay = new Replay(Objects.requireNonNullElseGet(idle.poll(), this::workspace));
    try {
      replay.run(field, Kernels.forWork(multiplyAdds), coefficients);
      return fglm.parametrize(field, replay.workspace, withGenerators, simple);
    } finally {
      idle.add(replay.workspace);
    }
  }

  /**
   * Does the same sooner, for a trace that {@link #findsOnlySimpleSolutions}.
   *
   * @throws UnluckyException also if solutions meet
   */
  public Parametrization solveSimple(
      PrimeField field, double[] coefficients, boolean withGenerators) {
    return solve(field, coefficients, withGenerators, true);
  }

  /**
   * What a replay gave.
   *
   * @param found the number of points
   * @param solutions how many of them satisfy the system. If they are as many as the {@link
   *     #dimension}, the trace is complete there: a replay only ever derives consequences of the
   *     equations, so there can be no more.
   */
  public record Census(int found, int solutions) {}

  /** Solves the system for other coefficients, and checks each point. */
  public Census census(PrimeField field, double[] coefficients) {
    Parametrization found = solve(field, coefficients, true);
    return new Census(found.degree(), system.solutionsAmong(found, coefficients).degree());
  }

  /** Tells whether the trace finds as many true solutions as its dimension. */
  public boolean findsOnlySimpleSolutions(PrimeField field, double[] coefficients) {
    try {
      return census(field, coefficients).solutions == dimension();
    } catch (UnluckyException offTrace) {
      return false;
    }
  }

  /** Returns the two halves of {@link #solve} on arrays of their own, for benchmarks. */
  public Replay newReplay() {
    return new Replay(workspace());
  }

  private Workspace workspace() {
    Workspace workspace = new Workspace();
    workspace.reserveMemory(memorySize);
    workspace.reserve(fglm.normalForms());
    for (TraceStep step : steps) {
      workspace.reserve(step);
    }
    return workspace;
  }

  /** One thread's use of the trace. */
  public final class Replay {
    private final Workspace workspace;

    private Replay(Workspace workspace) {
      this.workspace = workspace;
    }

    /** Computes the matrix of multiplication by t. It allocates nothing. */
    public void run(PrimeField field, Kernels kernels, double[] coefficients) {
      System.arraycopy(coefficients, 0, workspace.memory, 0, coefficients.length);
      for (TraceStep step : steps) {
        step.replay(field, kernels, workspace);
      }
      fglm.normalForms().run(field, kernels, workspace);
    }

    /** Uses up the matrix of the last run for points, which must be simple. */
    public Parametrization parametrize(PrimeField field, boolean withGenerators) {
      return fglm.parametrize(field, workspace, withGenerators, true);
    }
  }
}
