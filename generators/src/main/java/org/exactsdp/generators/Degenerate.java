package org.exactsdp.generators;

import static org.exactsdp.generators.Constructions.sum;
import static org.exactsdp.generators.Constructions.unit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.generators.Instance.Verdict;

/**
 * Programs that defeat floating point. Each is a small core with the defect, filled up to size and
 * disguised.
 */
final class Degenerate {
  private Degenerate() {}

  /**
   * [[1, x], [x, d]] and [[dx, d], [d, x]] leave only x = sqrt(d). There each has a kernel vector
   * with no zero entry, which forces the other variables, all off the blocks, to 0.
   */
  static Instance irrationalPoint(Parameters parameters, RandomEntries draws) {
    int m = parameters.m();
    ShapeException.requireAtLeast("m", m, 4);
    List<SymmetricMatrix> pinned =
        new ArrayList<>(List.of(unit(m, 0, 2), unit(m, 1, 3), unit(m, 0, 3)));
    for (int row = 4; row < m; row++) {
      pinned.addAll(List.of(unit(m, row, 0), unit(m, row, 2)));
    }
    int n = ShapeException.requireRange("n for m = " + m, parameters.n(), 1, 1 + pinned.size());
    // No square is 2 or 3 modulo 4.
    Rational d = Rational.of(draws.positive().numerator().setBit(1));
    SymmetricMatrix corner = sum(unit(4, 0, 0), unit(4, 1, 1, d), unit(4, 2, 3, d));
    List<SymmetricMatrix> matrices = new ArrayList<>();
    matrices.add(Constructions.blockDiagonal(corner, draws.definite(m - 4)));
    matrices.add(sum(unit(m, 0, 1), unit(m, 2, 2, d), unit(m, 3, 3)));
    matrices.addAll(pinned.subList(0, n - 1));

    Rational shift = draws.entry();
    Rational scale = draws.positive();
    List<Rational> objective = new ArrayList<>(List.of(shift, scale));
    objective.addAll(draws.entries(n - 1));
    return Instance.of(
        Disguise.of(Constructions.program(matrices, objective), draws.seed()),
        Verdict.OPTIMAL,
        plusRoot(shift.numerator(), scale.multiply(scale).multiply(d).numerator()));
  }

  /**
   * A zero corner forces x1 = 0, which is the next diagonal entry and forces x2 = 0, and so on. No
   * exposing matrix sees more than one link of the chain.
   */
  static Instance singular(Parameters parameters, RandomEntries draws) {
    ShapeException.requireAtLeast("m", parameters.m(), 2);
    ShapeException.requireAtLeast("n", parameters.n(), 1);
    int most = Math.min(parameters.m() - 1, parameters.n());
    int steps = ShapeException.requireRange("the steps", parameters.k().orElse(most), 1, most);
    int size = steps + 1;
    List<SymmetricMatrix> matrices = new ArrayList<>();
    matrices.add(unit(size, steps, steps, draws.positive()));
    for (int k = 1; k <= steps; k++) {
      SymmetricMatrix link = unit(size, k - 1, steps, draws.positive());
      matrices.add(k < steps ? sum(link, unit(size, k, k, draws.positive())) : link);
    }
    return fill(matrices, draws.entries(steps), Verdict.OPTIMAL, parameters, draws);
  }

  /** On [[0, x1, 0], [x1, x2, 0], [0, 0, x1 + g]] the least x1 is 0; the dual's value is -g. */
  static Instance dualityGap(Parameters parameters, RandomEntries draws) {
    List<SymmetricMatrix> matrices =
        List.of(unit(3, 2, 2, draws.positive()), sum(unit(3, 0, 1), unit(3, 2, 2)), unit(3, 1, 1));
    List<Rational> costs = List.of(draws.positive(), Rational.ZERO);
    return fill(matrices, costs, Verdict.OPTIMAL, parameters, draws);
  }

  /** [[0, a], [a, x]] is never semidefinite, but comes as near as one likes. */
  static Instance weaklyInfeasible(Parameters parameters, RandomEntries draws) {
    List<SymmetricMatrix> matrices = List.of(unit(2, 0, 1, draws.positive()), unit(2, 1, 1));
    return fill(matrices, List.of(draws.positive()), Verdict.INFEASIBLE, parameters, draws);
  }

  /** On [[x1, a], [a, x2]], x1 tends to 0. */
  static Instance unattained(Parameters parameters, RandomEntries draws) {
    List<SymmetricMatrix> matrices =
        List.of(unit(2, 0, 1, draws.positive()), unit(2, 0, 0), unit(2, 1, 1));
    List<Rational> costs = List.of(draws.positive(), Rational.ZERO);
    return fill(matrices, costs, Verdict.UNATTAINED, parameters, draws);
  }

  /** On [[a, x1], [x1, x2]], x1 falls without bound along a parabola, but along no half line. */
  static Instance unbounded(Parameters parameters, RandomEntries draws) {
    List<SymmetricMatrix> matrices =
        List.of(unit(2, 0, 0, draws.positive()), unit(2, 0, 1), unit(2, 1, 1));
    List<Rational> costs = List.of(draws.positive(), Rational.ZERO);
    return fill(matrices, costs, Verdict.UNBOUNDED, parameters, draws);
  }

  /**
   * Adds a regular block in variables of its own, which changes neither the verdict nor the defect.
   * A core with a finite infimum must have the infimum 0.
   */
  private static Instance fill(
      List<SymmetricMatrix> core,
      List<Rational> costs,
      Verdict verdict,
      Parameters parameters,
      RandomEntries draws) {
    int m = parameters.m();
    int coreSize = core.get(0).size();
    ShapeException.requireAtLeast("m", m, coreSize);
    int mostN = costs.size() + Constructions.triangle(m - coreSize);
    ShapeException.requireRange("n for m = " + m, parameters.n(), costs.size(), mostN);
    Program filler = Regular.optimalAtOrigin(m - coreSize, parameters.n() - costs.size(), draws);
    List<SymmetricMatrix> rest = filler.constraints().get(0).pencil().matrices();

    List<SymmetricMatrix> matrices = new ArrayList<>();
    matrices.add(Constructions.blockDiagonal(core.get(0), rest.get(0)));
    for (SymmetricMatrix a : rest.subList(1, rest.size())) {
      matrices.add(Constructions.blockDiagonal(SymmetricMatrix.zero(coreSize), a));
    }
    core.subList(1, core.size()).forEach(a -> matrices.add(Constructions.padded(a, m)));
    List<Rational> objective = Stream.concat(filler.objective().stream(), costs.stream()).toList();
    Program program = Disguise.of(Constructions.program(matrices, objective), draws.seed());
    return verdict == Verdict.OPTIMAL || verdict == Verdict.UNATTAINED
        ? Instance.of(program, verdict, AlgebraicNumber.of(objective.get(0)))
        : Instance.of(program, verdict);
  }

  /** Returns a + sqrt(b), for b not a square. */
  private static AlgebraicNumber plusRoot(BigInteger a, BigInteger b) {
    Rational floor = Rational.of(a.add(b.sqrt()));
    return new AlgebraicNumber(
        List.of(a.multiply(a).subtract(b), a.shiftLeft(1).negate(), BigInteger.ONE),
        new Interval(floor, floor.add(Rational.ONE)));
  }
}
