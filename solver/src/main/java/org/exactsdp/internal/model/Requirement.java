package org.exactsdp.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.Constraint;

/** What will be one constraint of the program. All its functions are affine. */
sealed interface Requirement {
  /** Returns its entries that are not 0. */
  List<Affine> functions();

  /** A Hermitian matrix, which is 1 by 1 for a linear constraint. */
  record OfMatrix(Constraint.Kind kind, AffineMatrix matrix, boolean strict)
      implements Requirement {
    @Override
    public List<Affine> functions() {
      return matrix.nonZeros();
    }
  }

  /** The rotated cone in which a and b are not negative, and the squares add up to at most a b. */
  record Cone(Affine a, Affine b, List<Square> squares) implements Requirement {
    @Override
    public List<Affine> functions() {
      List<Affine> functions = new ArrayList<>(List.of(a, b));
      for (Square square : squares) {
        functions.add(square.base());
        functions.add(Affine.of(square.weight()));
      }
      return functions;
    }
  }
}
