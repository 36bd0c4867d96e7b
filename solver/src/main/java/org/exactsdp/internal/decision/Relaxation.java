package org.exactsdp.internal.decision;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.AffineSpace;
import org.exactsdp.internal.linear.Dyadics;
import org.exactsdp.internal.linear.Echelon;
import org.exactsdp.internal.linear.Matrices;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.real.RealPoint;
import org.exactsdp.internal.real.Reals;
import org.exactsdp.internal.run.Run;

/**
 * Facial reduction of the dual, for a program with an interior point.
 *
 * <p>Let d be a direction of cost 0 whose matrix D = d1 A1 + ... + dn An is semidefinite and not 0,
 * and let V span D's kernel. Where V^T A(x) V is positive definite, so is A(x + t d) for large t.
 * As the interior is dense in both sets, the smaller relaxation V^T A(x) V has the same infimum. If
 * Z is its multiplier then V Z V^T is the program's.
 */
final class Relaxation {
  /** The highest degree of an infimum for which linear algebra in its field is tried. */
  private static final int MOST_DEGREE = 24;

  private static final int MOST_STEP_BITS = 2048;

  private final Sdp sdp;
  private final List<Rational> direction;
  private final ShortCuts shortCuts;
  private final Run run;
  private final List<List<List<Rational>>> kernels = new ArrayList<>();
  private final Sdp relaxed;

  Relaxation(Sdp sdp, List<Rational> direction, ShortCuts shortCuts, Run run) {
    this.sdp = sdp;
    this.direction = direction;
    this.shortCuts = shortCuts;
    this.run = run;
    List<Pencil> blocks = new ArrayList<>();
    for (Pencil block : sdp.blocks()) {
      SymmetricMatrix d = Pencils.at(block, direction).plus(Rational.of(-1), block.matrix(0));
      List<List<Rational>> kernel = Echelon.of(d.size(), Matrices.rows(d)).kernel();
      kernels.add(kernel.stream().map(v -> Vectors.of(Vectors.primitive(v))).toList());
      if (!kernel.isEmpty()) {
        blocks.add(Matrices.congruent(block, kernels.get(kernels.size() - 1)));
      }
    }
    relaxed = new Sdp(blocks, sdp.objective());
  }

  /**
   * Returns the program's verdict. An optimum's certificate is yet to be checked. The other
   * verdicts follow from exact and checked steps, but a {@link Solution} has no place for the
   * argument.
   */
  Optional<Solution> decide() {
    Solution outer = shortCuts.solve(relaxed, List.of()).orElse(null);
    if (outer instanceof Solution.Unbounded || outer instanceof Solution.Unattained) {
      return Optional.of(Witnesses.dropped(outer));
    }
    if (!(outer instanceof Solution.Optimal optimal)
        || !optimal.certificate().orElseThrow().reductions().isEmpty()) {
      return Optional.empty();
    }
    AlgebraicPoint z = expanded(optimal.certificate().orElseThrow().multiplier());
    return optimal.value().degree() == 1 ? atRationalValue(optimal, z) : overField(optimal, z);
  }

  private Optional<Solution> atRationalValue(Solution.Optimal outer, AlgebraicPoint z) {
    List<BigInteger> minpoly = outer.value().minpoly();
    Rational minusValue = new Rational(minpoly.get(0), minpoly.get(1));
    List<Rational> level =
        Vectors.plus(sdp.objective(), minusValue, Vectors.unit(sdp.variableCount() + 1, 0));
    return shortCuts
        .feasibility(sdp, List.of(level))
        .map(
            found ->
                found instanceof Solution.Optimal at
                    ? optimum(outer, at.point(), at.ranks(), z)
                    : unattained(outer));
  }

  /**
   * Every optimal x solves the linear equations A(x) Z = 0. The best solution to try is one that
   * the relaxation cannot tell from its own optimum: under strict complementarity, x + t d is then
   * feasible for large t.
   */
  private Optional<Solution> overField(Solution.Optimal outer, AlgebraicPoint z) {
    if (z.degree() > MOST_DEGREE || !z.q().equals(outer.point().q())) {
      return Optional.empty();
    }
    int n = sdp.variableCount();
    Echelon seen = new Echelon(n);
    for (Pencil block : relaxed.blocks()) {
      Pencils.entries(block).forEach(entry -> seen.add(Vectors.tail(entry)));
    }
    Complementarity equations = new Complementarity(sdp, z, run);
    Optional<AlgebraicPoint> x =
        equations
            .solve(outer.point(), seen.kernel())
            .or(() -> equations.solve(outer.point(), new Echelon(n).kernel()));
    if (x.isEmpty()) {
      return Optional.of(unattained(outer));
    }
    for (int bits = 0; bits <= MOST_STEP_BITS; bits = 2 * bits + 4) {
      List<Rational> step = Vectors.scale(Dyadics.powerOfTwo(bits), direction);
      AlgebraicPoint moved =
          Reals.map(x.get(), new AffineSpace(step, new Echelon(n).kernel()).coordinates());
      Optional<List<Integer>> ranks = ranks(new RealPoint(moved, run));
      if (ranks.isPresent()) {
        return Optional.of(optimum(outer, moved, ranks.get(), z));
      }
    }
    return Optional.empty();
  }

  private Optional<List<Integer>> ranks(RealPoint x) {
    List<Integer> ranks = new ArrayList<>();
    for (Pencil block : sdp.blocks()) {
      if (x.surelyNotSemidefinite(block)) {
        return Optional.empty();
      }
      x.semidefiniteRank(block).ifPresent(ranks::add);
    }
    return Optional.of(ranks).filter(all -> all.size() == sdp.blocks().size());
  }

  /** Returns V Z V^T. */
  private AlgebraicPoint expanded(AlgebraicPoint z) {
    List<List<Rational>> affines = new ArrayList<>();
    int start = 0;
    for (int b = 0; b < kernels.size(); b++) {
      affines.addAll(
          Pencils.entries(
              Pencils.expansion(
                  sdp.blocks().get(b).size(), kernels.get(b), start, relaxed.entryCount())));
      start += SymmetricMatrix.index(kernels.get(b).size(), 0);
    }
    return Reals.map(z, affines);
  }

  private static Solution optimum(
      Solution.Optimal outer, AlgebraicPoint x, List<Integer> ranks, AlgebraicPoint z) {
    return new Solution.Optimal(outer.value(), x, ranks, Witnesses.certificate(z), outer.seed());
  }

  private static Solution unattained(Solution.Optimal outer) {
    return new Solution.Unattained(outer.value(), outer.seed());
  }
}
