package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exactsdp.Program;
import org.exactsdp.bench.store.ProgramFile;
import org.exactsdp.bench.table.Table;
import org.exactsdp.cli.console.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What was written against release 0.1.0 works, and what it stored opens. It wrote these files. */
class ReleasedVersionTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  @TempDir private Path folder;

  private static String file(String name) {
    return RELEASED.resolve(name).toString();
  }

  private static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }

  private static String answer(String... arguments) {
    Invocation run = Invocation.of(arguments);
    assertEquals(0, run.status(), run.err());
    return run.out();
  }

  private Path copy(String name) throws IOException {
    try (Stream<Path> files = Files.walk(RELEASED.resolve(name))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(RELEASED.relativize(file)));
      }
    }
    return folder.resolve(name);
  }

  @Test
  void everyPublicSignatureCommandAndFlagIsStillThere() throws IOException, ClassNotFoundException {
    List<String> promised = new ArrayList<>(Files.readAllLines(RELEASED.resolve("promises.txt")));
    List<String> classes =
        promised.stream()
            .filter(line -> line.startsWith("class "))
            .map(line -> line.substring(6))
            .toList();
    assertTrue(classes.contains("org.exactsdp.Solver"));
    promised.removeAll(Promises.of(classes));
    assertEquals(List.of(), promised);
  }

  @ParameterizedTest
  @CsvSource({"optimal.lmi, optimal.sdpb", "cone.cbf, cone.sdpb"})
  void aStoredProgramOpensWholeAndIsStillWrittenAlike(String text, String stored)
      throws IOException {
    Program program = Inputs.read(file(text));
    assertEquals(program, Inputs.read(file(stored)));
    assertTrue(
        Arrays.equals(Files.readAllBytes(RELEASED.resolve(stored)), ProgramFile.encode(program)));
  }

  @ParameterizedTest
  @CsvSource({
    "optimal, optimal, 0",
    "dense, dense, 0",
    "reduced, reduced, 0",
    "infeasible, infeasible, 0",
    "unbounded, unbounded, 0",
    "unattained, unattained, 5",
    "optimal, uncertified, 5"
  })
  void aSavedResultIsJudgedAsBefore(String program, String result, int status) {
    Invocation run = Invocation.of("verify", file(program + ".lmi"), file(result + ".json"));
    assertEquals(status, run.status(), run.out() + run.err());
  }

  @ParameterizedTest
  @CsvSource({"optimal", "reduced", "infeasible", "unbounded", "unattained"})
  void aNewResultHasTheFieldsOfTheOldOne(String name) throws IOException {
    JsonObject old = json(Files.readString(RELEASED.resolve(name + ".json")));
    JsonObject now = json(answer("solve", file(name + ".lmi"), "--json"));
    for (Map.Entry<String, JsonElement> field : old.entrySet()) {
      assertTrue(now.has(field.getKey()), field.getKey());
      if (field.getKey().matches("value|point")) {
        assertTrue(
            now.getAsJsonObject(field.getKey())
                .keySet()
                .containsAll(field.getValue().getAsJsonObject().keySet()));
      }
    }
    assertEquals(old.get("status"), now.get("status"));
    assertEquals(old.get("variables"), now.get("variables"));
  }

  @Test
  void aStoredSweepIsNotMeasuredAgain() throws IOException {
    Path csv = folder.resolve("sweep.csv");
    answer(
        "degrees",
        "--m",
        "2..3",
        "--n",
        "2",
        "--store",
        copy("sweep").toString(),
        "--csv",
        csv.toString());
    Table old = Table.read(List.of(RELEASED.resolve("sweep.csv")));
    // The times are among the cells, and no two runs share them.
    assertEquals(old.csv(), Table.read(List.of(csv)).select(old.columns()).csv());
  }

  @Test
  void aCheckpointIsAcceptedAndLeadsToTheSameValue() throws IOException {
    JsonObject old = json(Files.readString(RELEASED.resolve("dense.json")));
    JsonObject now =
        json(
            answer(
                "solve",
                file("dense.lmi"),
                "--json",
                "--checkpoint",
                copy("checkpoint").toString()));
    assertEquals(
        old.getAsJsonObject("value").get("minpoly"), now.getAsJsonObject("value").get("minpoly"));
  }
}
