package org.exactsdp.internal.decision;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.exactsdp.Program;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.decision.presolve.Presolve;
import org.exactsdp.internal.decision.presolve.Subprogram;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class PresolveTest {
  private final Run run = new Run(SolverOptions.defaults());

  @Test
  void blocksBehindACongruenceComeApart() {
    Program program =
        ProgramReader.parse(
            "minimize a\n[[1, a], [a, b]] >= 0\n[[b, c, 1], [c, 2, a], [1, a, 9 - c]] >= 0\na + b + c <= 7");
    for (int seed = 1; seed <= 5; seed++) {
      int[] sizes = presolved(Examples.hidden(program, seed)).blockSizes();
      Arrays.sort(sizes);
      assertArrayEquals(new int[] {1, 2, 3}, sizes, "seed " + seed);
    }
  }

  @Test
  void blocksThatAChangeOfVariablesMixedComeApart() {
    Program program =
        ProgramReader.parse(
            "minimize a\n[[1, a + b], [a + b, 2]] >= 0\n[[3, a - b], [a - b, 1]] >= 0");
    assertEquals(2, Subprogram.split(presolved(program)).size());
  }

  @Test
  void aPartWithoutAnObjectiveIsFree() {
    List<Subprogram> parts =
        Subprogram.split(presolved(ProgramReader.parse("minimize a; a >= 1; b >= 2")));
    assertEquals(List.of(false, true), parts.stream().map(Subprogram::isFree).toList());
  }

  @Test
  void aSmallBlockGetsCoprimeIntegers() {
    SparseSdp sdp = presolved(ProgramReader.parse("minimize a; 4*a/7 + 6/7 >= 0"));
    assertEquals(List.of(Scalar.of(3), Scalar.of(2)), sdp.entries().get(0).values());
  }

  private SparseSdp presolved(Program program) {
    return Presolve.of(
            SparseProgram.of(program).sdp(), AffineMap.identity(program.variables().size()), run)
        .sdp();
  }
}
