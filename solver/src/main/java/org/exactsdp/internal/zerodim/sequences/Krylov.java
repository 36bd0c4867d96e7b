package org.exactsdp.internal.zerodim.sequences;

import java.util.Arrays;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.kernels.RowProducts;

/**
 * The values of a functional f at t^k times some elements, in a basis of {@link Chains}. A chain e,
 * t e, ... has the one sequence f(t^k e), and each new term of it is a product with the latest
 * terms of all chains. Most of those are known a few steps ahead, so those steps share one pass
 * over the matrix, and each adds only what the steps before it have found.
 */
public final class Krylov {
  /** From this length of the chains on, twice the steps in a pass leave little to add. */
  private static final int LONG_CHAIN = 16;

  private final int[] lengths;
  private final int[] starts;
  private final int dimension;
  private final int terms;
  private final int width;
  private final int steps;

  /** The chains' sequences, one after another; a term is 0 until it is known. */
  private final double[] history;

  /** For each basis element, the place of its first term. */
  private final int[] places;

  /** For each step, the value at each element. */
  private final double[] values;

  /** The elements are t times the top of each chain, and then any others. */
  public Krylov(int[] lengths, int elements, int terms) {
    this.lengths = lengths;
    this.terms = terms;
    dimension = Arrays.stream(lengths).sum();
    width = (elements + Kernels.PANEL - 1) / Kernels.PANEL * Kernels.PANEL;
    steps = dimension >= LONG_CHAIN * lengths.length ? 6 : 3;
    starts = new int[lengths.length];
    places = new int[dimension];
    int next = 0;
    for (int chain = 0, i = 0; chain < lengths.length; next += lengths[chain++] + terms) {
      starts[chain] = next;
      for (int height = 0; height < lengths[chain]; height++) {
        places[i++] = next + height;
      }
    }
    history = new double[next + Kernels.DEPTH];
    values = new double[terms * width];
  }

  /** Returns the length of the matrix's rows. */
  public int width() {
    return width;
  }

  /** Returns the length of an array for the matrix, with room after it for copies of some rows. */
  public int room() {
    return (dimension + (steps - 1) * lengths.length) * width;
  }

  /**
   * Computes all terms. Row i of the matrix has each element's coefficient of basis element i, at
   * which the functional is entry i.
   */
  public void run(PrimeField field, double[] matrix, double[] functional) {
    for (int i = 0; i < dimension; i++) {
      history[places[i]] = functional[i];
    }
    copyHighestRows(matrix);
    int chains = lengths.length;
    int[] rows = RowProducts.starts(0, dimension, width);
    double[] found = new double[steps * chains];
    for (int first = 0; first < terms; first += steps) {
      int count = Math.min(steps, terms - first);
      RowProducts.add(
          field,
          values,
          RowProducts.starts(first * width, count, width),
          history,
          shifted(first),
          matrix,
          rows,
          width);
      Kernels kernels = Kernels.forWork((long) count * count * chains * width / 2);
      for (int step = 0; step < count; step++) {
        int at = (first + step) * width;
        kernels.addCombination(
            field,
            values,
            at,
            width,
            found,
            0,
            step * chains,
            matrix,
            room() - step * chains * width,
            width);
        System.arraycopy(values, at, found, step * chains, chains);
        keep(first + step);
      }
    }
  }

  /** A term that is found meets its chain's top one step later, and the element below it next. */
  private void copyHighestRows(double[] matrix) {
    Arrays.fill(matrix, dimension * width, room(), 0);
    for (int chain = 0, end = 0; chain < lengths.length; chain++) {
      end += lengths[chain];
      for (int lag = 1; lag < steps && lag <= lengths[chain]; lag++) {
        System.arraycopy(
            matrix,
            (end - lag) * width,
            matrix,
            room() - (lag * lengths.length - chain) * width,
            width);
      }
    }
  }

  private int[] shifted(int step) {
    int[] later = new int[dimension];
    for (int i = 0; i < dimension; i++) {
      later[i] = places[i] + step;
    }
    return later;
  }

  private void keep(int step) {
    for (int chain = 0; chain < lengths.length; chain++) {
      history[starts[chain] + lengths[chain] + step] = values[step * width + chain];
    }
  }

  /** Returns the sequence of a basis element. */
  public double[] ofBasis(int i) {
    return Arrays.copyOfRange(history, places[i], places[i] + terms);
  }

  public double[] ofElement(int element) {
    double[] sequence = new double[terms];
    for (int k = 0; k < terms; k++) {
      sequence[k] = values[k * width + element];
    }
    return sequence;
  }
}
