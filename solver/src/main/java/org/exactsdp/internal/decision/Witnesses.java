package org.exactsdp.internal.decision;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Approach;
import org.exactsdp.CheckFailedException;
import org.exactsdp.DualCertificate;
import org.exactsdp.Rational;
import org.exactsdp.Ray;
import org.exactsdp.Solution;
import org.exactsdp.Unattainment;
import org.exactsdp.Verification;
import org.exactsdp.internal.decision.PrimalFaces.Empty;
import org.exactsdp.internal.decision.PrimalFaces.Face;
import org.exactsdp.internal.decision.presolve.Presolved;
import org.exactsdp.internal.decision.search.FaceSearch;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.program.StatedProgram;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.homotopy.limits.ObjectiveValues;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.CertificateCheck;
import org.exactsdp.internal.verify.UndividedUnattainmentCheck;

/** Turns what the steps found into the public verdicts, and checks each on the user's program. */
final class Witnesses {
  private static final int[] PUSH_BITS = {0, 1, 4, 12, 32, 96};

  private final StatedProgram program;
  private final Run run;
  private final long seed;

  Witnesses(StatedProgram program, Run run) {
    this.program = program;
    this.run = run;
    this.seed = run.options().seed();
  }

  Solution infeasible(Empty empty) {
    return required(
        new Solution.Infeasible(
            Optional.of(certificate(empty.chain(), primitive(empty.multiplier()))), seed));
  }

  Solution unbounded(Face face, List<List<Scalar>> directions) {
    Approach approach = approach(face, directions);
    return required(
        directions.size() == 1
            ? new Solution.Unbounded(
                Optional.of(new Ray(approach.interior(), approach.directions().get(0))), seed)
            : new Solution.Unbounded(Optional.empty(), seed, Optional.of(approach)));
  }

  /** Returns the core's optimum as the program's, if it is feasible there. */
  Optional<Solution> optimal(DualFaces faces, OptimalPair optimum, FaceSearch search) {
    PrimalDualPair pair = optimum.pair();
    if (!optimum.isLong()) {
      return optimal(
          faces,
          faces.point(pair.x(), Scalar.ONE),
          faces.multiplier(pair.z()),
          faces.core().objective().at(pair.x()));
    }
    Solution.Optimal claim = undivided(faces, optimum);
    return pushed(faces, claim)
        .or(
            () ->
                faces.steps().isEmpty()
                    ? onStrictBoundary(faces.face(), claim)
                    : excluded(faces, claim, search));
  }

  /**
   * Checks a long optimum, after a push along the directions that step 2 took away, if intervals
   * show that it needs one. That spares step 4 a division by the pair's denominator.
   */
  private Optional<Solution> pushed(DualFaces faces, Solution.Optimal claim) {
    List<List<Scalar>> directions = faces.directions().stream().map(Scalar::primitive).toList();
    if (directions.isEmpty()
        || !directions.stream().allMatch(d -> Fields.fieldOf(d).isRationals())) {
      return ranked(claim);
    }
    for (int bits : PUSH_BITS) {
      List<SparseVector> x =
          new ArrayList<>(AffineMap.identity(directions.get(0).size()).coordinates());
      // Each direction must outweigh the later ones.
      for (int k = 0; k < directions.size() && bits > 0; k++) {
        Scalar far =
            Scalar.of(BigInteger.ONE.shiftLeft(bits * (1 + 2 * (directions.size() - k - 1))));
        for (int i = 0; i < x.size(); i++) {
          x.set(i, x.get(i).plus(far.multiply(directions.get(k).get(i))));
        }
      }
      AlgebraicPoint moved = Reals.map(claim.point(), x);
      if (program.sparse().sdp().blocks().stream()
          .noneMatch(new RealPoint(moved, run)::surelyNotSemidefinite)) {
        return ranked(
            new Solution.Optimal(claim.value(), moved, List.of(), claim.certificate(), seed));
      }
    }
    return Optional.empty();
  }

