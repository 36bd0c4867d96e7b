package org.exactsdp.generators;

import static org.exactsdp.generators.Form.ONE;
import static org.exactsdp.generators.Instance.Verdict.INFEASIBLE;
import static org.exactsdp.generators.Instance.Verdict.OPTIMAL;
import static org.exactsdp.generators.Instance.Verdict.UNATTAINED;
import static org.exactsdp.generators.Instance.Verdict.UNBOUNDED;
import static org.exactsdp.generators.Sketch.DIGITS;
import static org.exactsdp.generators.Sketch.number;

import java.math.BigDecimal;

/** Parts in which a variable x is pinned to an irrational root, and then serves as data. */
final class IrrationalFaces {
  private IrrationalFaces() {}

  /**
   * With [[1, x], [x, square]], the blocks added here leave only the root for x and its square for
   * the form. The last block's kernel is then spanned by (root, -1).
   */
  static void add(Sketch sketch) {
    // No square or cube of an integer is among 2, 3, 5, 6 and 7.
    int d = sketch.between(0, 1) == 0 ? sketch.between(2, 3) : sketch.between(5, 7);
    Form x = sketch.variable();
    if (sketch.between(0, 3) > 0) {
      sketch.block(x.times(d), Form.of(d), x);
      use(sketch, x, Form.of(d), number(d).sqrt(DIGITS));
    } else {
      // x² <= s and s² <= dx give x³ <= d; then xs >= d needs equality in both.
      Form square = sketch.variable();
      sketch.block(Form.of(d), square, x);
      sketch.block(square, Form.of(d), x.times(d));
      use(sketch, x, square, Sketch.threshold(t -> t.pow(3).compareTo(number(d)) > 0));
    }
  }

  private static void use(Sketch sketch, Form x, Form square, BigDecimal root) {
    int c = sketch.nonZero();
    BigDecimal multiple = root.multiply(number(c));
    int choice = sketch.between(0, 7);
    if (choice == 0) {
      // A rational border is not orthogonal to the kernel.
      Form w = sketch.variable();
      sketch.block(ONE, x, square, Form.of(c), Form.of(sketch.between(-2, 2)), w);
      sketch.minimise(w, INFEASIBLE);
      return;
    }
    Form u = sketch.variable();
    if (choice == 1) {
      // The border (c, u) must be c times the first column, and the corner at least c².
      Form w = sketch.variable();
      sketch.block(ONE, x, square, Form.of(c), u, w);
      sketch.minimise(u.plus(w), OPTIMAL, multiple.add(number(c).pow(2)));
      return;
    }
    sketch.block(ONE, x, square);
    switch (choice) {
      case 2 -> {
        sketch.block(x, Form.of(c), u);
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
        sketch.block(u.minus(x), Form.of(c), sketch.variable());
        sketch.minimise(u, INFEASIBLE);
      }
    }
  }
}
