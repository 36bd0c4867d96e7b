package org.exactsdp.cli.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.bench.store.AtomicFile;
import org.exactsdp.bench.table.Columns;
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

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "NAME",
      description = "Write only these columns, in this order, in every form of the table.")
  private List<String> chosen = new ArrayList<>();

  /** Returns the CSV's destination if it is an ordinary file, not a pipe or a device. */
  Optional<Path> csvFile() {
    return file(csv)
        .filter(f -> !Files.exists(f) || Files.isRegularFile(f, LinkOption.NOFOLLOW_LINKS));
  }

  /**
   * Refuses an unknown column, or a file that cannot be written, before the work and not after.
   *
   * @param columns those that the table will have; with "seconds" it may have any stage's time
   */
  void check(List<String> columns) throws IOException {
    for (String column : chosen) {
      if (!columns.contains(column)
          && !(column.startsWith(Columns.STAGE) && columns.contains("seconds"))) {
        throw new IllegalArgumentException(
            "there is no column '" + column + "'; choose from " + String.join(", ", columns));
      }
    }
    for (Path file : Stream.concat(file(csv).stream(), file(latex).stream()).toList()) {
      AtomicFile.checkWritable(file);
    }
  }

  /** Keeps the rows of a long run in its CSV file, in case it is cut short. */
  void saveSoFar(Table table) throws IOException {
    Optional<Path> file = csvFile();
    if (file.isPresent()) {
      AtomicFile.write(file.get(), selected(table, table.columns()).csv());
    }
  }

  void write(Table table, List<String> mainColumns) throws IOException {
    if (csv != null) {
      write(csv, selected(table, table.columns()).csv());
    }
    if (latex != null) {
      write(latex, LatexTable.of(selected(table, mainColumns)));
    }
    if (csv == null && latex == null) {
      Output.print(selected(table, mainColumns).text());
    }
  }

  private Table selected(Table table, List<String> usual) {
    return table.select(chosen.isEmpty() ? usual : chosen.stream().distinct().toList());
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
