package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.exactsdp.format.ProgramReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnapOptionTest {
  /** With 1/7 the matrix is singular and the minimum 2; as written it is indefinite. */
  private static final String ROUNDED = "minimize x\nx >= 2\n[[0.142857, 1], [1, 7]] >= 0\n";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"lmi", "dat-s", "cbf", "sdpb"})
  void aSnappedResultIsVerifiedForTheSnappedProgramOnly(String ending) throws IOException {
    String file = folder.resolve("p." + ending).toString();
    if (ending.equals("lmi")) {
      Files.writeString(Path.of(file), ROUNDED);
    } else {
      assertEquals(0, Invocation.withInput(ROUNDED, "convert", "-", file).status());
    }
    Invocation written = Invocation.of("solve", file, "--json");
    assertTrue(written.out().contains("\"infeasible\"") && written.err().contains("--snap"));

    Invocation snapped = Invocation.of("solve", file, "--json", "--snap");
    assertTrue(
        snapped.out().contains("\"optimal\"") && snapped.err().contains(" as "), snapped.err());
    Invocation proved = Invocation.withInput(snapped.out(), "verify", file, "-");
    assertEquals(0, proved.status(), proved.out());
    assertTrue(proved.out().lines().findFirst().orElseThrow().contains("--snap"), proved.out());

    String unrecorded = snapped.out().replace("\"snap\": true", "\"snap\": false");
    assertEquals(1, Invocation.withInput(unrecorded, "verify", file, "-").status());
    assertEquals(0, Invocation.withInput(written.out(), "verify", file, "-").status());
    assertEquals(1, Invocation.withInput(written.out(), "verify", file, "-", "--snap").status());
  }

  @Test
  void convertWritesTheSnappedProgram() {
    Invocation converted = Invocation.withInput(ROUNDED, "convert", "-", "-", "--snap");
    assertEquals(
        ProgramReader.parse(ROUNDED.replace("0.142857", "1/7")),
        ProgramReader.parse(converted.out()));
  }
}
