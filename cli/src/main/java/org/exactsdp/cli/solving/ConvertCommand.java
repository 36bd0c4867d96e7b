package org.exactsdp.cli.solving;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.zip.GZIPOutputStream;
import org.exactsdp.Program;
import org.exactsdp.bench.store.ProgramFile;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.Inputs;
import org.exactsdp.cli.console.Messages;
import org.exactsdp.cli.console.Output;
import org.exactsdp.cli.console.ProcessExit;
import org.exactsdp.cli.console.ProgramInput;
import org.exactsdp.cli.console.StandardStreams;
import org.exactsdp.format.CbfWriter;
import org.exactsdp.format.InputException;
import org.exactsdp.format.LmiWriter;
import org.exactsdp.format.SdpaWriter;
import org.exactsdp.format.SystemWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a program in another format, or its critical system for another solver. */
@Command(
    name = "convert",
    description =
        "Write a program in another format, or its critical system for msolve or Singular.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  exactsdp convert examples/ellipse.lmi ellipse.dat-s",
      "  exactsdp convert examples/ellipse.lmi ellipse.ms --rank 1"
    })
final class ConvertCommand implements Callable<Integer> {
  private static final String FORMATS = "lmi|dat-s|cbf|sdpb|ms|sing";

  @Parameters(index = "0", paramLabel = "IN", description = "The program, or - for standard input.")
  private String input;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description =
          "A file ending in .lmi, .dat-s, .cbf, .sdpb, .ms or .sing, then .gz to compress; or - for standard output.")
  private String output;

  @Option(names = "--to", paramLabel = FORMATS, description = "The format, whatever OUT ends in.")
  private @Nullable String format;

  @Option(
      names = "--rank",
      paramLabel = "R",
      split = ",",
      description = "For a critical system: the rank of each matrix and inequality.")
  private List<Integer> ranks = new ArrayList<>();

  @Option(
      names = "--form",
      paramLabel = "kkt|minors|chart",
      description = "For a critical system: its equations (default: minors with --rank, else kkt).")
  private SystemWriter.@Nullable Form form;

  @Mixin private ProgramInput reader;

  @Override
  public Integer call() throws IOException {
    String name = output.toLowerCase(Locale.ROOT);
    String ending =
        format != null
            ? format
            : name.equals("-") ? "lmi" : name.replaceFirst("\\.gz$", "").replaceFirst(".*\\.", "");
    if (!ending.matches(FORMATS)) {
      throw new InputException(
          "cannot tell which format to write to "
              + output
              + "; give it an ending, or --to, from "
              + FORMATS);
    }
    if (!ending.matches("ms|sing") && (form != null || !ranks.isEmpty())) {
      throw new InputException("--rank and --form apply only to .ms and .sing files");
    }
    if (form == SystemWriter.Form.KKT && !ranks.isEmpty()) {
      throw new InputException("--form kkt covers every rank; drop --rank, or take --form minors");
    }
    Inputs.refuseToOverwrite(input, Path.of(output));
    Program program = reader.read(input);
    byte[] content =
        ending.equals("sdpb")
            ? ProgramFile.encode(program)
            : text(program, ending).getBytes(StandardStreams.CHARSET);
    if (output.equals("-")) {
      ProcessExit.deliver(() -> System.out.writeBytes(content));
    } else {
      Output.save(Path.of(output), name.endsWith(".gz") ? gzip(content) : content);
    }
    return ExitStatus.ANSWER;
  }

  private String text(Program program, String ending) {
    return switch (ending) {
      case "dat-s" -> SdpaWriter.write(program, Messages::note);
      case "cbf" -> CbfWriter.write(program, Messages::note);
      case "ms" -> SystemWriter.msolve(program, form(), ranks);
      case "sing" -> SystemWriter.singular(program, form(), ranks);
      default -> LmiWriter.write(program);
    };
  }

  private SystemWriter.Form form() {
    SystemWriter.Form usual = ranks.isEmpty() ? SystemWriter.Form.KKT : SystemWriter.Form.MINORS;
    return form == null ? usual : form;
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }
}
