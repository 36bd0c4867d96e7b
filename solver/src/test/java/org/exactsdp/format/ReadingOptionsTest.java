package org.exactsdp.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.exactsdp.LimitException;
import org.exactsdp.SolverOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingOptionsTest {
  private static Reading read(String text, ReadingOptions options) {
    return ProgramReader.parse(text.replace('¶', '\n'), "text", note -> {}, options);
  }

  @Test
  void aStatedDialectWinsOverTheMarks() {
    Reading reading =
        read("x >= sum([1 2; 3 4])", ReadingOptions.defaults().withDialect(Dialect.JULIA));
    assertEquals(Dialect.JULIA, reading.dialect());
    assertEquals(ProgramReader.parse("x >= 10"), reading.program());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "semidefinite X(2)¶budget: X(1,2) <= 2¶¶0 <= y <= 1¶fixed: z = 1|1, budget 2, 4, 4, fixed 5",
        "vector x(2)¶for i = 1:2¶low_i: x(i) >= i¶end|low_1 3, low_2 3",
        "cvx_begin¶variable x¶dual variables a b{1}¶a : x >= 0¶x <= 1 : b{1}¶cvx_end|a 4, b_1 5",
        "x = sdpvar(1);¶F = [(x >= 0):'low'];¶F = [F,¶x <= 1];¶optimize(F)|low 2, 4"
      })
  void eachConstraintHasItsLabelAndLine(String text, String expected) {
    List<String> stated =
        read(text, ReadingOptions.defaults()).constraints().stream()
            .map(c -> (c.label().orElse("") + " " + c.line()).strip())
            .toList();
    assertEquals(expected, String.join(", ", stated));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1/3|min x; x >= g|min x; x >= 1/3",
        "1/3|g = 2; min x; g*x >= 1|min x; x/3 >= 1",
        "3|g = 2; g = g + 1; x >= g|x >= 4",
        "3|x >= g; g = 2|x >= 3; 1 == 0",
        "3|for k = 1:2, g = k; x >= g; g = 5; y >= g; end|x >= 3; y >= 5; x >= 3; y >= 5",
        "-sqrt(4)|nonnegative g; x >= g|-2 >= 0; x >= -2",
        "[1 2]|vector g(2); [x y]*g >= 0|x + 2*y >= 0",
        "3|g = sdpvar(1); x = sdpvar(1); optimize([x >= g, g >= 1])|x >= 3; 2 >= 0",
        "3|cvx_begin¶variables g x¶x >= g¶g >= 4¶cvx_end|x >= 3; -1 >= 0"
      })
  void aGivenValueReplacesTheFirstDefinitionOrTheVariable(String value, String text, String plain) {
    assertEquals(
        ProgramReader.parse(plain),
        read(text, ReadingOptions.defaults().withValue("g", value)).program());
  }

  @ParameterizedTest
  @CsvSource({
    "h, 1, no such name",
    "g, y, no names in it",
    "g[1], 1, not a name",
    "g, [1 2 3], given value is 1 by 3"
  })
  void aValueThatDoesNotFitIsRefused(String name, String value, String cause) {
    ReadingOptions options = ReadingOptions.defaults().withValue(name, value);
    String message =
        assertThrows(InputException.class, () -> read("vector g(2); g >= 0", options)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void readingEndsAtTheTimeLimit() {
    ReadingOptions options =
        ReadingOptions.defaults()
            .withLimitsOf(SolverOptions.defaults().withTimeLimit(Duration.ofNanos(1)));
    String message =
        assertThrows(LimitException.class, () -> read("x*inv(toeplitz(1:400).^3) >= 0", options))
            .getMessage();
    assertTrue(message.contains("time limit"), message);
  }
}
