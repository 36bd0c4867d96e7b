package org.exactsdp.bench.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.SymmetricMatrix;

/** The convex sets A(x) + εB ⪰ 0 of a program in two variables, in floating point, for drawing. */
final class FeasibleSets {
  private static final int HALVINGS = 44;
  private static final int DIRECTIONS = 720;

  /** For each block: A0, A1, A2 and B. */
  private final List<List<DMatrixRMaj>> blocks = new ArrayList<>();

  FeasibleSets(Program program, List<SymmetricMatrix> b) {
    for (Constraint constraint : program.constraints()) {
      blocks.add(
          Stream.concat(constraint.pencil().matrices().stream(), Stream.of(b.get(blocks.size())))
              .map(FeasibleSets::dense)
              .toList());
    }
  }

  private static DMatrixRMaj dense(SymmetricMatrix matrix) {
    DMatrixRMaj dense = new DMatrixRMaj(matrix.size(), matrix.size());
    Arrays.setAll(dense.data, k -> matrix.get(k / matrix.size(), k % matrix.size()).doubleValue());
    return dense;
  }

  boolean isInterior(double[] x, double epsilon) {
    double[] weights = {x[0], x[1], epsilon};
    for (List<DMatrixRMaj> block : blocks) {
      DMatrixRMaj sum = block.get(0).copy();
      for (int i = 0; i < weights.length; i++) {
        CommonOps_DDRM.addEquals(sum, weights[i], block.get(i + 1));
      }
      if (!DecompositionFactory_DDRM.chol(sum.numRows, true).decompose(sum)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the least ε whose set holds x. That is a convex function of x. */
  double level(double[] x) {
    double high = 0x1p-40;
    while (high < Double.MAX_VALUE / 4 && (!isInterior(x, high) || isInterior(x, -high))) {
      high *= 16;
    }
    double low = -high;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (isInterior(x, middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** Returns the point of a window that the most sets hold. */
  double[] deepest(Window window) {
    DoubleUnaryOperator bestUp = across -> argmin(up -> level(window.at(across, up)));
    double across = argmin(share -> level(window.at(share, bestUp.applyAsDouble(share))));
    return window.at(across, bestUp.applyAsDouble(across));
  }

  private static double argmin(DoubleUnaryOperator convex) {
    double low = 0;
    double high = 1;
    while (high - low > 1e-5) {
      double middle = (low + high) / 2;
      double step = (high - low) / 16;
      if (convex.applyAsDouble(middle - step) < convex.applyAsDouble(middle + step)) {
        high = middle + step;
      } else {
        low = middle - step;
      }
    }
    return (low + high) / 2;
  }

  /** Returns a set's boundary as a closed line, seen from inside, no further than the reach. */
  List<double[]> boundary(double[] centre, double epsilon, Window unit, double reach) {
    List<double[]> line = new ArrayList<>();
    for (int k = 0; k <= DIRECTIONS; k++) {
      double cos = Math.cos(2 * Math.PI * k / DIRECTIONS);
      double sin = Math.sin(2 * Math.PI * k / DIRECTIONS);
      double inside = 0;
      double step = reach;
      for (int i = 0; i < HALVINGS; i++) {
        step /= 2;
        if (isInterior(unit.moved(centre, (inside + step) * cos, (inside + step) * sin), epsilon)) {
          inside += step;
        }
      }
      line.add(unit.moved(centre, inside * cos, inside * sin));
    }
    return line;
  }
}