  /**
   * Step 4 without dividing: the rational blocks of a long Z may be enough to exclude its value.
   */
  private Optional<Solution> excluded(DualFaces faces, Solution.Optimal closed, FaceSearch search) {
    SparseProgram sparse = program.sparse();
    if (!sparse.field().isRationals()
        || !closed.certificate().orElseThrow().algebraicReductions().isEmpty()
        || !faces.directions().stream().allMatch(d -> Fields.fieldOf(d).isRationals())) {
      return Optional.empty();
    }
    DualCertificate bound = closed.certificate().orElseThrow();
    List<List<Matrix>> known = new ArrayList<>(faces.face().chain());
    known.add(UndividedUnattainmentCheck.rationalBlocks(sparse.sdp(), bound.multiplier()));
    SparseProgram feasibility =
        new SparseProgram(
            sparse.sdp().withObjective(SparseVector.ZERO), sparse.equalities(), sparse.strict());
    if (!(PrimalFaces.reduce(feasibility, known, search, run) instanceof Empty level)
        || !level.extension().to().isRationals()) {
      return Optional.empty();
    }
    List<AlgebraicPoint> later = new ArrayList<>(List.of(bound.multiplier()));
    level.chain().stream()
        .skip(known.size())
        .forEach(z -> later.add(Fields.point(SparseProgram.flatten(z))));
    Unattainment witness =
        new Unattainment(
            approach(faces.face(), faces.directions()),
            closed.point(),
            new DualCertificate(
                bound.reductions(),
                Fields.point(SparseProgram.flatten(primitive(level.multiplier()))),
                later));
    return Optional.<Solution>of(
            new Solution.Unattained(closed.value(), seed, Optional.of(witness)))
        .filter(this::passes);
  }

  /** Does the same for a pair whose numerators have irrational coefficients. */
  Optional<Solution> optimal(DualFaces found, FractionPair optimum) {
    DualFaces faces = found.over(optimum.extension());
    SparseSdp sdp = program.sparse().sdp().over(optimum.extension());
    List<Matrix> squares = faces.face().presolved().kernelSquares();
    AlgebraicPoint all =
        optimum
            .map(
                (pair, denominator) ->
                    new PrimalDualPair(
                        pair.extension(),
                        faces.point(pair.x(), denominator),
                        plus(faces.multiplier(pair.z()), denominator, squares)))
            .point(sdp, run);
    int n = sdp.variableCount();
    int last = all.coordinates().size() - 1;
    return pushed(
        faces,
        claim(
            ObjectiveValues.at(part(all, last, last + 1), SparseVector.unit(1), run),
            part(all, 0, n),
            certificate(faces.face().chain(), part(all, n, last))));
  }

  private Solution.Optimal undivided(DualFaces faces, OptimalPair optimum) {
    List<Scalar> x = faces.point(optimum.pair().x(), optimum.denominator());
    List<Matrix> z =
        withKernels(
            faces.multiplier(optimum.pair().z()), faces.face().presolved(), optimum.denominator());
    AlgebraicPoint both =
        fractions(
            Stream.concat(x.stream(), SparseProgram.flatten(z).stream()).toList(),
            optimum.denominator());
    return claim(
        optimum.value().orElseThrow(),
        part(both, 0, x.size()),
        certificate(faces.face().chain(), part(both, x.size(), both.coordinates().size())));
  }

  /**
   * A Z that is not 0 on a strict cone excludes its own bound, so step 4 need not divide by a long
   * pair.
   */
  private Optional<Solution> onStrictBoundary(Face face, Solution.Optimal closed) {
    Unattainment witness =
        new Unattainment(
            approach(face, List.of()), closed.point(), closed.certificate().orElseThrow());
    return Optional.<Solution>of(
            new Solution.Unattained(closed.value(), seed, Optional.of(witness)))
        .filter(found -> program.hasStrictCone() && passes(found));
  }

  Optional<Solution> optimal(DualFaces faces, List<Scalar> x, List<Matrix> z, Scalar value) {
    boolean constant = program.sparse().sdp().objective().isConstant();
    return ranked(
        claim(
            Fields.number(value, run),
            Fields.point(ShortPoint.near(program.sparse(), x, run)),
            certificate(constant ? List.of() : faces.face().chain(), z)));
  }

  /** Returns a pair of the rational program itself as its optimum, if it is one. */
  Optional<Solution> optimal(PrimalDualPair pair) {
    return ranked(
        claim(
            Fields.number(program.sparse().sdp().objective().at(pair.x()), run),
            Fields.point(pair.x()),
            certificate(List.of(), pair.z())));
  }

  private Solution.Optimal claim(
      AlgebraicNumber least, AlgebraicPoint x, DualCertificate certificate) {
    return new Solution.Optimal(value(least), x, List.of(), Optional.of(certificate), seed);
  }

  private Optional<Solution> ranked(Solution.Optimal claim) {
    return run.stage(
        "certificate",
        () -> CertificateCheck.ranked(program, claim, run).map(Solution.class::cast));
  }

