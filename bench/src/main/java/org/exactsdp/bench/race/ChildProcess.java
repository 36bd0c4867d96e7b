package org.exactsdp.bench.race;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One timed run of a whole process.
 *
 * @param timedOut whether it was killed at the limit
 * @param status its exit status
 * @param seconds from start to exit
 * @param output its standard output
 * @param errors its standard error
 */
record ChildProcess(boolean timedOut, int status, double seconds, String output, String errors) {
  /** Runs a command, with its streams in files of the folder so that no pipe can stall it. */
  static ChildProcess run(List<String> command, Path folder, Duration limit)
      throws IOException, InterruptedException {
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    long started = System.nanoTime();
    Process process = builder.start();
    Thread onSignal = new Thread(() -> kill(process, folder));
    Runtime.getRuntime().addShutdownHook(onSignal);
    boolean finished;
    try {
      process.getOutputStream().close();
      finished = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
    } finally {
      if (process.isAlive()) {
        kill(process, folder);
      }
      Runtime.getRuntime().removeShutdownHook(onSignal);
    }
    double seconds = (System.nanoTime() - started) / 1e9;
    return new ChildProcess(!finished, process.waitFor(), seconds, read(out), read(err));
  }

  /** Returns the last line of standard error. */
  String complaint() {
    return errors.lines().reduce("", (earlier, later) -> later);
  }

  /** Returns the command that starts a class in a JVM like this one, flags and all. */
  static List<String> java(String mainClass, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> !flag.startsWith("-Dexactsdp.terminal"))
        .forEach(command::add);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
    command.addAll(arguments);
    return command;
  }

  static boolean isOnPath(String executable) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, executable))
        .anyMatch(file -> Files.isRegularFile(file) && Files.isExecutable(file));
  }

  /** Deletes the folder of a run, and its files. */
  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  /** Returns the status of a run that passed its limit. */
  static String over(Duration limit) {
    BigDecimal seconds = BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros();
    return "over " + seconds.toPlainString() + " s";
  }

  private static void kill(Process process, Path folder) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    // Singular's workers leave the process tree, and would slow every later run. They name the
    // folder.
    for (int pass = 0; pass < 2; pass++) {
      ProcessHandle.allProcesses()
          .filter(other -> other.info().commandLine().orElse("").contains(folder + File.separator))
          .forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
