package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.lattice.Composita;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SecondOrderCone;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Run;

/**
 * The optimum of a rational program with one long second-order cone beside linear constraints:
 * least squares, a projection, a convex quadratic program. Its numbers are too long to read off
 * digits, but digits show the active inequalities. On those, with Q = a b - Σ v²/D, the condition
 * ∇Q = μ ∇ℓ is linear, and Q = 0 leaves one square root.
 */
final class QuadraticOptimum {
  /** A coordinate that the conditions leave free is fixed to so many bits. */
  private static final int FREE_BITS = 64;

  private final SparseProgram program;
  private final SparseSdp sdp;
  private final int place;
  private final SecondOrderCone cone;
  private final Run run;

  private QuadraticOptimum(SparseProgram program, int place, Run run) {
    this.program = program;
    this.sdp = program.sdp();
    this.place = place;
    this.cone = (SecondOrderCone) sdp.blocks().get(place);
    this.run = run;
  }

  static Optional<QuadraticOptimum> of(SparseProgram program, Run run) {
    List<Block> blocks = program.sdp().blocks();
    int[] curved =
        IntStream.range(0, blocks.size()).filter(b -> blocks.get(b).size() > 1).toArray();
    return curved.length == 1
            && blocks.get(curved[0]) instanceof SecondOrderCone
            && program.field().isRationals()
            && !program.sdp().objective().isConstant()
        ? Optional.of(new QuadraticOptimum(program, curved[0], run))
        : Optional.empty();
  }

  /** Proposes a pair near the witnesses of an enclosure. */
  Optional<PrimalDualPair> near(AlgebraicPoint point, AlgebraicPoint multiplier) {
    List<Scalar> x = Fields.coordinates(point);
    List<Matrix> z = sdp.multiplier(Fields.coordinates(multiplier));
    if (point.degree() > 1 || multiplier.degree() > 1 || z.get(place).get(0, 0).isZero()) {
      return Optional.empty();
    }
    List<Integer> active =
        IntStream.range(0, z.size())
            .filter(b -> b != place && row(b).at(x).compareTo(z.get(b).get(0, 0)) <= 0)
            .boxed()
            .toList();
    Scalar mu = cone.b().at(x).divide(z.get(place).get(0, 0));
    return stationary(active)
        .flatMap(space -> onBoundary(space, Stream.concat(x.stream(), Stream.of(mu)).toList()))
        .filter(both -> both.get(x.size()).signum() > 0)
        .flatMap(both -> withMultiplier(both.subList(0, x.size()), both.get(x.size()), active, z));
  }

  private SparseVector row(int block) {
    return sdp.blocks().get(block).get(0, 0);
  }

  /** Returns the (x, μ) that satisfy the linear conditions. */
  private Optional<AffineMap> stationary(List<Integer> active) {
    int n = sdp.variableCount();
    List<SparseVector> equations = new ArrayList<>(program.equalities());
    active.forEach(b -> equations.add(row(b)));
    Optional<AffineMap> face = LinearSystem.solve(n, equations, run);
    if (face.isEmpty()) {
      return face;
    }
    List<SparseVector.Sum> slopes =
        Stream.generate(SparseVector.Sum::new).limit(face.get().dimension()).toList();
    BiConsumer<SparseVector, SparseVector> addGradientTimes =
        (function, factor) -> {
          SparseVector gradient = face.get().pull(function).linear();
          for (int k = 0; k < gradient.count(); k++) {
            slopes.get(gradient.place(k) - 1).add(gradient.value(k), factor);
          }
        };
    addGradientTimes.accept(cone.a(), cone.b());
    addGradientTimes.accept(cone.b(), cone.a());
    for (int i = 0; i < cone.v().size(); i++) {
      run.checkAlive();
      SparseVector v = cone.v().get(i);
      addGradientTimes.accept(v, v.scale(Scalar.of(-2).divide(cone.weights().get(i))));
    }
    addGradientTimes.accept(sdp.objective(), SparseVector.of(n + 1, Scalar.of(-1)));
    slopes.forEach(slope -> equations.add(slope.build()));
    return LinearSystem.solve(n + 1, equations, run);
  }

  /** On that space Q depends on one linear form, so all parameters but one may be fixed. */
  private Optional<List<Scalar>> onBoundary(AffineMap space, List<Scalar> near) {
    List<Scalar> guess = new ArrayList<>();
    for (int k = 1; k <= space.dimension(); k++) {
      guess.add(rounded(near.get(space.coordinates().indexOf(SparseVector.unit(k)))));
    }
    List<Scalar> start = space.at(guess);
    Matrix at = cone.at(start);
    for (int k = 1; k <= guess.size(); k++) {
      int moved = k;
      List<Scalar> step = space.coordinates().stream().map(c -> c.get(moved)).toList();
      Matrix along = cone.along(step);
      Optional<Scalar> length =
          smallRoot(cone.form(along, along), cone.form(at, along), cone.form(at, at));
      if (length.isPresent()) {
        return Optional.of(
            IntStream.range(0, start.size())
                .mapToObj(i -> start.get(i).add(length.get().multiply(step.get(i))))
                .toList());
      }
    }
    return Optional.empty();
  }

  private static Scalar rounded(Scalar number) {
    return Scalar.of(number.approximate(FREE_BITS));
  }

  /** Returns the root of a t² + 2 b t + c that is nearer to 0. */
  private static Optional<Scalar> smallRoot(Scalar a, Scalar b, Scalar c) {
    Rational discriminant = b.multiply(b).subtract(a.multiply(c)).rational();
    if (b.isZero() || discriminant.signum() < 0) {
      return Optional.empty();
    }
    Scalar root = Composita.squareRoot(discriminant).multiply(Scalar.of(b.signum()));
    return Optional.of(a.isZero() ? c.divide(b.add(b)).negate() : root.subtract(b).divide(a));
  }

  private Optional<PrimalDualPair> withMultiplier(
      List<Scalar> x, Scalar mu, List<Integer> active, List<Matrix> near) {
    List<Matrix> z = new ArrayList<>(sdp.zeroMultiplier());
    Matrix value = cone.at(x);
    if (cone.semidefiniteRank(value, run).isEmpty()) {
      return Optional.empty();
    }
    z.set(place, cone.kernel(value, run).scale(mu.inverse()));
    AffineMap space = LinearSystem.solve(x.size(), program.equalities(), run).orElseThrow();
    List<SparseVector.Sum> sums =
        Stream.generate(SparseVector.Sum::new).limit(space.dimension()).toList();
    for (int u = 0; u <= active.size(); u++) {
      SparseVector term =
          space.pull(u == 0 ? sdp.slack(z).scale(Scalar.of(-1)) : row(active.get(u - 1))).linear();
      for (int k = 0; k < term.count(); k++) {
        sums.get(term.place(k) - 1).add(u, term.value(k));
      }
    }
    return LinearSystem.prepare(
            active.size(), sums.stream().map(SparseVector.Sum::build).toList(), run)
        .solution(free -> rounded(near.get(active.get(free - 1)).get(0, 0)))
        .map(
            weights -> {
              for (int u = 0; u < active.size(); u++) {
                z.set(active.get(u), Matrix.ofColumns(1, List.of(weights.subList(u, u + 1))));
              }
              NumberField field = Fields.fieldOf(Stream.concat(x.stream(), Stream.of(mu)).toList());
              return new PrimalDualPair(Extension.ofRationals(field), x, z);
            });
  }
}
