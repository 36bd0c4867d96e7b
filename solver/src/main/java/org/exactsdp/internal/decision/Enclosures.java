package org.exactsdp.internal.decision;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.CheckFailedException;
import org.exactsdp.DualCertificate;
import org.exactsdp.Enclosure;
import org.exactsdp.Enclosure.Status;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.Verification;
import org.exactsdp.internal.decision.presolve.PrimalOrDual;
import org.exactsdp.internal.decision.presolve.Subprogram;
import org.exactsdp.internal.decision.search.FaceSearch;
import org.exactsdp.internal.decision.search.OptimumSearch;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.program.StatedProgram;
import org.exactsdp.internal.exact.real.Decimals;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.interior.CentralPath;
import org.exactsdp.internal.rounding.StrictPoints;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.CertificateCheck;
import org.exactsdp.internal.verify.Verdicts;
import org.jspecify.annotations.Nullable;

/**
 * Bounds from a strictly feasible pair of the core. Its multiplier carries over to the program as
 * it is, and its point after a push along the dual's directions.
 */
final class Enclosures {
  /** Longer runs stop here and at each double of it, to have bounds at hand for a limit. */
  private static final int FIRST_STOP_BITS = 256;

  private final StatedProgram program;
  private final FaceSearch search;
  private final Run run;
  private Supplier<Enclosure> best;
  private int offeredBits = -1;

  Enclosures(StatedProgram program, FaceSearch search, Run run) {
    this.program = program;
    this.search = search;
    this.run = run;
    best = () -> Enclosure.unknown(run.options().seed());
  }

  /** Returns bounds to the digits wanted; empty if digits are not the way to them. */
  Optional<Enclosure> ofCore(DualFaces faces) {
    List<Subprogram> parts = Subprogram.split(faces.core());
    List<Subprogram> costly = parts.stream().filter(part -> !part.isFree()).toList();
    if (costly.isEmpty() || !OptimumSearch.usesDigits(run)) {
      return Optional.empty();
    }
    offer(faces);
    for (int bits = FIRST_STOP_BITS; 2 * bits <= wantedBits(); bits *= 2) {
      int stop = bits;
      costly.forEach(part -> run.stage("guess", () -> search.optimum(part).path().advance(stop)));
      offer(faces);
    }
    run.progress("following the central path to " + run.options().digits() + " digits");
    Rational rough = faces.core().objective().get(0).approximate(0);
    for (Subprogram part : costly) {
      Rational own = search.side(part).value(search.optimum(part).path().latest().primalValue());
      rough = rough.add(own.multiply(part.weight().approximateRelative(Long.SIZE)));
    }
    // The rough value may be far too large, so the second round takes its size from the first.
    Rational size = rough.abs();
    while (true) {
      Rational share = tolerance(size, run).divide(Rational.of(2L * costly.size()));
      List<PrimalDualPair> pairs = new ArrayList<>();
      for (Subprogram part : parts) {
        Optional<PrimalDualPair> pair =
            part.isFree()
                ? Optional.of(search.interior(part))
                : run.stage(
                    "guess",
                    () ->
                        StrictPoints.enclose(
                                search.side(part).sdp(),
                                search.optimum(part).path(),
                                share.divide(part.weight().approximateRelative(Long.SIZE)),
                                run)
                            .map(search.side(part)::back));
        if (pair.isEmpty()) {
          return Optional.empty();
        }
        pairs.add(pair.get());
      }
      Enclosure found = run.stage("certificate", () -> fromPairs(faces, parts, pairs, run));
      Rational lower = found.lower().orElseThrow();
      Rational upper = found.upper().orElseThrow();
      size = lower.signum() > 0 ? lower : upper.signum() < 0 ? upper.negate() : Rational.ZERO;
      if (upper.subtract(lower).compareTo(tolerance(size, run)) <= 0) {
        return Optional.of(found);
      }
    }
  }

  /** Offers the one bound that a feasible point gives. */
  void offer(PrimalFaces.Face face) {
    offer(
        aside ->
            Optional.of(
                checked(
                    Status.UNKNOWN,
                    Optional.empty(),
                    face.presolved().sdp().objective().at(face.interior()),
                    face.point(),
                    Optional.empty(),
                    aside)));
  }

  /** Offers the bounds that the digits at hand give, until those are all that is wanted. */
  void offer(DualFaces faces) {
    offer(faces, false);
  }

  /** Offers the bounds of a fresh path, as equations may have found the infimum with few digits. */
  void offerAfresh(DualFaces faces) {
    offer(faces, true);
  }

