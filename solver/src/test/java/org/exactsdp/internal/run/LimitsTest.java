package org.exactsdp.internal.run;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import org.exactsdp.LimitException;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static Program banded(int m, int n, int bandwidth) {
    SymmetricMatrix band =
        SymmetricMatrix.of(
            m, (row, column) -> row - column <= bandwidth ? Rational.ONE : Rational.ZERO);
    return Program.minimize(new Pencil(Collections.nCopies(n + 1, band)), new long[n]);
  }

  @Test
  void aLargeDenseProgramIsToldWhyUnlessForced() {
    Program program = banded(50, 100, 50);
    String message =
        assertThrows(LimitException.class, () -> Limits.check(program, SolverOptions.defaults()))
            .getMessage();
    assertTrue(message.contains("degree") && message.contains("--force"), message);
    assertDoesNotThrow(() -> Limits.check(program, SolverOptions.defaults().withForce(true)));
  }

  @Test
  void onlyConnectedRowsCountAsOneBlock() {
    assertDoesNotThrow(() -> Limits.check(banded(60, 30, 0), SolverOptions.defaults()));
    assertThrows(
        LimitException.class, () -> Limits.check(banded(60, 30, 1), SolverOptions.defaults()));
  }

  @Test
  void aGramPencilPassesAndTooManyVariablesDoNot() {
    assertDoesNotThrow(() -> Limits.check(banded(20, 150, 20), SolverOptions.defaults()));
    assertThrows(
        LimitException.class,
        () -> Limits.check(banded(2, Limits.VARIABLES + 1, 1), SolverOptions.defaults()));
  }
}
