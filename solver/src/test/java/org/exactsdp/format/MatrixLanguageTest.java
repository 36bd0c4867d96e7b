package org.exactsdp.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import org.exactsdp.Expression;
import org.exactsdp.LimitException;
import org.exactsdp.Model;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixLanguageTest {
  /** A Gaussian integer, for arithmetic that shares nothing with the reader's. */
  private record Gauss(long re, long im) {
    Gauss plus(Gauss other) {
      return new Gauss(re + other.re, im + other.im);
    }

    Gauss times(Gauss other) {
      return new Gauss(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Gauss conjugate() {
      return new Gauss(re, -im);
    }
  }

  private static Gauss[][] table(int rows, int columns, BiFunction<Integer, Integer, Gauss> entry) {
    Gauss[][] table = new Gauss[rows][columns];
    for (int place = 0; place < rows * columns; place++) {
      table[place / columns][place % columns] = entry.apply(place / columns, place % columns);
    }
    return table;
  }

  private static String text(Gauss[][] table) {
    StringJoiner rows = new StringJoiner("; ", "[", "]");
    for (Gauss[] row : table) {
      StringJoiner entries = new StringJoiner(", ");
      for (Gauss entry : row) {
        entries.add(entry.re() + " + (" + entry.im() + ")*1i");
      }
      rows.add(entries.toString());
    }
    return rows.toString();
  }

  @Test
  void matrixAlgebraAgreesWithItsDefinitionsEntryByEntry() {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      BiFunction<Integer, Integer, Gauss> any =
          (unusedRow, unusedColumn) -> new Gauss(random.nextInt(7) - 3, random.nextInt(5) - 2);
      Gauss[][] a = table(2, 2, any);
      Gauss[][] b = table(2, 3, any);
      Gauss[][] m = table(6, 6, any);
      String data = "A = " + text(a) + "; B = " + text(b) + "; M = " + text(m) + "\n";
      BiFunction<String, Gauss[][], Boolean> agrees =
          (formula, table) -> {
            String head =
                data + "complex matrix Z(" + table.length + ", " + table[0].length + "); Z == x*";
            return ProgramReader.parse(head + formula)
                .equals(ProgramReader.parse(head + text(table)));
          };
      List<Boolean> results =
          List.of(
              agrees.apply(
                  "A'*B",
                  table(
                      2,
                      3,
                      (i, j) ->
                          a[0][i]
                              .conjugate()
                              .times(b[0][j])
                              .plus(a[1][i].conjugate().times(b[1][j])))),
              agrees.apply("B.'", table(3, 2, (i, j) -> b[j][i])),
              agrees.apply("(A .* M(1:2, 3:4))", table(2, 2, (i, j) -> a[i][j].times(m[i][j + 2]))),
              agrees.apply(
                  "kron(A, B)", table(4, 6, (i, j) -> a[i / 2][j / 3].times(b[i % 2][j % 3]))),
              agrees.apply("vec(B)", table(6, 1, (i, j) -> b[i % 2][i / 2 + j])),
              agrees.apply("[A, B]", table(2, 5, (i, j) -> j < 2 ? a[i][j] : b[i][j - 2])),
              agrees.apply(
                  "partial_trace(M, [2 3], 1)",
                  table(3, 3, (i, j) -> m[i][j].plus(m[i + 3][j + 3]))),
              agrees.apply(
                  "partial_trace(M, [3 2], 2)",
                  table(3, 3, (i, j) -> m[2 * i][2 * j].plus(m[2 * i + 1][2 * j + 1]))),
              agrees.apply(
                  "partial_transpose(M, [2 3], 2)",
                  table(6, 6, (i, j) -> m[i / 3 * 3 + j % 3][j / 3 * 3 + i % 3])),
              agrees.apply(
                  "partial_transpose(M, [2 3], 1)",
                  table(6, 6, (i, j) -> m[j / 3 * 3 + i % 3][i / 3 * 3 + j % 3])));
      assertEquals(-1, results.indexOf(false), "seed " + seed);
    }
  }

  /** The values are those of the textbooks, or were worked out on paper. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        // The fastest mixing Markov chain on a path of four vertices: cos(pi/4).
        "[-1, 0, 2]|symmetric P(4); min norm(P - ones(4)/4, 2); P*ones(4, 1) == 1; P(:) >= 0; triu(P, 2) == 0",
        // The maximum cut of the pentagon, relaxed: (25 + 5*sqrt(5))/8.
        "[125, -100, 16]|W = toeplitz([0 1 0 0 1]); symmetric X(5); max <diag(sum(W, 2)) - W, X>/4; X ⪰ 0; X_ii = 1, i = 1,...,5",
        // The fidelity of two states of a qubit: cos(pi/8).
        "[1, 0, -8, 0, 8]|complex matrix X(2, 2); max Tr(X + X^*)/2; [eye(2)/2, X; X^*, [3, i; -i, 1]/4] >= 0",
        // Delsarte's bound on binary codes of length 5 and distance 3.
        "[-4, 1]|vector a(5); max 1 + sum(a); a >= 0; a(1:2) == 0; nchoosek(5, k) + sum(a(i)*(-1)^j*nchoosek(i, j)*nchoosek(5 - i, k - j) for i = 1:5, j = 0:k) >= 0 for k = 1:5",
        // The squared rate of gradient descent at condition number 10: (9/11)^2.
        "[-81, 121]|m = 1; L = 10; α = 2/(L + m); min r; [1 - r, -α; -α, α^2] + λ*[-2*m*L, L + m; L + m, -2] ⪯ 0; λ ≥ 0",
        // The singular values are 2 and 1, and then sqrt(2) twice.
        "[-3, 1]|min norm([0 2 0; 1 0 x], 'nuc')",
        "[-8, 0, 1]|min trace_norm([1 + x, 1i; -1i, x - 1])",
        "[-3, 2]|min max(abs([x, x - 1, x - 3]))",
        "[-3, 1]|min norm([x, x - 1, x - 3], 1)",
        "[-1, 1]|max lambda_min([2 + x, 1; 1, 2 - x])"
      })
  void aProgramHasItsKnownValue(String minpoly, String text) {
    Solution.Optimal optimal = (Solution.Optimal) Solver.solve(ProgramReader.parse(text));
    assertEquals(minpoly, optimal.value().minpoly().toString());
    assertTrue(optimal.certified());
  }

  @Test
  void aHermitianConstraintHasItsOwnRank() {
    Program program = ProgramReader.parse("min x; [x, 1i, 0; -1i, x, 0; 0, 0, 1] >= 0");
    assertEquals(List.of(2), ((Solution.Optimal) Solver.solve(program)).ranks());
  }

  @Test
  void theBuilderGivesWhatTheTextDoes() {
    Model model = new Model();
    Expression p = model.symmetric("P", 2);
    Expression a = model.constant(new long[] {0, 1}, new long[] {-2, -3});
    model.minimize(p.trace());
    model.definite(a.adjoint().times(p).plus(p.times(a)).negate());
    assertEquals(
        ProgramReader.parse("symmetric P(2); A = [0 1; -2 -3]; min trace(P); A'*P + P*A < 0"),
        model.program());
    assertThrows(IllegalArgumentException.class, () -> model.semidefinite(p.times(p)));
    assertThrows(IllegalArgumentException.class, () -> p.plus(new Model().identity(2)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "number of variables|symmetric X(100000)",
        "rounds of loops|for i = 1:10^9, x >= i, end",
        "entries of a matrix|x*kron(ones(300), ones(300)) >= 0",
        "arithmetic|x*repmat(1, 9000) >= 0",
        "degree|x >= cos(pi/1001)",
        "degree|x >= sqrt(2) + sqrt(3) + 5^(1/3) + 7^(1/5)",
        "degree|x >= sqrt(2) + sqrt(3) + sqrt(5) + sqrt(7) + sqrt(11) + sqrt(13)",
        "in bits|x >= (9^9999)^9999",
        "factorial|x >= factorial(10^6)"
      })
  void aTextPastALimitIsRefusedByThatLimit(String limit, String text) {
    String message =
        assertThrows(LimitException.class, () -> ProgramReader.parse(text)).getMessage();
    assertTrue(message.contains("line 1") && message.contains(limit), message);
  }
}
