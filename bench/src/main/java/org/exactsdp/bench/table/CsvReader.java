package org.exactsdp.bench.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.exactsdp.generators.Family;

/** Reads one of our tables, also after a spreadsheet or an editor has saved it in its own way. */
final class CsvReader {
  private static final Pattern DECORATION = Pattern.compile("(?m)\\A\uFEFF|^```\\w*$");
  private static final Pattern WHOLE = Pattern.compile("-?\\d+\\.0+");
  private static final Pattern WITH_COMMA = Pattern.compile("-?\\d+,\\d+([eE][-+]?\\d+)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern FULL_WIDTH_NUMBER = Pattern.compile("[０-９．.]+");
  private static final Pattern DIGIT = Pattern.compile("\\d");
  private static final Pattern SUMMARY = Pattern.compile("(?i)(grand )?totals?:?|sum|average|mean");
  private static final Set<String> KEYWORD_COLUMNS = Set.of("experiment", "status");
  private static final Set<String> KNOWN =
      Stream.of(
              Columns.DEGREES,
              Columns.TIMINGS,
              List.of("benchmark", "score", "unit", "decimal", "lower", "upper"))
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableSet());
  private static final int LINES_ABOVE_HEADER = 20;

  private record Line(long number, List<String> cells) {
    long knownColumns() {
      return cells.stream().map(CsvReader::column).filter(KNOWN::contains).count();
    }
  }

  private CsvReader() {}

  /** The header is the line, and the separator the character, that show most of our columns. */
  static Table parse(String text) throws IOException {
    String plain =
        Normalizer.normalize(DECORATION.matcher(text).replaceAll(""), Normalizer.Form.NFC);
    char separator = ',';
    int header = 0;
    long most = 0;
    for (char candidate : new char[] {',', ';', '\t'}) {
      List<Line> top = lines(plain, candidate, LINES_ABOVE_HEADER, true);
      for (int i = 0; i < top.size(); i++) {
        if (top.get(i).knownColumns() > most) {
          most = top.get(i).knownColumns();
          separator = candidate;
          header = i;
        }
      }
    }
    List<Line> lines = lines(plain, separator, Integer.MAX_VALUE, false);
    if (lines.isEmpty()) {
      throw new IOException("it is empty");
    }
    List<Line> body = lines.subList(header + 1, lines.size());
    return table(lines.get(header), body, separator == ';' || showsDecimalComma(body));
  }

  /** Returns the first lines that have a cell. A lenient reading lets misplaced quotes pass. */
  private static List<Line> lines(String text, char separator, int most, boolean lenient)
      throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .setTrailingData(lenient)
            .setLenientEof(lenient)
            .get();
    List<Line> lines = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord line : parser) {
        List<String> cells = line.stream().map(String::strip).toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
          lines.add(new Line(parser.getCurrentLineNumber(), cells));
        }
        if (lines.size() == most) {
          break;
        }
      }
    } catch (UncheckedIOException malformed) {
      throw new IOException("a quote after line " + last(lines) + " is out of place", malformed);
    }
    return lines;
  }

  private static long last(List<Line> lines) {
    return lines.isEmpty() ? 0 : lines.get(lines.size() - 1).number();
  }

  private static boolean showsDecimalComma(List<Line> body) {
    return body.stream()
        .flatMap(line -> line.cells().stream())
        .anyMatch(WITH_COMMA.asMatchPredicate().and(MAYBE_THOUSANDS.asMatchPredicate().negate()));
  }

  private static Table table(Line header, List<Line> body, boolean decimalComma)
      throws IOException {
    List<String> names = new ArrayList<>(header.cells().stream().map(CsvReader::column).toList());
    int parameter = names.indexOf("status") - 1;
    if (parameter >= 0 && names.contains("decimal")) {
      // A sweep's parameter is the user's own name, in which case matters.
      names.set(parameter, header.cells().get(parameter));
    }
    List<String> columns = names.stream().filter(name -> !name.isEmpty()).toList();
    for (String column : columns) {
      if (Collections.frequency(columns, column) > 1) {
        throw new IOException("line " + header.number() + " has two columns named " + column);
      }
    }
    int width = columns.isEmpty() ? 0 : names.indexOf(columns.get(columns.size() - 1)) + 1;
    List<Map<String, String>> rows = new ArrayList<>();
    // A spreadsheet capitalises a cell that is typed again, which must not make a second family.
    Map<String, String> families = new HashMap<>();
    Arrays.stream(Family.values()).forEach(family -> families.put(family.label(), family.label()));
    for (Line line : body) {
      List<String> cells = line.cells();
      boolean units =
          rows.isEmpty() && body.size() > 1 && cells.stream().noneMatch(DIGIT.asPredicate());
      if (units || SUMMARY.matcher(cells.get(0)).matches()) {
        continue;
      }
      if (cells.size() < width || !cells.stream().skip(names.size()).allMatch(String::isEmpty)) {
        throw new IOException(
            "line %d has %d cells under %d columns".formatted(line.number(), cells.size(), width));
      }
      Map<String, String> row = new LinkedHashMap<>();
      for (int i = 0; i < width; i++) {
        row.put(names.get(i), cell(names.get(i), cells.get(i), decimalComma));
      }
      row.remove("");
      row.computeIfPresent(
          "family", (column, name) -> families.computeIfAbsent(keyword(name), key -> name));
      rows.add(row);
    }
    return new Table(columns, rows);
  }

  private static String column(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[\\s-]+", "_");
  }

  /** Undoes what typing a word again does to it: capitals, full-width letters and a final stop. */
  private static String keyword(String text) {
    String word = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
  }

  private static String cell(String column, String text, boolean decimalComma) {
    if (KEYWORD_COLUMNS.contains(column)) {
      return keyword(text);
    }
    String narrow = Normalizer.normalize(text, Normalizer.Form.NFKC);
    text = FULL_WIDTH_NUMBER.matcher(text).matches() ? narrow : text;
    String cell =
        decimalComma && WITH_COMMA.matcher(text).matches() ? text.replace(',', '.') : text;
    return WHOLE.matcher(cell).matches() ? cell.substring(0, cell.indexOf('.')) : cell;
  }
}
