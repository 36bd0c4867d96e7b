package org.exactsdp.internal.interior.cones;

import java.util.Optional;
import org.exactsdp.internal.floating.Accumulator;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.floating.Precision;

/** All the 1 by 1 blocks, as one column. */
final class Orthant extends Cone {
  Orthant(Scaling scaling, int c, Precision precision) {
    super(scaling, c, precision);
  }

  private record Positive(Dense element, Dense inverse) implements Factor {
    @Override
    public Dense weigh(Dense z) {
      return element.entrywise(z);
    }

    @Override
    public double least(Dense step) {
      Dense ratios = inverse.entrywise(step);
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < ratios.rows(); i++) {
        least = Math.min(least, ratios.scaled(i, 0));
      }
      return least;
    }
  }

  @Override
  public Optional<Factor> factor(Dense element) {
    Dense roots = zero();
    for (int i = 0; i < pattern.size; i++) {
      if (element.signum(i) <= 0) {
        return Optional.empty();
      }
      roots.setInverseRoot(i, element, i);
    }
    return Optional.of(new Positive(element, roots.entrywise(roots)));
  }

  @Override
  Dense image(int v, Dense inverse, Dense z) {
    Dense image = precision.zero(pattern.used[v], 1);
    Accumulator sum = precision.accumulator();
    for (int term = pattern.starts[v]; term < pattern.starts[v + 1]; term++) {
      weigh(term, inverse, z, sum, image, pattern.positions[term]);
    }
    return image;
  }

  /** Two variables meet only in the inequalities that hold both. */
  @Override
  void addSchurRow(int v, Dense inverse, Dense z, Dense schur) {
    Dense weight = precision.zero(1, 1);
    Accumulator sum = precision.accumulator();
    int own = pattern.variables[v];
    for (int term = pattern.starts[v]; term < pattern.starts[v + 1]; term++) {
      int position = pattern.positions[term];
      weigh(term, inverse, z, sum, weight, 0);
      // The terms of a position come in the order of their variables.
      for (int k = pattern.positionStarts[position], other = -1; other != term; k++) {
        other = pattern.termsByPosition[k];
        int place =
            schur.place(Math.max(own, pattern.owners[other]), Math.min(own, pattern.owners[other]));
        sum.addProduct(weight, 0, terms, other);
        sum.add(schur, place);
        sum.moveTo(schur, place);
      }
    }
  }

  /** Stores a term times z over x. */
  private void weigh(int term, Dense inverse, Dense z, Accumulator sum, Dense target, int place) {
    int row = pattern.rows[pattern.positions[term]];
    sum.addProduct(terms, term, z, row);
    sum.moveTo(target, place);
    sum.addProduct(target, place, inverse, row);
    sum.moveTo(target, place);
  }

  @Override
  public Dense product(Dense a, Dense b) {
    return a.entrywise(b);
  }

  @Override
  public Dense subtractProduct(Dense target, Dense a, Dense b) {
    return target.plus(-1, a.entrywise(b));
  }

  @Override
  Dense foldProduct(Dense a, Dense b, int count) {
    return fold(a.entrywise(b), count);
  }

  @Override
  public Dense symmetricProduct(Dense a, Dense b, Dense factor, Dense c) {
    return a.entrywise(b).plus(factor, c);
  }
}
