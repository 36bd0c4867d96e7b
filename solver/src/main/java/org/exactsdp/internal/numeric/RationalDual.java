package org.exactsdp.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.rational.Dyadics;
import org.exactsdp.internal.exact.rational.Echelon;
import org.exactsdp.internal.exact.rational.Ldl;
import org.exactsdp.internal.exact.rational.Matrices;
import org.exactsdp.internal.exact.rational.Sdp;
import org.exactsdp.internal.exact.rational.Vectors;

/** Rounds an estimated dual matrix to a rational one, V W V^T, whose range V is given. */
public final class RationalDual {
  private final Sdp sdp;
  private final List<List<List<Rational>>> range = new ArrayList<>();
  private final List<Pencil> compressed = new ArrayList<>();
  private final List<Rational> target;
  private final int[] ranks;

  /** Takes independent vectors for each block. */
  public RationalDual(Sdp sdp, Estimate estimate, List<List<List<Rational>>> vectors) {
    this.sdp = sdp;
    List<SymmetricMatrix> weights = new ArrayList<>();
    ranks = new int[vectors.size()];
    for (int b = 0; b < ranks.length; b++) {
      ranks[b] = vectors.get(b).size();
      SymmetricMatrix w = weights(estimate.dual(b), vectors.get(b));
      // Scaled so that W's diagonal is near 1, the plain distance is a fair one.
      int[] halves = new int[ranks[b]];
      List<List<Rational>> scaled = new ArrayList<>();
      for (int i = 0; i < ranks[b]; i++) {
        halves[i] = Dyadics.log2(w.get(i, i)) / 2;
        scaled.add(Vectors.scale(Dyadics.powerOfTwo(halves[i]), vectors.get(b).get(i)));
      }
      weights.add(
          SymmetricMatrix.of(
              ranks[b], (i, j) -> Dyadics.scale(w.get(i, j), -halves[i] - halves[j])));
      range.add(scaled);
      compressed.add(Matrices.congruent(sdp.blocks().get(b), scaled));
    }
    target = Dyadics.round(Matrices.flatten(weights), estimate.accuracy());
  }

  /** Returns the W for which V W V^T is nearest to Z. */
  private static SymmetricMatrix weights(SymmetricMatrix z, List<List<Rational>> vectors) {
    return Matrices.congruent(
        Matrices.congruent(z, vectors), Matrices.rows(Matrices.inverse(Matrices.gram(vectors))));
  }

  /**
   * Looks for a semidefinite Z whose product with each Ai, from the first given i on, is the i-th
   * of the values. The result passes the given test too.
   */
  public Optional<List<SymmetricMatrix>> with(
      int first, List<Rational> values, Predicate<List<SymmetricMatrix>> test) {
    Echelon echelon = new Echelon(target.size() + 1);
    List<List<Rational>> rows = new ArrayList<>();
    List<Rational> rights = new ArrayList<>();
    for (int i = first; i < values.size(); i++) {
      List<Rational> equation = new ArrayList<>(new Sdp(compressed, values).pairingWith(i));
      equation.add(values.get(i));
      if (echelon.add(equation)) {
        List<Rational> integers = Vectors.of(Vectors.primitive(equation));
        rows.add(integers.subList(0, target.size()));
        rights.add(integers.get(target.size()));
      }
    }
    if (echelon.pivots().contains(target.size())) {
      return Optional.empty();
    }
    List<List<Rational>> inverse = Matrices.rows(Matrices.inverse(Matrices.gram(rows)));
    List<List<Rational>> columns = Matrices.transpose(rows, target.size());
    return Rounding.coarsest(
        target,
        w -> {
          List<Rational> miss = Vectors.plus(rights, Rational.of(-1), Matrices.times(rows, w));
          List<Rational> move = Matrices.times(columns, Matrices.times(inverse, miss));
          return expand(Vectors.plus(w, Rational.ONE, move)).filter(test);
        });
  }

  private Optional<List<SymmetricMatrix>> expand(List<Rational> triangles) {
    List<SymmetricMatrix> z = new ArrayList<>();
    for (SymmetricMatrix w : Matrices.split(ranks, triangles)) {
      if (!Ldl.isSemidefinite(w)) {
        return Optional.empty();
      }
      int b = z.size();
      z.add(Matrices.congruent(w, Matrices.transpose(range.get(b), sdp.blocks().get(b).size())));
    }
    return Optional.of(z);
  }
}
