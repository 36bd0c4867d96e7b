package org.exactsdp.cli.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Optional;
import org.exactsdp.Enclosure;
import org.exactsdp.LimitException;
import org.exactsdp.Solution;
import org.exactsdp.cli.console.Failures;
import org.exactsdp.cli.console.StandardStreams;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class SolveJobTest {
  @Test
  void aVerdictThatTheLimitLeavesUnconfirmedIsPrintedWithStatusThree() {
    SolveJob job =
        CommandLine.populateCommand(
            new SolveJob(), "../examples/infeasible.lmi", "--time-limit", "1e-9", "--quiet");
    SolveJob.Method oneDraw =
        (program, options) -> Enclosure.of(new Solution.Infeasible(Optional.empty(), 1));
    LimitException limit =
        assertThrows(LimitException.class, () -> job.run(oneDraw, false, Optional.empty()));
    PrintStream before = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try {
      System.setOut(new PrintStream(printed, true, StandardStreams.CHARSET));
      assertEquals(3, Failures.report(limit));
    } finally {
      System.setOut(before);
    }
    assertTrue(printed.toString(StandardStreams.CHARSET).startsWith("infeasible"));
  }
}
