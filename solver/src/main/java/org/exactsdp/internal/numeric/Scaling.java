package org.exactsdp.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.rational.Dyadics;
import org.exactsdp.internal.exact.rational.Sdp;

/**
 * Powers of two, one for each row of each block and one for each of A0, ..., An, that bring a
 * program's coefficients near 1. They are a least-squares fit of the logarithms, which also finds
 * the scale of an answer like 2^32 that no single coefficient shows.
 */
final class Scaling {
  private static final int ROUNDS = 8;

  /** Coefficients that end this many bits under 1 count less and less: they may be mere dust. */
  private static final double DUST_BITS = 3;

  /** A coefficient's logarithm, and the places of the three exponents that are added to it. */
  private record Term(double log, int row, int column, int matrix) {}

  private final int[] firstRow;
  private final int[] exponents;
  private final int objectiveExponent;

  Scaling(Sdp sdp) {
    int matrices = sdp.variableCount() + 1;
    firstRow = new int[sdp.blocks().size()];
    List<Term> terms = new ArrayList<>();
    int count = matrices;
    for (int b = 0; b < firstRow.length; b++) {
      firstRow[b] = count;
      addTerms(terms, sdp.blocks().get(b), count);
      count += sdp.blocks().get(b).size();
    }
    double[] fit = new double[count];
    for (int round = 0; round < ROUNDS; round++) {
      fit = refit(terms, fit, round > 0);
    }
    exponents = new int[count];
    for (int i = matrices; i < count; i++) {
      exponents[i] = (int) Math.round(fit[i]);
    }
    // Each matrix's largest entry becomes about 1, so that nothing can overflow a double.
    Arrays.fill(exponents, 0, matrices, Integer.MAX_VALUE);
    for (Term term : terms) {
      int log = (int) Math.floor(term.log) + exponents[term.row] + exponents[term.column];
      exponents[term.matrix] = Math.min(exponents[term.matrix], -log);
    }
    int largestCost = Integer.MIN_VALUE;
    for (int i = 0; i < matrices; i++) {
      exponents[i] = exponents[i] == Integer.MAX_VALUE ? 0 : exponents[i];
      if (i > 0 && !sdp.objective().get(i).isZero()) {
        largestCost = Math.max(largestCost, Dyadics.log2(sdp.objective().get(i)) + exponents[i]);
      }
    }
    objectiveExponent = largestCost == Integer.MIN_VALUE ? 0 : -largestCost;
  }

  private static void addTerms(List<Term> terms, Pencil block, int first) {
    for (int i = 0; i <= block.variableCount(); i++) {
      for (int row = 0; row < block.size(); row++) {
        for (int column = 0; column <= row; column++) {
          Rational entry = block.matrix(i).get(row, column);
          if (!entry.isZero()) {
            terms.add(new Term(logarithm(entry), first + row, first + column, i));
          }
        }
      }
    }
  }

  /** The fraction matters: along a chain of squares, an error doubles at each link. */
  private static double logarithm(Rational value) {
    int whole = Dyadics.log2(value);
    return whole + Math.log(Math.abs(Dyadics.scale(value, -whole).doubleValue())) / Math.log(2);
  }

  private static double[] refit(List<Term> terms, double[] fit, boolean discountDust) {
    int count = fit.length;
    double[] normal = new double[count * count];
    double[] right = new double[count];
    for (Term term : terms) {
      double under = -(term.log + fit[term.row] + fit[term.column] + fit[term.matrix]) / DUST_BITS;
      double weight = discountDust && under > 1 ? 1 / (under * under) : 1;
      int[] places = {term.row, term.column, term.matrix};
      for (int i : places) {
        right[i] -= weight * term.log;
        for (int j : places) {
          normal[i * count + j] += weight;
        }
      }
    }
    for (int i = 0; i < count; i++) {
      // The fit is not unique; this picks one without bending it.
      normal[i * count + i] += 1e-11 * (1 + normal[i * count + i]);
    }
    Dense solution =
        new DoubleDense(count, count, normal).solve(new DoubleDense(count, 1, right)).orElseThrow();
    double[] next = new double[count];
    for (int i = 0; i < count; i++) {
      next[i] = solution.get(i, 0);
    }
    return next;
  }

  /** Returns the exponent that Ai is scaled by. */
  int matrix(int i) {
    return exponents[i];
  }

  /** Returns the exponent that an entry of every Ai is scaled by. */
  int entry(int block, int row, int column) {
    return exponents[firstRow[block] + row] + exponents[firstRow[block] + column];
  }

  /** Returns the exponent that the objective is scaled by, beside those of the variables. */
  int objective() {
    return objectiveExponent;
  }

  /** Returns the exponent that takes a scaled variable, counted from 0, to the program's. */
  int variable(int i) {
    return exponents[i + 1] - exponents[0];
  }

  /** Returns the exponent that takes an entry of the scaled dual matrix to the program's. */
  int dual(int block, int row, int column) {
    return entry(block, row, column) - objectiveExponent;
  }
}
