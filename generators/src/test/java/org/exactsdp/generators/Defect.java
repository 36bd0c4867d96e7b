package org.exactsdp.generators;

import static org.exactsdp.generators.Instance.Verdict.INFEASIBLE;
import static org.exactsdp.generators.Instance.Verdict.OPTIMAL;
import static org.exactsdp.generators.Instance.Verdict.UNATTAINED;
import static org.exactsdp.generators.Instance.Verdict.UNBOUNDED;
import static org.exactsdp.generators.PlantedForm.ONE;
import static org.exactsdp.generators.PlantedForm.ZERO;
import static org.exactsdp.generators.PlantedProgram.DIGITS;
import static org.exactsdp.generators.PlantedProgram.number;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.Rational;

/** The kinds of degenerate program. Each adds one part to a sketch, and argues its answer. */
enum Defect {
  GAP,
  WEAKLY_INFEASIBLE,
  SINGULAR,
  UNATTAINED_RATIONAL,
  UNATTAINED_IRRATIONAL,
  NO_RAY,
  IRRATIONAL_FACE,
  SEVERAL_FACES,
  NO_STRICT_COMPLEMENTARITY,
  EXTREME_SCALE,
  KHACHIYAN,
  DIRECT_SUM;

  static final List<Defect> KINDS = List.of(values());

  void addTo(PlantedProgram sketch) {
    switch (this) {
      case GAP -> gap(sketch);
      case WEAKLY_INFEASIBLE -> weaklyInfeasible(sketch);
      case SINGULAR -> singular(sketch);
      case UNATTAINED_RATIONAL -> hyperbola(sketch);
      case UNATTAINED_IRRATIONAL -> eigenvalue(sketch, true);
      case NO_RAY -> noRay(sketch);
      case IRRATIONAL_FACE -> IrrationalFaces.add(sketch);
      case SEVERAL_FACES -> severalFaces(sketch);
      case NO_STRICT_COMPLEMENTARITY -> optimalAtOrigin(sketch, sketch.between(3, 5), 1);
      case EXTREME_SCALE -> extremeScale(sketch);
      case KHACHIYAN -> khachiyan(sketch);
      case DIRECT_SUM -> directSum(sketch);
    }
  }

  /**
   * The zero corner forces its row y to 0, so the value is 0. The dual sees only that the last y is
   * at most g, and its value is -g.
   */
  private static void gap(PlantedProgram sketch) {
    int k = sketch.between(1, 3);
    List<PlantedForm> y = new ArrayList<>(List.of(sketch.variable()));
    y.addAll(sketch.variables(k));
    sketch.block(
        k + 2,
        (i, j) -> {
          if (i == k + 1) {
            return j < k ? y.get(j + 1) : ZERO;
          }
          return i > j ? ZERO : PlantedForm.of(sketch.between(i == k ? 1 : 0, 3)).minus(y.get(i));
        });
    sketch.minimise(y.get(k).times(-1), OPTIMAL);
  }

  /** A chain forces the diagonal entry beside a non-zero constant to 0. */
  private static void weaklyInfeasible(PlantedProgram sketch) {
    List<PlantedForm> y = sketch.variables(sketch.between(0, 3));
    PlantedForm free = sketch.variable();
    int last = y.size() + 1;
    sketch.block(
        last + 1,
        (i, j) -> {
          if (i < last) {
            return i == j && i > 0 ? y.get(i - 1) : ZERO;
          }
          return j < last - 1 ? y.get(j) : j < last ? PlantedForm.of(sketch.nonZero()) : free;
        });
    sketch.minimise(sketch.mix(y).plus(sketch.mix(List.of(free))), INFEASIBLE);
  }

  private static void singular(PlantedProgram sketch) {
    if (sketch.between(0, 1) == 0) {
      eigenvalue(sketch, false);
    } else {
      optimalAtOrigin(sketch, 2, 0);
    }
    bury(sketch, sketch.between(1, 3));
  }

