package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folder as a whole. That its proofs check is tested from Python, in test_check_exports.py. */
class ExportCommandTest {
  private static final String INTERVAL = "minimize x\n[1, x; x, 4] >= 0\n";

  @TempDir private Path home;
  private Path program;
  private Path result;
  private Path folder;

  @BeforeEach
  void nameTheFiles() {
    program = home.resolve("program.lmi");
    result = home.resolve("saved.json");
    folder = home.resolve("proof");
  }

  @Test
  void theFolderStatesTheClaimAndQuotesTheText() throws IOException {
    solve("# ``` ends no block\n" + INTERVAL);
    assertEquals(0, export().status());
    assertEquals(
        List.of("Proof.lean", "README.md", "check.py", "program.json", "proof.tex", "result.json"),
        names());
    assertEquals(Files.readString(result), read("result.json"));
    assertTrue(read("README.md").contains("The infimum of the objective is `-2`."));
    assertTrue(read("README.md").contains("````\n# ``` ends no block\n" + INTERVAL + "````\n"));
    assertTrue(read("Proof.lean").contains("-2 ≤ objective 𝕜 x"));
    assertTrue(read("proof.tex").contains("x = -2"));
  }

  @Test
  void theExportedProgramHasTheResult() throws IOException {
    solve("minimize x\n[2, x; x, sqrt(3)] >= 0");
    export();
    String exported = folder.resolve("program.json").toString();
    assertTrue(read("program.json").contains("\"roots\""));
    assertEquals(0, Invocation.of("verify", exported, result.toString()).status());
  }

  @Test
  void noFileNamesAFolderOfTheMachine() throws IOException {
    solve(INTERVAL);
    String note = "\"notes\": [\"" + program + ", line 1: a remark\"], \"seed\"";
    Files.writeString(result, Files.readString(result).replace("\"seed\"", note));
    assertEquals(0, export().status());
    assertTrue(read("result.json").contains("\"program.lmi, line 1: a remark\""));
    for (String name : names()) {
      assertFalse(read(name).contains(home.getFileName().toString()), name);
    }
  }

  @Test
  void theReadmeSaysHowTheTextWasChanged() throws IOException {
    solve("minimize x\nx >= 0.333333 + 2", "--snap");
    assertEquals(0, export().status());
    assertTrue(read("README.md").contains("objective is `7/3`"));
    assertTrue(read("README.md").contains("as --snap reads it"));
    assertTrue(read("README.md").contains("0.333333 is read as 1/3"));
  }

  @Test
  void aGeometricMeanIsNotTakenForItsLogarithm() throws IOException {
    solve("symmetric X(2)\nmaximize log_det(X)\ntrace(X) == 6");
    assertEquals(0, export().status());
    assertTrue(read("README.md").contains("is `2` times the logarithm"));
    assertTrue(read("README.md").contains("objective is `3`"));
    assertTrue(read("proof.tex").contains("is $2$ times the logarithm"));
  }

  @Test
  void theReadmeSpellsOutAnUnknownPolynomial() throws IOException {
    solve("indeterminates x\npolynomial V(1)\nsos(x^2 + V)");
    assertEquals(0, export().status());
    assertTrue(read("README.md").contains("V = V[2]*x + V[1]\n"), read("README.md"));
    assertTrue(read("README.md").contains("sums of squares of the stated degrees"));
  }

  @Test
  void aResultThatIsNotProvedWritesNothing() throws IOException {
    solve(INTERVAL, "--no-certify");
    assertEquals(5, export().status());
    solve(INTERVAL);
    Files.writeString(program, INTERVAL.replace("4", "9"));
    Invocation rejected = export();
    assertEquals(1, rejected.status());
    assertTrue(rejected.err().contains("nothing is exported"), rejected.err());
    assertFalse(Files.exists(folder));
  }

  @Test
  void longNumbersBesideIrrationalDataAreRefused() throws IOException {
    solve("minimize x\n[1, x; x, 3^6000 + sqrt(2)] >= 0");
    Invocation refused = export();
    assertEquals(3, refused.status());
    assertTrue(refused.err().contains("export the result of 'enclose'"), refused.err());
  }

  @Test
  void theUsersOwnFilesStay() throws IOException {
    solve(INTERVAL);
    Files.writeString(Files.createDirectory(folder).resolve("proof.tex"), "my paper");
    Invocation refused = export();
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("proof.tex is in the way"), refused.err());
    assertEquals(List.of("proof.tex"), names());
    assertEquals("my paper", read("proof.tex"));
  }

  @Test
  void aSecondExportLeavesNoTheoremOfTheFirst() throws IOException {
    solve(INTERVAL);
    export();
    solve("minimize x\nx >= sqrt(2)");
    assertTrue(export().out().contains("There is no Proof.lean: the data are irrational"));
    assertFalse(names().contains("Proof.lean"));
    assertTrue(read("README.md").contains("There is no Proof.lean"));
  }

  @Test
  void aNameStaysOneNameInLean() throws IOException {
    solve(
        """
        {"variables": ["x» : 𝕜) := 0 --", "PSD", "fun", "y_1"], "sense": "minimize",
         "objective": [], "constraints": []}""");
    assertEquals(0, export().status());
    assertTrue(read("Proof.lean").contains("(«x????𝕜)????0??? 1» «PSD 2» «fun» y_1 : 𝕜)"));
  }

  private void solve(String text, String... options) throws IOException {
    Files.writeString(program, text);
    Stream<String> arguments = Stream.of("solve", program.toString(), "--json");
    Invocation solved =
        Invocation.of(Stream.concat(arguments, Stream.of(options)).toArray(String[]::new));
    assertEquals(0, solved.status(), solved.err());
    Files.writeString(result, solved.out());
  }

  private Invocation export() {
    return Invocation.of("export", program.toString(), result.toString(), folder.toString());
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
