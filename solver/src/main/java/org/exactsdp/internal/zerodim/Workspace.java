package org.exactsdp.internal.zerodim;

import java.util.Arrays;
import org.exactsdp.internal.modular.Kernels;
import org.exactsdp.internal.modular.PackedMatrix;
import org.jspecify.annotations.Nullable;

/** All the arrays that one replay writes. One thread at a time reuses them. */
final class Workspace {
  /** The system's coefficients, then the tails of the rules. */
  double[] memory = {};

  double[] panel = {};
  double[] result = {};
  int[] pivots = {};
  double[] factors = {};
  final double[] tile = new double[Kernels.TILE * Kernels.PANEL];

  private @Nullable PackedMatrix matrix;

  /** The size is the same at every call. */
  PackedMatrix emptyMatrix(int rows, int columns) {
    if (matrix == null) {
      matrix = new PackedMatrix(rows, columns);
    }
    matrix.clear();
    return matrix;
  }

  /** Called now and then in a long matrix, so that learning can be cancelled. */
  Runnable heartbeat = () -> {};

  void reserveMemory(int size) {
    if (memory.length < size + Kernels.TILE) {
      memory = Arrays.copyOf(memory, Math.max(size + Kernels.TILE, memory.length * 3 / 2));
    }
  }

  void reserve(Reduction reduction) {
    int rows = reduction.rows().length;
    if (panel.length < reduction.panelSize()) {
      panel = new double[reduction.panelSize()];
    }
    if (result.length < (long) rows * reduction.width()) {
      result = new double[Math.multiplyExact(rows, reduction.width())];
    }
    if (pivots.length < rows) {
      pivots = new int[rows];
      factors = new double[rows];
    }
  }
}
