package org.exactsdp.generators.applied;

import java.util.Arrays;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Program.Sense;
import org.exactsdp.Rational;
import org.exactsdp.generators.Instance;

/** The linear programming bound on spherical codes, with sums of squares for its sign condition. */
final class Delsarte {
  private static final int DIMENSION = 24;

  /** The Leech lattice has this many shortest vectors, and degree 10 already proves it the most. */
  private static final int KISSING_NUMBER = 196_560;

  private Delsarte() {}

  /**
   * Minimises f(1), where f = 1 + sum of a_k G_k with a_k at least 0, and -f = Q + (1 + t)(1/2 - t)
   * R for sums of squares Q and R.
   */
  static Instance kissing(int degree) {
    int half = degree / 2;
    ProgramBuilder sketch =
        new ProgramBuilder()
            .semidefinite(half + 1, (i, j) -> AffineForm.entry("Q", i, j))
            .semidefinite(half, (i, j) -> AffineForm.entry("R", i, j));
    AffineForm[] identity = new AffineForm[degree + 1];
    Arrays.fill(identity, AffineForm.ZERO);
    identity[0] = AffineForm.constant(1);
    AffineForm atOne = AffineForm.constant(1);
    Rational[][] gegenbauer = gegenbauer(degree);
    for (int k = 1; k <= degree; k++) {
      AffineForm weight = AffineForm.variable("a", k);
      sketch.nonNegative(weight);
      atOne = atOne.plus(weight);
      for (int power = 0; power <= k; power++) {
        identity[power] = identity[power].plus(gegenbauer[k][power], weight);
      }
    }
    Rational[] window = {Rational.of(1, 2), Rational.of(-1, 2), Rational.of(-1)};
    for (int i = 0; i <= half; i++) {
      for (int j = 0; j <= half; j++) {
        identity[i + j] = identity[i + j].plus(AffineForm.entry("Q", i, j));
        for (int k = 0; k < window.length && i < half && j < half; k++) {
          identity[i + j + k] = identity[i + j + k].plus(window[k], AffineForm.entry("R", i, j));
        }
      }
    }
    Arrays.stream(identity).forEach(sketch::zero);
    return sketch.optimal(
        Sense.MINIMIZE, atOne, Optional.of(AlgebraicNumber.of(Rational.of(KISSING_NUMBER))));
  }

  /** Returns the coefficients of G_0 to G_degree, scaled to 1 at 1. */
  private static Rational[][] gegenbauer(int degree) {
    Rational[][] g = new Rational[degree + 1][degree + 1];
    Arrays.stream(g).forEach(row -> Arrays.fill(row, Rational.ZERO));
    g[0][0] = Rational.ONE;
    g[1][1] = Rational.ONE;
    for (int k = 2; k <= degree; k++) {
      Rational back = Rational.of(k - 1L, k + DIMENSION - 3L);
      for (int power = 0; power <= k; power++) {
        Rational shifted = power == 0 ? Rational.ZERO : g[k - 1][power - 1];
        g[k][power] = shifted.add(back.multiply(shifted.subtract(g[k - 2][power])));
      }
    }
    return g;
  }
}
