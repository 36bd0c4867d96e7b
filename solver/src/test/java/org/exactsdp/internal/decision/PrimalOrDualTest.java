package org.exactsdp.internal.decision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Enclosure;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.decision.presolve.PrimalOrDual;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Limits;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrimalOrDualTest {
  private final Run run = Run.plain();

  /** Returns the max-cut relaxation of a cycle, with a matrix of unknowns. */
  private static Program cutOfCycle(int n, String weight) {
    String cut =
        IntStream.rangeClosed(1, n)
            .mapToObj(i -> "(1 - X[%d,%d])/2".formatted(i, i % n + 1))
            .collect(Collectors.joining(" + "));
    return ProgramReader.parse(
        "symmetric X(%d)\nmaximize %s*(%s)\nX >= 0\ndiag(X) == 1".formatted(n, weight, cut));
  }

  /** Each of the first entries is a variable, and the others are random. */
  private static SparseSdp mostlyFree(int size, int n, Random random) {
    List<SparseVector> entries = new ArrayList<>();
    for (int e = 0; e < SymmetricMatrix.index(size, 0); e++) {
      entries.add(e < n ? SparseVector.unit(e + 1).plus(Scalar.of(e)) : affine(n, random));
    }
    // The first variable now has no entry to itself.
    entries.set(0, entries.get(0).plus(Scalar.of(3), entries.get(1)));
    Collections.shuffle(entries, random);
    return new SparseSdp(
        NumberField.RATIONALS,
        n,
        affine(n, random).linear(),
        Block.split(new int[] {size}, entries));
  }

  private static SparseVector affine(int n, Random random) {
    return SparseVector.of(vector(n + 1, random));
  }

  private static List<Scalar> vector(int n, Random random) {
    return random.ints(n, -9, 10).mapToObj(Scalar::of).toList();
  }

  @Test
  void pointsOfTheDualAreMultipliersAndItsMultipliersArePoints() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      SparseSdp sdp = mostlyFree(6, 17, random);
      PrimalOrDual side = PrimalOrDual.smaller(sdp, run);
      assertEquals(4, side.sdp().variableCount(), "seed " + seed);
      List<Scalar> x = vector(17, random);
      List<Scalar> y = vector(4, random);
      assertTrue(side.sdp().slack(sdp.at(x)).isConstant(), "seed " + seed);
      PrimalDualPair back =
          side.back(new PrimalDualPair(Extension.identity(sdp.field()), y, sdp.at(x)));
      assertEquals(x, back.x(), "seed " + seed);
      SparseVector bound = sdp.slack(back.z());
      assertTrue(bound.isConstant(), "seed " + seed);
      assertEquals(
          AlgebraicNumber.of(bound.get(0).rational()).minpoly(),
          side.value(AlgebraicNumber.of(side.sdp().objective().at(y).rational())).minpoly(),
          "seed " + seed);
    }
  }

  @Test
  void aProgramWithFewVariablesStaysAsItIs() {
    SparseSdp sdp = mostlyFree(6, 13, new Random(1));
    assertEquals(sdp, PrimalOrDual.smaller(sdp, run).sdp());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "sqrt(2)"})
  void theCutOfAnOddCycleHasItsClosedForm(String weight) {
    Program program = cutOfCycle(9, weight);
    Solution.Optimal solution = (Solution.Optimal) Solver.solve(program);
    double cut = 4.5 * (1 + Math.cos(Math.PI / 9)) * (weight.equals("1") ? 1 : Math.sqrt(2));
    assertEquals(cut, Double.parseDouble(solution.value().decimal(15)), 1e-12);
    assertEquals(Verification.Outcome.PROVED, Verifier.verify(program, solution).outcome());
  }

  @Test
  void theLimitOnVariablesCountsTheSmallerSide() {
    Program program = cutOfCycle(102, "1");
    assertTrue(program.variables().size() - 102 > Limits.VARIABLES);
    Enclosure bounds = Solver.enclose(program, SolverOptions.defaults().withDigits(5));
    assertTrue(bounds.lower().orElseThrow().compareTo(Rational.of(102)) <= 0);
    assertTrue(bounds.upper().orElseThrow().compareTo(Rational.of(102)) >= 0);
    assertEquals(102, bounds.upper().orElseThrow().doubleValue(), 1e-2);
  }

  /** The rows past the second are free, so that each program is searched on its dual. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minimize X[1,1]; X[1,2] == 1 | Unattained",
        "minimize X[1,1]; X[1,2] == 1; X[2,2] == 0 | Infeasible",
        "minimize X[1,2]; X[1,1] == 1 | Unbounded",
        "minimize X[1,2]; X[1,1] + X[2,2] + 2*X[1,2] == 0; trace(X) == 1 | Optimal",
        "minimize X[1,2]; X[1,1] + X[2,2] + 2*X[1,2] == -1; trace(X) == 1 | Infeasible"
      })
  void degenerateVerdictsCarryOverFromTheDual(String text, String verdict) {
    Program program =
        ProgramReader.parse("symmetric X(8)\n" + text.replace(';', '\n') + "\nX >= 0");
    Solution solution = Solver.solve(program);
    assertEquals(verdict, solution.getClass().getSimpleName());
    assertEquals(Verification.Outcome.PROVED, Verifier.verify(program, solution).outcome());
  }
}
