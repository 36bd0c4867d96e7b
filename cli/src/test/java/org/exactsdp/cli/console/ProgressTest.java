package org.exactsdp.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest {
  /** Returns what a display prints when it is asked at these times. */
  private static String shown(boolean terminal, double... seconds) {
    Progress progress = new Progress(terminal);
    progress.accept("expecting degree 90");
    progress.accept("5 of 10 fibres");
    PrintStream usual = System.err;
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    System.setErr(new PrintStream(err, true, UTF_8));
    try {
      Arrays.stream(seconds).forEach(progress::show);
      Progress.stop();
    } finally {
      System.setErr(usual);
    }
    return err.toString(UTF_8);
  }

  @Test
  void aShortSolveShowsNothing() {
    assertEquals("", shown(false, 0.2, 2.8));
    assertEquals("", shown(true, 0.2, 0.8));
  }

  @Test
  void aLongSolveGivesItsForecastOnceAndThenALineNowAndThen() {
    assertEquals(
        List.of("expecting degree 90", "3 s: 5 of 10 fibres", "9 s: 5 of 10 fibres"),
        shown(false, 3, 4, 5, 9, 10).lines().toList());
  }

  @Test
  void aTerminalGetsABarThatIsErasedAtTheEnd() {
    String erase = "\r\u001b[K";
    assertTrue(
        shown(true, 2).endsWith(erase + "[##########          ] 2 s: 5 of 10 fibres" + erase));
  }
}
