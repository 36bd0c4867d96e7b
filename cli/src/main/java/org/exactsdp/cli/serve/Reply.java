package org.exactsdp.cli.serve;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.exactsdp.cli.console.StandardStreams;

/**
 * What a command did.
 *
 * @param exit its exit status
 * @param output what it printed: its answer, or at a limit the bounds so far
 * @param json whether that is one JSON object
 * @param messages the lines of its standard error
 * @param abandoned whether its thread still runs
 */
record Reply(int exit, String output, boolean json, List<String> messages, boolean abandoned) {
  private static final String ERROR = "exactsdp: ";
  private static final String NOTE = "note: ";

  /** Does all that takes memory, so that writing the reply cannot fail for the lack of it. */
  static Reply of(int exit, String output, String errors) {
    boolean json = Json.isObject(output);
    // A line break in JSON is never inside a string.
    String line = json ? output.lines().map(String::strip).collect(Collectors.joining()) : output;
    return new Reply(exit, line, json, errors.lines().toList(), false);
  }

  void writeTo(OutputStream stream, String id) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardStreams.CHARSET));
    JsonWriter reply = new JsonWriter(out).beginObject();
    reply.name("id").jsonValue(id).name("exit").value(exit);
    List<String> errors = messages.stream().filter(line -> line.startsWith(ERROR)).toList();
    if (!errors.isEmpty()) {
      reply.name("message").value(errors.get(0).substring(ERROR.length()));
    }
    if (json) {
      reply.name("result").jsonValue(output);
    } else if (!output.isEmpty()) {
      reply.name("output").value(output);
    }
    if (errors.size() < messages.size()) {
      reply.name("notes").beginArray();
      for (String line : messages) {
        if (!line.startsWith(ERROR)) {
          reply.value(line.startsWith(NOTE) ? line.substring(NOTE.length()) : line);
        }
      }
      reply.endArray();
    }
    if (abandoned) {
      reply.name("abandoned").value(true);
    }
    reply.endObject();
    out.write('\n');
    out.flush();
  }
}
