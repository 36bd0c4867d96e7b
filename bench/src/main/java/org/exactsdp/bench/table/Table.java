package org.exactsdp.bench.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.exactsdp.format.InputFiles;

/**
 * Rows of text under named columns.
 *
 * @param columns in order
 * @param rows cells by column; a missing cell is empty
 */
public record Table(List<String> columns, List<Map<String, String>> rows) {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** A decimal, a fraction or a list of integers, none of which can call a function. */
  private static final Pattern NUMBERS = Pattern.compile("-[\\d.][-\\d./ ]*+([eE][-+]?\\d+)?");

  /** Returns a table with these columns first, then any others that the rows have. */
  public static Table of(List<String> leading, List<Map<String, String>> rows) {
    Set<String> columns = new LinkedHashSet<>(leading);
    rows.forEach(row -> columns.addAll(row.keySet()));
    return new Table(List.copyOf(columns), List.copyOf(rows));
  }

  /** Reads CSV with a header line; the name is for messages. */
  public static Table parse(String name, String text) throws IOException {
    try {
      return CsvReader.parse(text);
    } catch (IOException malformed) {
      throw new IOException(name + ": not a CSV table: " + malformed.getMessage(), malformed);
    }
  }

  /** Reads CSV files as one table. */
  public static Table read(List<Path> files) throws IOException {
    return read(files, note -> {});
  }

  /** Reads CSV files as one table, and passes on remarks about their encoding. */
  public static Table read(List<Path> files, Consumer<String> notes) throws IOException {
    List<String> columns = new ArrayList<>();
    List<Map<String, String>> rows = new ArrayList<>();
    for (Path file : files) {
      if (!Files.exists(file) || Files.isDirectory(file)) {
        throw new IOException(file + ": no such file");
      }
      Table table;
      try (InputStream in = Files.newInputStream(file)) {
        table = parse(file.toString(), InputFiles.text(in, file.toString(), notes));
      }
      columns.addAll(table.columns());
      rows.addAll(table.rows());
    }
    return of(columns, rows);
  }

  /** Returns one cell of a row. */
  public static String cell(Map<String, String> row, String column) {
    return row.getOrDefault(column, "");
  }

  /** Counts the rows that have this value in a column. */
  public long count(String column, String value) {
    return rows.stream().filter(row -> cell(row, column).equals(value)).count();
  }

  /** Returns the same rows under fewer columns. */
  public Table select(List<String> chosen) {
    return new Table(chosen, rows);
  }

  /** Returns the table as CSV. */
  public String csv() throws IOException {
    StringBuilder out = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(out, FORMAT)) {
      for (List<String> line : lines()) {
        printer.printRecord(line.stream().map(Table::inert).toList());
      }
    }
    return out.toString();
  }

  /** Returns the table in aligned columns, for a terminal. */
  public String text() {
    List<List<String>> lines = lines();
    int[] widths = new int[columns.size()];
    for (List<String> line : lines) {
      Arrays.setAll(widths, i -> Math.max(widths[i], line.get(i).length()));
    }
    StringBuilder out = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder padded = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        padded
            .append(" ".repeat(widths[i] - line.get(i).length()))
            .append(line.get(i))
            .append("  ");
      }
      out.append(padded.toString().stripTrailing()).append('\n');
    }
    return out.toString();
  }

  /** Returns the header and then each row. */
  List<List<String>> lines() {
    List<List<String>> lines = new ArrayList<>(List.of(columns));
    rows.forEach(row -> lines.add(columns.stream().map(column -> cell(row, column)).toList()));
    return lines;
  }

  /** A spreadsheet would run a cell that starts like a formula. */
  private static String inert(String cell) {
    return cell.matches("(?s)[-+=@\t\r].*") && !NUMBERS.matcher(cell).matches() ? "'" + cell : cell;
  }
}
