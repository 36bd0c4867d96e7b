package org.exactsdp.internal.decision.presolve;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.lattice.Lattice;
import org.exactsdp.internal.exact.lattice.Saturation;
import org.exactsdp.internal.exact.rational.AffineSpace;
import org.exactsdp.internal.exact.rational.Echelon;
import org.exactsdp.internal.exact.rational.Matrices;
import org.exactsdp.internal.exact.rational.Vectors;
import org.exactsdp.internal.run.Run;

/**
 * Chooses variables in which a pencil has short coefficients. The exact engine pays for every bit
 * of the answer, and elimination, or a user's change of variables, can add many that mean nothing.
 */
final class ShortVariables {
  /** Past this many variables the reduction costs more than it can save. */
  private static final int MOST_VARIABLES = 24;

  /** The old variables stay, sparse as they may be, unless the new ones need this share of bits. */
  private static final double WORTHWHILE = 0.85;

  private ShortVariables() {}

  static boolean takes(int n) {
    return n > 0 && n <= MOST_VARIABLES;
  }

  /** Returns the change of variables, for integer blocks with independent A1, ..., An. */
  static AffineSpace of(List<Pencil> blocks, int n, Run run) {

    // A0 comes last, so that the others never take it up and it takes up all of them.
    List<List<Rational>> rows = new ArrayList<>();
    for (int i = 1; i <= n + 1; i++) {
      int place = i % (n + 1);
      rows.add(Matrices.flatten(blocks.stream().map(block -> block.matrix(place)).toList()));
    }
    int width = rows.get(0).size();
    List<List<Rational>> columns = Matrices.transpose(rows, width);
    List<List<Rational>> dependence = Echelon.of(n + 1, columns).kernel();
    int size = dependence.isEmpty() ? n + 1 : n;
    List<List<Rational>> combinations = reduce(rows.subList(0, size), n, run);
    combinations.addAll(dependence);

    long before = 0;
    long after = 0;
    for (int i = 0; i <= n; i++) {
      before += bits(rows.get(i));
      after += bits(combine(combinations.get(i), rows));
    }
    if (after > WORTHWHILE * before) {
      return AffineSpace.whole(n);
    }
    Rational factor = Rational.ONE.divide(combinations.get(n).get(n));
    List<List<Rational>> vectors = new ArrayList<>();
    for (List<Rational> combination : combinations) {
      vectors.add(Vectors.scale(factor, combination.subList(0, n)));
    }
    return new AffineSpace(vectors.get(n), vectors.subList(0, n));
  }

  /** Returns the combinations of the rows that make a short basis of the integers in their span. */
  static List<List<Rational>> reduce(List<List<Rational>> rows, int movable, Run run) {
    List<List<Rational>> saturation = Saturation.combinations(rows);
    List<List<Rational>> basis = new ArrayList<>();
    for (List<Rational> combination : saturation) {
      basis.add(combine(combination, rows));
    }
    List<List<Rational>> combinations = new ArrayList<>();
    for (List<Rational> change :
        Lattice.reduce(Matrices.gram(basis), movable, run::checkAlive).orElseThrow()) {
      combinations.add(combine(change, saturation));
    }
    return combinations;
  }

  private static List<Rational> combine(List<Rational> factors, List<List<Rational>> rows) {
    return Matrices.times(
        Matrices.transpose(rows.subList(0, factors.size()), rows.get(0).size()), factors);
  }

  private static long bits(List<Rational> integers) {
    long bits = 0;
    for (Rational entry : integers) {
      bits += entry.numerator().abs().bitLength();
    }
    return bits;
  }
}
