package org.exactsdp.bench.suites;

import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Whole certified solves on one thread in a warm JVM, by family and size. */
public class SolveBenchmarks extends Defaults {
  /** A family, then m and n. */
  @Param({
    "random-3-2",
    "random-4-4",
    "random-5-4",
    "hidden-face-4-3",
    "hidden-face-5-4",
    "irrational-point-4-2",
    "unattained-3-2",
    "sos-4-3",
    "sos-boundary-4-3"
  })
  public String program;

  @Param("AUTO")
  public SolverOptions.Method method;

  private Program generated;

  @Setup
  public void generate() {
    generated = Fixtures.sweepCase(program + "-0").program();
  }

  @Benchmark
  public Solution solve() {
    return Solver.solve(generated, Fixtures.options().withMethod(method));
  }
}
