package org.exactsdp.internal.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.modular.Formula;
import org.exactsdp.internal.modular.Ring;
import org.exactsdp.internal.real.Numerators;
import org.exactsdp.internal.real.RealPoint;
import org.exactsdp.internal.real.ZeroTest;
import org.exactsdp.internal.run.Run;

/** Shows that points satisfy the constraints, and that multipliers are semidefinite. */
final class Cones {
  private final Program program;
  private final Run run;

  /** The pencil of each constraint that is not an equality. */
  private final List<Pencil> blocks = new ArrayList<>();

  Cones(Program program, Run run) {
    this.program = program;
    this.run = run;
    for (Constraint constraint : program.constraints()) {
      if (constraint.kind() != Constraint.Kind.EQUALITY) {
        blocks.add(constraint.pencil());
      }
    }
  }

  List<Pencil> blocks() {
    return blocks;
  }

  /** Returns the number of coordinates of a multiplier. */
  int entryCount() {
    return new Sdp(blocks, program.objective()).entryCount();
  }

  /** Proves x feasible, and returns the ranks of the matrix constraints. */
  List<Integer> feasible(RealPoint x, String name) {
    return feasible(x, name, Map.of());
  }

  /** Does the same, given the ranks of some blocks that are known to be semidefinite. */
  private List<Integer> feasible(RealPoint x, String name, Map<Integer, Integer> known) {
    List<Integer> ranks = new ArrayList<>();
    int block = 0;
    for (int i = 0; i < program.constraints().size(); i++) {
      Constraint constraint = program.constraints().get(i);
      String broken = name + " breaks constraint " + (i + 1);
      if (constraint.kind() == Constraint.Kind.EQUALITY) {
        Rejection.unless(x.sign(constraint.pencil().entry(0, 0)) == 0, broken);
        continue;
      }
      Integer shown = known.get(block++);
      OptionalInt rank =
          shown != null ? OptionalInt.of(shown) : x.semidefiniteRank(constraint.pencil());
      Rejection.unless(rank.isPresent(), broken);
      if (constraint.kind() == Constraint.Kind.MATRIX) {
        ranks.add(rank.getAsInt());
      }
    }
    return ranks;
  }

  /** Proves every block of a multiplier semidefinite. */
  void semidefinite(RealPoint z) {
    for (Pencil block : multiplierBlocks()) {
      semidefinite(z, block);
    }
  }

  /**
   * For x and Z over one root, proves that A(x) Z = 0, x is feasible and Z is semidefinite, and
   * returns the ranks. The product bounds the sum of a block's two ranks by its size. So definite
   * principal submatrices whose sizes add up to it account for every eigenvalue that is not 0.
   */
  List<Integer> complementary(RealPoint x, RealPoint z) {
    List<Pencil> duals = multiplierBlocks();
    List<List<BigInteger>> entries = new ArrayList<>();
    List<Integer> sizes = new ArrayList<>();
    for (int b = 0; b < blocks.size(); b++) {
      entries.addAll(Numerators.of(x.point(), Pencils.entries(blocks.get(b))));
      entries.addAll(Numerators.of(z.point(), Pencils.entries(duals.get(b))));
      sizes.add(blocks.get(b).size());
    }
    Rejection.unless(
        ZeroTest.vanish(x.point().q(), entries, new Products(sizes), run.options().certify(), run),
        "the point and the multiplier are not complementary: A(x) Z is not 0");
    Map<Integer, Integer> known = new HashMap<>();
    for (int b = 0; b < blocks.size(); b++) {
      int size = sizes.get(b);
      int rank = x.definiteSize(blocks.get(b), size);
      if (rank + z.definiteSize(duals.get(b), size - rank) == size) {
        known.put(b, rank);
      } else {
        semidefinite(z, duals.get(b));
      }
    }
    return feasible(x, "the point", known);
  }

  private static void semidefinite(RealPoint z, Pencil block) {
    Rejection.unless(
        z.semidefiniteRank(block).isPresent(), "the multiplier is not positive semidefinite");
  }

  /** Returns each block of Z as a pencil in Z's coordinates. */
  private List<Pencil> multiplierBlocks() {
    int count = entryCount();
    List<Pencil> pencils = new ArrayList<>();
    int place = 1;
    for (Pencil block : blocks) {
      SymmetricMatrix zero = SymmetricMatrix.zero(block.size());
      List<SymmetricMatrix> matrices = new ArrayList<>(Collections.nCopies(count + 1, zero));
      int entries = zero.lowerTriangle().size();
      for (int k = 0; k < entries; k++) {
        matrices.set(place++, new SymmetricMatrix(block.size(), Vectors.unit(entries, k)));
      }
      pencils.add(new Pencil(matrices));
    }
    return pencils;
  }

  /** The entries of A Z in every block. The inputs are each block's two lower triangles in turn. */
  private record Products(List<Integer> sizes) implements Formula {
    @Override
    public <T> List<T> apply(Ring<T> ring, List<T> inputs) {
      List<T> products = new ArrayList<>();
      int a = 0;
      for (int size : sizes) {
        int z = a + SymmetricMatrix.index(size, 0);
        for (int row = 0; row < size; row++) {
          for (int column = 0; column < size; column++) {
            T sum = ring.constant(BigInteger.ZERO);
            for (int k = 0; k < size; k++) {
              T left = inputs.get(a + SymmetricMatrix.index(row, k));
              T right = inputs.get(z + SymmetricMatrix.index(k, column));
              sum = ring.add(sum, ring.multiply(left, right));
            }
            products.add(sum);
          }
        }
        a = z + SymmetricMatrix.index(size, 0);
      }
      return products;
    }
  }
}
