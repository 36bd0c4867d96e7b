package org.exactsdp.internal.floating;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class DenseTest {
  private static final Run RUN = new Run(SolverOptions.defaults().withThreads(1));
  private static final int[] BITS = {53, 88, 134, 500};

  private static Dense random(
      Precision precision, int rows, int columns, int spread, Random random) {
    return precision.matrix(
        rows,
        columns,
        (i, j) ->
            random.nextInt(6) == 0
                ? Rational.ZERO
                : Dyadics.scale(
                    Rational.of(random.nextInt(2001) - 1000, random.nextInt(4) == 0 ? 512 : 999),
                    random.nextInt(2 * spread + 1) - spread));
  }

  private static Rational exact(Dense matrix, int row, int column) {
    return matrix.rational(matrix.place(row, column), 0);
  }

  private static void assertNear(Rational wanted, Rational found, int exponent, String note) {
    Rational error = wanted.subtract(found);
    assertTrue(error.isZero() || Dyadics.log2(error) <= exponent, note);
  }

  @Test
  void fractionsKeepTheirLeadingBits() {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      Precision precision = Precision.of(BITS[round % BITS.length], RUN);
      BigInteger top = BigInteger.ONE.shiftLeft(random.nextInt(700));
      top = round % 3 == 0 ? top.subtract(BigInteger.ONE) : new BigInteger(top.bitLength(), random);
      BigInteger bottom = BigInteger.valueOf(random.nextBoolean() ? 1024 : 1001);
      Rational value = new Rational(random.nextBoolean() ? top : top.negate(), bottom);
      Rational found = exact(precision.matrix(1, 1, (i, j) -> value), 0, 0);
      assertNear(value, found, Dyadics.log2(value) + 4 - precision.bits(), "round " + round);
    }
  }

  @Test
  void aLongSumOfWidelyScaledProductsIsRoundedAgainstItsLargestTerm() {
    Random random = new Random(2);
    for (int round = 0; round < 40; round++) {
      Precision precision = Precision.of(BITS[round % BITS.length], RUN);
      int length = round < 4 ? 20_000 : 1 + random.nextInt(30);
      Dense a = random(precision, length, 1, round < 4 ? 0 : 200, random);
      Dense b = round < 4 ? a : random(precision, length, 1, 200, random);
      Rational sum = Rational.ZERO;
      for (int k = 0; k < length; k++) {
        sum = sum.add(exact(a, k, 0).multiply(exact(b, k, 0)));
      }
      int largest = Math.max(a.entrywise(b).exponent(), Dyadics.log2(sum) + 4);
      assertNear(sum, exact(a.dot(b), 0, 0), largest + 6 - precision.bits(), "round " + round);
    }
  }

  @Test
  void productsAgreeWithExactOnes() {
    Random random = new Random(3);
    for (int round = 0; round < 16; round++) {
      Precision precision = Precision.of(BITS[round % BITS.length], RUN);
      int inner = round < 4 ? 300 : 1 + random.nextInt(20);
      Dense a = random(precision, 4 + random.nextInt(9), inner, 30, random);
      Dense b = random(precision, inner, 4 + random.nextInt(9), 30, random);
      Dense product = a.times(b);
      for (int k = 0; k < product.count(); k++) {
        int i = k / b.columns();
        int j = k % b.columns();
        Rational sum = Rational.ZERO;
        for (int t = 0; t < inner; t++) {
          sum = sum.add(exact(a, i, t).multiply(exact(b, t, j)));
        }
        int error = a.exponent() + b.exponent() + 10 - precision.bits();
        assertNear(sum, exact(product, i, j), error, "round " + round);
      }
    }
  }

  @Test
  void aDiagonalCongruenceCostsAProductNoAccuracy() {
    Precision precision = Precision.of(134, RUN);
    Dense a = precision.matrix(9, 9, (i, j) -> Dyadics.scale(Rational.of(1, 3), 200 * (i + j)));
    Dense b = precision.matrix(9, 9, (i, j) -> Dyadics.scale(Rational.of(1, 3), -200 * (i + j)));
    assertNear(Rational.ONE, exact(a.times(b), 4, 4), -120, "the sum of nine ninths");
  }

  @Test
  void choleskySolvesAndInverts() {
    Random random = new Random(4);
    for (int round = 0; round < 16; round++) {
      Precision precision = Precision.of(BITS[round % BITS.length], RUN);
      int size = 1 + random.nextInt(45);
      Dense root = random(precision, size, size, 0, random);
      Dense identity = precision.identity(size);
      Dense matrix = identity.plus(1, root.times(root.transpose()));
      Cholesky cholesky = Cholesky.of(matrix).orElseThrow();
      Dense right = random(precision, size, 1 + round % 7, 0, random);
      Dense upper = cholesky.inverseFactor();
      for (Dense error :
          List.of(
              matrix.plus(-1, cholesky.factor().times(cholesky.factor().transpose())),
              right.plus(-1, matrix.times(cholesky.solve(right))),
              identity.plus(-1, upper.transpose().times(matrix).times(upper)))) {
        assertTrue(error.exponent() < 18 - precision.bits(), "round " + round);
      }
      matrix.set(matrix.count() - 1, -1, 0);
      assertTrue(Cholesky.of(matrix).isEmpty());
    }
  }

  @Test
  void threadsChangeNoBit() {
    List<List<Rational>> results = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      Precision precision =
          Precision.of(134, new Run(SolverOptions.defaults().withThreads(threads)));
      Dense a = random(precision, 130, 130, 3, new Random(5));
      Dense square = a.times(a);
      results.add(IntStream.range(0, square.count()).mapToObj(k -> square.rational(k, 0)).toList());
    }
    assertEquals(results.get(0), results.get(1));
  }
}
