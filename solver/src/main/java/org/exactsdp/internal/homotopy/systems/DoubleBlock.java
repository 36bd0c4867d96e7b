package org.exactsdp.internal.homotopy.systems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseSdp;

/** A block in doubles and in its {@link Equilibration}, with its kernel at a guessed point. */
final class DoubleBlock {

  interface Entries {
    double at(int row, int column);
  }

  private final int size;

  /** The lower triangles of A0, ..., An. */
  private final double[][] matrices;

  private final List<Integer> pivots = new ArrayList<>();
  private final List<Integer> others = new ArrayList<>();

  /** One vector for each of the other rows, which is 1 there and 0 at the rest of them. */
  private final List<double[]> kernel = new ArrayList<>();

  /** Takes x in its units too, and a row that must not be a pivot, or -1. */
  DoubleBlock(SparseSdp sdp, int block, Equilibration units, double[] x, int rank, int spared) {
    size = sdp.blocks().get(block).size();
    matrices = new double[x.length + 1][SymmetricMatrix.index(size, 0)];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        SparseVector entry = sdp.blocks().get(block).get(i, j);
        for (int k = 0; k < entry.count(); k++) {
          int exponent = units.ofEntry(block, i, j) + units.ofVariable(entry.place(k));
          matrices[entry.place(k)][SymmetricMatrix.index(i, j)] =
              Dyadics.scale(entry.value(k).approximateRelative(Long.SIZE), exponent).doubleValue();
        }
      }
    }
    IntStream.range(0, size).forEach(others::add);
    findKernel(x, rank, spared);
  }

  /** The largest diagonal entry is the pivot. */
  private void findKernel(double[] x, int rank, int spared) {
    double[][] a = new double[size][size];
    for (int i = 0; i < size * size; i++) {
      a[i / size][i % size] = at(x, i / size, i % size);
    }
    DoubleElimination elimination = new DoubleElimination(a, size);
    while (pivots.size() < rank) {
      int pivot =
          others.stream()
              .filter(row -> row != spared)
              .max(Comparator.comparingDouble(row -> a[row][row]))
              .orElseThrow();
      others.remove(Integer.valueOf(pivot));
      pivots.add(pivot);
      elimination.pivot(pivot, pivot);
    }
    kernel.addAll(elimination.kernel().values());
  }

  private double at(double[] x, int row, int column) {
    int place = SymmetricMatrix.index(row, column);
    double sum = matrices[0][place];
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * matrices[i + 1][place];
    }
    return sum;
  }

  int entryCount() {
    return matrices[0].length;
  }

  int nullity() {
    return others.size();
  }

  /** Returns the entries of A°(d) K as linear forms in d. */
  List<double[]> kernelEquations() {
    List<double[]> equations = new ArrayList<>();
    for (double[] vector : kernel) {
      for (int row = 0; row < size; row++) {
        double[] equation = new double[matrices.length - 1];
        for (int i = 0; i < equation.length; i++) {
          for (int k = 0; k < size; k++) {
            equation[i] += matrices[i + 1][SymmetricMatrix.index(row, k)] * vector[k];
          }
        }
        equations.add(equation);
      }
    }
    return equations;
  }

  /** For Z = K W K^T, returns the place in Z of each entry of W's lower triangle. */
  List<Integer> kernelPlaces() {
    List<Integer> places = new ArrayList<>();
    for (int i = 0; i < others.size(); i++) {
      for (int j = 0; j <= i; j++) {
        places.add(SymmetricMatrix.index(others.get(i), others.get(j)));
      }
    }
    return places;
  }

  /** Returns, for each of those entries, its coefficients in &lt;A1, Z&gt;, ..., &lt;An, Z&gt;. */
  List<double[]> pairings() {
    List<double[]> products = kernelEquations();
    List<double[]> pairings = new ArrayList<>();
    for (int i = 0; i < others.size(); i++) {
      for (int j = 0; j <= i; j++) {
        double[] pairing = new double[matrices.length - 1];
        for (int row = 0; row < size; row++) {
          double[] product = products.get(j * size + row);
          double factor = kernel.get(i)[row] * (i == j ? 1 : 2);
          Arrays.setAll(pairing, k -> pairing[k] + factor * product[k]);
        }
        pairings.add(pairing);
      }
    }
    return pairings;
  }

  /** Tells whether A(x) is definite on the pivots. */
  boolean keepsRank(double[] x) {
    return isDefinite(pivots.size(), (i, j) -> at(x, pivots.get(i), pivots.get(j)));
  }

  static boolean isDefinite(int size, Entries entries) {
    double[][] a = new double[size][size];
    for (int k = 0; k < size * size; k++) {
      a[k / size][k % size] = entries.at(k / size, k % size);
    }
    DoubleElimination elimination = new DoubleElimination(a, size);
    for (int k = 0; k < size; k++) {
      if (!(a[k][k] > 0)) {
        return false;
      }
      elimination.pivot(k, k);
    }
    return true;
  }
}
