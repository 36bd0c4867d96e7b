package org.exactsdp.bench.race;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.exactsdp.Program;
import org.exactsdp.format.LmiWriter;

/**
 * Our own {@code solve} command.
 *
 * @param name its name in the table
 * @param threads how many it may use
 * @param options further options of the command
 * @param disguise what is done to the program first
 */
record OwnSolve(String name, int threads, List<String> options, UnaryOperator<Program> disguise)
    implements Contender {
  private static final Pattern STAGE = Pattern.compile("(?m)^stage (.+?):? +(\\d+\\.\\d+)");

  static OwnSolve of(String name, int threads, String... options) {
    return new OwnSolve(name, threads, List.of(options), program -> program);
  }

  @Override
  public List<String> prepare(Program program, List<Integer> ranks, Path folder)
      throws IOException {
    Path input =
        Files.writeString(folder.resolve("program.lmi"), LmiWriter.write(disguise.apply(program)));
    List<String> arguments =
        new ArrayList<>(List.of("solve", input.toString(), "--json", "--threads=" + threads));
    arguments.addAll(options);
    return ChildProcess.java("org.exactsdp.cli.Main", arguments);
  }

  @Override
  public Optional<Answer> answer(String output, String errors) {
    JsonObject json = JsonParser.parseString(output).getAsJsonObject();
    boolean proved = json.get("proof").getAsString().equals("certified");
    // A time that is shown as certified must be one.
    if (!json.has("ranks") || !(proved || options.contains("--no-certify"))) {
      return Optional.empty();
    }
    JsonObject value = json.getAsJsonObject("value");
    Map<String, Double> stages = new LinkedHashMap<>();
    STAGE
        .matcher(errors)
        .results()
        .forEach(line -> stages.put(line.group(1), Double.valueOf(line.group(2))));
    return Optional.of(
        new Answer(
            Answer.polynomial(
                value.getAsJsonArray("minpoly").asList().stream().map(JsonElement::getAsString)),
            Optional.of(value.get("decimal").getAsString()),
            json.getAsJsonArray("ranks").asList().stream().map(JsonElement::getAsInt).toList(),
            stages));
  }
}
