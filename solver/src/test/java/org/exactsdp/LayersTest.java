package org.exactsdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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

  /**
   * The top package's classes that do work. The rest of it is values, which every layer may use.
   */
  private static final Set<String> ENTRY_POINTS =
      Set.of(
          "Solver",
          "Verifier",
          "Explainer",
          "Model",
          "Expression",
          "SumOfSquares",
          "HomotopyCurve");

  /** What a value may call: arithmetic on its own numbers, and the parts of a verdict. */
  private static final Pattern FOR_VALUES =
      Pattern.compile(
          "internal\\.(exact\\.integer\\.\\w+|exact\\.real\\.Decimals|verify\\.Verdicts)");

  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import(?: static)? org\\.exactsdp\\.([a-z.]*[A-Z]\\w*)");
  private static final Path ROOT = Path.of("src/main/java/org/exactsdp");

  /** Returns each class's text by its name below the top package. */
  private static Map<String, String> sources() throws IOException {
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.walk(ROOT)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sources.put(
            ROOT.relativize(file).toString().replace(".java", "").replaceAll("[/\\\\]", "."),
            Files.readString(file));
      }
    }
    assertTrue(sources.size() > TOP_DOWN.size());
    return sources;
  }

  private static List<String> imports(String text) {
    return IMPORT.matcher(text).results().map(match -> match.group(1)).toList();
  }

  @Test
  void importsPointDown() throws IOException {
    sources()
        .forEach(
            (name, text) -> {
              if (name.contains(".")) {
                Matcher layers = LAYER.matcher(text);
                assertTrue(
                    layers.find() && TOP_DOWN.contains(layers.group(1)), name + " is in no layer");
                int own = TOP_DOWN.indexOf(layers.group(1));
                while (layers.find()) {
                  assertTrue(
                      TOP_DOWN.indexOf(layers.group(1)) >= own,
                      name + " imports " + layers.group(1));
                }
              }
            });
  }

  @Test
  void valuesHoldNoAlgorithmAndNoAlgorithmCallsAnEntryPoint() throws IOException {
    sources()
        .forEach(
            (name, text) -> {
              for (String used : imports(text)) {
                if (name.startsWith("internal.")) {
                  assertFalse(ENTRY_POINTS.contains(used), name + " imports " + used);
                } else if (!name.contains(".") && !ENTRY_POINTS.contains(name)) {
                  assertTrue(FOR_VALUES.matcher(used).matches(), name + " imports " + used);
                }
              }
            });
  }

  @Test
  void noFilesImportEachOtherInACircle() throws IOException {
    Map<String, List<String>> open = new TreeMap<>();
    sources().forEach((name, text) -> open.put(name, imports(text)));
    for (int before = -1; before != open.size(); ) {
      before = open.size();
      Set<String> used = new HashSet<>();
      open.values().forEach(used::addAll);
      Set<String> names = Set.copyOf(open.keySet());
      open.entrySet()
          .removeIf(
              file ->
                  !used.contains(file.getKey()) || Collections.disjoint(names, file.getValue()));
    }
    assertEquals(Set.of(), open.keySet());
  }
}
