package org.exactsdp.internal.decision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.run.Run;

/** Small programs of every verdict, and a change of basis and variables that hides them. */
final class Examples {
  /** A program, its verdict, and the minimal polynomial and first digits of its value. */
  record Example(
      String text, Class<? extends Solution> verdict, double value, List<Integer> minpoly) {
    Program program() {
      return ProgramReader.parse(text.replace(';', '\n'));
    }

    void assertSolvedBy(Program program, Solution solution, String context) {
      String message = text + ", " + context;
      assertInstanceOf(verdict, solution, message);
      assertNotEquals(
          Verification.Outcome.REJECTED, Verifier.verify(program, solution).outcome(), message);
      if (!minpoly.isEmpty()) {
        AlgebraicNumber found =
            solution instanceof Solution.Optimal optimal
                ? optimal.value()
                : ((Solution.Unattained) solution).value();
        assertEquals(
            minpoly.stream().map(c -> BigInteger.valueOf(c)).toList(), found.minpoly(), message);
        assertEquals(value, Double.parseDouble(found.decimal(10)), 1e-3, message);
      }
    }
  }

  static final List<Example> ALL =
      List.of(
          optimal("minimize a + 3*b; [[2 + a, b], [b, 2 - a]] >= 0", -6.3246, -40, 0, 1),
          optimal(
              "maximize 1 - a; [[1, a], [a, b]] >= 0; [[-a, b], [b, 5]] >= 0",
              2.7100,
              -6,
              3,
              -3,
              1),
          optimal("maximize a + b; a <= 2; b <= 2; a + b <= 4; 3*a + b <= 8; a >= 0", 4, -4, 1),
          optimal("minimize a + b; a + b >= 1/3; [[a, 1], [1, 7 - a]] >= 0", 0.3333, -1, 3),
          optimal(
              "minimize a + c; a == 2*b; [[1, b + c], [b + c, 3]] >= 0; b == 1/2",
              -1.2321,
              -11,
              -4,
              4),
          optimal("minimize a + b; [[1, a + b], [a + b, 3]] >= 0", -1.7321, -3, 0, 1),
          optimal(
              "minimize a; [[1, a, 1 + a], [a, 5, 5 + a], [1 + a, 5 + a, 6 + 2*a]] >= 0",
              -2.2361,
              -5,
              0,
              1),
          optimal(
              "minimize a; [[1, a], [a, 3]] >= 0; [[1 + b, c], [c, 1 - b]] >= 0",
              -1.7321,
              -3,
              0,
              1),
          optimal("minimize a; [[0, a], [a, b]] >= 0; a >= -5", 0, 0, 1),
          optimal("maximize a + 2; [[1, a, b], [a, b, 0], [b, 0, 0]] >= 0", 2, -2, 1),
          optimal("minimize b; [[5 + a, b], [b, 5 - a]] >= 0; 3*a + 4*b >= 25", 4, -4, 1),
          optimal("minimize a; [[1, a], [a, 3]] >= 0; [[a, 3], [3, 3*a]] >= 0", 1.7321, -3, 0, 1),
          optimal("minimize a; [[1, a, b], [a, 7, 0], [b, 0, c]] >= 0; b == 0", -2.6458, -7, 0, 1),
          optimal("maximize 3; [[2, 1], [1, 2]] >= 0", 3, -3, 1),
          unattained("minimize a + 1; [[a, 2], [2, b]] >= 0", 1, -1, 1),
          unattained(
              "maximize c - a; [[a, 1], [1, b]] >= 0; [[1, c], [c, 5]] >= 0", 2.2361, -5, 0, 1),
          without("minimize a - 2*b; [[a, 1], [1, b]] >= 0", Solution.Unbounded.class),
          without("maximize a + b; [[1, a], [a, 1]] >= 0", Solution.Unbounded.class),
          without("minimize a; [[2, a], [a, b]] >= 0", Solution.Unbounded.class),
          without("minimize a; [[1, a], [a, 1]] >= 0; a >= 1 + 1e-25", Solution.Infeasible.class),
          without("minimize b; [[a, 2], [2, -a]] >= 0", Solution.Infeasible.class),
          without("minimize a; [[0, 3], [3, a]] >= 0", Solution.Infeasible.class),
          without("[[0, 0, a], [0, a, 1], [a, 1, b]] >= 0", Solution.Infeasible.class),
          without("minimize a; a >= 0; [[0, 1], [1, 0]] >= 0", Solution.Infeasible.class),
          without("minimize a; a >= 0; a + b == 1; a + b == 2", Solution.Infeasible.class));

  private Examples() {}

  static Example optimal(String text, double value, Integer... minpoly) {
    return new Example(text, Solution.Optimal.class, value, List.of(minpoly));
  }

  private static Example unattained(String text, double value, Integer... minpoly) {
    return new Example(text, Solution.Unattained.class, value, List.of(minpoly));
  }

  private static Example without(String text, Class<? extends Solution> verdict) {
    return new Example(text, verdict, Double.NaN, List.of());
  }

  /**
   * Merges the cones into one dense block, and changes the variables; neither map is unimodular.
   */
  static Program hidden(Program program, long seed) {
    Random random = new Random(seed);
    int n = program.variables().size();
    List<Scalar> origin = vector(n, random);
    Matrix directions = invertible(n, random);
    AffineMap change =
        new AffineMap(
            n,
            IntStream.range(0, n)
                .mapToObj(
                    i ->
                        SparseVector.of(directions.row(i))
                            .moved(j -> j + 1)
                            .plus(origin.get(i), SparseVector.of(0, Scalar.ONE)))
                .toList());
    List<Constraint> constraints = new ArrayList<>();
    List<SparseVector> entries = new ArrayList<>();
    int size = 0;
    for (Constraint constraint : program.constraints()) {
      Block block = Programs.block(constraint.pencil()).map(change::pull);
      if (constraint.kind() == Constraint.Kind.EQUALITY) {
        constraints.add(Programs.constraint(constraint.kind(), block, n, false, false));
        continue;
      }
      for (int row = 0; row < block.size(); row++) {
        for (int column = -size; column <= row; column++) {
          entries.add(column < 0 ? SparseVector.ZERO : block.get(row, column));
        }
      }
      size += block.size();
    }
    Block merged =
        Block.split(new int[] {size}, entries).get(0).congruent(invertible(size, random));
    constraints.add(Programs.constraint(Constraint.Kind.MATRIX, merged, n, false, false));
    return new Program(
        program.variables(),
        program.sense(),
        change.pull(SparseVector.ofRationals(program.objective())).rationals(0, n),
        constraints);
  }

  private static Matrix invertible(int size, Random random) {
    List<List<Scalar>> columns = new ArrayList<>();
    while (columns.size() < size) {
      columns.add(vector(size, random));
      if (Matrix.ofColumns(size, columns).kernel(Run.plain()).columns() > 0) {
        columns.remove(columns.size() - 1);
      }
    }
    return Matrix.ofColumns(size, columns);
  }

  private static List<Scalar> vector(int size, Random random) {
    return IntStream.range(0, size)
        .mapToObj(i -> Scalar.of(Rational.of(random.nextInt(9) - 4, 1 + random.nextInt(2))))
        .toList();
  }
}
