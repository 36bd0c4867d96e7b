package org.exactsdp.internal.run;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.exactsdp.LimitException;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final SolverOptions OPTIONS = SolverOptions.defaults();

  /** So many equal blocks of m rows, in which runs of rows are connected. */
  private static Program program(int blocks, int m, int run, int n) {
    Map<Integer, Rational> entries = new HashMap<>();
    for (int row = 0; row < m; row++) {
      entries.put(SymmetricMatrix.index(row, row % run == 0 ? row : row - 1), Rational.ONE);
    }
    Program one =
        Program.minimize(
            Pencil.sparse(m, n, Map.of(n, SymmetricMatrix.sparse(m, entries))), new long[n]);
    return new Program(
        one.variables(),
        one.sense(),
        one.objective(),
        Collections.nCopies(blocks, one.constraints().get(0)));
  }

  private static void assertRefused(Program program, String cause) {
    String message = assertThrows(LimitException.class, () -> check(program, OPTIONS)).getMessage();
    assertTrue(message.contains(cause) && message.contains("--force"), message);
    assertDoesNotThrow(() -> check(program, OPTIONS.withForce(true)));
  }

  private static void check(Program program, SolverOptions options) {
    Limits.check(program, options);
    Limits.checkVariables(program, options);
  }

  @Test
  void blocksOf500RowsIn5000VariablesPass() {
    assertDoesNotThrow(() -> check(program(10, 500, 500, 5000), OPTIONS));
    assertRefused(program(20, 500, 500, 1), "2505000 entries");
  }

  @Test
  void onlyConnectedRowsCountAsOneBlock() {
    assertDoesNotThrow(() -> Limits.check(program(1, 3000, 1000, 1), OPTIONS));
    assertRefused(program(1, 3000, 1001, 1), "1001 connected rows");
  }

  @Test
  void tooManyVariablesAreRefused() {
    assertRefused(program(1, 500, 500, Limits.VARIABLES + 1), "5001 free variables");
  }

  @Test
  void aCurveKeepsASmallLimit() {
    assertDoesNotThrow(() -> Limits.checkForCurve(program(1, 60, 40, 30), OPTIONS));
    assertThrows(LimitException.class, () -> Limits.checkForCurve(program(1, 60, 41, 30), OPTIONS));
  }
}
