package org.exactsdp.cli.answer;

import java.util.List;
import org.exactsdp.DualCertificate;
import org.exactsdp.Solution;
import org.exactsdp.Unattainment;

/** Says in a sentence why a verdict holds. */
final class Reasons {
  private Reasons() {}

  /** Returns the text of the line on the proof. */
  static String of(Solution solution) {
    if (!solution.certified()) {
      return "probabilistic: "
          + (solution instanceof Solution.Optimal
              ? "the point is exactly feasible, but optimality"
              : "the verdict")
          + " rests on random choices (seed "
          + solution.seed()
          + ")";
    }
    return "certified in exact arithmetic: " + why(solution);
  }

  private static String why(Solution solution) {
    if (solution instanceof Solution.Optimal optimal) {
      DualCertificate certificate = optimal.certificate().orElseThrow();
      boolean zero =
          certificate.multiplier().coordinates().stream()
              .flatMap(List::stream)
              .allMatch(c -> c.signum() == 0);
      return zero && steps(certificate) == 0
          ? "the point is feasible, and all feasible points have its value"
          : "the point is feasible, and " + dual(certificate) + " shows that none is better";
    }
    if (solution instanceof Solution.Infeasible infeasible) {
      return dual(infeasible.certificate().orElseThrow())
          + " makes the constraints contradict each other";
    }
    if (solution instanceof Solution.Unbounded unbounded) {
      return unbounded
          .approach()
          .map(
              approach ->
                  "a feasible point improves without bound along "
                      + count(approach.directions().size(), "direction")
                      + ", each taken far enough to make room for the next")
          .orElse("this whole ray is feasible, and the objective improves along it");
    }
    Unattainment witness = ((Solution.Unattained) solution).certificate().orElseThrow();
    int directions = witness.approach().directions().size();
    return "feasible points tend to the value"
        + (directions == 0 ? "" : " as they run off along " + count(directions, "direction"))
        + ", and "
        + dual(witness.exclusion())
        + " shows that none has it";
  }

  static String dual(DualCertificate certificate) {
    int steps = steps(certificate);
    return "a dual matrix" + (steps == 0 ? "" : " after " + count(steps, "facial reduction"));
  }

  private static int steps(DualCertificate certificate) {
    return certificate.reductions().size() + certificate.algebraicReductions().size();
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
