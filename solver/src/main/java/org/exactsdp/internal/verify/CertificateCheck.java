package org.exactsdp.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Approach;
import org.exactsdp.DualCertificate;
import org.exactsdp.Enclosure;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Unattainment;
import org.exactsdp.Verification;
import org.exactsdp.Verification.Outcome;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.StatedProgram;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.run.Run;

/** Checks each kind of verdict against its witness, on the user's own data. */
public final class CertificateCheck {
  private final SparseProgram program;
  private final Scalar sign;
  private final Run run;
  private final WellFormedness forms;
  private final Feasibility feasibility;
  private final List<String> findings = new ArrayList<>();

  private CertificateCheck(StatedProgram stated, boolean trustRoots, Run run) {
    this.program = stated.sparse();
    this.sign = stated.sign();
    this.run = run;
    forms = new WellFormedness(trustRoots, run);
    feasibility = new Feasibility(stated.source(), run);
  }

  /** Refuses a program whose generator is not one root of an irreducible polynomial. */
  public static void requireField(Program program, Run run) {
    try {
      program
          .field()
          .ifPresent(
              field ->
                  new WellFormedness(false, run)
                      .number(field.generator(), "the generator of the program's field"));
    } catch (Rejection rejection) {
      throw new IllegalArgumentException(rejection.getMessage(), rejection);
    }
  }

  /** Checks a solution from anywhere. */
  public static Verification audit(Program program, Solution solution, Run run) {
    run.bindTo(program);
    requireField(program, run);
    return new CertificateCheck(
            StatedProgram.of(program, Verdicts.certificate(solution)), false, run)
        .verdict(solution);
  }

  /** Checks an enclosure from anywhere. */
  public static Verification audit(Program program, Enclosure enclosure, Run run) {
    run.bindTo(program);
    requireField(program, run);
    return new CertificateCheck(
            StatedProgram.of(program, Verdicts.certificate(enclosure)), false, run)
        .verdict(enclosure);
  }

  /**
   * Checks the solver's own solution, whose polynomials it has factored and whose roots it has
   * isolated. If the run does not certify, long identities are tested modulo a few primes only.
   */
  public static Verification check(StatedProgram program, Solution solution, Run run) {
    return new CertificateCheck(program, true, run).verdict(solution);
  }

  /** Checks the solver's own enclosure. */
  public static Verification check(StatedProgram program, Enclosure enclosure, Run run) {
    return new CertificateCheck(program, true, run).verdict(enclosure);
  }

  /** Checks the solver's own optimum, and returns it with the ranks that the check finds. */
  public static Optional<Solution.Optimal> ranked(
      StatedProgram program, Solution.Optimal claim, Run run) {
    try {
      List<Integer> ranks = new CertificateCheck(program, true, run).optimal(claim);
      return Optional.of(
          new Solution.Optimal(
              claim.value(), claim.point(), ranks, claim.certificate(), claim.seed()));
    } catch (Rejection rejection) {
      run.progress("a proposed optimum failed its check: " + rejection.getMessage());
      return Optional.empty();
    }
  }

  private Verification verdict(Solution solution) {
    return outcome(
        () -> solution(solution),
        solution.certified(),
        solution instanceof Solution.Optimal ? "that no point is better" : "of its verdict");
  }

  private Verification verdict(Enclosure enclosure) {
    Runnable check =
        () -> {
          enclosure.solution().ifPresent(this::solution);
          new EnclosureCheck(program, sign, forms, feasibility, findings, run).check(enclosure);
        };
    boolean bounded =
        enclosure.solution().isEmpty()
            && (enclosure.lower().isPresent() || enclosure.upper().isPresent());
    return outcome(
        check,
        enclosure.certified() && (bounded || enclosure.solution().isPresent()),
        bounded ? "of one of its bounds" : "of its verdict");
  }

  private Verification outcome(Runnable check, boolean certified, String missing) {
    try {
      check.run();
    } catch (Rejection rejection) {
      findings.add(String.valueOf(rejection.getMessage()));
      return new Verification(Outcome.REJECTED, findings);
    }
    if (!certified) {
      findings.add("the result has no witness " + missing + ", so that was not checked");
    }
    return new Verification(certified ? Outcome.PROVED : Outcome.UNPROVED, findings);
  }

