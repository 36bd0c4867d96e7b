package org.exactsdp.internal.verify;

import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Enclosure;
import org.exactsdp.Enclosure.Status;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.run.Run;

/**
 * Checks the bounds and the status of an {@link Enclosure}.
 *
 * @param program as a minimisation
 * @param sign -1 if the user maximises
 * @param forms checks the algebraic numbers
 * @param feasibility checks the point
 * @param findings takes what is proved
 * @param run the threads and the clock
 */
record EnclosureCheck(
    SparseProgram program,
    Scalar sign,
    WellFormedness forms,
    Feasibility feasibility,
    List<String> findings,
    Run run) {
  /** Takes an enclosure whose exact solution, if it has one, is checked already. */
  void check(Enclosure claim) {
    if (claim.solution().isPresent()) {
      around(claim.solution().get(), claim);
      return;
    }
    boolean finite = claim.status() == Status.OPTIMAL || claim.status() == Status.FINITE;
    Rejection.unless(
        claim.status() == Status.UNKNOWN
            || (finite && claim.lower().isPresent() && claim.upper().isPresent()),
        "the bounds alone do not support the status");
    boolean minimises = sign.signum() > 0;
    Optional<Scalar> floor =
        (minimises ? claim.lower() : claim.upper()).map(Scalar::of).map(sign::multiply);
    Optional<Scalar> ceiling =
        (minimises ? claim.upper() : claim.lower()).map(Scalar::of).map(sign::multiply);
    Rejection.unless(
        claim.point().isPresent() == ceiling.isPresent(),
        "the point and the bound that it proves must come together");
    Rejection.unless(
        claim.certificate().isEmpty() || floor.isPresent(),
        "the multiplier comes without the bound that it proves");
    if (ceiling.isPresent()) {
      AlgebraicPoint point =
          forms.point(claim.point().orElseThrow(), program.sdp().variableCount(), "the point");
      WitnessInField setting = WitnessInField.of(program, List.of(point), run);
      List<Scalar> x = setting.vectors().get(0);
      feasibility.ranks(setting.program(), x, "the point");
      Scalar reached = setting.program().sdp().objective().at(x);
      Rejection.unless(
          reached.compareTo(ceiling.get()) <= 0
              && (floor.isEmpty() || reached.compareTo(floor.get()) >= 0),
          "the objective at the point is not between the bounds");
      findings.add(
          "the point is feasible, and proves the " + (minimises ? "upper" : "lower") + " bound");
    }
    if (claim.certificate().isPresent()) {
      WitnessInField setting =
          WitnessInField.of(
              program, DualCheck.points(claim.certificate().get(), program, forms), run);
      int last = setting.vectors().size() - 1;
      boolean attained = claim.status() == Status.OPTIMAL;
      Scalar bound =
          new DualCheck(setting.program(), setting.vectors().subList(0, last), run)
              .bound(setting.vectors().get(last), attained);
      String which = minimises ? "lower" : "upper";
      Rejection.unless(
          bound.compareTo(floor.orElseThrow()) >= 0,
          "the multiplier does not give the " + which + " bound");
      findings.add(
          "a positive semidefinite multiplier proves the "
              + which
              + " bound"
              + (attained ? ", and that the value is attained" : ""));
    }
  }

  private void around(Solution solution, Enclosure claim) {
    Rejection.unless(
        claim.status() == Status.of(solution), "the status is not the exact verdict's");
    Optional<AlgebraicNumber> value = Verdicts.value(solution);
    Rejection.unless(
        claim.certificate().isEmpty() && claim.point().equals(Verdicts.point(solution)),
        "the point is not the exact verdict's");
    bounds(claim.lower(), value, -1);
    bounds(claim.upper(), value, 1);
  }

  private void bounds(Optional<Rational> bound, Optional<AlgebraicNumber> value, int side) {
    if (bound.isPresent()) {
      String name = side < 0 ? "the lower bound" : "the upper bound";
      Rejection.unless(
          value.isPresent()
              && side * Reals.compare(AlgebraicNumber.of(bound.get()), value.get()) >= 0,
          name + " is false");
      findings.add(name + " holds for that value");
    }
  }
}
