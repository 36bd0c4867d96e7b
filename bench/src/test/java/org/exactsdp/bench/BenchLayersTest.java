package org.exactsdp.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BenchLayersTest {
  private static final Path ROOT = Path.of("src/main/java/org/exactsdp/bench");
  private static final Pattern INTERNAL = Pattern.compile("org\\.exactsdp\\.(\\w+\\.)*internal\\.");

  @Test
  void onlySuitesAndMeasurementsLookInsideTheLibrary() throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(ROOT)) {
      sources = files.filter(Files::isRegularFile).toList();
    }
    Set<String> inside = new TreeSet<>();
    for (Path source : sources) {
      if (INTERNAL.matcher(Files.readString(source)).find()) {
        inside.add(ROOT.relativize(source).getName(0).toString());
      }
    }
    assertEquals(Set.of("degrees", "experiment", "race", "suites"), inside);
  }
}
