package org.exactsdp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher and the batch scripts, as a shell runs them. */
@DisabledOnOs(OS.WINDOWS)
class ScriptsTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath();

  /** Runs the classes under test in place of the jar, and makes no class-data archive. */
  private static final String JAVA =
      """
      #!/usr/bin/env bash
      flags=()
      while (($#)) && [[ $1 != -jar ]]; do flags+=("$1"); shift; done
      (($#)) || exit 1
      shift 2
      printf '%s\\n' "$@" >arguments
      exec "$REAL_JAVA" "${flags[@]}" -XX:TieredStopAtLevel=1 org.exactsdp.cli.Main "$@"
      """;

  @TempDir private Path folder;

  @BeforeEach
  void unpack() throws IOException {
    Files.createFile(Files.createDirectory(folder.resolve("lib")).resolve("exactsdp.jar"));
    script("exactsdp", Files.readString(ROOT.resolve("exactsdp")));
    Files.copy(ROOT.resolve("jvm.options"), folder.resolve("jvm.options"));
    script("bin/java", JAVA);
  }

  private void script(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    assertTrue(Files.writeString(folder.resolve(name), text).toFile().setExecutable(true));
  }

  /** Returns all that the commands print. They come from a file, which keeps their bytes. */
  private String bash(String commands) throws IOException {
    script("commands", commands);
    ProcessBuilder shell = new ProcessBuilder("bash", "commands").directory(folder.toFile());
    Map<String, String> variables = shell.environment();
    variables.keySet().removeIf(name -> name.matches("LANG|LC_.*|SLURM_.*|EXACTSDP_.*"));
    variables.put("JAVA_HOME", folder.toString());
    variables.put("REAL_JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    variables.put("CLASSPATH", System.getProperty("java.class.path"));
    variables.put("ROOT", ROOT.toString());
    return new String(
        shell.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=C", "LANG=zz_ZZ.UTF-8"})
  void aFileWithAccentsIsReadUnderAnAsciiOrMissingLocale(String locale) throws IOException {
    String printed =
        bash("echo 'x >= 7' >données.lmi; " + locale + " ./exactsdp convert données.lmi -");
    assertEquals("-7 + x >= 0\n", printed);
  }

  @Test
  void underGitBashMessagesAndTheStatusArriveWithoutAThirdDescriptor() throws IOException {
    assertEquals(
        "exactsdp: absent: cannot read it: there is no such file\n2\nsolve\nabsent\n",
        bash("OSTYPE=msys ./exactsdp solve absent >/dev/null; echo $?; cat arguments"));
  }

  @Test
  void theDocumentedLineInstallsCompletion() throws IOException {
    // In bash 3.2, source reads nothing from a process substitution.
    String line = "eval \"$(exactsdp completion)\"";
    assertTrue(Files.readString(ROOT.resolve("docs/commands.md")).contains(line));
    String printed = bash("PATH=$PWD:$PATH; " + line + "; complete -p exactsdp");
    assertTrue(printed.matches("complete .*_complete_exactsdp.* exactsdp\n"), printed);
  }

  @ParameterizedTest
  @CsvSource({
    "SLURM_MEM_PER_NODE=4096, -Xmx3072m",
    "SLURM_MEM_PER_CPU=1000 SLURM_CPUS_PER_TASK=4, -Xmx3000m",
    "SLURM_MEM_PER_CPU=1000 SLURM_MEM_PER_NODE=4096, -Xmx750m",
    "SLURM_MEM_PER_NODE=0, ''"
  })
  void aSlurmTaskGetsAHeapBelowItsMemory(String variables, String heap) throws IOException {
    assertEquals(
        heap,
        bash("set -eu; "
                + variables
                + "; source \"$ROOT/slurm/task.sh\"; echo ${EXACTSDP_JAVA_OPTS:-}")
            .strip());
  }

  @ParameterizedTest
  @ValueSource(strings = {"docs/experiments.md", "slurm/degrees.sbatch", "slurm/solve.sbatch"})
  void theDocumentedDependencyLeavesOutTheClustersName(String page) throws IOException {
    String lines =
        Files.readString(ROOT.resolve(page))
            .lines()
            .filter(line -> line.matches("#? +(job=\\$\\()?sbatch --.*"))
            .map(line -> line.replaceAll("^#|\\\\$", ""))
            .collect(Collectors.joining("\n"));
    String sbatch = "sbatch() { [[ $1 == --parsable ]] && echo '41;north' || echo \"$1\"; }\n";
    assertEquals("--dependency=afterany:41\n", bash(sbatch + lines));
  }
}
