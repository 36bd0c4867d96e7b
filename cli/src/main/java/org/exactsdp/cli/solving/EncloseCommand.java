package org.exactsdp.cli.solving;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.exactsdp.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Gives a program's verdict, and proved bounds on its value. */
@Command(
    name = "enclose",
    description =
        "Give a program's verdict, and proved bounds on its value that agree to --digits.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  exactsdp enclose examples/ellipse.lmi --digits 100",
      "  exactsdp enclose examples/ellipse.lmi --json --out result.json"
    })
final class EncloseCommand implements Callable<Integer> {
  @Mixin private SolveJob job;

  @Override
  public Integer call() throws IOException {
    return job.run(Solver::enclose, job.json(), Optional.empty());
  }
}
