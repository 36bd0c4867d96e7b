package releases;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.exactsdp.LimitException;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.ProgramReader;

/**
 * Solves files with the build on the class path, and prints the name, answer and processor seconds
 * of each. The arguments are a limit on those seconds, and the files.
 */
final class SolveAll {
  private SolveAll() {}

  public static void main(String[] arguments) throws InterruptedException {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    double limit = Double.parseDouble(arguments[0]);
    for (int k = 1; k < arguments.length; k++) {
      Path file = Path.of(arguments[k]);
      FutureTask<String> task = new FutureTask<>(() -> answer(file));
      Thread solver = new Thread(task);
      solver.start();
      double seconds = 0;
      while (solver.isAlive()) {
        seconds = Math.max(seconds, clock.getThreadCpuTime(solver.getId()) / 1e9);
        if (seconds > limit) {
          solver.interrupt();
        }
        solver.join(10);
      }
      String answer;
      try {
        answer = task.get();
      } catch (ExecutionException failure) {
        System.err.println(file + ": " + failure.getCause());
        answer = "error";
      }
      System.out.printf(Locale.ROOT, "%s,%s,%.2f%n", file.getFileName(), answer, seconds);
    }
  }

  private static String answer(Path file) {
    try {
      Solution solution =
          Solver.solve(ProgramReader.read(file), SolverOptions.defaults().withThreads(1));
      String verdict = solution.getClass().getSimpleName().toLowerCase(Locale.ROOT);
      if (solution instanceof Solution.Optimal optimal) {
        return verdict
            + " "
            + optimal.value().decimal(20)
            + " of degree "
            + optimal.value().degree();
      }
      return solution instanceof Solution.Unattained infimum
          ? verdict + " " + infimum.value().decimal(20)
          : verdict;
    } catch (LimitException | CancellationException stopped) {
      return "none";
    }
  }
}
