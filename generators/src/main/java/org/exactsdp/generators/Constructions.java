package org.exactsdp.generators;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;

/** Small constructions that the families share. */
final class Constructions {
  private Constructions() {}

  /** Returns the number of free entries of a symmetric matrix. */
  static int triangle(int m) {
    return m * (m + 1) / 2;
  }

  /** Returns the matrix with one value at (i, j) and (j, i). */
  static SymmetricMatrix unit(int m, int i, int j, Rational value) {
    int place = SymmetricMatrix.index(i, j);
    return SymmetricMatrix.of(
        m, (row, column) -> SymmetricMatrix.index(row, column) == place ? value : Rational.ZERO);
  }

  static SymmetricMatrix unit(int m, int i, int j) {
    return unit(m, i, j, Rational.ONE);
  }

  static SymmetricMatrix sum(SymmetricMatrix... terms) {
    return Arrays.stream(terms).reduce((a, b) -> a.plus(Rational.ONE, b)).orElseThrow();
  }

  static SymmetricMatrix blockDiagonal(SymmetricMatrix first, SymmetricMatrix second) {
    int k = first.size();
    return SymmetricMatrix.of(
        k + second.size(),
        (row, column) -> {
          if (row < k) {
            return first.get(row, column);
          }
          return column < k ? Rational.ZERO : second.get(row - k, column - k);
        });
  }

  /** Puts a matrix in the top left corner of a larger zero matrix. */
  static SymmetricMatrix padded(SymmetricMatrix corner, int m) {
    return blockDiagonal(corner, SymmetricMatrix.zero(m - corner.size()));
  }

  static List<String> names(int n) {
    return IntStream.rangeClosed(1, n).mapToObj(i -> "x" + i).toList();
  }

  /** Returns the program that minimises an affine function on A0, A1, ..., An. */
  static Program program(List<SymmetricMatrix> matrices, List<Rational> objective) {
    return new Program(
        names(matrices.size() - 1),
        Program.Sense.MINIMIZE,
        objective,
        List.of(Constraint.semidefinite(new Pencil(matrices))));
  }

  /** Returns the affine function constant + sum of &lt;Ai, Z&gt; xi. */
  static List<Rational> objective(
      Rational constant, List<SymmetricMatrix> matrices, SymmetricMatrix z) {
    return Stream.concat(Stream.of(constant), matrices.stream().skip(1).map(z::dot)).toList();
  }
}
