package org.exactsdp.internal.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.exactsdp.Constraint;
import org.exactsdp.LimitException;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;

/**
 * The limits on m and n. They lie above all that can be solved, so they count what presolve leaves
 * at best: the blocks that the sparsity pattern shows, and the variables less the equalities.
 */
public final class Limits {
  /** The rows of one block. */
  public static final int BLOCK_ROWS = 40;

  /** The rows of all blocks and linear inequalities together. */
  public static final int TOTAL_ROWS = 1000;

  /** The variables, less the equalities. */
  public static final int VARIABLES = 500;

  private Limits() {}

  /**
   * Throws a {@link LimitException} if the program is past a limit and the options do not force.
   */
  public static void check(Program program, SolverOptions options) {
    if (options.force()) {
      return;
    }
    int variables = program.variables().size();
    int rows = 0;
    int largest = 0;
    for (Constraint constraint : program.constraints()) {
      int size = constraint.pencil().size();
      if (constraint.kind() == Constraint.Kind.EQUALITY) {
        variables--;
      } else {
        rows += size;
        largest = Math.max(largest, size > BLOCK_ROWS ? largestBlock(constraint.pencil()) : size);
      }
    }
    require(largest, BLOCK_ROWS, "connected rows in one matrix");
    require(variables, VARIABLES, "free variables");
    require(rows, TOTAL_ROWS, "rows in all");
  }

  private static void require(int count, int limit, String what) {
    if (count > limit) {
      throw outOfReach(count + " " + what + " are past the limit of " + limit);
    }
  }

  /** Adds the reason and the remedy to a sentence that names a limit on m or n. */
  public static LimitException outOfReach(String excess) {
    return new LimitException(
        excess
            + ". Exact solving is out of reach: the optimum is an algebraic number whose degree"
            + " grows exponentially with the size, and is already 672 for a general 6x6 matrix in"
            + " 5 variables. Use a floating-point solver, or --force to try anyway");
  }

  /** Returns the size of the largest set of rows that entries off the diagonal connect. */
  private static int largestBlock(Pencil pencil) {
    BitSet seen = new BitSet();
    int largest = 0;
    for (int start = 0; start < pencil.size(); start = seen.nextClearBit(start)) {
      List<Integer> block = new ArrayList<>(List.of(start));
      seen.set(start);
      for (int i = 0; i < block.size(); i++) {
        for (int row = seen.nextClearBit(0);
            row < pencil.size();
            row = seen.nextClearBit(row + 1)) {
          if (!pencil.entry(block.get(i), row).stream().allMatch(Rational::isZero)) {
            seen.set(row);
            block.add(row);
          }
        }
      }
      largest = Math.max(largest, block.size());
    }
    return largest;
  }
}
