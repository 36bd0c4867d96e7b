package org.exactsdp.internal.decision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.HighDegreeOptimumCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that differ from an easy one in nothing that matters have its answer. */
class HarmlessRewritingTest {
  private static Solution.Optimal solved(String text) {
    Program program = ProgramReader.parse(text);
    Solution solution = Solver.solve(program, SolverOptions.defaults().withThreads(1));
    assertEquals(Verification.Outcome.PROVED, Verifier.verify(program, solution).outcome(), text);
    return assertInstanceOf(Solution.Optimal.class, solution, text);
  }

  /**
   * Returns the definitions of a dense pencil A and a cost c, with interior points on both sides.
   */
  private static String dense(int rows, int variables, Random random) {
    StringBuilder text = new StringBuilder("A = 40*eye(" + rows + "); c = 0\n");
    for (int i = 1; i <= variables; i++) {
      StringJoiner matrix = new StringJoiner("; ", "[", "]");
      for (int row = 0; row < rows; row++) {
        matrix.add(
            random.ints(rows, -9, 10).mapToObj(String::valueOf).collect(Collectors.joining(", ")));
      }
      text.append(
          "M#= %s; A = A + x#*(M# + M#'); c = c + x#*(trace(M#) + M#(1, 1))\n"
              .formatted(matrix)
              .replace("#", "" + i));
    }
    return text.toString();
  }

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(longs = {1, 2, 3})
  void theValueStays(long seed) {
    String data = dense(4, 2 + (int) (seed % 2), new Random(seed));
    AlgebraicNumber value = solved(data + "minimize c; A >= 0").value();
    assertTrue(value.degree() >= 8, "degree " + value.degree());
    for (String rewritten :
        List.of(
            "A*22/7 >= 0",
            "sqrt(3)*A >= 0",
            "A >= 0; 5*A >= 0; A >= 0",
            "P = [0 1 0 0; 0 0 0 1; 1 0 0 0; 0 0 1 0]; P*A*P' >= 0",
            "A >= 0; x1 <= 1000",
            "A >= 0; x1 + x2 <= 1000*sqrt(2); [500, x2; x2, 500*sqrt(5)] >= 0",
            "A >= 0; unused >= x1; unused <= 2000",
            "A >= 0; above >= x1 + 5; [u, x2 + 9; x2 + 9, v] >= 0",
            "A >= 0; copy == sqrt(2)*x1 + 1",
            "A >= 0; apart >= sqrt(7)")) {
      AlgebraicNumber same = solved(data + "minimize c; " + rewritten).value();
      assertEquals(0, Reals.compare(value, same), rewritten);
    }
    BigDecimal digits = new BigDecimal(value.decimal(40));
    BigDecimal root = BigDecimal.valueOf(2).sqrt(new MathContext(50));
    Map.of(
            "minimize c + sqrt(2)",
            digits.add(root),
            "minimize c + w; [w 1; 1 2*w] >= 0",
            digits.add(root.divide(BigDecimal.valueOf(2))),
            "maximize -sqrt(2)*c",
            digits.multiply(root).negate())
        .forEach(
            (objective, expected) -> {
              BigDecimal found =
                  new BigDecimal(solved(data + objective + "; A >= 0").value().decimal(40));
              assertTrue(found.subtract(expected).abs().doubleValue() < 1e-30, objective);
            });
  }

  @Test
  void aWitnessOverIrrationalDataProvesNoOtherProgram() {
    String data = dense(4, 2, new Random(4));
    String text =
        "minimize c + sqrt(2); A + sqrt(2)*eye(4) >= 0; x1 <= 900*sqrt(2); y == sqrt(2)*x2";
    Solution.Optimal optimum = solved(data + text);
    assertEquals(24, optimum.point().degree());
    Map.of(
            "c + sqrt(2)", "c - sqrt(2)",
            "minimize c", "minimize c + x1/10^60",
            "A + sqrt(2)", "A + (1 + 1/10^60)*sqrt(2)",
            "A + sqrt", "A - sqrt",
            "x1 <= 900", "x1 <= -900",
            "y == sqrt", "y == -sqrt")
        .forEach(
            (old, changed) ->
                assertEquals(
                    Verification.Outcome.REJECTED,
                    Verifier.verify(ProgramReader.parse(data + text.replace(old, changed)), optimum)
                        .outcome(),
                    changed));
  }

