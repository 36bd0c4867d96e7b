package org.exactsdp.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.exactsdp.format.internal.dialect.DialectMarks;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each row of the table of differences decides some text as its own language does, or refuses it.
 */
class DialectTableTest {
  static List<String[]> cases() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/org/exactsdp/format/differences.txt"))
        .stream()
        .filter(line -> !line.startsWith("##"))
        .map(
            line ->
                line.replace("$cvx", "cvx_begin¶variable x¶").replace("$yalmip", "x = sdpvar(1);"))
        .map(line -> line.replace('¶', '\n').split(" ~~ ", 4))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aTextMeansItsPlainFormOrIsRefusedByItsRow(
      Difference row, String name, String text, String plain) {
    Dialect dialect = Dialect.valueOf(name.toUpperCase(Locale.ROOT));
    Source source = new Source("input", text, note -> {}, false);
    assertEquals(dialect, DialectMarks.of(source));
    if (plain.equals("refused")) {
      String message =
          assertThrows(InputException.class, () -> ProgramReader.parse(text)).getMessage();
      String ofRow = new Page(source, dialect, false).refusal(row, Span.of(0, 0)).getMessage();
      String cause = ofRow.substring(ofRow.indexOf("'', ") + 2);
      assertEquals(
          cause, message.substring(Math.max(0, message.length() - cause.length())), message);
    } else {
      assertEquals(ProgramReader.parse(plain), ProgramReader.parse(text));
    }
  }

  @Test
  void everyRowHasACase() throws IOException {
    assertEquals(
        Set.of(Difference.values()),
        cases().stream().map(parts -> Difference.valueOf(parts[0])).collect(Collectors.toSet()));
  }
}
