package org.exactsdp.bench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs what the README shows, and compares what it says is printed. */
class ReadmeTest {
  private static List<MatchResult> find(String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(Path.of("../README.md")))
        .results()
        .toList();
  }

  @Test
  void everyCommandPrintsWhatIsShown() throws IOException {
    List<MatchResult> commands = find("(?m)^\\$ \\./exactsdp (.*)\n((?:[^$`].*\n)*)");
    assertTrue(commands.size() >= 3);
    for (MatchResult command : commands) {
      String[] arguments =
          Pattern.compile("\"[^\"]*\"|\\S+")
              .matcher(command.group(1))
              .results()
              .map(
                  word -> word.group().replace("\"", "").replaceFirst("^examples/", "../examples/"))
              .toArray(String[]::new);
      assertEquals(command.group(2), Invocation.of(arguments).out(), command.group(1));
    }
  }

  @Test
  void everyFileShownIsTheExampleNamed() throws IOException {
    MatchResult shown = find("(?m)^\\$ cat (.*)\n((?:[^$`].*\n)*)").get(0);
    assertEquals(shown.group(2), Files.readString(Path.of("..", shown.group(1))));
  }

  @Test
  void theJavaExamplePrintsItsComment(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path source =
        Files.writeString(
            folder.resolve("Disc.java"), find("(?s)```java\n(.*?)```").get(0).group(1));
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
