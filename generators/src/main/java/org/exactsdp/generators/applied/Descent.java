package org.exactsdp.generators.applied;

import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Program.Sense;
import org.exactsdp.Rational;
import org.exactsdp.generators.Instance;

/**
 * Performance estimation, after Drori and Teboulle: N unit steps on a 1-smooth convex function,
 * from within 1 of a minimiser, end at most 1 / (4N + 2) above the minimum. G is the Gram matrix of
 * the start x_0 and the gradients g_0 to g_N. Point -1 is the minimiser, where all is 0.
 */
final class Descent {
  private Descent() {}

  static Instance worstCase(int steps) {
    ProgramBuilder sketch =
        new ProgramBuilder().semidefinite(steps + 2, (i, j) -> AffineForm.entry("G", i, j));
    sketch.nonNegative(AffineForm.constant(1).minus(AffineForm.entry("G", 0, 0)));
    for (int i = -1; i <= steps; i++) {
      for (int j = -1; j <= steps; j++) {
        if (i != j) {
          sketch.nonNegative(interpolation(i, j));
        }
      }
    }
    return sketch.optimal(
        Sense.MAXIMIZE,
        value(steps),
        Optional.of(AlgebraicNumber.of(Rational.of(1, 4L * steps + 2))));
  }

  /** Returns f_i - f_j - (g_j, x_i - x_j) - |g_i - g_j|^2 / 2. */
  private static AffineForm interpolation(int i, int j) {
    return value(i)
        .minus(value(j))
        .minus(gradientAtPoint(j, i))
        .plus(gradientAtPoint(j, j))
        .plus(gradients(i, j))
        .plus(Rational.of(-1, 2), gradients(i, i).plus(gradients(j, j)));
  }

  private static AffineForm value(int i) {
    return i < 0 ? AffineForm.ZERO : AffineForm.variable("f", i);
  }

  private static AffineForm gradients(int i, int j) {
    return i < 0 || j < 0 ? AffineForm.ZERO : AffineForm.entry("G", i + 1, j + 1);
  }

  private static AffineForm gradientAtPoint(int gradient, int point) {
    AffineForm product =
        gradient < 0 || point < 0 ? AffineForm.ZERO : AffineForm.entry("G", 0, gradient + 1);
    for (int k = 0; k < point; k++) {
      product = product.minus(gradients(gradient, k));
    }
    return product;
  }
}
