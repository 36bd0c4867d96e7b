package org.exactsdp.internal.exact.matrix;

import static org.exactsdp.internal.exact.RandomNumbers.draw;
import static org.exactsdp.internal.exact.RandomNumbers.field;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitenessTest {
  private static final Run RUN = new Run(SolverOptions.defaults().withThreads(1));

  /** Returns V^T D V, for a V of full row rank. It has the signs of D, by Sylvester's law. */
  private static Matrix withSigns(
      List<Scalar> diagonal, int size, NumberField field, Random random) {
    Matrix v =
        Matrix.of(
            diagonal.size(),
            size,
            (i, j) -> j > i ? draw(field, 2, random) : Scalar.of(i == j ? 1 + i : 0));
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    int[] mixed = order.stream().mapToInt(Integer::intValue).toArray();
    return Matrix.symmetric(diagonal.size(), (i, j) -> i == j ? diagonal.get(i) : Scalar.ZERO)
        .congruent(v)
        .select(mixed, mixed);
  }

  @ParameterizedTest
  @CsvSource({"1, 30, 30", "1, 30, 17", "2, 12, 12", "2, 12, 5", "5, 4, 3", "3, 2, 2", "2, 3, 1"})
  void oneTinyEigenvalueDecidesByItsSign(int degree, int size, int rank) {
    for (int zeros : new int[] {0, 30, 49, 100, 700}) {
      Random random = new Random(zeros);
      List<Scalar> diagonal = new ArrayList<>(Collections.nCopies(rank, Scalar.ONE));
      int place = random.nextInt(rank);
      Scalar tiny = Scalar.of(BigInteger.ONE, BigInteger.valueOf(3).shiftLeft(zeros));
      for (int sign = -1; sign <= 1; sign++) {
        diagonal.set(place, tiny.multiply(Scalar.of(sign)));
        Matrix matrix = withSigns(diagonal, size, field(degree), random);
        OptionalInt expected = sign < 0 ? OptionalInt.empty() : OptionalInt.of(rank - 1 + sign);
        assertEquals(expected, Definiteness.semidefiniteRank(matrix, RUN), "seed " + zeros);
        assertEquals(
            sign > 0 && rank == size, Definiteness.isDefinite(matrix, RUN), "seed " + zeros);
      }
    }
  }

  @Test
  void eigenvalueThatTheFirstPrimeDividesIsSeen() {
    for (int sign : new int[] {-1, 1}) {
      List<Scalar> diagonal = new ArrayList<>(Collections.nCopies(8, Scalar.of(1L << 40)));
      diagonal.set(3, Scalar.of(sign * 8_388_593L));
      Matrix matrix = withSigns(diagonal, 14, NumberField.RATIONALS, new Random(1));
      assertEquals(sign < 0 ? -1 : 8, Definiteness.semidefiniteRank(matrix, RUN).orElse(-1));
    }
  }

  @Test
  void rowsOfAnyScaleAreAlike() {
    Matrix plain = withSigns(Collections.nCopies(12, Scalar.ONE), 12, field(2), new Random(2));
    Matrix scales =
        Matrix.symmetric(
            12, (i, j) -> i == j ? Scalar.of(Dyadics.powerOfTwo(900 * (i - 6))) : Scalar.ZERO);
    assertTrue(Definiteness.isDefinite(plain.congruent(scales), RUN));
    Scalar huge = Scalar.of(Dyadics.powerOfTwo(5000));
    assertFalse(
        Definiteness.isDefinite(Matrix.symmetric(12, (i, j) -> i == j ? Scalar.ONE : huge), RUN));
  }

  @Test
  void aGramMatrixOverALargeFieldHasTheRankOfItsFactor() {
    Run run = new Run(SolverOptions.defaults());
    List<BigInteger> seventhRoot =
        Stream.of(-2, 0, 0, 0, 0, 0, 0, 1).map(BigInteger::valueOf).toList();
    NumberField field =
        NumberField.of(
            new AlgebraicNumber(seventhRoot, new Interval(Rational.ONE, Rational.of(2))));
    Random random = new Random(1);
    for (int rank = 1; rank <= 5; rank++) {
      Matrix factor =
          Matrix.of(
              5,
              rank,
              (i, j) ->
                  field.element(
                      random.ints(7, -9, 10).mapToObj(BigInteger::valueOf).toList(),
                      BigInteger.ONE));
      Matrix gram = factor.times(factor.transpose());
      assertEquals(OptionalInt.of(rank), Definiteness.semidefiniteRank(gram, run));
      assertFalse(BorderedMinors.span(gram, IntStream.range(0, rank - 1).toArray(), run));
    }
  }
}