  /**
   * Borders by a chain: its first diagonal entry is 0, which forces y1 = 0, the next diagonal
   * entry, and so on. Facial reduction takes a step for each link.
   */
  static void bury(PlantedProgram sketch, int links) {
    List<PlantedForm> y = sketch.variables(links);
    sketch.border(
        y,
        links + 1,
        (i, j) -> {
          if (i == j) {
            return i == 0 ? ZERO : y.get(i - 1);
          }
          return i == links ? y.get(j).times(sketch.nonZero()) : ZERO;
        });
  }

  /** On uv >= a², u tends to 0. Parabolas above u or v leave it so. */
  private static void hyperbola(PlantedProgram sketch) {
    PlantedForm u = sketch.variable();
    PlantedForm v = sketch.variable();
    sketch.block(u, PlantedForm.of(sketch.nonZero()), v);
    parabolas(sketch, v, sketch.between(0, 2));
    PlantedForm cost = parabolas(sketch, u, sketch.between(0, 1));
    sketch.minimise(cost.times(sketch.between(1, 3)), UNATTAINED);
  }

  /** Adds variables of which each is at least the square of the one before; returns the last. */
  private static PlantedForm parabolas(PlantedProgram sketch, PlantedForm first, int count) {
    PlantedForm last = first;
    for (int i = 0; i < count; i++) {
      PlantedForm next = sketch.variable();
      sketch.block(ONE, last, next);
      last = next;
    }
    return last;
  }

  /**
   * The least t with tI - M semidefinite is the largest eigenvalue. M is tridiagonal with no zero
   * beside the diagonal, so no eigenvector ends in 0, and a border there keeps t from reaching it.
   */
  private static void eigenvalue(PlantedProgram sketch, boolean bordered) {
    int k = sketch.between(2, bordered ? 4 : 3);
    int[] diagonal = IntStream.range(0, k).map(i -> sketch.between(-2, 2)).toArray();
    int[] beside = IntStream.rangeClosed(0, k).map(i -> sketch.nonZero()).toArray();
    PlantedForm t = sketch.variable();
    sketch.block(
        bordered ? k + 1 : k,
        (i, j) -> {
          if (i == j) {
            return i == k ? sketch.variable() : t.minus(PlantedForm.of(diagonal[i]));
          }
          return i == j + 1 ? PlantedForm.of(beside[i]) : ZERO;
        });
    BigDecimal largest = PlantedProgram.threshold(at -> exceedsSpectrum(at, diagonal, beside));
    sketch.minimise(t, bordered ? UNATTAINED : OPTIMAL, largest);
  }

  /** Tells whether the leading minors of tI - M, which obey a recurrence, are all positive. */
  private static boolean exceedsSpectrum(BigDecimal t, int[] diagonal, int[] beside) {
    BigDecimal before = BigDecimal.ZERO;
    BigDecimal minor = BigDecimal.ONE;
    for (int i = 0; i < diagonal.length && minor.signum() > 0; i++) {
      BigDecimal coupling = before.multiply(number(beside[i]).pow(2));
      before = minor;
      minor = t.subtract(number(diagonal[i])).multiply(minor).subtract(coupling);
    }
    return minor.signum() > 0;
  }

  /** The points (u, u², u⁴, ...) or (u, u², u³, u⁴) are feasible; no half line moves u. */
  private static void noRay(PlantedProgram sketch) {
    PlantedForm u = sketch.variable();
    if (sketch.between(0, 3) > 0) {
      parabolas(sketch, u, sketch.between(1, 3));
    } else {
      List<PlantedForm> moments = new ArrayList<>(List.of(ONE, u));
      moments.addAll(sketch.variables(3));
      sketch.block(3, (i, j) -> moments.get(i + j));
    }
    sketch.minimise(u.times(sketch.nonZero()), UNBOUNDED);
  }

  /** A corner [[u, v], [v, -cu]] vanishes. Two of them, one around the other, are two faces. */
  private static void severalFaces(PlantedProgram sketch) {
    optimalAtOrigin(sketch, 2, 0);
    for (int layers = sketch.between(1, 2); layers > 0; layers--) {
      List<PlantedForm> y = sketch.variables(sketch.between(1, 2));
      PlantedForm first = y.get(0);
      PlantedForm last = y.get(y.size() - 1);
      sketch.border(
          y, 2, (i, j) -> i > j ? last : i == 0 ? first : first.times(-sketch.between(1, 3)));
    }
  }

