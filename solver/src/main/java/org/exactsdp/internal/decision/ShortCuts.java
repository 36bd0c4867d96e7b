package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.numeric.Estimate;
import org.exactsdp.internal.numeric.Guide;
import org.exactsdp.internal.numeric.Precision;
import org.exactsdp.internal.run.Run;

/**
 * Verdicts that floating point proposes and exact arithmetic proves. Facial reduction comes first,
 * until the program has an interior point; then the search for an optimal pair; and if the path
 * runs off to infinity, the study of the directions in which it can.
 */
final class ShortCuts {
  /**
   * What the short cuts achieved.
   *
   * @param rest the program after the facial reductions that were found
   * @param solution the proved verdict on the user's program, if there is one
   */
  record Attempt(Presolved rest, Optional<Solution> solution) {}

  private final Guide guide;
  private final Run run;

  ShortCuts(Guide guide, Run run) {
    this.guide = guide;
    this.run = run;
  }

  Attempt attempt(Presolved start) {
    Presolved problem = start;
    while (problem.sdp().variableCount() > 0) {
      Sdp sdp = problem.sdp();
      Interior interior = run.stage("guess", () -> Interior.search(sdp, guide, run));
      if (interior.multiplier().isEmpty()) {
        return new Attempt(problem, optimise(problem, interior.point()));
      }
      List<SymmetricMatrix> z = interior.multiplier().get();
      if (sdp.pairing(z).get(0).signum() < 0) {
        return new Attempt(problem, Witnesses.proved(problem, Witnesses.infeasible(z, run), run));
      }

      problem = Presolve.onFace(problem, z, run);
    }
    Solution constant = Witnesses.withoutVariables(problem.sdp(), run);
    return new Attempt(problem, Witnesses.proved(problem, constant, run));
  }

  /** Tries the short cuts on an auxiliary program, which has these equations too. */
  Optional<Solution> solve(Sdp sdp, List<List<Rational>> equations) {
    List<Constraint> constraints = new ArrayList<>();
    for (Pencil block : sdp.blocks()) {
      constraints.add(Constraint.semidefinite(block));
    }
    for (List<Rational> equation : equations) {
      constraints.add(new Constraint(Constraint.Kind.EQUALITY, Pencil.scalar(equation)));
    }
    List<String> names =
        IntStream.range(0, sdp.variableCount()).mapToObj(Integer::toString).toList();
    Program program = new Program(names, Program.Sense.MINIMIZE, sdp.objective(), constraints);
    return attempt(Presolve.of(program, run)).solution();
  }

  /** Asks only whether the blocks and the equations have a point in common. */
  Optional<Solution> feasibility(Sdp sdp, List<List<Rational>> equations) {
    return solve(sdp.withObjective(Vectors.zero(sdp.variableCount() + 1)), equations);
  }

  Estimate estimate(Sdp sdp, Precision precision) {
    return guide.estimate(sdp, precision, run);
  }

  private Optional<Solution> optimise(Presolved problem, Optional<List<Rational>> interior) {
    Sdp sdp = problem.sdp();
    if (interior.isPresent() && Witnesses.asksFeasibility(sdp)) {
      List<Integer> ranks = Arrays.stream(sdp.blockSizes()).boxed().toList();
      AlgebraicPoint point = AlgebraicPoint.of(interior.get());
      return Witnesses.proved(problem, Witnesses.feasible(sdp, point, ranks, run), run);
    }
    PairSearch pairs = new PairSearch(problem, this, run);
    List<Precision> ladder = Precision.ladder(sdp);
    boolean recessionOpen = interior.isPresent();
    for (Precision precision : ladder) {
      boolean lastRung = precision.equals(ladder.get(ladder.size() - 1));
      Estimate estimate = estimate(sdp, precision);
      Optional<Solution> found = Optional.empty();
      boolean bold = lastRung || !precision.equals(Precision.DOUBLE);
      boolean regular = estimate.converges() && estimate.isStrictlyComplementary();
      if (estimate.converges()) {
        found = pairs.near(estimate, bold && regular);
      }
      // A dual without an interior point is the usual cause of an irregular end, and cheap to mend.
      if (found.isEmpty() && recessionOpen && (lastRung || !regular)) {
        recessionOpen = false;
        found = Recession.decide(problem, interior.orElseThrow(), this, run);
      }
      if (found.isEmpty() && estimate.converges() && bold && !regular) {
        found = pairs.near(estimate, true);
      }
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
