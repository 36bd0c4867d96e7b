package org.exactsdp.internal.decision;

import org.exactsdp.internal.exact.matrix.SparseVector;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.decision.presolve.Part;
import org.exactsdp.internal.decision.presolve.Presolve;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.program.Programs;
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
    assertEquals(2, Part.split(presolved(program)).size());
  }

  @Test
  void longCoefficientsFromAChangeOfVariablesAreTakenOut() {
    Program small =
        ProgramReader.parse("minimize a\n[[3 + a, b, 1], [b, 2 - a, a + b], [1, a + b, 4]] >= 0");
    AffineMap change =
        new AffineMap(
            2,
            List.of(
                SparseVector.ofRationals(
                    List.of(
                        Rational.of(123456789, 1001), Rational.of(1000003), Rational.of(31337))),
                SparseVector.ofRationals(
                    List.of(Rational.of(-987654321), Rational.of(77777), Rational.of(5, 999983)))));
    Program large =
        Program.minimize(Programs.pencils(Programs.asWritten(small).on(change).blocks().get(0), 2).get(0), 1, 1);
    
    for (Rational entry : presolved(large).entries().stream().flatMap(e -> e.rationals(0, 2).stream()).toList()) {
      assertEquals(BigInteger.ONE, entry.denominator());
      assertTrue(entry.abs().compareTo(Rational.of(5)) <= 0, entry.toString());
    }
  }

  private SparseSdp presolved(Program program) {
    return Presolve.of(
            SparseProgram.of(program).sdp(), AffineMap.identity(program.variables().size()), run)
        .sdp();
  }
}
