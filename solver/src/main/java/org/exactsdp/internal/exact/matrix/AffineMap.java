package org.exactsdp.internal.exact.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;

/**
 * A change of variables, or an affine space by its parameters.
 *
 * @param dimension the number of new variables y
 * @param coordinates each old variable x as an affine function of y
 */
public record AffineMap(int dimension, List<SparseVector> coordinates) {
  public AffineMap {
    coordinates = List.copyOf(coordinates);
  }

  public static AffineMap identity(int n) {
    return keeping(n, IntStream.rangeClosed(1, n).toArray());
  }

  /** Keeps these of n variables, counted from 1, and sets the others to 0. */
  public static AffineMap keeping(int n, int[] variables) {
    List<SparseVector> coordinates = new ArrayList<>(Collections.nCopies(n, SparseVector.ZERO));
    for (int k = 0; k < variables.length; k++) {
      coordinates.set(variables[k] - 1, SparseVector.unit(k + 1));
    }
    return new AffineMap(variables.length, coordinates);
  }

  public boolean isIdentity() {
    return dimension == coordinates.size() && equals(identity(dimension));
  }

  /** Returns an affine function of x as one of y. */
  public SparseVector pull(SparseVector affine) {
    if (affine.isConstant()) {
      return affine;
    }
    if (affine.count() == 1) {
      return coordinates.get(affine.place(0) - 1).scale(affine.value(0));
    }
    SparseVector.Sum sum = new SparseVector.Sum();
    for (int k = 0; k < affine.count(); k++) {
      if (affine.place(k) == 0) {
        sum.add(0, affine.value(k));
      } else {
        sum.add(affine.value(k), coordinates.get(affine.place(k) - 1));
      }
    }
    return sum.build();
  }

  /** Returns x at y. */
  public List<Scalar> at(List<Scalar> y) {
    return coordinates.stream().map(coordinate -> coordinate.at(y)).toList();
  }

  /** Returns the direction in x of one in y. */
  public List<Scalar> along(List<Scalar> y) {
    return coordinates.stream().map(coordinate -> coordinate.along(y)).toList();
  }

  /** Returns x in terms of the variables on which y depends. */
  public AffineMap compose(AffineMap inner) {
    return new AffineMap(inner.dimension, coordinates.stream().map(inner::pull).toList());
  }

  /** Returns the points of this space that also solve equations in x; empty if there are none. */
  public Optional<AffineMap> intersect(List<SparseVector> equations, Run run) {
    return equations.isEmpty()
        ? Optional.of(this)
        : LinearSystem.solve(dimension, equations.stream().map(this::pull).toList(), run)
            .map(this::compose);
  }

  public AffineMap over(Extension extension) {
    return extension.changesNothing()
        ? this
        : new AffineMap(dimension, coordinates.stream().map(c -> c.map(extension::map)).toList());
  }
}
