package org.exactsdp.internal.decision;

import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.DualCertificate;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.Verification;
import org.exactsdp.internal.linear.Matrices;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.CertificateCheck;

/** Verdicts on an {@link Sdp}, put together from rational witnesses. */
final class Witnesses {
  private Witnesses() {}

  /** Tells whether the objective is constant, so that every feasible point is optimal. */
  static boolean asksFeasibility(Sdp sdp) {
    return Vectors.isZero(Vectors.tail(sdp.objective()));
  }

  /** Decides a presolved program without variables, in which only an infeasible block is left. */
  static Solution withoutVariables(Sdp sdp, Run run) {
    if (sdp.blocks().isEmpty()) {
      return feasible(sdp, AlgebraicPoint.of(List.of()), List.of(), run);
    }
    List<Rational> v = Matrices.negativeDirection(sdp.blocks().get(0).matrix(0)).orElseThrow();
    return infeasible(
        List.of(SymmetricMatrix.of(v.size(), (i, j) -> v.get(i).multiply(v.get(j)))), run);
  }

  /** Returns the answer to a feasibility question, which the multiplier 0 proves optimal. */
  static Solution feasible(Sdp sdp, AlgebraicPoint point, List<Integer> ranks, Run run) {
    return new Solution.Optimal(
        AlgebraicNumber.of(sdp.objective().get(0)),
        point,
        ranks,
        certificate(AlgebraicPoint.of(Vectors.zero(sdp.entryCount()))),
        run.options().seed());
  }

  static Solution infeasible(List<SymmetricMatrix> z, Run run) {
    List<Rational> integers = Vectors.of(Vectors.primitive(Matrices.flatten(z)));
    return new Solution.Infeasible(certificate(AlgebraicPoint.of(integers)), run.options().seed());
  }

  static Optional<DualCertificate> certificate(AlgebraicPoint multiplier) {
    return Optional.of(new DualCertificate(List.of(), multiplier));
  }

  /** Returns the same verdict with no witness. */
  static Solution dropped(Solution solution) {
    long seed = solution.seed();
    if (solution instanceof Solution.Optimal optimal) {
      return new Solution.Optimal(
          optimal.value(), optimal.point(), optimal.ranks(), Optional.empty(), seed);
    }
    if (solution instanceof Solution.Unbounded) {
      return new Solution.Unbounded(Optional.empty(), seed);
    }
    return solution instanceof Solution.Infeasible
        ? new Solution.Infeasible(Optional.empty(), seed)
        : solution;
  }

  /** Carries a verdict back to the program, and returns it if its witness proves it there. */
  static Optional<Solution> proved(Presolved problem, Solution ofSdp, Run run) {
    return run.stage(
        "certificate",
        () -> {
          Solution solution = problem.lift(ofSdp);
          Verification verification = CertificateCheck.check(problem.program(), solution, run);
          return Optional.of(solution)
              .filter(s -> verification.outcome() == Verification.Outcome.PROVED);
        });
  }
}
