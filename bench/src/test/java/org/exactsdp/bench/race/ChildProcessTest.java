package org.exactsdp.bench.race;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChildProcessTest {
  @Test
  void aWorkerThatLeftTheProcessTreeEndsWithItsRun(@TempDir Path folder) throws Exception {
    String detach = "(bash -c 'echo $$; for i in {1..60}; do sleep 1; done' \"$0\" &); sleep 60";
    ChildProcess run =
        ChildProcess.run(
            List.of("bash", "-c", detach, folder.resolve("system").toString()),
            folder,
            Duration.ofSeconds(2));
    assertTrue(run.timedOut());
    long worker = Long.parseLong(run.output().strip());
    // A killed process loses its command line at once, but may wait a while to be reaped.
    for (int i = 0; i < 100 && isRunning(worker); i++) {
      Thread.sleep(100);
    }
    assertFalse(isRunning(worker));
  }

  private static boolean isRunning(long pid) {
    return ProcessHandle.of(pid)
        .flatMap(handle -> handle.info().commandLine())
        .orElse("")
        .contains("system");
  }
}
