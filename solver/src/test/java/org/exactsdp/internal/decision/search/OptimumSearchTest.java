package org.exactsdp.internal.decision.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.ProgramReader;
import org.junit.jupiter.api.Test;

class OptimumSearchTest {
  private final List<String> messages = new ArrayList<>();

  private int degree(String text) {
    SolverOptions options = SolverOptions.defaults().withThreads(1).withProgress(messages::add);
    Solution solution = Solver.solve(ProgramReader.parse(text), options);
    return assertInstanceOf(Solution.Optimal.class, solution).value().degree();
  }

  private long count(String words) {
    return messages.stream().filter(message -> message.contains(words)).count();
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
    assertTrue(
        messages.stream()
            .takeWhile(message -> !message.contains("critical equations"))
            .anyMatch(message -> message.contains("path to 76 digits")),
        messages.toString());
  }

  @Test
  void denseProgramGoesFromDoublesToOneAttemptAtTheEquations() {
    String dense =
        """
        minimize 17*x - 23*y
        [[91 + 13*x - 7*y, 5 - 29*x + 11*y, 3 + 19*x + 37*y],
         [5 - 29*x + 11*y, 83 - 41*x + 2*y, 7 + 6*x - 31*y],
         [3 + 19*x + 37*y, 7 + 6*x - 31*y, 97 + 8*x + 43*y]] >= 0
        """;
    assertEquals(6, degree(dense));
    assertEquals(1, count("solving the critical equations"));
    assertEquals(0, count("following the central path"));
  }
}
