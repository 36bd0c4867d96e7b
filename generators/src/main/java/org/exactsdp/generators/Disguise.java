package org.exactsdp.generators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;

/** Hides a program's structure and keeps its verdict and value. */
public final class Disguise {
  private Disguise() {}

  /**
   * Merges every constraint but the equalities into one block, makes that dense by a congruence,
   * and changes the variables by an affine map. Both maps are unimodular, with small entries.
   */
  public static Program of(Program program, long seed) {
    Pencil merged = merged(program);
    return of(program, merged.size() > 0 ? List.of(merged) : List.of(), seed);
  }

  /** Disguises a program whose constraints, but for the equalities, are these blocks. */
  static Program of(Program program, List<Pencil> blocks, long seed) {
    RandomEntries draws = new RandomEntries(seed, 2);
    int n = program.variables().size();
    List<Pencil> dense = new ArrayList<>();
    for (Pencil block : blocks) {
      Rational[][] basis = unimodular(block.size(), draws);
      dense.add(new Pencil(block.matrices().stream().map(a -> congruent(a, basis)).toList()));
    }
    Rational[][] substitution = affineMap(n, draws);

    List<Constraint> constraints = new ArrayList<>();
    dense.forEach(
        block -> constraints.add(Constraint.semidefinite(substitute(block, substitution))));
    for (Constraint equality : equalities(program)) {
      constraints.add(new Constraint(equality.kind(), substitute(equality.pencil(), substitution)));
    }
    List<Rational> objective =
        substitute(Pencil.scalar(program.objective()), substitution).entry(0, 0);
    return new Program(Constructions.names(n), program.sense(), objective, constraints);
  }

  /** Returns the block diagonal pencil of every constraint but the equalities. */
  static Pencil merged(Program program) {
    if (!program.isRational() || program.constraints().stream().anyMatch(Constraint::strict)) {
      throw new IllegalArgumentException(
          "only a program with rational data and no strict inequality can be disguised or hidden");
    }
    List<SymmetricMatrix> matrices = new ArrayList<>();
    for (int i = 0; i <= program.variables().size(); i++) {
      SymmetricMatrix matrix = SymmetricMatrix.zero(0);
      for (Constraint constraint : program.constraints()) {
        if (constraint.kind() != Constraint.Kind.EQUALITY) {
          matrix = Constructions.blockDiagonal(matrix, constraint.pencil().matrix(i));
        }
      }
      matrices.add(matrix);
    }
    return new Pencil(matrices);
  }

  static List<Constraint> equalities(Program program) {
    return program.constraints().stream()
        .filter(constraint -> constraint.kind() == Constraint.Kind.EQUALITY)
        .toList();
  }

  /** Returns T, for the change (1, x) = T (1, u). */
  private static Rational[][] affineMap(int n, RandomEntries draws) {
    Rational[][] linear = unimodular(n, draws);
    Rational[][] map = new Rational[n + 1][n + 1];
    Arrays.fill(map[0], Rational.ZERO);
    map[0][0] = Rational.ONE;
    for (int i = 0; i < n; i++) {
      map[i + 1][0] = draws.small(2);
      System.arraycopy(linear[i], 0, map[i + 1], 1, n);
    }
    return map;
  }

  /** Returns the product of a lower and an upper triangular matrix of signs. */
  private static Rational[][] unimodular(int size, RandomEntries draws) {
    long[][] lower = new long[size][size];
    long[][] upper = new long[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        lower[i][j] = draws.sign();
        upper[j][i] = draws.sign();
      }
    }
    Rational[][] product = new Rational[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        long sum = 0;
        for (int k = 0; k < size; k++) {
          sum += lower[i][k] * upper[k][j];
        }
        product[i][j] = Rational.of(sum);
      }
    }
    return product;
  }

  /** Returns P A P'. */
  private static SymmetricMatrix congruent(SymmetricMatrix a, Rational[][] p) {
    int m = a.size();
    Rational[][] pa = new Rational[m][m];
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < m; j++) {
        int column = j;
        pa[i][j] = dot(p[i], k -> a.get(k, column));
      }
    }
    return SymmetricMatrix.of(m, (i, j) -> dot(pa[i], k -> p[j][k]));
  }

  private static Rational dot(Rational[] row, IntFunction<Rational> column) {
    Rational sum = Rational.ZERO;
    for (int k = 0; k < row.length; k++) {
      sum = sum.add(row[k].multiply(column.apply(k)));
    }
    return sum;
  }

  private static Pencil substitute(Pencil pencil, Rational[][] map) {
    List<SymmetricMatrix> matrices = new ArrayList<>();
    for (int j = 0; j < map.length; j++) {
      SymmetricMatrix sum = SymmetricMatrix.zero(pencil.size());
      for (int i = 0; i < map.length; i++) {
        sum = sum.plus(map[i][j], pencil.matrix(i));
      }
      matrices.add(sum);
    }
    return new Pencil(matrices);
  }
}
