package org.exactsdp.bench.suites;

import java.util.concurrent.TimeUnit;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Power series modulo a prime. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class SeriesBenchmarks extends Defaults {
  @Param({"128", "1024"})
  public int length;

  @Param({"lanes", "scalar"})
  public String kernels;

  private double[] left;
  private double[] right;

  @Setup
  public void draw() {
    Fixtures.choose(kernels);
    left = Fixtures.residues(length);
    right = Polynomials.reverse(left, length);
  }

  @Benchmark
  public double[] product() {
    return Polynomials.multiplyRange(Fixtures.FIELD, left, right, 0, length);
  }
}
