package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  private static final String ELLIPSE = "../examples/ellipse.lmi";

  static Set<String> commands() {
    return Main.allCommands().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandsHelpHasAnExample(String command) {
    Invocation help = Invocation.of(command, "--help");
    assertEquals(0, help.status());
    assertTrue(help.out().matches("(?s).*Example.*exactsdp " + command + ".*"), help.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "slove x|2|slove",
        "solve|2|FILE",
        "solve missing.lmi|2|no such file",
        "solve ..|2|cannot read",
        "solve - --threads 0|2|--threads",
        "solve - --digits 0|2|--digits",
        "solve - --time-limit NaN|2|--time-limit",
        "solve - --json --format sage|2|give one",
        "solve - --shard 1/2|2|--checkpoint",
        "solve - --out missing/result.json|2|no folder",
        "convert - out.xyz|2|which format",
        "convert - - --to ms --form chart|2|rank",
        "verify - -|2|standard input"
      })
  void aFailureIsOneLineAndNoResult(String command, int status, String cause) {
    Invocation run = Invocation.withInput("min x\n[[x, 1], [1, 2*x]] >= 0", command.split(" "));
    assertEquals(status, run.status(), run.err());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void aLimitBeforeAnyBoundSaysThatNoneIsProved() {
    Invocation run =
        Invocation.withInput(
            "min x\n[[x, 1], [1, 2*x]] >= 0", "solve", "-", "--time-limit", "1e-9");
    assertEquals(3, run.status(), run.err());
    assertTrue(run.out().startsWith("unknown: no bound is proved\n"), run.out());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains("time limit"), run.err());
  }

  @Test
  void aResultThatCannotBeWrittenIsNotASuccess() {
    PrintStream usual = System.out;
    System.setOut(
        new PrintStream(
            new OutputStream() {
              @Override
              public void write(int b) throws IOException {
                throw new IOException("No space left on device");
              }
            }));
    try {
      assertEquals(3, Main.run("convert", ELLIPSE, "-"));
    } finally {
      System.setOut(usual);
    }
  }

  @Test
  void outHoldsWhatStandardOutputWouldButNeverReplacesTheProgram(@TempDir Path scratch)
      throws IOException {
    Path result = scratch.resolve("result.json");
    assertEquals("", Invocation.of("solve", ELLIPSE, "--json", "--out", result.toString()).out());
    assertEquals(Invocation.of("solve", ELLIPSE, "--json").out(), Files.readString(result));
    String copy = Files.copy(Path.of(ELLIPSE), scratch.resolve("copy.lmi")).toString();
    assertEquals(2, Invocation.of("solve", copy, "--out", copy).status());
  }

  @Test
  void aCheckpointRefusesAnotherProgram(@TempDir Path scratch) {
    assertEquals(0, Invocation.of("solve", ELLIPSE, "--checkpoint", scratch.toString()).status());
    assertEquals(0, Invocation.of("solve", ELLIPSE, "--checkpoint", scratch.toString()).status());
    Invocation other =
        Invocation.of("solve", "../examples/cubic.lmi", "--checkpoint", scratch.toString());
    assertEquals(2, other.status());
    assertTrue(other.err().contains("another program"), other.err());
  }

  @Test
  void aLongDecimalIsNotedInTheResult() {
    String program = "min x\nx >= 1.41421356";
    assertTrue(Invocation.withInput(program, "solve", "-").out().contains("is read exactly"));
    assertTrue(Invocation.withInput(program, "solve", "-", "--json").out().contains("\"notes\""));
  }

  @Test
  void stagesAreLinesOnStandardError() {
    String err = Invocation.of("solve", ELLIPSE, "--stages", "--quiet").err();
    assertTrue(err.matches("(stage .+ \\d+\\.\\d+\\R)+"), err);
  }
}
