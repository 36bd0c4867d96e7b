package org.exactsdp.internal.homotopy.systems;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;

/**
 * Powers of two for each row and variable that bring a program's coefficients near 1, so that one
 * threshold tells noise from data. They fit the logarithms by least squares, which undoes any
 * scaling that a user's units brought in.
 */
final class Equilibration {
  private static final int SWEEPS = 30;

  /** A coefficient, by the exponents that scale it. On the diagonal the row stands twice. */
  private record Term(int row, int column, int variable, int log2) {}

  /** Of the constant, which stays 0, then of the variables, then of the rows of all blocks. */
  private final double[] exponents;

  private final int[] firstRows;

  Equilibration(SparseSdp sdp) {
    firstRows = new int[sdp.blocks().size()];
    List<Term> terms = new ArrayList<>();
    int first = sdp.variableCount() + 1;
    for (int b = 0; b < firstRows.length; b++) {
      Block block = sdp.blocks().get(b);
      firstRows[b] = first;
      for (int i = 0; i < block.size(); i++) {
        for (int j = 0; j <= i; j++) {
          SparseVector entry = block.get(i, j);
          for (int k = 0; k < entry.count(); k++) {
            int log2 = Dyadics.log2(entry.value(k).approximateRelative(2));
            terms.add(new Term(first + i, first + j, entry.place(k), log2));
          }
        }
      }
      first += block.size();
    }
    exponents = new double[first];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      fit(terms, true);
      fit(terms, false);
    }
  }

  /** Takes away the mean logarithm of each variable, or half that of each row. */
  private void fit(List<Term> terms, boolean variables) {
    double[] sums = new double[exponents.length];
    double[] counts = new double[exponents.length];
    for (Term term : terms) {
      double log2 =
          term.log2 + exponents[term.row] + exponents[term.column] + exponents[term.variable];
      for (int place : variables ? new int[] {term.variable} : new int[] {term.row, term.column}) {
        sums[place] += log2;
        counts[place] += variables ? 1 : 2;
      }
    }
    for (int place = 1; place < exponents.length; place++) {
      exponents[place] -= sums[place] / Math.max(1, counts[place]);
    }
  }

  /** Returns the exponent by which Ai is scaled up, and so xi down. */
  int ofVariable(int i) {
    return (int) Math.round(exponents[i]);
  }

  /** Returns the exponent by which an entry of A is scaled up, and so that of Z down. */
  int ofEntry(int block, int row, int column) {
    return ofVariable(firstRows[block] + row) + ofVariable(firstRows[block] + column);
  }
}
