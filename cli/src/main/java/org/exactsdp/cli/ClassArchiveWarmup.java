package org.exactsdp.cli;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.exactsdp.cli.console.StandardStreams;
import org.exactsdp.format.LmiWriter;
import org.exactsdp.generators.Family;
import org.exactsdp.generators.Parameters;

/** Runs small solves, so that the launcher can archive the classes that they load. */
final class ClassArchiveWarmup {
  private static final List<String> PROGRAMS =
      List.of(
          "minimize 3*x - 5*y\n[[1 - x, y - 1], [y - 1, x - 1]] >= 0",
          "maximize x + 2*y\n[[3 + x, y, 1], [y, 2 - x, x], [1, x, 4 - y]] >= 0\nx + y <= 9",
          "minimize x\n[[x, 1], [1, y]] >= 0",
          "1\n1\n2\n1.0\n0 1 1 2 -1\n1 1 1 1 1\n1 1 2 2 2\n");

  private ClassArchiveWarmup() {}

  public static void main(String[] arguments) {
    StandardStreams.connect(new String[] {"--stderr-is-3"});
    for (String program : PROGRAMS) {
      System.setIn(new ByteArrayInputStream(program.getBytes(StandardStreams.CHARSET)));
      Main.run("enclose", "-", "--time-limit=5", "--json");
      for (String option : List.of("--json", "--digits=20", "--method=homotopy")) {
        System.setIn(new ByteArrayInputStream(program.getBytes(StandardStreams.CHARSET)));
        Main.run("solve", "-", "--time-limit=5", option);
      }
    }
    // Dense programs go to the critical equations, with a short degree and then a long one.
    for (Parameters size : List.of(Parameters.of(3, 2, 4), Parameters.of(4, 3, 4))) {
      String dense = LmiWriter.write(Family.RANDOM.generate(size).program());
      System.setIn(new ByteArrayInputStream(dense.getBytes(StandardStreams.CHARSET)));
      Main.run("solve", "-", "--time-limit=5", "--json");
    }
    Main.run("sos", "x^4 - x*y + y^4 + 1", "--time-limit=5");
    Main.main(new String[] {"solve", "--help"});
  }
}