  @Test
  void aSlackBoundStaysOutOfTheFieldOfAHighDegree() {
    String text = dense(4, 2, new Random(6)) + "minimize c; A >= 0; x1 <= 1000*sqrt(2)";
    assertEquals(24, solved(text).point().degree());
    assertEquals(12, solved(text + " + sqrt(3) + sqrt(5)").point().degree());
  }

  @Test
  void anIndependentBlockLeavesTheValueUnattained() {
    String data = dense(4, 2, new Random(5));
    Program program = ProgramReader.parse(data + "minimize c + u; A >= 0; [u 1; 1 v] >= 0");
    Solution.Unattained infimum =
        assertInstanceOf(Solution.Unattained.class, Solver.solve(program));
    assertEquals(0, Reals.compare(solved(data + "minimize c; A >= 0").value(), infimum.value()));
    assertTrue(HighDegreeOptimumCheck.isLong(infimum.certificate().orElseThrow().limit()));
    assertEquals(Verification.Outcome.PROVED, Verifier.verify(program, infimum).outcome());
    for (String other :
        List.of(
            "c + u; A >= 0; [u 0; 0 v]",
            "c + u + 1/10^30; A >= 0; [u 1; 1 v]",
            "c + u; A >= 0; [u 1; 1 -v]")) {
      assertEquals(
          Verification.Outcome.REJECTED,
          Verifier.verify(ProgramReader.parse(data + "minimize " + other + " >= 0"), infimum)
              .outcome(),
          other);
    }
  }

  @Test
  void aPointWithRoomIsShort() {
    SparseProgram program =
        SparseProgram.of(
            ProgramReader.parse("minimize t; t >= 0; [x, y; y, 2 - t] >= 0; x <= 1; z == x + y"));
    Scalar x = Scalar.of(BigInteger.valueOf(700_001), BigInteger.valueOf(1_000_003));
    Scalar y = x.multiply(x);
    List<Scalar> shorter =
        ShortPoint.near(program, List.of(Scalar.ZERO, x, y, x.add(y)), Run.plain());
    assertEquals(Scalar.ZERO, shorter.get(0));
    assertEquals(shorter.get(3), shorter.get(1).add(shorter.get(2)));
    assertTrue(
        program
            .sdp()
            .withBlocks(program.sdp().blocks().subList(1, 3))
            .isInterior(shorter, Run.plain()));
    assertTrue(shorter.stream().allMatch(number -> number.height() <= 4), shorter.toString());
  }

  @Test
  void theLargestEigenvalueOfAPathIsARootOfADeterminant() {
    // The weights hide the path's symmetry, and leave its eigenvalues 2 cos(k π / 31).
    String text =
        """
        C = zeros(30, 30); W = zeros(30, 30)
        for i = 1:29
          C(i, i + 1) = i*(i + 1); W(i, i) = i^2
        end
        W(30, 30) = 900
        minimize t; t*W >= C + C'
        """;
    AlgebraicNumber value = solved(text).value();
    assertEquals(15, value.degree());
    assertEquals(2 * Math.cos(Math.PI / 31), Double.parseDouble(value.decimal(20)), 1e-14);
  }

  @Test
  void aFarOptimumIsReached() {
    String text =
        """
        vector x(9)
        minimize x(9); x(1) >= 3
        for i = 2:9
          [x(i), x(i - 1); x(i - 1), 1] >= 0
        end
        """;
    assertEquals(
        AlgebraicNumber.of(Rational.of(BigInteger.valueOf(3).pow(256))), solved(text).value());
  }

  @Test
  void thePeakGainIsReadFromItsUniqueMultiplier() {
    String text =
        """
        A = [-0.37 2.11 0; -3.05 -0.12 1; 0.4 0 -2.9]; B = [1; 0.3; -2]; C = [0.7 1 1.9]
        symmetric P(3)
        minimize g; P >= 0
        [A'*P + P*A, P*B, C'; B'*P, -g, 0; C, 0, -g] <= 0
        """;
    // The largest gain over a fine grid of frequencies.
    assertEquals(3.588420973641, Double.parseDouble(solved(text).value().decimal(20)), 1e-9);
  }
}
