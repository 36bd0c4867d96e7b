package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.exactsdp.Program;
import org.exactsdp.Solver;
import org.exactsdp.format.DecimalReading;
import org.exactsdp.format.LmiWriter;
import org.exactsdp.format.ProgramJson;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.format.SolutionJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  /**
   * The matrix is singular with the root of 3, and then x is 1; with the double it is indefinite.
   */
  private static final String SURD =
      "minimize x\nx >= 0.99999999999999989\n[[1, 0.8660254037844387], [0.8660254037844387, 0.75]] >= 0\n";

  @ParameterizedTest
  @ValueSource(strings = {"lmi", "dat-s", "cbf", "sdpb"})
  void computedDoublesAreListedAndVerifyUsesTheList(String ending) {
    String file = folder.resolve("p." + ending).toString();
    assertEquals(0, Invocation.withInput(SURD, "convert", "-", file).status());
    if (ending.equals("lmi")) {
      assertDoesNotThrow(() -> Files.writeString(Path.of(file), SURD));
    }
    String written = Invocation.of("solve", file, "--json").out();
    assertTrue(written.contains("\"infeasible\"") && written.contains("last digit"), written);
    assertFalse(written.contains(folder.toString()), written);

    String snapped = Invocation.of("solve", file, "--json", "--snap").out();
    assertTrue(
        snapped.contains("\"minpoly\": [\"-1\",\"1\"]")
            && snapped.contains("\"read\": \"1/2*sqrt(3)\""),
        snapped);
    assertFalse(snapped.contains("last digit"), snapped);
    assertEquals(0, Invocation.withInput(snapped, "verify", file, "-").status());

    String unlisted =
        snapped.replace("\"written\": \"0.8660254037844387", "\"written\": \"0.8660254037844386");
    assertEquals(1, Invocation.withInput(unlisted, "verify", file, "-").status());
    String farOff = snapped.replace("1/2*sqrt(3)\"", "1/2\"");
    assertEquals(2, Invocation.withInput(farOff, "verify", file, "-").status());
  }

  @Test
  void aResultWithNoListIsVerifiedByTheFirstRule() throws IOException {
    String text = "minimize x + y\nx >= 0.142857\ny >= 0.30000000000000004\n";
    String file = Files.writeString(folder.resolve("p.lmi"), text).toString();
    Program first = ProgramReader.parse(text.replace("0.142857", "1/7"));
    String saved =
        SolutionJson.of(first, Solver.solve(first)).withDecimals(DecimalReading.SNAPPED).toString();
    assertEquals(0, Invocation.withInput(saved, "verify", file, "-").status());
  }

  @Test
  void aProgramAsDataHasOnlyItsDoublesSnapped() throws IOException {
    StringWriter json = new StringWriter();
    ProgramJson.write(
        ProgramReader.parse(
            "minimize 0.333333*x + 1.4142135623730951*y; x >= 0.16666666666666663; y >= 0"),
        json);
    Invocation converted = Invocation.withInput(json.toString(), "convert", "-", "-", "--snap");
    assertEquals(
        LmiWriter.write(ProgramReader.parse("minimize 0.333333*x + sqrt(2)*y; x >= 1/6; y >= 0")),
        LmiWriter.write(ProgramReader.parse(converted.out())));
  }

  @Test
  void theNoteSaysWhatStayed() {
    String out =
        Invocation.withInput(
                "maximize x; x <= 0.333333 + 0.5772156649015329", "solve", "-", "--snap")
            .out();
    assertTrue(
        out.contains("'0.333333' as 1/3")
            && out.contains("'0.5772156649015329' has no short form, and stays"),
        out);
    assertFalse(out.contains("last digit"), out);
  }

  @ParameterizedTest
  @CsvSource({"1.1544313298030659, true", "1.1544313298030658, false", "1.2, false"})
  void anEquationThatOnlyRoundingMakesNewIsWarnedOf(String twice, boolean warned) {
    String text = "minimize x; x >= -9; 0.5772156649015329*x + y == 1; " + twice + "*x + 2*y == 2";
    assertEquals(warned, Invocation.withInput(text, "solve", "-").out().contains("last digit"));
  }

  @Test
  void convertWritesTheSnappedProgram() {
    Invocation converted = Invocation.withInput(ROUNDED, "convert", "-", "-", "--snap");
    assertEquals(
        ProgramReader.parse(ROUNDED.replace("0.142857", "1/7")),
        ProgramReader.parse(converted.out()));
  }
}
