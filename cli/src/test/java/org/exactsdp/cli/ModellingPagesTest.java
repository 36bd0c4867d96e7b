package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModellingPagesTest {
  @ParameterizedTest
  @ValueSource(strings = {"docs/convex.md", "docs/polynomials.md"})
  void everyExampleAndItsAnswerAreAsShown(String path) throws IOException {
    ManualPage page = ManualPage.at(path);
    page.assertFilesAreThoseNamed();
    page.assertCommandsPrintWhatIsShown();
  }

  @ParameterizedTest
  @CsvSource({"docs/convex.md, ''", "docs/polynomials.md, 'indeterminates x, y; '"})
  void whatIsListedAsRefusedIs(String path, String declaration) throws IOException {
    String section = ManualPage.at(path).find("(?s)## What is refused.*?\n## ").get(0).group();
    for (MatchResult row : new ManualPage(section).find("(?m)^\\| (`.*?`) \\| ")) {
      for (MatchResult text : new ManualPage(row.group(1)).find("`(.*?)`")) {
        Invocation refusal = Invocation.withInput(declaration + text.group(1), "solve", "-");
        assertEquals(2, refusal.status(), text.group());
        assertTrue(
            refusal
                .err()
                .matches("(?s).*(linear|convex|polynomial|order|logarithm|divides|root).*"),
            refusal.err());
      }
    }
  }

  @Test
  void theJetEngineHasNoQuadraticLyapunovFunction() throws IOException {
    String quartic = Files.readString(Path.of("..", "examples", "polynomials", "lyapunov.lmi"));
    String answer = Invocation.withInput(quartic.replace("V(2:4)", "V(2:2)"), "solve", "-").out();
    assertTrue(answer.startsWith("infeasible"), answer);
  }

  @Test
  void theJavaExamplePrintsItsComments(@TempDir Path folder)
      throws IOException, InterruptedException {
    ManualPage.at("docs/polynomials.md").assertJavaPrintsItsComments(folder);
  }
}
