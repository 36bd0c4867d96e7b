package org.exactsdp.bench.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class TripleTest {
  @ParameterizedTest
  @CsvSource({
    "3, 2, 2, 6, 9, 12, 36, 60, 90, 12, 24",
    "4, 4, 2, 30, 245, 280, 1400, 2520, 8820, 102, 150",
    "6, 5, 4, 672, 17952, 22440, 151800, 381480, 1525920, 3248, 6048"
  })
  void formulasGiveTheKnownValues(ArgumentsAccessor known) {
    Triple triple = new Triple(known.getInteger(0), known.getInteger(1), known.getInteger(2));
    assertEquals(known.toList(), List.copyOf(triple.cells().values()));
  }

  @Test
  void deltaIsSymmetricUnderDualityAndVanishesOutsideThePatakiRange() {
    for (int m = 2; m <= 8; m++) {
      int entries = m * (m + 1) / 2;
      for (int n = 1; n < entries; n++) {
        for (int r = 1; r < m; r++) {
          Triple triple = new Triple(m, n, r);
          assertEquals(new Triple(m, entries - n, m - r).delta(), triple.delta());
          assertEquals(
              Triple.patakiRange(m, n).contains(triple) ? 1 : 0,
              triple.delta().signum(),
              triple.toString());
        }
      }
    }
  }

  @Test
  void degreeAboveABoundIsNamed() {
    Triple triple = new Triple(3, 2, 2);
    assertEquals(List.of(), triple.boundsExceededBy(6, 12, false));
    assertEquals(List.of(), triple.boundsExceededBy(6, 36, true));
    assertEquals(List.of("predicted_curve_degree"), triple.boundsExceededBy(6, 24, false));
    assertEquals(List.of("delta", "multilinear_bound"), triple.boundsExceededBy(7, 37, true));
  }
}
