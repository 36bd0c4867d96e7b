package org.exactsdp.bench.suites;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exactsdp.Interval;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.exact.real.RealRoots;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.reconstruction.Reconstruction;
import org.exactsdp.internal.modular.residues.Residues;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The steps with big integers, on the minimal polynomial of a real optimum. */
public class IntegerBenchmarks extends Defaults {
  /** A family, then m and n. */
  @Param({"random-5-4", "random-5-5"})
  public String program;

  private List<BigInteger> minpoly;
  private Reconstruction.Images integers;
  private Reconstruction.Images fractions;

  @Setup
  public void solve() {
    Program generated = Fixtures.sweepCase(program + "-0").program();
    Solution solution = Solver.solve(generated, SolverOptions.defaults().withCertify(false));
    minpoly = ((Solution.Optimal) solution).value().minpoly();
    integers = images(Stream.concat(Stream.of(BigInteger.ONE), minpoly.stream()).toList());
    fractions = images(minpoly);
  }

  /** Every run draws the same primes, so after the first the images cost nothing. */
  private static Reconstruction.Images images(List<BigInteger> vector) {
    Map<Integer, List<double[]>> kept = new HashMap<>();
    return field ->
        kept.computeIfAbsent(
            field.prime(),
            prime -> {
              double[] residues = Residues.of(field, vector);
              return List.of(Polynomials.scale(field, residues, field.inverse(residues[0])));
            });
  }

  /** The coefficients as integers: Chinese remaindering, with no denominator to find. */
  @Benchmark
  public List<List<BigInteger>> crt() {
    return Reconstruction.primitiveVectors(Fixtures.run(), "integers", integers);
  }

  /** The coefficients over one unknown denominator. */
  @Benchmark
  public List<List<BigInteger>> reconstruction() {
    return Reconstruction.primitiveVectors(Fixtures.run(), "fractions", fractions);
  }

  /** Every real root; a solve isolates only those near its guess. */
  @Benchmark
  public List<Interval> rootIsolation() {
    return RealRoots.isolate(minpoly, Fixtures.run());
  }
}
