package org.exactsdp.internal.decision.symmetry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Enclosure;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.StatedProgram;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.Verdicts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymmetryReductionTest {
  private static final SolverOptions OPTIONS = SolverOptions.defaults().withThreads(1);

  /** The rook's graph of a 7 by 7 board: A has the eigenvalues 12, 5 and -2. */
  private static final String ROOKS =
      "J = ones(7, 7) - eye(7); A = kron(J, eye(7)) + kron(eye(7), J); symmetric X(49)\n";

  private static Optional<SymmetryReduction> reduction(Program program) {
    return SymmetryReduction.of(StatedProgram.of(program), Run.plain());
  }

  /** Solves the reduced program alone, so that no other route can stand in for the way back. */
  private static Solution throughSymmetry(Program program) {
    SymmetryReduction reduction = reduction(program).orElseThrow();
    Solution solution =
        new SymmetricAnswers(StatedProgram.of(program), reduction)
            .proved(Solver.solve(reduction.reduced(), OPTIONS), Run.plain())
            .orElseThrow();
    assertEquals(Verification.Outcome.PROVED, Verifier.verify(program, solution).outcome());
    return solution;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "maximize sum(X(:)); X >= 0; trace(X) == 1; A .* X == 0 | optimal | 7",
        "minimize <A, X>; X >= 0; diag(X) == 1; X(:) >= 0 | optimal | 0",
        "minimize <A, X>; X >= 0; diag(X) == 1; sum(X(:)) == 0 | optimal | -98",
        "minimize <A, X>; X > 0; trace(X) == 1 | unattained | -2",
        "minimize <A, X>; X >= 0 | unbounded | 0",
        "X >= 0; trace(X) == 1; <A, X> == 13 | infeasible | 0"
      })
  void everyVerdictIsProvedOnTheGivenProgram(String text, String status, long value) {
    Solution solution = throughSymmetry(ProgramReader.parse(ROOKS + text));
    assertEquals(status, Enclosure.Status.of(solution).label());
    Verdicts.value(solution)
        .ifPresent(
            found -> assertEquals(0, Reals.compare(found, AlgebraicNumber.of(Rational.of(value)))));
  }

  @Test
  void thetaOfAPaleyGraphHasThreeVariablesAndHalfTheRank() {
    Program program =
        ProgramReader.parse(
            """
            symmetric X(53)
            maximize sum(X(:))
            X >= 0; trace(X) == 1
            for i = 0:52, k = 1:26
              X(i + 1, mod(i + k^2, 53) + 1) == 0
            end
            """);
    assertEquals(3, reduction(program).orElseThrow().reduced().variables().size());
    Solution.Optimal best = (Solution.Optimal) Solver.solve(program, OPTIONS);
    assertEquals(
        List.of(BigInteger.valueOf(-53), BigInteger.ZERO, BigInteger.ONE), best.value().minpoly());
    assertEquals(List.of(27), best.ranks());
  }

  @Test
  void boundsOnTheWayAreThoseOfTheGivenProgram() {
    Program program =
        ProgramReader.parse(ROOKS + "maximize sum(X(:)); X >= 0; trace(X) == 1; A .* X == 0");
    List<Supplier<Enclosure>> offers = new ArrayList<>();
    offers.add(() -> Enclosure.unknown(0));
    Enclosure last = Solver.enclose(program, OPTIONS.withEnclosures(offers::add));
    for (Enclosure bounds : List.of(last, offers.get(offers.size() - 1).get())) {
      assertEquals(
          Verification.Outcome.PROVED, Verifier.verify(program, bounds, OPTIONS).outcome());
    }
  }

  @Test
  void aRandomGraphIsLeftAlone() {
    assertEquals(
        Optional.empty(),
        reduction(
            ProgramReader.parse(
                """
                symmetric X(40)
                maximize sum(X(:))
                X >= 0; trace(X) == 1
                for i = 2:40, j = 1:i - 1
                  if mod(i^3 + 7*j^2 + i*j, 11) < 4
                    X(i, j) == 0
                  end
                end
                """)));
  }

  @Test
  void theTraceFormGivesTheRankAndTheSignOfAMatrix() {
    // A - λI for the rooks, whose eigenvalues have the multiplicities 1, 12 and 36.
    IntFunction<Matrix> shifted =
        shift ->
            Matrix.symmetric(
                49,
                (i, j) -> Scalar.of(i == j ? -shift : i / 7 == j / 7 || i % 7 == j % 7 ? 1 : 0));
    Run run = Run.plain();
    assertEquals(OptionalInt.of(49), Definiteness.semidefiniteRank(shifted.apply(-3), run));
    assertEquals(OptionalInt.of(13), Definiteness.semidefiniteRank(shifted.apply(-2), run));
    assertEquals(OptionalInt.empty(), Definiteness.semidefiniteRank(shifted.apply(-1), run));
    assertEquals(
        OptionalInt.of(48),
        Definiteness.semidefiniteRank(shifted.apply(12).scale(Scalar.of(-1)), run));
  }
}
