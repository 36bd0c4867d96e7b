package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterOptionsTest {
  private static final String ROOT = "g = 4\nmaximize x\n[1, x; x, g] >= 0\n";

  @TempDir private Path folder;

  @Test
  void theManualShowsWhatIsPrinted() throws IOException {
    ManualPage.at("docs/commands.md").assertCommandsPrintWhatIsShown();
  }

  @Test
  void aResultRecordsWhatWasSetAndVerifySaysSo() throws IOException {
    String file = Files.writeString(folder.resolve("p.lmi"), ROOT).toString();
    String result =
        Invocation.of("solve", file, "--set", "g=1/9", "--dialect", "matlab", "--json").out();
    assertTrue(
        result.contains("\"minpoly\": [\"-1\",\"3\"]")
            && result.contains("\"dialect\": \"matlab\""),
        result);
    Invocation proved = Invocation.withInput(result, "verify", file, "-");
    assertEquals(0, proved.status());
    assertTrue(
        proved.out().lines().findFirst().orElseThrow().contains("--dialect matlab --set g=1/9"),
        proved.out());
    assertEquals(1, Invocation.withInput(result, "verify", file, "-", "--set", "g=4").status());
    assertTrue(
        Invocation.of("solve", file, "--set", "g=1/9", "--dialect", "matlab")
            .out()
            .contains("read    as matlab; with g = 1/9; 1 variable"));
  }

  @Test
  void aSweepHasARowForEachValue() throws IOException {
    Path csv = folder.resolve("table.csv");
    Invocation run =
        Invocation.withInput(
            ROOT,
            "solve",
            "-",
            "--sweep",
            "g=-1/3:7/6:2.5",
            "--digits",
            "3",
            "--csv",
            csv.toString());
    assertEquals(0, run.status(), run.err());
    assertEquals(
        """
        g,status,decimal,lower,upper,minpoly
        -1/3,infeasible,,,,
        5/6,optimal,0.913,0.912870,0.912871,-5 0 6
        2,optimal,1.41,1.41421,1.41422,-2 0 1
        """,
        Files.readString(csv));
  }

  @Test
  void aSweepThatIsRefusedOnTheWayKeepsItsRows() {
    Invocation run =
        Invocation.withInput("minimize x; x >= 1/g", "enclose", "-", "--sweep", "g=2,0,1");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("at g = 0: "), run.err());
    assertEquals(2, run.out().lines().count(), run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2|--set g",
        "2|--set g=1 --set g=2",
        "2|--set h=1",
        "2|--set g=x",
        "2|--csv out.csv",
        "2|--sweep g=0:0:1",
        "2|--sweep g=1:0",
        "2|--sweep g=0:1/0",
        "2|--sweep =SUM(A1)=1",
        "2|--sweep g=1:2 --json",
        "2|--sweep g=1:2 --set g=1",
        "3|--sweep g=0:1e-9:1",
        "2|--dialect fortran",
        "2|--duals --format maple"
      })
  void badOptionsGetOneLine(int status, String options) {
    Invocation run = Invocation.withInput(ROOT, ("solve - " + options).split(" "));
    assertEquals(
        List.of(status, 1L, ""),
        List.of(run.status(), run.err().lines().count(), run.out()),
        run.err());
  }
}