  private void offer(DualFaces faces, boolean afresh) {
    if (offeredBits >= wantedBits() || !OptimumSearch.usesDigits(run)) {
      return;
    }
    List<Subprogram> parts = Subprogram.split(faces.core());
    List<Function<Run, PrimalDualPair>> pairs = new ArrayList<>();
    int least = Integer.MAX_VALUE;
    for (Subprogram part : parts) {
      if (part.isFree()) {
        PrimalDualPair interior = search.interior(part);
        pairs.add(aside -> interior);
        continue;
      }
      CentralPath path = search.optimum(part).path();
      ApproximateSolution estimate = path.latest();
      PrimalOrDual side = search.side(part);
      List<Scalar> inside = side.isDual() ? search.interior(part).x() : List.of();
      List<Matrix> definite = search.recession(part).z();
      least = Math.min(least, estimate.bits());
      boolean rational = Fields.fieldOf(SparseProgram.flatten(definite)).isRationals();
      pairs.add(
          aside -> {
            ApproximateSolution digits =
                afresh
                        && estimate.bits() < wantedBits()
                        && OptimumSearch.isShort(side.sdp(), wantedBits())
                    ? new CentralPath(side.sdp(), aside).advance(wantedBits()).orElse(estimate)
                    : estimate;
            PrimalDualPair near = side.back(StrictPoints.near(side.sdp(), digits, aside));
            return new PrimalDualPair(
                near.extension(),
                near.x().isEmpty() ? inside : near.x(),
                near.z().isEmpty() && rational ? definite : near.z());
          });
    }
    offeredBits = least;
    offer(
        aside -> {
          List<PrimalDualPair> rounded = pairs.stream().map(pair -> pair.apply(aside)).toList();
          boolean whole =
              IntStream.range(0, parts.size())
                  .allMatch(
                      p ->
                          !rounded.get(p).x().isEmpty()
                              && (parts.get(p).isFree() || !rounded.get(p).z().isEmpty()));
          return whole ? Optional.of(fromPairs(faces, parts, rounded, aside)) : Optional.empty();
        });
  }

  /** The work is done on demand, apart from the solve's clock and random choices. */
  private void offer(Function<Run, Optional<Enclosure>> work) {
    Supplier<Enclosure> earlier = best;
    SolverOptions options =
        SolverOptions.defaults()
            .withSeed(run.options().seed())
            .withThreads(run.options().threads());
    best =
        new Supplier<>() {
          private @Nullable Enclosure known;

          @Override
          public synchronized Enclosure get() {
            if (known == null) {
              known = work.apply(new Run(options)).orElseGet(earlier);
            }
            return known;
          }
        };
    run.options().enclosures().accept(best);
  }

  private Enclosure fromPairs(
      DualFaces faces, List<Subprogram> parts, List<PrimalDualPair> pairs, Run worker) {
    SparseSdp core = faces.core();
    PrimalDualPair pair = Subprogram.join(core, parts, pairs, worker);
    boolean attained =
        faces.steps().isEmpty()
            && parts.stream().noneMatch(Subprogram::isFree)
            && !program.hasStrictCone();
    return checked(
        attained ? Status.OPTIMAL : Status.FINITE,
        Optional.of(core.slack(pair.z()).get(0)),
        core.objective().at(pair.x()),
        faces.feasiblePoint(pair.x(), worker),
        Optional.of(Witnesses.certificate(faces.face().chain(), faces.multiplier(pair.z()))),
        worker);
  }

  /** Rounds the bounds on the minimised objective outward, and checks all on the user's program. */
  private Enclosure checked(
      Status status,
      Optional<Scalar> floor,
      Scalar reached,
      List<Scalar> x,
      Optional<DualCertificate> certificate,
      Run worker) {
    Scalar width = floor.map(reached::subtract).orElse(Scalar.ZERO);
    int unit =
        width.isZero()
            ? -run.options().digits() - 1
            : Decimals.exponent(width.approximateRelative(8)) - 2;
    Optional<Rational> low = floor.map(bound -> above(bound.negate(), unit).negate());
    Optional<Rational> high = Optional.of(above(reached, unit));
    boolean minimises = program.source().sense() == Program.Sense.MINIMIZE;
    Enclosure enclosure =
        new Enclosure(
            status,
            minimises ? low : high.map(Rational::negate),
            minimises ? high : low.map(Rational::negate),
            Optional.of(Fields.point(x)),
            certificate,
            Optional.empty(),
            run.options().seed());
    Verification verification = CertificateCheck.check(program, enclosure, worker);
    if (verification.outcome() != Verification.Outcome.PROVED) {
      throw new CheckFailedException(
          verification.findings().get(verification.findings().size() - 1));
    }
    return enclosure;
  }

  /** Returns an exact verdict as an enclosure. */
  static Enclosure around(Solution solution, Run run) {
    Optional<AlgebraicNumber> value = Verdicts.value(solution);
    Optional<Scalar> exact =
        value.map(number -> Fields.adjoin(NumberField.RATIONALS, number, run).values().get(0));
    int unit = -run.options().digits() - 1;
    return new Enclosure(
        Status.of(solution),
        exact.map(v -> above(v.negate(), unit).negate()),
        exact.map(v -> above(v, unit)),
        Verdicts.point(solution),
        Optional.empty(),
        Optional.of(solution),
        solution.seed());
  }

  /**
   * Returns a multiple of 10^unit that is no less than the number, and less than 2 of them more.
   */
  private static Rational above(Scalar number, int unit) {
    int bits = Math.max(0, -4 * unit) + 2;
    Rational high =
        number.isRational()
            ? number.rational()
            : number.approximate(bits).add(Dyadics.powerOfTwo(-bits));
    return Rational.of(Decimals.round(high, unit, RoundingMode.CEILING));
  }

  private static Rational tolerance(Rational size, Run run) {
    Rational scale = size.compareTo(Rational.ONE) > 0 ? size : Rational.ONE;
    return scale.divide(Rational.of(BigInteger.TEN.pow(run.options().digits())));
  }

  private int wantedBits() {
    return (int) (run.options().digits() * 3.33) + 8;
  }
}
