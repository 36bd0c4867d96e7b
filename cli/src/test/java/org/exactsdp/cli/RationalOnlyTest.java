package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A command that works over Q must not drop what else a program has. */
class RationalOnlyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "curve - --rank 1 | maximize x + y; [[sqrt(2) + x, y], [y, 1 - x]] >= 0 | irrational",
        "curve - --rank 1 | maximize x + (1 + sqrt(3))*y; [[1 + x, y], [y, 1 - x]] >= 0 | irrational",
        "curve - --rank 1 | maximize x + y; [[1 + x, 1i*y], [-1i*y, 1 - x]] >= 0 | Hermitian",
        "generate hidden-face --m 3 --n 2 --around - | minimize x; x >= sqrt(2) | rational data",
        "generate hidden-face --m 3 --n 2 --around - | minimize x; x > 1 | strict"
      })
  void whatItCannotHoldIsRefusedByName(String command, String program, String cause) {
    Invocation run = Invocation.withInput(program, command.split(" ", -1));
    assertEquals(2, run.status(), run.out());
    assertTrue(run.err().contains(cause), run.err());
  }
}
