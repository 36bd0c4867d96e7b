package org.exactsdp;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final List<String> TOP_DOWN =
      List.of(
          "format",
          "internal.model",
          "internal.sos",
          "internal.explanation",
          "internal.decision",
          "internal.rounding",
          "internal.homotopy",
          "internal.verify",
          "internal.interior",
          "internal.zerodim",
          "internal.exact",
          "internal.floating",
          "internal.modular",
          "internal.exact.integer",
          "internal.run");
  private static final Pattern LAYER =
      Pattern.compile(
          "(?m)^(?:package|import(?: static)?) org\\.exactsdp\\.(format|internal\\.(?:exact\\.integer|\\w+))");

  @Test
  void importsPointDown() throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/exactsdp"))) {
      sources =
          files
              .filter(file -> Files.isRegularFile(file) && !file.getParent().endsWith("exactsdp"))
              .toList();
    }
    assertTrue(sources.size() > TOP_DOWN.size());
    for (Path source : sources) {
      Matcher layers = LAYER.matcher(Files.readString(source));
      assertTrue(layers.find() && TOP_DOWN.contains(layers.group(1)), source + " is in no layer");
      int own = TOP_DOWN.indexOf(layers.group(1));
      while (layers.find()) {
        assertTrue(
            TOP_DOWN.indexOf(layers.group(1)) >= own, source + " imports " + layers.group(1));
      }
    }
  }
}
