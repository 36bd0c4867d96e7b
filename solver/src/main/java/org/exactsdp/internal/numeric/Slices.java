package org.exactsdp.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.rational.Dyadics;

/**
 * Rational hyperplanes that cut the primal and the dual optimal face down to a point each. They fix
 * coordinates at short numbers, near enough to the estimate to meet the faces' relative interiors.
 *
 * @param variables the value of each fixed variable, by its place from 0
 * @param dualEntries the value of each fixed entry of Z, by its place in the lower triangles
 */
public record Slices(Map<Integer, Rational> variables, Map<Integer, Rational> dualEntries) {
  /** Reads the slices off an estimate that converges. */
  public static Slices of(Estimate estimate) {
    return new Slices(primal(estimate), dual(estimate));
  }

  public boolean isEmpty() {
    return variables.isEmpty() && dualEntries.isEmpty();
  }

  private static Map<Integer, Rational> primal(Estimate estimate) {
    Embedding embedding = estimate.embedding;
    Trend face =
        new Trend(embedding.precision, primalForm(estimate, false), primalForm(estimate, true));
    Dense u = estimate.overTau(estimate.last.u());
    Dense lift = embedding.precision.identity(u.rows()).rowRange(1, u.rows()).transpose();
    return fix(
        estimate,
        face,
        u.rowRange(1, u.rows()),
        estimate::unit,
        estimate.last.s(),
        (b, move) -> embedding.at(b, lift.times(move)));
  }

  /** Returns the form |A(d) ker S|^2, which is 0 along the primal face. */
  private static Dense primalForm(Estimate estimate, boolean atLast) {
    Embedding embedding = estimate.embedding;
    Dense form = embedding.precision.zero(embedding.count(), embedding.count());
    for (int b = 0; b < embedding.tauBlock(); b++) {
      if (estimate.primal.get(b).rank() < embedding.sizes[b]) {
        Dense images = embedding.timesEach(b, estimate.primal.get(b).kernel(atLast));
        form = form.plus(1, images.times(images.transpose()));
      }
    }
    int[] rest = IntStream.range(1, embedding.count()).toArray();
    return form.select(rest, rest);
  }

  private static Map<Integer, Rational> dual(Estimate estimate) {
    Embedding embedding = estimate.embedding;
    Triangles triangles = new Triangles(embedding);
    return fix(
        estimate,
        new Trend(
            embedding.precision,
            dualForm(estimate, triangles, false),
            dualForm(estimate, triangles, true)),
        estimate.overTau(triangles.of(estimate.last.z())),
        triangles::unit,
        estimate.last.z(),
        triangles::block);
  }

  /** Returns the form |A*(D)|^2 + |D ker Z|^2, which is 0 along the dual face. */
  private static Dense dualForm(Estimate estimate, Triangles triangles, boolean atLast) {
    Embedding embedding = estimate.embedding;
    int entries = triangles.count();
    Dense pairings = embedding.precision.zero(embedding.count(), entries);
    List<Dense> conditions = new ArrayList<>();
    for (int b = 0; b < embedding.tauBlock(); b++) {
      int m = embedding.sizes[b];
      pairings = pairings.plus(1, embedding.pairing(b, triangles.spread(b)));
      if (estimate.dual.get(b).rank() < m) {
        Dense kernel = estimate.dual.get(b).kernel(atLast).transpose();
        Dense images = kernel.times(triangles.spread(b).reshape(m, m * entries));
        conditions.add(images.reshape(kernel.rows() * m, entries));
      }
    }
    conditions.add(pairings.rowRange(1, embedding.count()));
    Dense all = Dense.stack(conditions);
    return all.transpose().times(all);
  }

  /**
   * Rounds the free coordinates of a face, as coarsely as keeps half of each block.
   *
   * @param unit the exponent that takes a scaled coordinate to the program's
   * @param change gives the change of a block under a move of the coordinates
   */
  private static Map<Integer, Rational> fix(
      Estimate estimate,
      Trend face,
      Dense coordinates,
      IntUnaryOperator unit,
      List<Dense> blocks,
      BiFunction<Integer, Dense, Dense> change) {
    Map<Integer, Rational> fixed = new TreeMap<>();
    int[] free = face.free();
    if (free.length == 0) {
      return fixed;
    }
    Precision precision = estimate.embedding.precision;
    Dense directions = face.kernel(true);
    Dense now = coordinates.select(free, new int[] {0});
    for (int bits = 0; bits < estimate.accuracy() || fixed.isEmpty(); bits += 1 + bits / 4) {
      List<Rational> rounded = new ArrayList<>();
      for (int k = 0; k < free.length; k++) {
        rounded.add(Dyadics.round(now.exact(k, 0), bits));
        fixed.put(free[k], Dyadics.scale(rounded.get(k), unit.applyAsInt(free[k])));
      }
      Dense shift = precision.matrix(free.length, 1, (k, j) -> rounded.get(k)).plus(-1, now);
      Dense move = directions.times(shift);
      if (IntStream.range(0, estimate.embedding.tauBlock())
          .allMatch(b -> keepsHalf(estimate, blocks.get(b), change.apply(b, move)))) {
        break;
      }
    }
    return fixed;
  }

  private static boolean keepsHalf(Estimate estimate, Dense block, Dense change) {
    // The directions are only as good as the kernels, so allow for that much error in them.
    double slack = Math.scalb(1.0, -estimate.accuracy() / 3);
    Dense identity = estimate.embedding.precision.identity(block.rows());
    return change
        .plus(0.5, estimate.overTau(block))
        .plus(slack, identity)
        .inverseFactor()
        .isPresent();
  }
}
