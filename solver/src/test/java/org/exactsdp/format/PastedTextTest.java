package org.exactsdp.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.Program;
import org.exactsdp.VariableGroup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What people paste means what it meant to them, is refused by name, or gets a note. */
class PastedTextTest {
  private static Stream<Arguments> pairs(String resource) throws IOException {
    try (InputStream in = PastedTextTest.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("##"))
          .map(line -> Arguments.of((Object[]) line.replace('¶', '\n').split(" ~~ ", 2)));
    }
  }

  static Stream<Arguments> samePrograms() throws IOException {
    return pairs("same-programs.txt");
  }

  static Stream<Arguments> refusals() throws IOException {
    return pairs("refusals.txt");
  }

  static Stream<Arguments> notes() throws IOException {
    return pairs("notes.txt");
  }

  @ParameterizedTest
  @MethodSource("samePrograms")
  void aTextMeansWhatItsPlainFormDoes(String text, String plain) {
    Program program = ProgramReader.parse(text);
    assertEquals(ProgramReader.parse(plain), program);
    // Auxiliary variables are written as plain ones.
    Program again = ProgramReader.parse(LmiWriter.write(program));
    assertEquals(
        program,
        program.groups().stream().anyMatch(group -> group.shape() == VariableGroup.Shape.AUXILIARY)
            ? again.withGroups(program.groups())
            : again);
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void aRefusalNamesTheLineAndTheCause(String text, String cause) {
    String message =
        assertThrows(InputException.class, () -> ProgramReader.parse(text)).getMessage();
    assertTrue(
        message.contains("line " + text.lines().count() + ":") && message.contains(cause), message);
  }

  @ParameterizedTest
  @MethodSource("notes")
  void aLikelySlipGetsOneNote(String text, String remark) {
    List<String> notes = new ArrayList<>();
    ProgramReader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "a.lmi", notes::add);
    assertTrue(notes.size() == 1 && notes.get(0).contains(remark), notes.toString());
  }
}
