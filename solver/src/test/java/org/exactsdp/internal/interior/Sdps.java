package org.exactsdp.internal.interior;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Run;

/** Programs without equalities, for the tests of the central path and of its rounding. */
public final class Sdps {
  private Sdps() {}

  public static Run run() {
    return new Run(SolverOptions.defaults().withThreads(1));
  }

  /** Reads a minimisation from its lines. */
  public static SparseSdp parse(String... lines) {
    Program program = ProgramReader.parse(String.join("\n", lines));
    NumberField field = Programs.field(program);
    return new SparseSdp(
        field,
        program.variables().size(),
        Programs.objective(program, field),
        program.constraints().stream().map(own -> Programs.block(own, field)).toList());
  }

  /**
   * Returns a program for which x = 0 and Z = I are strictly feasible, before the rows and the
   * variables are scaled by up to 2^spread.
   */
  public static SparseSdp random(Random random, int n, int spread, double density, int... sizes) {
    int[] units = random.ints(n + 1, -spread, spread + 1).toArray();
    SparseVector.Sum costs = new SparseVector.Sum();
    List<Block> blocks = new ArrayList<>();
    int[] entries = {0};
    for (int size : sizes) {
      int[] rows = random.ints(size, -spread, spread + 1).toArray();
      blocks.add(
          Block.of(
              size,
              (i, j) -> {
                // Entry k has variable k and no later one, so that the Ai are independent.
                int own = ++entries[0];
                SparseVector.Sum sum = new SparseVector.Sum();
                sum.add(
                    0, Scalar.of(Dyadics.powerOfTwo(units[0])).multiply(Scalar.of(i == j ? 1 : 0)));
                for (int v = 1; v <= Math.min(n, own); v++) {
                  if (v == own || random.nextDouble() < density) {
                    Rational value = Rational.of(v == own ? 30 : random.nextInt(19) - 9, 7);
                    sum.add(v, Scalar.of(Dyadics.scale(value, units[v])));
                  }
                }
                SparseVector entry = sum.build();
                costs.add(Scalar.of(i == j ? 1 : 0), entry.linear());
                return entry.scale(Scalar.of(Dyadics.powerOfTwo(rows[i] + rows[j])));
              }));
    }
    return new SparseSdp(NumberField.RATIONALS, n, costs.build(), blocks);
  }
}
