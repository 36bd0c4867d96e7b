package org.exactsdp.bench.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.SolverOptions;
import org.exactsdp.generators.Family;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CurveMeasurerTest {
  static Stream<Triple> smallTriples() {
    return IntStream.rangeClosed(2, 4)
        .boxed()
        .flatMap(m -> IntStream.range(1, 10).mapToObj(n -> Triple.patakiRange(m, n)))
        .flatMap(List::stream);
  }

  private static List<String> degrees(Triple triple, Measurement measurement) {
    Map<String, String> cells =
        new CurveMeasurer()
            .measure(
                new SweepCase(Family.RANDOM, triple, 7, 1, false, measurement),
                new Run(SolverOptions.defaults().withThreads(1)))
            .cells();
    return Stream.of("fibre_degree", "projected_degree", "curve_degree").map(cells::get).toList();
  }

  @ParameterizedTest
  @MethodSource("smallTriples")
  void oneBranchGivesTheDegreesThatSamplingGives(Triple triple) {
    assertEquals(degrees(triple, Measurement.SAMPLING), degrees(triple, Measurement.BRANCH));
  }

  /** A plane curve whose slope rests at 10 before it falls, branches that cross, and 20 lines. */
  @ParameterizedTest
  @CsvSource({"5,1,4,5,35", "5,5,3,207,755", "5,12,2,20,20"})
  void oneBranchAndTheFormulaGiveSampledDegrees(int m, int n, int r, String fibre, String curve) {
    Triple triple = new Triple(m, n, r);
    assertEquals(List.of(fibre, fibre, curve), degrees(triple, Measurement.BRANCH));
    assertEquals(curve, triple.predictedCurveDegree().toString());
  }

  @Test
  void oneBranchIsRefusedWhereTheCurveMayBeReducible() {
    assertThrows(
        IllegalArgumentException.class,
        () -> new SweepCase(Family.SOS, new Triple(4, 3, 2), 7, 1, false, Measurement.BRANCH));
  }
}
