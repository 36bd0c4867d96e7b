package org.exactsdp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.exactsdp.cli.console.Inputs;
import org.exactsdp.format.LmiWriter;
import org.exactsdp.format.ProgramReader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  private static final Path FOLDER = Path.of("..", "examples");

  /** The status, then the value's minimal polynomial and first digits, each worked out on paper. */
  private static final Map<String, String> ANSWERS =
      Map.ofEntries(
          Map.entry("regulator.lmi", "optimal [-12,0,1] 3.464"),
          Map.entry("three-qubit-states.lmi", "optimal [1,-18,27] 0.6055"),
          Map.entry("pentagon.lmi", "optimal [-5,0,1] 2.236"),
          Map.entry("moments.lmi", "optimal [-81,864,1152,256] -3.514"),
          Map.entry("silver-steps.lmi", "optimal [-1,20,28] 0.04692"),
          Map.entry("ellipse.lmi", "optimal [-6,0,1] 2.449"),
          Map.entry("paper-example-13.lmi", "optimal [6,1] -6.000"),
          Map.entry("cubic.lmi", "optimal [-3,9,-6,1] 3.879"),
          Map.entry("infeasible.lmi", "infeasible"),
          Map.entry("unbounded.lmi", "unbounded"),
          Map.entry("unattained.lmi", "unattained [-3,1] 3.000"),
          Map.entry("eigenvalue.dat-s", "optimal [-1,-1,1] 1.618"),
          Map.entry("product.dat", "optimal [-25,4] 6.250"),
          Map.entry("distance.cbf", "optimal [-9,0,5] 1.342"),
          Map.entry("csdp-goes-wrong.dat-s", "optimal [0,1] 0"));

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches(".*\\.(lmi|dat|dat-s|cbf)"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void eachGivesItsKnownAnswerWhichVerifies(String name) {
    String file = FOLDER.resolve(name).toString();
    Invocation solve = Invocation.of("solve", file, "--json", "--digits", "4");
    assertEquals(0, solve.status(), solve.err());
    JsonObject result = JsonParser.parseString(solve.out()).getAsJsonObject();
    String answer = result.get("status").getAsString();
    if (result.has("value")) {
      JsonObject value = result.getAsJsonObject("value");
      answer += (" " + value.get("minpoly") + " " + value.get("decimal")).replace("\"", "");
    }
    assertEquals(ANSWERS.get(name), answer);
    Invocation verify = Invocation.withInput(solve.out(), "verify", file, "-");
    assertEquals(0, verify.status(), verify.out());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void eachIsTheSameProgramHoweverItIsSaved(String name) throws IOException {
    String text = Files.readString(FOLDER.resolve(name));
    String windows = text.replace("\n", "\r\n");
    List<byte[]> copies = new ArrayList<>();
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      copies.add(windows.getBytes(Charset.forName(encoding)));
      copies.add(("\ufeff" + windows).getBytes(Charset.forName(encoding)));
    }
    copies.add(
        (text.charAt(0) + " caf\u00e9\r\n" + windows + "\u001a")
            .getBytes(Charset.forName("windows-1252")));
    copies.add(text.replace('\n', '\r').getBytes(UTF_8));
    copies.add(text.strip().replace(' ', '\t').getBytes(UTF_8));
    copies.add(("\n" + text.replace("\n", "  \n\n")).getBytes(UTF_8));
    copies.add(text.replace(' ', '\u00a0').replace('-', '\u2212').getBytes(UTF_8));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    copies.add(packed.toByteArray());
    Invocation expected =
        new Invocation(0, LmiWriter.write(ProgramReader.read(FOLDER.resolve(name))), "");
    for (int i = 0; i < copies.size(); i++) {
      assertEquals(expected, Invocation.withInput(copies.get(i), "convert", "-", "-"), "copy " + i);
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void eachSurvivesTheBinaryFormat(String name, @TempDir Path scratch) {
    String file = FOLDER.resolve(name).toString();
    String binary = scratch.resolve("copy.sdpb.gz").toString();
    assertEquals(0, Invocation.of("convert", file, binary).status());
    assertEquals(Inputs.read(file), Inputs.read(binary));
  }
}
