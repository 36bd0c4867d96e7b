package org.exactsdp.cli.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.bench.store.AtomicFile;
import org.exactsdp.bench.table.LatexTable;
import org.exactsdp.bench.table.Table;
import org.exactsdp.cli.console.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's table goes, as a picocli mixin. With no option it is printed in columns. */
final class TableOutput {
  private static final String STANDARD_OUTPUT = "-";

  @Option(
      names = "--csv",
      arity = "0..1",
      fallbackValue = STANDARD_OUTPUT,
      paramLabel = "OUT",
      description = "Write every column as CSV, to a file or else to standard output.")
  private @Nullable String csv;

  @Option(
      names = "--latex",
      arity = "0..1",
      fallbackValue = STANDARD_OUTPUT,
      paramLabel = "OUT",
      description = "Write the main columns as a LaTeX table.")
  private @Nullable String latex;

  /** Returns the CSV's destination if it is an ordinary file, not a pipe or a device. */
  Optional<Path> csvFile() {
    return file(csv)
        .filter(f -> !Files.exists(f) || Files.isRegularFile(f, LinkOption.NOFOLLOW_LINKS));
  }

  /** Refuses a file that cannot be written before the work, not after. */
  void check() throws IOException {
    for (Path file : Stream.concat(file(csv).stream(), file(latex).stream()).toList()) {
      AtomicFile.checkWritable(file);
    }
  }

  /** Keeps the rows of a long run in its CSV file, in case it is cut short. */
  void saveSoFar(Table table) throws IOException {
    Optional<Path> file = csvFile();
    if (file.isPresent()) {
      AtomicFile.write(file.get(), table.csv());
    }
  }

  void write(Table table, List<String> mainColumns) throws IOException {
    if (csv != null) {
      write(csv, table.csv());
    }
    if (latex != null) {
      write(latex, LatexTable.of(table.select(mainColumns)));
    }
    if (csv == null && latex == null) {
      Output.print(table.select(mainColumns).text());
    }
  }

  /** Writes text to a file, or for "-" to standard output. */
  static void write(String destination, String text) throws IOException {
    if (destination.equals(STANDARD_OUTPUT)) {
      Output.print(text);
    } else {
      AtomicFile.write(Path.of(destination), text);
    }
  }

  private static Optional<Path> file(@Nullable String name) {
    return Optional.ofNullable(name).filter(n -> !n.equals(STANDARD_OUTPUT)).map(Path::of);
  }
}
