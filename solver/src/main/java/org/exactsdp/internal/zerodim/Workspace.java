package org.exactsdp.internal.zerodim;

import java.util.Arrays;
import org.exactsdp.internal.modular.kernels.Echelon;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.zerodim.sequences.Chains;
import org.jspecify.annotations.Nullable;

/** All the arrays that one replay writes. One thread at a time reuses them. */
final class Workspace {
  /** The system's coefficients, then the tails of the rules. */
  double[] memory = {};

  double[] panel = {};
  double[] result = {};
  double[] square = {};
  final Echelon echelon = new Echelon();
  private double[] krylov = {};
  private Chains.@Nullable Change change;

  /** The chains are the same at every call. */
  Chains.Change changeOf(Chains chains) {
    if (change == null) {
      change = chains.newChange();
    }
    return change;
  }

  /** Returns room for the matrix of a Krylov sequence. It holds residues. */
  double[] krylov(int size) {
    if (krylov.length < size) {
      krylov = new double[size];
    }
    return krylov;
  }

  /** Called now and then in a long matrix, so that learning can be cancelled. */
  Runnable heartbeat = () -> {};

  void reserveMemory(int size) {
    if (memory.length < size + Kernels.DEPTH) {
      memory = Arrays.copyOf(memory, Math.max(size + Kernels.DEPTH, memory.length * 3 / 2));
    }
  }

  void reserve(TraceStep step) {
    reserve(step.reduction());
    int size = 2 * step.reduction().rows() * step.reduction().rows() + Kernels.DEPTH;
    if (square.length < size) {
      square = new double[size];
    }
  }

  void reserve(Reduction reduction) {
    int rows = reduction.rows();
    if (panel.length < reduction.panelSize()) {
      panel = new double[reduction.panelSize()];
    }
    if (result.length < (long) rows * reduction.stride()) {
      result = new double[Math.multiplyExact(rows, reduction.stride())];
    }
  }
}
