package org.exactsdp.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.exactsdp.Program;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.internal.cbf.CbfParser;
import org.exactsdp.format.internal.lmi.LmiReader;
import org.exactsdp.format.internal.sdpa.SdpaParser;
import org.exactsdp.format.internal.text.Decoding;
import org.exactsdp.format.internal.text.SnappedPrograms;
import org.exactsdp.format.internal.text.Source;

/**
 * Reads a program in the .lmi, SDPA (sparse or dense) or CBF format, told apart by content. Bad
 * input gives an {@link InputException}, and input past a size limit a {@link
 * org.exactsdp.LimitException}.
 */
public final class ProgramReader {
  private ProgramReader() {}

  /** Reads a file in any usual encoding, gzipped or not. */
  public static Program read(Path file) {
    return read(file, note -> {});
  }

  /** Reads a file, and passes on remarks that its author should see, such as on long decimals. */
  public static Program read(Path file, Consumer<String> notes) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), notes);
    } catch (IOException failure) {
      throw Decoding.unreadable(file.toString(), failure);
    }
  }

  /** Reads a stream to its end. The name appears in messages. */
  public static Program read(InputStream in, String name, Consumer<String> notes) {
    return read(in, name, notes, ReadingOptions.defaults()).program();
  }

  /** Reads a stream, but stops at once at a matrix too large to solve with these options. */
  public static Program read(
      InputStream in, String name, Consumer<String> notes, SolverOptions options) {
    return read(in, name, notes, options, DecimalReading.AS_WRITTEN);
  }

  /** Reads a stream for solving with these options, and its decimals in the way given. */
  public static Program read(
      InputStream in,
      String name,
      Consumer<String> notes,
      SolverOptions options,
      DecimalReading decimals) {
    return read(
            in, name, notes, ReadingOptions.defaults().withLimitsOf(options).withDecimals(decimals))
        .program();
  }

  /** Reads a stream, and returns with the program what its text says of it. */
  public static Reading read(
      InputStream in, String name, Consumer<String> notes, ReadingOptions options) {
    return parse(Decoding.text(in, name), name, notes, options);
  }

  /** Reads a program from its text. */
  public static Program parse(String text) {
    return parse(text, "input", note -> {}, ReadingOptions.defaults()).program();
  }

  /** Reads a text, and returns with the program what the text says of it. */
  public static Reading parse(
      String text, String name, Consumer<String> notes, ReadingOptions options) {
    Source source = new Source(name, text, notes, !options.solving().force(), options.rounded());
    Syntax syntax = Syntax.of(source);
    if (syntax != Syntax.LMI && !options.values().isEmpty()) {
      throw source.error("an SDPA or CBF file has no names that could be given values");
    }
    Reading reading =
        switch (syntax) {
          case LMI ->
              LmiReader.read(source, options.dialect(), options.values(), options.solving());
          case SDPA -> numeric(SdpaParser.parse(source), source, name);
          case CBF -> numeric(CbfParser.parse(source), source, name);
        };
    source.noteLongDecimals();
    return reading;
  }

  private static Reading numeric(Program program, Source source, String name) {
    return new Reading(
        SnappedPrograms.withSurds(program, source.rounded(), name), Dialect.PLAIN, List.of());
  }
}
