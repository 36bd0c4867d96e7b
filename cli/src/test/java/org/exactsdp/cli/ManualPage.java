package org.exactsdp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A page of the manual, whose listings, commands and Java can be held against the product. */
record ManualPage(String text) {
  static ManualPage at(String path) throws IOException {
    return new ManualPage(Files.readString(Path.of("..", path)));
  }

  /** Returns the matches of a pattern, of which there must be one at least. */
  List<MatchResult> find(String pattern) {
    List<MatchResult> found = Pattern.compile(pattern).matcher(text).results().toList();
    assertFalse(found.isEmpty(), pattern);
    return found;
  }

  private List<MatchResult> sessions(String command) {
    return find("(?m)^\\$ " + Pattern.quote(command) + " (.*)\n((?:[^$`].*\n)*)");
  }

  /** A last line of three dots stands for the rest of the output. */
  void assertCommandsPrintWhatIsShown() {
    for (MatchResult command : sessions("./exactsdp")) {
      String[] arguments =
          new ManualPage(command.group(1))
              .find("\"[^\"]*\"|\\S+").stream()
                  .map(
                      word ->
                          word.group().replace("\"", "").replaceFirst("^examples/", "../examples/"))
                  .toArray(String[]::new);
      String shown = command.group(2);
      String printed = Invocation.of(arguments).out();
      if (shown.endsWith("\n...\n") && printed.length() > shown.length()) {
        printed = printed.substring(0, shown.length() - 4) + "...\n";
      }
      assertEquals(shown, printed, command.group(1));
    }
  }

  void assertFilesAreThoseNamed() throws IOException {
    for (MatchResult shown : sessions("cat")) {
      assertEquals(shown.group(2), Files.readString(Path.of("..", shown.group(1))));
    }
  }

  void assertJavaPrintsItsComments(Path folder) throws IOException, InterruptedException {
    Path source =
        Files.writeString(
            folder.resolve("Shown.java"), find("(?s)```java\n(.*?)```").get(0).group(1));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, java.waitFor());
    assertEquals(
        find("println.*// (.*)").stream().map(line -> line.group(1)).toList(),
        printed.lines().toList());
  }
}
