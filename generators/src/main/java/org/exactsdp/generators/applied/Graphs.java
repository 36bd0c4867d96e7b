package org.exactsdp.generators.applied;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.Program.Sense;
import org.exactsdp.Rational;
import org.exactsdp.generators.Instance;

/** Lovasz's theta, and the max-cut relaxation. */
final class Graphs {
  private static final int MEAN_DEGREE = 6;

  private Graphs() {}

  static Instance cycle(int n) {
    return theta(n, (i, j) -> i - j == 1 || i - j == n - 1, Cosines.thetaOfCycle(n));
  }

  /** The graph is its own complement and transitive, so theta is the square root of p. */
  static Instance paley(int p) {
    boolean[] square = new boolean[p];
    for (int i = 1; i < p; i++) {
      square[i * i % p] = true;
    }
    long floor = BigInteger.valueOf(p).sqrt().longValue();
    Interval around = new Interval(Rational.of(floor), Rational.of(floor + 1));
    return theta(
        p, (i, j) -> square[i - j], new AlgebraicNumber(Cosines.integers(-p, 0, 1), around));
  }

  /** Theta is the number of triples through one point. */
  static Instance kneser(int points) {
    int[] triples = IntStream.range(0, 1 << points).filter(s -> Integer.bitCount(s) == 3).toArray();
    return theta(
        triples.length,
        (i, j) -> (triples[i] & triples[j]) == 0,
        AlgebraicNumber.of(Rational.of((points - 1L) * (points - 2), 2)));
  }

  /** Minimises the trace of a diagonal matrix above a quarter of the Laplacian. */
  static Instance maxCut(int n, Random random) {
    boolean[][] edge = new boolean[n][n];
    int[] degrees = new int[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        if (random.nextInt(Math.max(n, 2 * MEAN_DEGREE)) < MEAN_DEGREE) {
          edge[i][j] = true;
          degrees[i]++;
          degrees[j]++;
        }
      }
    }
    AffineForm trace = AffineForm.ZERO;
    for (int i = 0; i < n; i++) {
      trace = trace.plus(AffineForm.variable("y", i));
    }
    return new ProgramBuilder()
        .semidefinite(
            n,
            (i, j) ->
                i.equals(j)
                    ? AffineForm.variable("y", i)
                        .plus(Rational.of(-1, 4), AffineForm.constant(degrees[i]))
                    : AffineForm.ZERO.plus(
                        Rational.of(1, 4), AffineForm.constant(edge[i][j] ? 1 : 0)))
        .optimal(Sense.MINIMIZE, trace, Optional.empty());
  }

  /** The least largest eigenvalue of a matrix that is 1 away from the edges. */
  private static Instance theta(int n, BiPredicate<Integer, Integer> edge, AlgebraicNumber value) {
    AffineForm t = AffineForm.variable("t");
    return new ProgramBuilder()
        .semidefinite(
            n,
            (i, j) ->
                i.equals(j)
                    ? t.plus(AffineForm.constant(-1))
                    : edge.test(i, j) ? AffineForm.entry("y", i, j) : AffineForm.constant(-1))
        .optimal(Sense.MINIMIZE, t, Optional.of(value));
  }
}
