package org.exactsdp.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.Constraint;
import org.exactsdp.LimitException;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;

/**
 * The limits on m and n. They count what presolve leaves at best: the blocks that the sparsity
 * pattern shows, and the variables less the equalities.
 */
public final class Limits {
  /** The rows of one block: a step of the path costs their cube. */
  public static final int BLOCK_ROWS = 1000;

  /** The entries in the triangles of all blocks: the multiplier holds a long number for each. */
  public static final int ENTRIES = 2_000_000;

  /**
   * The variables less the equalities, or those of the dual: the Schur matrix holds their square.
   */
  public static final int VARIABLES = 5000;

  private static final int CURVE_BLOCK_ROWS = 40;
  private static final int CURVE_ROWS = 1000;
  private static final int CURVE_VARIABLES = 500;

  private Limits() {}

  /**
   * Throws a {@link LimitException} if the blocks are too large even to check, and the options do
   * not force.
   */
  public static void check(Program program, SolverOptions options) {
    if (options.force()) {
      return;
    }
    int[] blocks = blockSizes(program);
    requireBlock(IntStream.of(blocks).max().orElse(0), "");
    require(entries(blocks), ENTRIES, "", "entries in the triangles of all blocks", "memory");
  }

  /** Does the same for the variables, of which symmetry may have removed most. */
  public static void checkVariables(Program program, SolverOptions options) {
    int count = freeVariables(program);
    if (!options.force() && count > VARIABLES) {
      long dual = entries(blockSizes(program)) - count;
      if (dual <= 0 || dual > VARIABLES) {
        requireVariables(count, "");
      }
    }
  }

  private static long entries(int[] blocks) {
    return IntStream.of(blocks).mapToLong(size -> SymmetricMatrix.index(size, 0)).sum();
  }

  /** Refuses a block past the limit; the place starts the message. */
  public static void requireBlock(int rows, String place) {
    require(rows, BLOCK_ROWS, place, "connected rows in one matrix", "time");
  }

  /**
   * Refuses free variables past the limit that outnumber the entries. With more entries, the dual
   * or symmetry may have few.
   */
  public static void requireVariables(long count, long entries, String place) {
    if (entries <= count) {
      requireVariables(count, place);
    }
  }

  /** Refuses free variables past the limit; the place starts the message. */
  public static void requireVariables(long count, String place) {
    require(count, VARIABLES, place, "free variables", "time and memory");
  }

  /** Does as {@link #check} for a homotopy curve, which is out of reach far sooner. */
  public static void checkForCurve(Program program, SolverOptions options) {
    if (options.force()) {
      return;
    }
    int[] blocks = blockSizes(program);
    if (IntStream.of(blocks).anyMatch(size -> size > CURVE_BLOCK_ROWS)
        || IntStream.of(blocks).sum() > CURVE_ROWS
        || freeVariables(program) > CURVE_VARIABLES) {
      throw new LimitException(
          "a curve has a limit of "
              + CURVE_BLOCK_ROWS
              + " connected rows, "
              + CURVE_ROWS
              + " rows in all and "
              + CURVE_VARIABLES
              + " free variables, since its degree grows exponentially with the size. Take a"
              + " smaller program, or --force to try anyway");
    }
  }

  private static void require(long count, int limit, String place, String what, String cost) {
    if (count > limit) {
      throw new LimitException(
          place
              + count
              + " "
              + what
              + " are past the limit of "
              + limit
              + ", as long numbers would take too much "
              + cost
              + ". Use a floating-point solver, or --force to try anyway");
    }
  }

  private static int freeVariables(Program program) {
    return program.variables().size()
        - (int) program.constraints().stream().filter(Limits::isEquality).count();
  }

  private static int[] blockSizes(Program program) {
    return program.constraints().stream()
        .filter(constraint -> !isEquality(constraint))
        .flatMapToInt(Limits::blockSizes)
        .toArray();
  }

  /** A second-order cone costs no more than as many inequalities. */
  private static IntStream blockSizes(Constraint constraint) {
    int size = constraint.pencil().size();
    return size == 1 || constraint.kind() == Constraint.Kind.SECOND_ORDER_CONE
        ? IntStream.generate(() -> 1).limit(size)
        : connections(constraint).blockSizes();
  }

  private static boolean isEquality(Constraint constraint) {
    return constraint.kind() == Constraint.Kind.EQUALITY;
  }

  private static ConnectedComponents connections(Constraint constraint) {
    ConnectedComponents connections = new ConnectedComponents(constraint.pencil().size());
    List<Pencil> parts = new ArrayList<>(constraint.irrational());
    parts.add(constraint.pencil());
    for (Pencil part : parts) {
      for (SymmetricMatrix matrix : part.nonZeros().values()) {
        for (int index : matrix.nonZeros().keySet()) {
          if (connections.add(TriangleIndex.row(index), TriangleIndex.column(index))
              == part.size()) {
            return connections;
          }
        }
      }
    }
    return connections;
  }
}
