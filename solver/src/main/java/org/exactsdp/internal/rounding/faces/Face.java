package org.exactsdp.internal.rounding.faces;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;

/**
 * The semidefinite matrices with a given range. They are V W V^T, where V is the identity in the
 * pivot rows, so W is the matrix's own part on the pivots.
 */
public final class Face {
  private final int[] pivots;
  private final int[] others;

  /** The other rows of V, as columns. */
  private final Matrix echelon;

  Face(int[] pivots, int[] others, Matrix echelon) {
    this.pivots = pivots;
    this.others = others;
    this.echelon = echelon;
  }

  /** Returns the face of all semidefinite matrices of a size. */
  static Face whole(int size) {
    return new Face(IntStream.range(0, size).toArray(), new int[0], Matrix.zero(size, 0));
  }

  /** Returns the face whose range is this one's kernel. */
  public Face complement() {
    return new Face(others, pivots, echelon.transpose().map(Scalar::negate));
  }

  public Face over(Extension extension) {
    return extension.changesNothing()
        ? this
        : new Face(pivots, others, echelon.map(extension::map));
  }

  int[] pivots() {
    return pivots;
  }

  /** Returns V. */
  Matrix range() {
    int[] position = new int[pivots.length + others.length];
    for (int k = 0; k < position.length; k++) {
      position[k < pivots.length ? pivots[k] : others[k - pivots.length]] = k;
    }
    return Matrix.of(
        position.length,
        pivots.length,
        (i, j) ->
            position[i] >= pivots.length
                ? echelon.get(j, position[i] - pivots.length)
                : position[i] == j ? Scalar.ONE : Scalar.ZERO);
  }

  /** Returns equations that put a block's range into this one, less those that symmetry implies. */
  List<SparseVector> equations(Block block) {
    List<SparseVector> product = block.times(complement().range());
    List<SparseVector> equations = new ArrayList<>();
    for (int column = 0; column < others.length; column++) {
      for (int row : pivots) {
        equations.add(product.get(column * block.size() + row));
      }
      for (int k = 0; k <= column; k++) {
        equations.add(product.get(column * block.size() + others[k]));
      }
    }
    return equations;
  }
}
