package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguagePageTest {
  private final ManualPage page;

  LanguagePageTest() throws IOException {
    page = ManualPage.at("docs/language.md");
  }

  @Test
  void everyExampleAndItsAnswerAreAsShown() throws IOException {
    page.assertFilesAreThoseNamed();
    page.assertCommandsPrintWhatIsShown();
  }

  @Test
  void theJavaExamplePrintsItsComment(@TempDir Path folder)
      throws IOException, InterruptedException {
    page.assertJavaPrintsItsComments(folder);
  }

  @Test
  void whatIsListedAsRefusedIs() {
    String section = page.find("(?s)## What is refused.*?\n## ").get(0).group();
    for (MatchResult row : new ManualPage(section).find("(?m)^\\| (`.*`) \\| ")) {
      for (MatchResult text : new ManualPage(row.group(1)).find("`(.*?)`")) {
        assertEquals(2, Invocation.withInput(text.group(1), "solve", "-").status(), text.group());
      }
    }
  }
}
