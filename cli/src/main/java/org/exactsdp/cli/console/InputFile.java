package org.exactsdp.cli.console;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.exactsdp.Explainer;
import org.exactsdp.Program;
import org.exactsdp.SolverOptions;
import org.exactsdp.bench.store.ProgramFile;
import org.exactsdp.bench.store.StoreException;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.InputChoices;
import org.exactsdp.format.InputException;
import org.exactsdp.format.InputFiles;
import org.exactsdp.format.ProgramJson;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.format.Reading;
import org.exactsdp.format.ReadingOptions;
import org.exactsdp.format.Snap;

/** The bytes of a program in any format, which can be read many times. */
public final class InputFile {
  private static final Pattern JSON_START = Pattern.compile("\\s*\\{\\s*\"\\w+\"\\s*:");
  private static final int LONGEST_START = 200;

  private final String name;
  private final byte[] content;

  /** Takes in a file, where "-" is standard input. */
  public InputFile(String file) {
    name = Inputs.name(file);
    try (InputStream in = Inputs.open(file)) {
      content = InputFiles.bytes(in, name);
    } catch (IOException failure) {
      throw InputFiles.unreadable(name, failure);
    }
  }

  /** Reads the program, and refuses it as early as it can if it is too large for the limits. */
  public Reading read(InputChoices choices, SolverOptions limits, Consumer<String> notes) {
    Snap snap = choices.snap();
    if (isText()) {
      // The watchdog keeps the time, so that a quick reading ends and a limit has a result to
      // print.
      ReadingOptions options =
          choices.options().withLimitsOf(SolverOptions.defaults().withForce(limits.force()));
      for (Map.Entry<String, Attachments.Value> data : Attachments.values().entrySet()) {
        options =
            options.withValue(
                data.getKey(),
                model -> data.getValue().in(model, number -> snap.constant(number, model)));
      }
      return ProgramReader.read(new ByteArrayInputStream(content), name, notes, options);
    }
    if (!choices.values().isEmpty() || !Attachments.values().isEmpty()) {
      throw new InputException(name + ": a stored program has no names that could be given values");
    }
    Program program =
        isJson()
            ? snap.applyToDoubles(
                ProgramJson.read(new ByteArrayInputStream(content), name), name, notes)
            : snap.applyTo(decoded(), name, notes);
    return new Reading(program, Dialect.PLAIN, new Explainer(program).constraints());
  }

  private Program decoded() {
    try {
      return ProgramFile.decode(name, content);
    } catch (StoreException damaged) {
      throw new InputException(String.valueOf(damaged.getMessage()));
    }
  }

  /** Tells whether it is a text, and not a stored program or program.json. */
  public boolean isText() {
    return !ProgramFile.recognises(content) && !isJson();
  }

  /** Without byte-order marks and zeros, the start is the same in every Unicode encoding. */
  private boolean isJson() {
    String start =
        new String(
            content, 0, Math.min(content.length, LONGEST_START), StandardCharsets.ISO_8859_1);
    return JSON_START.matcher(start.replaceAll("[^\\x01-\\x7f]", "")).lookingAt();
  }

  /** Returns the content of a text. */
  public String text() {
    return InputFiles.text(new ByteArrayInputStream(content), name, note -> {});
  }

  /** Returns the lines of a text, as its reader counts them. */
  public List<String> lines() {
    return List.of(text().split("\r\n|[\r\n\\u0085\\u2028\\u2029]", -1));
  }

  /** Takes the folders out of a remark on this file, since a result is handed to others. */
  public String withoutFolders(String note) {
    int last = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
    return note.replace(name, name.substring(last + 1));
  }
}
