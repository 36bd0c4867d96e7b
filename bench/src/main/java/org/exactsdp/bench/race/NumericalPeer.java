package org.exactsdp.bench.race;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Floating-point solvers of files in SDPA's sparse format. They prove nothing. */
public enum NumericalPeer {
  SDPA_GMP("SDPA-GMP", "sdpa_gmp", "(?s)phase.value = pdOPT.*objValPrimal = +(\\S+)"),
  CSDP("CSDP", "csdp", "(?s)Success: SDP solved.*Primal objective value: +(\\S+)");

  private final String title;
  private final String executable;
  private final Pattern success;

  NumericalPeer(String title, String executable, String success) {
    this.title = title;
    this.executable = executable;
    this.success = Pattern.compile(success);
  }

  /** Returns the name as its authors spell it. */
  public String title() {
    return title;
  }

  /** Returns the name of its command. */
  public String executable() {
    return executable;
  }

  /** Tells whether it is on the PATH. */
  public boolean isInstalled() {
    return ChildProcess.isOnPath(executable);
  }

  /** CSDP has only doubles, so it is not told the digits. */
  List<String> command(Path file, int digits, int threads, Path folder) throws IOException {
    List<String> command = new ArrayList<>();
    command.addAll(
        List.of(
            "env", "OMP_NUM_THREADS=" + threads, "OPENBLAS_NUM_THREADS=" + threads, executable));
    String input = file.toAbsolutePath().toString();
    if (this == CSDP) {
      command.add(input);
    } else {
      Path settings = Files.writeString(folder.resolve("settings"), settings(digits));
      String output = folder.resolve("solution").toString();
      command.addAll(List.of("-ds", input, "-o", output, "-p", settings.toString()));
    }
    return command;
  }

  /**
   * SDPA-GMP's own settings, but for the tolerances, the length of its numbers, and no limits on
   * the steps or the value. It prints no solution.
   */
  private static String settings(int digits) {
    String tolerance = "1e-" + (digits + 3);
    String bits = Integer.toString((digits + 7) / 8 * 64);
    return String.join(
        " setting\n",
        "100000",
        tolerance,
        "1e4",
        "2",
        "-1e100",
        "1e100",
        "0.1",
        "0.3",
        "0.9",
        tolerance,
        bits,
        "NOPRINT",
        "NOPRINT",
        "NOPRINT",
        "%+10.16Fe",
        "");
  }

  /** Returns the value that it printed; empty unless it claims success. */
  Optional<BigDecimal> value(String output) {
    Matcher found = success.matcher(output);
    return found.find() && found.group(1).matches("[-+]?\\d\\.\\d+e[-+]\\d{1,4}")
        ? Optional.of(new BigDecimal(found.group(1)))
        : Optional.empty();
  }
}
