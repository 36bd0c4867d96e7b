package org.exactsdp.internal.decision.symmetry;

import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Approach;
import org.exactsdp.DualCertificate;
import org.exactsdp.Enclosure;
import org.exactsdp.Ray;
import org.exactsdp.Solution;
import org.exactsdp.Unattainment;
import org.exactsdp.Verification;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.program.StatedProgram;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.CertificateCheck;
import org.exactsdp.internal.verify.Verdicts;

/**
 * Carries the answers of a reduced program back, and proves them on the user's own.
 *
 * @param given the user's program
 * @param reduction maps the vectors of a witness
 */
public record SymmetricAnswers(StatedProgram given, SymmetryReduction reduction) {
  /** Returns the verdict on the given program; empty if it fails its check there. */
  public Optional<Solution> proved(Solution own, Run run) {
    return run.stage(
        "certificate",
        () -> {
          Solution claim = solution(own);
          return claim instanceof Solution.Optimal optimal
              ? CertificateCheck.ranked(given, optimal, run).map(Solution.class::cast)
              : Optional.of(claim).filter(all -> holds(CertificateCheck.check(given, all, run)));
        });
  }

  /** Does the same for bounds. */
  public Optional<Enclosure> proved(Enclosure own, Run run) {
    if (own.solution().isPresent()) {
      return proved(own.solution().get(), run)
          .map(exact -> with(own, Verdicts.point(exact), Optional.of(exact)));
    }
    Enclosure claim = with(own, own.point().map(reduction::point), Optional.empty());
    return run.stage("certificate", () -> holds(CertificateCheck.check(given, claim, run)))
        ? Optional.of(claim)
        : Optional.empty();
  }

  private static boolean holds(Verification verification) {
    return verification.outcome() != Verification.Outcome.REJECTED;
  }

  private Enclosure with(Enclosure own, Optional<AlgebraicPoint> point, Optional<Solution> exact) {
    return new Enclosure(
        own.status(),
        own.lower(),
        own.upper(),
        point,
        own.certificate().map(this::certificate),
        exact,
        own.seed());
  }

  private Solution solution(Solution own) {
    if (own instanceof Solution.Optimal optimal) {
      return new Solution.Optimal(
          optimal.value(),
          reduction.point(optimal.point()),
          List.of(),
          optimal.certificate().map(this::certificate),
          own.seed());
    }
    if (own instanceof Solution.Unattained unattained) {
      return new Solution.Unattained(
          unattained.value(),
          own.seed(),
          unattained
              .certificate()
              .map(
                  witness ->
                      new Unattainment(
                          approach(witness.approach()),
                          reduction.point(witness.limit()),
                          certificate(witness.exclusion()))));
    }
    if (own instanceof Solution.Unbounded unbounded) {
      return new Solution.Unbounded(
          unbounded
              .ray()
              .map(ray -> new Ray(reduction.point(ray.origin()), reduction.point(ray.direction()))),
          own.seed(),
          unbounded.approach().map(this::approach));
    }
    return new Solution.Infeasible(Verdicts.certificate(own).map(this::certificate), own.seed());
  }

  private Approach approach(Approach own) {
    return new Approach(
        reduction.point(own.interior()), own.directions().stream().map(reduction::point).toList());
  }

  private DualCertificate certificate(DualCertificate own) {
    return new DualCertificate(
        own.reductions().stream()
            .map(z -> Fields.coordinates(reduction.multiplier(AlgebraicPoint.of(z))))
            .map(z -> z.stream().map(Scalar::rational).toList())
            .toList(),
        reduction.multiplier(own.multiplier()),
        own.algebraicReductions().stream().map(reduction::multiplier).toList());
  }
}
