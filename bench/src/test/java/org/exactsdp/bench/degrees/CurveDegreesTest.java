package org.exactsdp.bench.degrees;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.generators.Family;
import org.exactsdp.generators.Parameters;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.curve.RationalCost;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveDegreesTest {
  private static Run run(long seed) {
    return new Run(SolverOptions.defaults().withSeed(seed).withThreads(1));
  }

  private static SparseSdp dense(long seed, int n, int m) {
    return Programs.asWritten(
        Family.RANDOM.generate(Parameters.of(m, n, seed).withBits(11)).program());
  }

  private static SparseSdp parse(String text) {
    return Programs.asWritten(ProgramReader.parse(text));
  }

  private static List<Integer> degrees(CurveDegrees measured) {
    return List.of(measured.fibre(), measured.projected(), measured.curve());
  }

  /** The degrees of the saturated Lagrange ideal, as Singular computes them. */
  @ParameterizedTest
  @CsvSource({
    "2, 1, 1, 2, 5",
    "3, 2, 2, 6, 12",
    "3, 3, 1, 4, 12",
    "3, 5, 1, 3, 3",
    "4, 3, 2, 10, 50"
  })
  void genericCurvesHaveTheirKnownDegrees(int m, int n, int rank, int fibre, int curve) {
    Run run = run(3);
    CurveDegrees measured = CurveDegrees.measure(dense(3, n, m), new int[] {rank}, run);

    assertEquals(List.of(fibre, fibre, curve), degrees(measured), "seed 3");
    assertEquals(fibre, measured.finiteLimitPoints());
    assertFalse(measured.objectivePerturbed());
    assertTrue(run.stageNanos().keySet().containsAll(List.of("fibre", "lift", "cut")));
  }

  @ParameterizedTest
  @CsvSource({"3, 2, 1", "3, 4, 2", "3, 2, 0", "3, 2, 3"})
  void ranksOutsideThePatakiRangeHaveNoPoints(int m, int n, int rank) {
    assertEquals(
        List.of(0, 0, 0), degrees(CurveDegrees.measure(dense(4, n, m), new int[] {rank}, run(4))));
  }

  @Test
  void bothBranchesOfAOnePointSetHaveTheSameLimit() {
    SparseSdp point = parse("minimize 88*x - 94*y\n[[1 - x, y - 1], [y - 1, x - 1]] >= 0");
    CurveDegrees measured = CurveDegrees.measure(point, new int[] {1}, run(5));

    assertEquals(2, measured.fibre());
    assertEquals(1, measured.finiteLimitPoints());
  }

  @Test
  void anObjectiveWithAFamilyOfCriticalPointsIsPerturbed() {
    SparseSdp disc = parse("[[1 + x, y], [y, 1 - x]] >= 0");
    CurveDegrees measured = CurveDegrees.measure(disc, new int[] {1}, run(6));

    assertTrue(measured.objectivePerturbed());
    assertEquals(2, measured.fibre());
  }

  @Test
  void thePrimesOverQCoverTheAverageCoefficient() {
    RationalCost cost = CurveDegrees.overQ(dense(8, 2, 3), new int[] {2}, run(8));
    // Three polynomials of total degree at most 6, with 28 coefficients each.
    long average = cost.outputBits() / (3 * 28);

    assertTrue(average > 23 && 23L * cost.primes() > average, cost + ", seed 8");
  }
}
