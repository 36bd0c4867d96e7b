package org.exactsdp.bench.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The theorem of docs/curve-degree.md and its corollaries, on every triple with m at most 10. */
class CurveDegreeTheoremTest {
  private static final long PRIME = Integer.MAX_VALUE;

  private static final List<Triple> TRIPLES =
      IntStream.rangeClosed(2, 10)
          .boxed()
          .flatMap(m -> IntStream.range(1, triangle(m)).mapToObj(n -> Triple.patakiRange(m, n)))
          .flatMap(List::stream)
          .toList();

  private static int triangle(int size) {
    return size * (size + 1) / 2;
  }

  private static boolean isLast(Triple triple) {
    return triple.n() == triangle(triple.m()) - triangle(triple.r());
  }

  @Test
  void theDegreeLiesBetweenDeltaAndTheSharpBoundAndMeetsEachAtOneEnd() {
    assertEquals(540, TRIPLES.size());
    for (Triple triple : TRIPLES) {
      BigInteger degree = triple.predictedCurveDegree();
      int factor = 2 + triple.r() * (triple.m() - triple.r() + 2);
      int toBound =
          degree.shiftLeft(1).compareTo(triple.delta().multiply(BigInteger.valueOf(factor)));
      boolean first = triple.n() == triangle(triple.m() - triple.r());
      assertEquals(isLast(triple) ? 0 : 1, degree.compareTo(triple.delta()), triple.toString());
      assertEquals(first ? 0 : -1, toBound, triple.toString());
      assertEquals(toBound, degree.compareTo(triple.sharpBound()), triple.toString());
    }
  }

  @Test
  void dualTriplesHaveTheSameDegree() {
    for (Triple triple : TRIPLES) {
      Triple dual =
          new Triple(triple.m(), triangle(triple.m()) - 1 - triple.n(), triple.m() - triple.r());
      assertTrue(
          isLast(triple) || triple.predictedCurveDegree().equals(dual.predictedCurveDegree()),
          triple.toString());
    }
  }

  @Test
  void theSharpBoundIsNeverAboveThePapers() {
    for (Triple triple : TRIPLES) {
      assertTrue(triple.sharpBound().compareTo(triple.multilinearBound()) < 0, triple.toString());
    }
  }

  /** Bott's formula sums over the coordinate subspaces, and knows nothing of δ or of Lemma 6. */
  @Test
  void theFormulaIsTheIntegralThatTorusLocalisationGives() {
    for (Triple triple : TRIPLES) {
      int m = triple.m();
      long sum = 0;
      for (int kernel = 0; kernel < 1 << m; kernel++) {
        if (Integer.bitCount(kernel) == m - triple.r()) {
          sum +=
              term(
                  weights(kernel),
                  weights((1 << m) - 1 - kernel),
                  triangle(m) - triple.n() - 2,
                  triple.n() - 1);
        }
      }
      assertEquals(
          triple.predictedCurveDegree().mod(BigInteger.valueOf(PRIME)).longValue(),
          Math.floorMod(sum, PRIME),
          triple.toString());
    }
  }

  private static int[] weights(int set) {
    return BitSet.valueOf(new long[] {set}).stream().map(i -> 1 << i).toArray();
  }

  /** Returns one fixed point's share of the integral of (h + h' + σ) h^a h'^b. */
  private static long term(int[] kernel, int[] quotient, int a, int b) {
    int[] negated = Arrays.stream(kernel).map(weight -> -weight).toArray();
    long left = segre(quotient, a);
    long right = segre(negated, b);
    long top =
        segre(quotient, a + 1) * right % PRIME
            + left * segre(negated, b + 1) % PRIME
            + left * right % PRIME * Arrays.stream(quotient).sum();
    long tangent = 1;
    for (int q : quotient) {
      for (int s : kernel) {
        tangent = tangent * (q - s) % PRIME;
      }
    }
    long inverse = BigInteger.valueOf(tangent).modInverse(BigInteger.valueOf(PRIME)).longValue();
    return top % PRIME * inverse % PRIME;
  }

  /** Pushes a power of the hyperplane class down from the symmetric square of a bundle. */
  private static long segre(int[] weights, int power) {
    int degree = power - triangle(weights.length) + 1;
    if (degree < 0) {
      return 0;
    }
    long[] series = new long[degree + 1];
    series[0] = 1;
    for (int i = 0; i < weights.length; i++) {
      for (int j = 0; j <= i; j++) {
        for (int k = 1; k <= degree; k++) {
          series[k] = (series[k] + (weights[i] + weights[j]) * series[k - 1]) % PRIME;
        }
      }
    }
    return series[degree];
  }
}
