package org.exactsdp.internal.exact.lifting;

import static org.exactsdp.internal.exact.RandomNumbers.draw;
import static org.exactsdp.internal.exact.RandomNumbers.field;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DenseEliminationTest {
  /** The first prime that the elimination takes. */
  private static final long PRIME = 8_388_593;

  private static Elimination dense(int n, List<SparseVector> equations) {
    return new DenseElimination(n, equations, Comparator.naturalOrder(), () -> {});
  }

  private static SparseVector equation(long... terms) {
    return SparseVector.of(Arrays.stream(terms).mapToObj(Scalar::of).toList());
  }

  @ParameterizedTest
  @CsvSource({"1, 70, 45, 4", "1, 9, 9, 300", "2, 24, 19, 3", "3, 8, 5, 40", "9, 6, 4, 5"})
  void plantedRankAndSolutionAreFound(int degree, int n, int rank, int bits) {
    Random random = new Random(n);
    NumberField field = field(degree);
    List<Scalar> planted = Stream.generate(() -> draw(field, bits, random)).limit(n).toList();
    List<SparseVector> equations = new ArrayList<>();
    while (equations.size() < rank + 5) {
      SparseVector linear =
          equations.size() < rank
              ? SparseVector.of(
                  Stream.generate(() -> draw(field, bits, random)).limit(n + 1L).toList())
              : equations.get(random.nextInt(rank)).plus(draw(field, 9, random), equations.get(0));
      equations.add(linear.plus(linear.at(planted).negate(), equation(1)));
    }
    Collections.shuffle(equations, random);
    AffineMap space = dense(n, equations).solutions().orElseThrow();
    assertEquals(n - rank, space.dimension());
    assertEquals(planted, space.at(planted.subList(rank, n)));
    List<Scalar> one = dense(n, equations).solution(Scalar::of).orElseThrow();
    assertEquals(space.at(one.subList(rank, n)), one);
    for (SparseVector equation : equations) {
      assertTrue(space.pull(equation).isZero());
    }
    equations.add(equations.get(0).plus(Scalar.ONE, equation(1)));
    assertTrue(dense(n, equations).solutions().isEmpty());
  }

  @Test
  void primeThatHidesAPivotChangesNoAnswer() {
    List<SparseVector> hidden = List.of(equation(0, 1, 1), equation(0, 1, 1 + PRIME));
    assertEquals(2, dense(2, hidden).independentUnknowns().length);
    assertEquals(0, dense(2, hidden).solutions().orElseThrow().dimension());
    assertEquals(
        List.of(Scalar.of(Rational.of(-1, PRIME))),
        dense(1, List.of(equation(1, PRIME))).solutions().orElseThrow().at(List.of()));
    List<SparseVector> clashing = List.of(equation(0, 1), equation(PRIME, 1));
    assertTrue(dense(1, clashing).solutions().isEmpty());
    assertTrue(dense(1, clashing).solution(Scalar::of).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 40})
  void inverseTimesTheNumberIsOne(int degree) {
    Scalar number = draw(field(degree), 60, new Random(degree));
    assertEquals(Scalar.ONE, number.multiply(number.inverse()));
    assertEquals(
        Scalar.ONE,
        number.multiply(Scalar.of(PRIME)).inverse().multiply(number).multiply(Scalar.of(PRIME)));
  }

  @ParameterizedTest
  @CsvSource({"1, 20", "1, 29", "1, 200", "5, 3", "5, 90"})
  void productsAreTheSumsOfTheirTerms(int degree, int bits) {
    Random random = new Random(bits);
    NumberField field = field(degree);
    Matrix.Entries entries =
        (i, j) -> random.nextInt(4) == 0 ? Scalar.of(j) : draw(field, 1 + bits * i / 5, random);
    Matrix left = Matrix.of(6, 7, entries);
    Matrix right = Matrix.of(7, 4, entries);
    Matrix.Entries sums =
        (i, j) ->
            IntStream.range(0, 7)
                .mapToObj(k -> left.get(i, k).multiply(right.get(k, j)))
                .reduce(Scalar.ZERO, Scalar::add);
    assertEquals(Matrix.of(6, 4, sums), left.times(right));
  }
}