  Optional<Solution> unattained(DualFaces found, List<Scalar> limit, Scalar infimum, Empty level) {
    DualFaces faces = found.over(level.extension());
    Unattainment witness =
        new Unattainment(
            approach(faces.face(), faces.directions()),
            Fields.point(faces.point(level.extension().map(limit), Scalar.ONE)),
            certificate(level.chain(), primitive(level.multiplier())));
    return Optional.<Solution>of(
            new Solution.Unattained(value(Fields.number(infimum, run)), seed, Optional.of(witness)))
        .filter(this::passes);
  }

  /** Tells whether a verdict's point and witness, as far as it has them, hold. */
  boolean passes(Solution solution) {
    return run.stage(
        "certificate",
        () ->
            CertificateCheck.check(program, solution, run).outcome()
                != Verification.Outcome.REJECTED);
  }

  private Solution required(Solution solution) {
    if (!passes(solution)) {
      throw new CheckFailedException("a certificate failed its check");
    }
    return solution;
  }

  /** Returns the program's value from that of the objective that is minimised. */
  AlgebraicNumber value(AlgebraicNumber least) {
    return Reals.affineImage(least, program.sign().rational(), Rational.ZERO);
  }

  private static Approach approach(Face face, List<List<Scalar>> directions) {
    return new Approach(
        Fields.point(face.point()),
        directions.stream().map(Scalar::primitive).map(Fields::point).toList());
  }

  static DualCertificate certificate(List<List<Matrix>> chain, List<Matrix> z) {
    return certificate(chain, Fields.point(SparseProgram.flatten(z)));
  }

  private static DualCertificate certificate(List<List<Matrix>> chain, AlgebraicPoint multiplier) {
    List<List<Rational>> rational = new ArrayList<>();
    List<AlgebraicPoint> algebraic = new ArrayList<>();
    for (List<Matrix> reduction : chain) {
      List<Scalar> entries = SparseProgram.flatten(reduction);
      if (algebraic.isEmpty() && Fields.fieldOf(entries).isRationals()) {
        rational.add(entries.stream().map(Scalar::rational).toList());
      } else {
        algebraic.add(Fields.point(entries));
      }
    }
    return new DualCertificate(rational, multiplier, algebraic);
  }

  /**
   * Adds K K^T for the common kernel K to a long multiplier. That proves nothing, but with it the
   * ranks of A(x) and Z add up to the size, and the check needs no minors of algebraic numbers.
   */
  static List<Matrix> withKernels(List<Matrix> z, Presolved presolved, Scalar denominator) {
    return denominator.isRational() ? z : plus(z, denominator, presolved.kernelSquares());
  }

  static List<Matrix> plus(List<Matrix> z, Scalar factor, List<Matrix> other) {
    return IntStream.range(0, z.size()).mapToObj(b -> z.get(b).plus(factor, other.get(b))).toList();
  }

  /** Returns numerators over a denominator as a point, without dividing. */
  static AlgebraicPoint fractions(List<Scalar> numerators, Scalar denominator) {
    AlgebraicPoint all =
        Fields.point(Stream.concat(Stream.of(denominator), numerators.stream()).toList());
    return new AlgebraicPoint(
        all.q(),
        all.coordinates().get(0),
        all.coordinates().subList(1, numerators.size() + 1),
        all.interval());
  }

  static AlgebraicPoint part(AlgebraicPoint point, int from, int to) {
    return new AlgebraicPoint(
        point.q(), point.q0(), point.coordinates().subList(from, to), point.interval());
  }

  /** Returns the positive multiple with coprime integer coefficients. */
  static List<Matrix> primitive(List<Matrix> z) {
    Scalar factor = Scalar.content(SparseProgram.flatten(z)).inverse();
    return z.stream().map(block -> block.scale(factor)).toList();
  }

  /** Returns the same verdict with no witness. */
  static Solution dropped(Solution solution) {
    long seed = solution.seed();
    if (solution instanceof Solution.Optimal optimal) {
      return new Solution.Optimal(
          optimal.value(), optimal.point(), optimal.ranks(), Optional.empty(), seed);
    }
    if (solution instanceof Solution.Unattained unattained) {
      return new Solution.Unattained(unattained.value(), seed);
    }
    return solution instanceof Solution.Unbounded
        ? new Solution.Unbounded(Optional.empty(), seed)
        : new Solution.Infeasible(Optional.empty(), seed);
  }
}
