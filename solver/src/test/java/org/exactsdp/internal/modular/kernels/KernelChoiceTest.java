package org.exactsdp.internal.modular.kernels;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelChoiceTest {
  /** Prints the kernels that a long computation gets. */
  static final class Probe {
    public static void main(String[] arguments) {
      Kernels.forWork(Long.MAX_VALUE);
      System.out.print(Kernels.forWork(1).getClass().getSimpleName());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:TieredStopAtLevel=1", "-Xint"})
  void withoutTheOptimizingCompilerTheScalarTwinIsChosen(String flag) throws IOException {
    Process probe =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                flag,
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                Probe.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertEquals("ScalarKernels", new String(probe.getInputStream().readAllBytes(), UTF_8));
  }
}