  /**
   * The cost is the product of A(x) with a diagonal Z >= 0, and Z A(0) = 0, so the value is 0. The
   * ranks of A(0) and Z fall short of m by the deficit or more.
   */
  private static void optimalAtOrigin(PlantedProgram sketch, int m, int deficit) {
    int rank = sketch.between(1, m - 1 - deficit);
    int dualRank = sketch.between(1, m - rank - deficit);
    List<PlantedForm> x = sketch.variables(sketch.between(m > 2 ? 2 : 1, m > 2 ? 4 : 2));
    List<PlantedForm> costs = new ArrayList<>();
    sketch.block(
        m,
        (i, j) -> {
          PlantedForm entry = sketch.mix(x);
          if (i == j && i >= m - dualRank) {
            costs.add(entry.times(sketch.between(1, 2)));
          }
          return i == j && i < rank ? entry.plus(PlantedForm.of(sketch.between(1, 3))) : entry;
        });
    sketch.minimise(costs.stream().reduce(ZERO, PlantedForm::plus), OPTIMAL);
  }

  private static void extremeScale(PlantedProgram sketch) {
    int digits = sketch.between(10, 60);
    BigDecimal d = number(4L * sketch.between(0, 2) + sketch.between(2, 3));
    BigDecimal scale =
        BigDecimal.ONE.scaleByPowerOfTen(sketch.between(0, 3) > 0 ? -digits : digits);
    PlantedForm x = sketch.variable();
    switch (sketch.between(0, 3)) {
      case 0 -> {
        // On xy >= 1, x + sy is at least 2 sqrt(s).
        PlantedForm y = sketch.variable();
        sketch.block(x, ONE, y);
        BigDecimal least = scale.sqrt(DIGITS).multiply(number(2));
        sketch.minimise(x.plus(y.times(Rational.of(scale))), OPTIMAL, least);
      }
      case 1 -> {
        sketch.block(PlantedForm.of(Rational.of(d.multiply(scale))), x, ONE);
        sketch.minimise(x, OPTIMAL, d.multiply(scale).sqrt(DIGITS).negate());
      }
      case 2 -> {
        sketch.block(x.minus(ONE), PlantedForm.of(Rational.of(scale)), sketch.variable());
        sketch.minimise(x, UNATTAINED, BigDecimal.ONE);
      }
      default -> {
        // x² <= d, and x is at least sqrt(d) rounded up or down.
        boolean up = sketch.between(0, 1) == 0;
        BigDecimal near = d.sqrt(DIGITS).setScale(digits, up ? RoundingMode.UP : RoundingMode.DOWN);
        sketch.block(PlantedForm.of(Rational.of(d)), x, ONE);
        sketch.block(x.minus(PlantedForm.of(Rational.of(near))));
        sketch.minimise(x, up ? INFEASIBLE : OPTIMAL, near);
        if (sketch.between(0, 1) == 0) {
          hyperbola(sketch);
        }
      }
    }
  }

  /** From x >= b, k squarings reach b^(2^k) or more. */
  private static void khachiyan(PlantedProgram sketch) {
    int k = sketch.between(1, 5);
    int base = sketch.between(2, 5);
    BigDecimal top = number(base).pow(1 << k);
    PlantedForm x = sketch.variable();
    PlantedForm last = parabolas(sketch, x, k);
    sketch.block(x.minus(PlantedForm.of(base)));
    if (sketch.between(0, 2) == 0) {
      sketch.minimise(last, OPTIMAL, top);
      return;
    }
    int room = sketch.between(-1, k <= 3 ? 1 : 0);
    BigDecimal root = top.add(number(room));
    sketch.block(PlantedForm.of(Rational.of(root)).minus(last));
    for (int i = 0; i < k; i++) {
      root = root.sqrt(DIGITS);
    }
    sketch.minimise(x.times(-1), room < 0 ? INFEASIBLE : OPTIMAL, root.negate());
  }

  private static void directSum(PlantedProgram sketch) {
    for (int parts = sketch.between(0, 4) == 0 ? 3 : 2; parts > 0; parts--) {
      KINDS.get(sketch.between(0, KINDS.size() - 2)).addTo(sketch);
    }
  }
}
