package org.exactsdp.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs what the README shows, and compares what it says is printed. */
class ReadmeTest {
  @Test
  void everyCommandPrintsWhatIsShown() throws IOException {
    ManualPage.at("README.md").assertCommandsPrintWhatIsShown();
  }

  @Test
  void everyFileShownIsTheExampleNamed() throws IOException {
    ManualPage.at("README.md").assertFilesAreThoseNamed();
  }

  @Test
  void theJavaExamplePrintsItsComment(@TempDir Path folder)
      throws IOException, InterruptedException {
    ManualPage.at("README.md").assertJavaPrintsItsComments(folder);
  }
}
