package org.exactsdp.bench.suites;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.kernels.RowProducts;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The inner loops on data in cache, in lanes and in their scalar twins, beside the core's peak. */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
public class LaneBenchmarks extends Defaults {
  private static final int ROWS = 96;
  private static final int LENGTH = 512;

  /** Apart from the operands, which also serve a JVM with no lanes. */
  @State(Scope.Thread)
  public static class Peak {
    private final FusedChains chains = new FusedChains();
  }

  /** Arrays for each kernel. */
  @State(Scope.Thread)
  public static class Operands {
    @Param({"lanes", "scalar"})
    public String kernels;

    private Kernels chosen;
    private double[] target;
    private double[] source;
    private double[] coefficients;
    private final int[] panelRows = IntStream.range(0, ROWS).map(i -> i * Kernels.PANEL).toArray();
    private final int[] coefficientRows = IntStream.range(0, ROWS).map(i -> i * ROWS).toArray();

    @Setup
    public void draw() {
      chosen = Fixtures.choose(kernels);
      target = Fixtures.residues(ROWS * Kernels.PANEL);
      source = Fixtures.residues(ROWS * LENGTH);
      coefficients = Fixtures.residues(ROWS * ROWS + Kernels.DEPTH);
    }
  }

  @Benchmark
  public void fmaPeak(Peak peak, MultiplyAddCounter work) throws Throwable {
    work.multiplyAdds += peak.chains.run();
  }

  @Benchmark
  public void panelProduct(Operands on, MultiplyAddCounter work) {
    RowProducts.add(
        Fixtures.FIELD,
        on.target,
        on.panelRows,
        on.coefficients,
        on.coefficientRows,
        on.source,
        on.panelRows,
        Kernels.PANEL);
    work.multiplyAdds += (long) ROWS * ROWS * Kernels.PANEL;
  }

  @Benchmark
  public void matrixTimesVector(Operands on, MultiplyAddCounter work) {
    on.chosen.addCombination(
        Fixtures.FIELD, on.target, 0, LENGTH, on.coefficients, 0, ROWS, on.source, 0, LENGTH);
    work.multiplyAdds += (long) ROWS * LENGTH;
  }
}
