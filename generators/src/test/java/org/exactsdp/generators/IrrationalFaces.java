package org.exactsdp.generators;

import static org.exactsdp.generators.Instance.Verdict.INFEASIBLE;
import static org.exactsdp.generators.Instance.Verdict.OPTIMAL;
import static org.exactsdp.generators.Instance.Verdict.UNATTAINED;
import static org.exactsdp.generators.Instance.Verdict.UNBOUNDED;
import static org.exactsdp.generators.PlantedForm.ONE;
import static org.exactsdp.generators.PlantedProgram.DIGITS;
import static org.exactsdp.generators.PlantedProgram.number;

import java.math.BigDecimal;

/** Parts in which a variable x is pinned to an irrational root, and then serves as data. */
final class IrrationalFaces {
  private IrrationalFaces() {}

  /**
   * With [[1, x], [x, square]], the blocks added here leave only the root for x and its square for
   * the form. The last block's kernel is then spanned by (root, -1).
   */
  static void add(PlantedProgram sketch) {
    // No square or cube of an integer is among 2, 3, 5, 6 and 7.
    int d = sketch.between(0, 1) == 0 ? sketch.between(2, 3) : sketch.between(5, 7);
    PlantedForm x = sketch.variable();
    if (sketch.between(0, 3) > 0) {
      sketch.block(x.times(d), PlantedForm.of(d), x);
      use(sketch, x, PlantedForm.of(d), number(d).sqrt(DIGITS));
    } else {
      // x² <= s and s² <= dx give x³ <= d; then xs >= d needs equality in both.
      PlantedForm square = sketch.variable();
      sketch.block(PlantedForm.of(d), square, x);
      sketch.block(square, PlantedForm.of(d), x.times(d));
      use(sketch, x, square, PlantedProgram.threshold(t -> t.pow(3).compareTo(number(d)) > 0));
    }
  }

  private static void use(
      PlantedProgram sketch, PlantedForm x, PlantedForm square, BigDecimal root) {
    int c = sketch.nonZero();
    BigDecimal multiple = root.multiply(number(c));
    int choice = sketch.between(0, 7);
    if (choice == 0) {
      // A rational border is not orthogonal to the kernel.
      PlantedForm w = sketch.variable();
      sketch.block(ONE, x, square, PlantedForm.of(c), PlantedForm.of(sketch.between(-2, 2)), w);
      sketch.minimise(w, INFEASIBLE);
      return;
    }
    PlantedForm u = sketch.variable();
    if (choice == 1) {
      // The border (c, u) must be c times the first column, and the corner at least c².
      PlantedForm w = sketch.variable();
      sketch.block(ONE, x, square, PlantedForm.of(c), u, w);
      sketch.minimise(u.plus(w), OPTIMAL, multiple.add(number(c).pow(2)));
      return;
    }
    sketch.block(ONE, x, square);
    switch (choice) {
      case 2 -> {
        sketch.block(x, PlantedForm.of(c), u);
        sketch.minimise(u, OPTIMAL, number(c).pow(2).divide(root, DIGITS));
      }
      case 3 -> {
        // The optimum lies in a larger field than the face.
        sketch.block(x, u, ONE);
        sketch.minimise(u.plus(x.times(c)), OPTIMAL, multiple.subtract(root.sqrt(DIGITS)));
      }
      case 4 -> {
        sketch.block(u.minus(x.times(c)), x, sketch.variable());
        sketch.minimise(u, UNATTAINED, multiple);
      }
      case 5 -> {
        sketch.block(x, u, sketch.variable());
        sketch.minimise(u.plus(x.times(c)), UNBOUNDED);
      }
      case 6 -> {
        // A second variable is pinned, between x and the root.
        sketch.block(ONE, u, square);
        sketch.block(u.minus(x));
        sketch.minimise(u.times(c), OPTIMAL, multiple);
      }
      default -> {
        // As u <= x, the entry beside the constant cannot be positive.
        sketch.block(ONE, u, square);
        sketch.block(u.minus(x), PlantedForm.of(c), sketch.variable());
        sketch.minimise(u, INFEASIBLE);
      }
    }
  }
}