  private void solution(Solution solution) {
    if (solution instanceof Solution.Optimal optimal) {
      List<Integer> ranks = optimal(optimal);
      Rejection.unless(
          ranks.equals(optimal.ranks()), "the ranks are " + ranks + ", not " + optimal.ranks());
      findings.add("the ranks are those at the point");
    } else if (solution instanceof Solution.Infeasible infeasible) {
      infeasible.certificate().ifPresent(this::infeasible);
    } else if (solution instanceof Solution.Unbounded unbounded) {
      unbounded
          .ray()
          .ifPresent(ray -> unbounded(new Approach(ray.origin(), List.of(ray.direction())), true));
      unbounded.approach().ifPresent(approach -> unbounded(approach, false));
    } else if (solution instanceof Solution.Unattained unattained) {
      forms.number(unattained.value(), "the value");
      unattained.certificate().ifPresent(witness -> unattained(witness, least(unattained.value())));
    }
  }

  private List<Integer> optimal(Solution.Optimal claim) {
    AlgebraicPoint point = point(claim.point(), "the point");
    forms.number(claim.value(), "the value");
    AlgebraicNumber value = least(claim.value());
    if (claim.certificate().isEmpty()) {
      return feasible(point, Optional.of(value), List.of());
    }
    DualCertificate certificate = claim.certificate().get();
    List<AlgebraicPoint> multipliers = DualCheck.points(certificate, program, forms);
    int last = multipliers.size() - 1;
    Optional<List<Integer>> undivided = overIrrationalData(point, multipliers, value);
    List<Integer> ranks;
    if (undivided.isPresent()) {
      ranks = undivided.get();
      findings.add("the point is feasible, and the value is its objective");
    } else if (isLong(multipliers.get(last)) && certificate.algebraicReductions().isEmpty()) {
      AffineMap space =
          chain(WitnessInField.of(program, multipliers.subList(0, last), run), last).space();
      HighDegreeOptimumCheck pair = new HighDegreeOptimumCheck(program, feasibility, run);
      ranks = pair.optimal(point, multipliers.get(last), space, value);
      pair.attains(point, value);
      findings.add("the point is feasible, and the value is its objective");
    } else {
      WitnessInField setting = WitnessInField.of(program, multipliers, run);
      ranks = feasible(point, Optional.of(value), List.of(setting.inclusion()));
      Scalar bound = chain(setting, last).bound(setting.vectors().get(last), false);
      Rejection.unless(
          Fields.isEqual(bound, value), "the bound that the multiplier gives is not the value");
    }
    findings.add("a positive semidefinite multiplier proves that no feasible point is better");
    return ranks;
  }

  private Optional<List<Integer>> overIrrationalData(
      AlgebraicPoint point, List<AlgebraicPoint> multipliers, AlgebraicNumber value) {
    int last = multipliers.size() - 1;
    if (!IrrationalDataCheck.suits(program, point, multipliers.get(last))) {
      return Optional.empty();
    }
    WitnessInField setting = WitnessInField.of(program, multipliers.subList(0, last), run);
    return setting.inclusion().equals(Extension.identity(program.field()))
        ? new IrrationalDataCheck(program, feasibility, run)
            .optimal(point, multipliers.get(last), chain(setting, last).space(), value)
        : Optional.empty();
  }

  private List<Integer> feasible(
      AlgebraicPoint point, Optional<AlgebraicNumber> value, List<Extension> known) {
    List<Integer> ranks;
    if (isLong(point)) {
      HighDegreeOptimumCheck pair = new HighDegreeOptimumCheck(program, feasibility, run);
      ranks = pair.feasible(point);
      value.ifPresent(claimed -> pair.attains(point, claimed));
    } else {
      WitnessInField setting = WitnessInField.of(program, List.of(point), known, run);
      List<Scalar> x = setting.vectors().get(0);
      ranks = feasibility.ranks(setting.program(), x, "the point");
      Rejection.unless(
          value.isEmpty() || Fields.isEqual(setting.program().sdp().objective().at(x), value.get()),
          "the objective at the point is not the value");
    }
    findings.add("the point is feasible, and the value is its objective");
    return ranks;
  }

  private void infeasible(DualCertificate certificate) {
    WitnessInField setting =
        WitnessInField.of(program, DualCheck.points(certificate, program, forms), run);
    int last = setting.vectors().size() - 1;
    findings.add(chain(setting, last).infeasible(setting.vectors().get(last)));
  }

