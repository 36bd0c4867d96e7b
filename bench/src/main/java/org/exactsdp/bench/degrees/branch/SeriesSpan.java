package org.exactsdp.bench.degrees.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;

/**
 * A growing space of functions on the curve, by their series in echelon form. At a generic point a
 * space of dimension h has the orders 0, ..., h - 1, so those terms are the pivots.
 */
final class SeriesSpan {
  /** A function counts as 0 if this many terms past the pivots are. */
  static final int SPARE_TERMS = 8;

  /** Says that the series are too short to tell the dimension. */
  static final class TooFewTerms extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final PrimeField field;
  private final int terms;
  private final Run run;
  private final List<SeriesBlock> basis = new ArrayList<>();
  private int dimension;

  /** How many of the first blocks have their shifts in the space already. */
  private int shifted;

  SeriesSpan(SeriesRing ring, Run run) {
    this.field = ring.field();
    this.terms = ring.terms();
    this.run = run;
  }

  int dimension() {
    return dimension;
  }

  /** Adds the products of all that is in the space with the series' variable. */
  void addShifts() {
    for (int end = basis.size(); shifted < end; shifted++) {
      add(basis.get(shifted).shifted());
    }
  }

  /** Adds some functions, overwriting them, and returns by how much the dimension grew. */
  int add(SeriesBlock block) {
    int window = block.rows() + SPARE_TERMS;
    if (dimension + window > terms) {
      throw new TooFewTerms();
    }
    for (SeriesBlock pivots : basis) {
      if (pivots.start() >= block.start()) {
        run.checkAlive();
        block.add(field, block.terms(pivots.start(), pivots.rows()), pivots);
      }
    }
    Pivots found = Pivots.of(field, block.terms(dimension, block.rows()));
    requireZero(found, block.terms(dimension, window));
    if (found.rank() > 0) {
      SeriesBlock independent = new SeriesBlock(found.rank(), dimension, terms);
      independent.add(field, found.combinations(), block);
      basis.add(independent);
      dimension += found.rank();
    }
    return found.rank();
  }

  private void requireZero(Pivots found, double[][] window) {
    for (double[] combination :
        Arrays.copyOfRange(found.combinations(), found.rank(), window.length)) {
      double[] sum = {};
      for (int row = 0; row < window.length; row++) {
        sum = Polynomials.addMultiple(field, sum, combination[row], window[row]);
      }
      if (sum.length > 0) {
        throw new UnluckyException("the planted point is special for a space of functions");
      }
    }
  }
}
