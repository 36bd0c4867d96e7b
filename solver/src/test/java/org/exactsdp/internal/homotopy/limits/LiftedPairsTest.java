package org.exactsdp.internal.homotopy.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import org.exactsdp.ImageStore;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.SamplePrograms;
import org.exactsdp.internal.homotopy.sampling.Fibres;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.homotopy.systems.KktSystem;
import org.exactsdp.internal.homotopy.systems.Perturbation;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiftedPairsTest {
  private static ModularPoints points(SparseSdp sdp, int[] ranks, Run run) {
    KktSystem system =
        KktSystem.of(
                ExpandedSdp.of(sdp), Perturbation.none(sdp), ranks, sdp.objective().linear(), run)
            .orElseThrow();
    return ModularPoints.ofRanks(sdp, ranks, Fibres.learn(system, run).orElseThrow(), run);
  }

  private static void assertLiftsToWhatPrimesGive(SparseSdp sdp, int[] ranks, int degree, Run run) {
    ModularPoints points = points(sdp, ranks, run);
    RationalPoints lifted = LiftedPairs.of(sdp, points, run).orElseThrow().lift("t").orElseThrow();
    assertEquals(degree, lifted.degree());
    assertEquals(points.overQ("t", run), lifted);
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 1, 1, 2, 1", "2, 3, 2, 2, 6, 1", "3, 3, 3, 1, 4, 2", "4, 4, 4, 2, 30, 2"})
  void denseProgramsLiftToWhatPrimesGive(long seed, int m, int n, int r, int degree, int threads) {
    Run run = new Run(SolverOptions.defaults().withSeed(seed).withThreads(threads));
    assertLiftsToWhatPrimesGive(SamplePrograms.dense(seed, n, m), new int[] {r}, degree, run);
  }

  @Test
  void blocksOfEveryRankLift() {
    assertLiftsToWhatPrimesGive(
        SamplePrograms.dense(5, 3, 3, 1, 2), new int[] {2, 0, 2}, 6, SamplePrograms.run(5));
  }

  @Test
  void longFractionsAndAnObjectiveWithoutTheFirstVariableLift() {
    SparseSdp sdp =
        SamplePrograms.parse(
            """
            variables x, y, z
            minimize 7*y/3 - 5^40*z/11 + 4
            [3 + x/7, y - 2*z, 1 + 3^50*x; y - 2*z, 2 - x + z/2^70, y + x; 1 + 3^50*x, y + x, 4 - y + 5*z] >= 0
            """);
    assertLiftsToWhatPrimesGive(sdp, new int[] {2}, 4, SamplePrograms.run(6));
  }

  @Test
  void pointsThatDoNotLiftAreLeftToThePrimes() {
    Run run = SamplePrograms.run(7);
    ModularPoints others = points(SamplePrograms.dense(8, 2, 3), new int[] {2}, run);
    assertEquals(
        others.overQ("t", run),
        LiftedPairs.overQ(SamplePrograms.dense(7, 2, 3), others.costing(1e7), "t", run));
    assertTrue(run.stageNanos().containsKey("lifting"));
  }

  @ParameterizedTest
  @CsvSource({"3000, false, false", "1e7, false, true", "1e7, true, false"})
  void liftingIsChosenWherePrimesAreDearAndNotStored(double work, boolean stored, boolean lifted) {
    ImageStore store =
        new ImageStore() {
          @Override
          public Map<Integer, int[]> load(String key) {
            return Map.of();
          }

          @Override
          public void save(String key, Map<Integer, int[]> images) {
            assertFalse(images.isEmpty());
          }
        };
    Run run = new Run(SolverOptions.defaults().withThreads(1), stored ? store : ImageStore.NONE);
    SparseSdp sdp = SamplePrograms.dense(9, 2, 3);
    LiftedPairs.overQ(sdp, points(sdp, new int[] {2}, run).costing(work), "t", run);
    assertEquals(lifted, run.stageNanos().containsKey("lifting"));
  }

  @Test
  void aResultThatAnotherPrimeContradictsIsDropped() {
    Run run = SamplePrograms.run(7);
    SparseSdp sdp = SamplePrograms.dense(7, 2, 3);
    ModularPoints mismatched =
        new ModularPoints(
            points(sdp, new int[] {2}, run).at(),
            points(SamplePrograms.dense(8, 2, 3), new int[] {2}, run).lucky());
    assertEquals(Optional.empty(), LiftedPairs.of(sdp, mismatched, run).orElseThrow().lift("t"));
  }
}
