package org.exactsdp.internal.decision.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.AlgebraicPair;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.rounding.KernelRounding;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class OptimumSearchTest {
  private final Run run = new Run(SolverOptions.defaults().withThreads(1));

  /** The bits of each round's digits, and the algebraic work that had been done before it. */
  private final Map<Integer, Double> rounds = new TreeMap<>();

  private int degree(String text) {
    SparseSdp sdp = SparseProgram.of(ProgramReader.parse(text)).sdp();
    return new OptimumSearch(sdp, run)
        .find(
            new OptimumSearch.Goal<Integer>() {
              @Override
              public Optional<Integer> fromDigits(ApproximateSolution estimate) {
                rounds.put(estimate.bits(), run.budget().spent());
                return KernelRounding.pair(sdp, estimate, run)
                    .map(pair -> pair.extension().to().degree());
              }

              @Override
              public Optional<Integer> fromPair(AlgebraicPair pair) {
                return Optional.of(pair.value().degree());
              }

              @Override
              public boolean favoursDigits() {
                return false;
              }
            });
  }

  @Test
  void sparseProgramGetsItsDigitsBeforeAnyEquations() {
    // The moments of x^4 + 2y^4 - 3x^2 y + xy + 2x - y^2, which has 9 critical points.
    String moments =
        """
        minimize m40 + 2*m04 - 3*m21 + m11 + 2*m10 - m02
        [[1, m10, m01, m20, m11, m02],
         [m10, m20, m11, m30, m21, m12],
         [m01, m11, m02, m21, m12, m03],
         [m20, m30, m21, m40, m31, m22],
         [m11, m21, m12, m31, m22, m13],
         [m02, m12, m03, m22, m13, m04]] >= 0
        """;
    assertEquals(9, degree(moments));
    assertTrue(rounds.keySet().stream().anyMatch(bits -> bits >= 256), rounds.toString());
    rounds.forEach((bits, work) -> assertTrue(bits >= 512 || work == 0, rounds.toString()));
  }

  @Test
  void denseProgramGoesFromDoublesStraightToTheEquations() {
    String dense =
        """
        minimize 17*x - 23*y
        [[91 + 13*x - 7*y, 5 - 29*x + 11*y, 3 + 19*x + 37*y],
         [5 - 29*x + 11*y, 83 - 41*x + 2*y, 7 + 6*x - 31*y],
         [3 + 19*x + 37*y, 7 + 6*x - 31*y, 97 + 8*x + 43*y]] >= 0
        """;
    assertEquals(6, degree(dense));
    assertEquals(1, rounds.size());
    assertTrue(Collections.max(rounds.keySet()) <= 53, rounds.toString());
  }
}
