package org.exactsdp.cli.serve;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.exactsdp.cli.Main;
import org.exactsdp.cli.console.Attachments;
import org.exactsdp.cli.console.StandardStreams;

/** One request, as the arguments and attachments of a command. */
final class Request {
  private static final List<String> SOLVING = List.of("solve", "enclose", "sos");
  private static final List<String> COMMANDS =
      List.of("solve", "enclose", "sos", "verify", "export", "coordinates");

  private String id = "null";

  /** Returns the JSON that the reply repeats. It is known as soon as the line is parsed. */
  String id() {
    return id;
  }

  /** Reads the next line, and returns the command that it asks for. */
  IntSupplier read(RequestLines lines) throws IOException {
    Json request = Json.parse(lines.next());
    if (request.has("id")) {
      id = request.get("id").element().toString();
    }
    if (!request.element().isJsonObject()) {
      throw request.fault("is not a JSON object");
    }
    String command = request.get("command").text();
    if (!COMMANDS.contains(command)) {
      throw request
          .get("command")
          .fault("is " + Json.quote(command) + ", not one of " + String.join(", ", COMMANDS));
    }
    if (command.equals("coordinates")) {
      return Coordinates.command(request);
    }
    request.allow(
        "id", "command", "text", "program", "file", "values", "result", "options", "progress");
    return command(command, request);
  }

  private static IntSupplier command(String command, Json request) {
    if (Stream.of("text", "program", "file").filter(request::has).count() > 1) {
      throw request.fault("has more than one of text, program and file");
    }
    boolean polynomial = command.equals("sos");
    if (polynomial && Stream.of("program", "file", "values").anyMatch(request::has)) {
      throw request.fault("is for sos, which takes its polynomial as text, and no values");
    }
    List<String> arguments = new ArrayList<>(List.of(command));
    Map<String, byte[]> files = new HashMap<>();
    for (String key : List.of("text", "program", "file", "result")) {
      if (!request.has(key)) {
        continue;
      }
      Json field = request.get(key);
      if (key.equals("file")) {
        arguments.add(field.text().startsWith("-") ? "./" + field.text() : field.text());
      } else {
        String name = polynomial ? "-" : key;
        String content = key.equals("text") ? field.text() : object(field);
        files.put(name, content.getBytes(StandardStreams.CHARSET));
        arguments.add(name);
      }
    }
    List<String> options =
        request.has("options") ? request.get("options").list(Json::text) : List.of();
    if (SOLVING.contains(command)) {
      if (arguments.size() == 1) {
        throw request.fault("has none of text, program and file");
      }
      if (lacks(options, "--json", "--format", "--sweep")) {
        arguments.add("--json");
      }
    }
    boolean progress = request.has("progress") && request.get("progress").flag();
    if (!progress && lacks(options, "--quiet")) {
      arguments.add("--quiet");
    }
    arguments.addAll(options);
    Map<String, Attachments.Value> values =
        request.has("values") ? Values.read(request.get("values")) : Map.of();
    return () -> {
      // No command may read the requests that follow.
      System.setIn(new ByteArrayInputStream(files.getOrDefault("-", new byte[0])));
      Attachments.attach(files, values);
      try {
        return Main.run(arguments.toArray(String[]::new));
      } finally {
        Attachments.attach(Map.of(), Map.of());
      }
    };
  }

  private static String object(Json field) {
    if (!field.element().isJsonObject()) {
      throw field.fault("is not an object");
    }
    return field.element().toString();
  }

  private static boolean lacks(List<String> options, String... names) {
    return options.stream().noneMatch(option -> List.of(names).contains(option.split("=", 2)[0]));
  }
}