  private void unbounded(Approach approach, boolean ray) {
    WitnessInField setting = WitnessInField.of(program, points(approach), run);
    List<List<Scalar>> vectors = setting.vectors();
    String name = ray ? "the ray's origin" : "the interior point";
    feasibility.ranks(setting.program(), vectors.get(0), name);
    findings.add(name + " is feasible");
    if (ray) {
      feasibility.ray(setting.program(), vectors.get(1));
      Rejection.unless(
          setting.program().sdp().objective().along(vectors.get(1)).signum() < 0,
          "the objective does not improve along the ray");
      findings.add("the whole ray is feasible, and the objective improves along it");
    } else {
      new ApproachCheck(setting.program(), vectors.get(0), run)
          .follow(vectors.subList(1, vectors.size()), -1);
      findings.add("the chain of directions leads to feasible points that improve without bound");
    }
  }

  private void unattained(Unattainment witness, AlgebraicNumber value) {
    if (isLong(witness.limit())
        && witness.approach().directions().isEmpty()
        && witness.exclusion().algebraicReductions().isEmpty()) {
      onStrictBoundary(witness, value);
      return;
    }
    List<AlgebraicPoint> points = points(witness.approach());
    int limit = points.size();
    points.add(point(witness.limit(), "the limit"));
    points.addAll(DualCheck.points(witness.exclusion(), program, forms));
    if (isLong(witness.limit())
        && UndividedUnattainmentCheck.proves(
            program,
            points.subList(0, limit),
            points.get(limit),
            points.subList(limit + 1, points.size()),
            value,
            feasibility,
            run)) {
      findings.add("the chain of directions leads to feasible points that tend to the value");
      findings.add(
          "at the value itself, positive semidefinite multipliers prove that no point is feasible");
      return;
    }
    WitnessInField setting = WitnessInField.of(program, points, run);
    List<List<Scalar>> vectors = setting.vectors();
    SparseVector objective = setting.program().sdp().objective();
    Scalar level = objective.at(vectors.get(limit));
    Rejection.unless(Fields.isEqual(level, value), "the objective at the limit is not the value");
    feasibility.ranks(setting.program(), vectors.get(0), "the interior point");
    Rejection.unless(
        objective.at(vectors.get(0)).compareTo(level) > 0,
        "the interior point is not worse than the value");
    findings.add("the interior point is feasible, and worse than the value");
    ApproachCheck approach = new ApproachCheck(setting.program(), vectors.get(0), run);
    approach.follow(vectors.subList(1, limit), 0);
    approach.reach(vectors.get(limit));
    findings.add("the chain of directions leads to feasible points that tend to the value");
    int last = vectors.size() - 1;
    DualCheck exclusion =
        new DualCheck(setting.program().atLevel(level), vectors.subList(limit + 1, last), run);
    findings.add("at the value itself, " + exclusion.infeasible(vectors.get(last)));
  }

  /** The same without dividing, for a long optimum of the closure whose Z meets a strict cone. */
  private void onStrictBoundary(Unattainment witness, AlgebraicNumber value) {
    feasible(
        point(witness.approach().interior(), "the starting point"), Optional.empty(), List.of());
    List<AlgebraicPoint> multipliers = DualCheck.points(witness.exclusion(), program, forms);
    int last = multipliers.size() - 1;
    AffineMap space =
        chain(WitnessInField.of(program, multipliers.subList(0, last), run), last).space();
    AlgebraicPoint limit = point(witness.limit(), "the limit");
    HighDegreeOptimumCheck pair = new HighDegreeOptimumCheck(program, feasibility.ofClosure(), run);
    pair.optimal(limit, multipliers.get(last), space, value);
    pair.attains(limit, value);
    findings.add("the limit has the value, and feasible points tend to it");
    pair.meetsStrictCone(multipliers.get(last));
    findings.add("a positive semidefinite multiplier proves that every feasible point is worse");
  }

  private DualCheck chain(WitnessInField setting, int length) {
    DualCheck check = new DualCheck(setting.program(), setting.vectors().subList(0, length), run);
    if (length > 0) {
      findings.add("the chain of facial reductions holds");
    }
    return check;
  }

  private List<AlgebraicPoint> points(Approach approach) {
    List<AlgebraicPoint> points =
        new ArrayList<>(List.of(point(approach.interior(), "the starting point")));
    approach.directions().forEach(d -> points.add(point(d, "direction " + points.size())));
    return points;
  }

  private AlgebraicPoint point(AlgebraicPoint point, String name) {
    return forms.point(point, program.sdp().variableCount(), name);
  }

  private boolean isLong(AlgebraicPoint point) {
    return program.field().isRationals() && HighDegreeOptimumCheck.isLong(point);
  }

  /** Returns a value as that of the objective that is minimised. */
  private AlgebraicNumber least(AlgebraicNumber value) {
    return Reals.affineImage(value, sign.rational(), Rational.ZERO);
  }
}
