package org.exactsdp.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.exactsdp.Rational;
import org.exactsdp.internal.linear.Dyadics;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.run.Run;

/**
 * Sharpens a unique, strictly complementary pair to many digits, by Newton's method on A*(Z) = c
 * and A(x) Z + Z A(x) = 0. Only the residual needs them all: the Jacobian stays in doubles, and
 * each step gains about as many bits as they hold.
 */
public final class Refinement {
  private static final int FRESH_JACOBIANS = 4;
  private static final int LEAST_GAIN_BITS = 4;
  private static final int GUARD_BITS = 64;

  private final Embedding embedding;
  private final Triangles triangles;

  private Refinement(Sdp sdp, Precision precision) {
    embedding = new Embedding(sdp, precision);
    triangles = new Triangles(embedding);
  }

  /** Returns x and then Z's lower triangles, to about so many bits; empty if Newton stalls. */
  public static Optional<List<Rational>> of(Sdp sdp, Estimate start, int bits, Run run) {
    Refinement rough = new Refinement(sdp, Precision.DOUBLE);
    Refinement fine = new Refinement(sdp, new Precision(bits + 2 * GUARD_BITS));
    int n = sdp.variableCount();
    Dense z = new Triangles(start.embedding).of(start.last.z());
    Dense first = start.overTau(Dense.stack(List.of(start.last.u(), z)));
    Dense pair = fine.column(first.rows() - 1, i -> first.exact(i + 1, 0));
    Dense jacobian = rough.jacobian(pair);
    int reached = Integer.MIN_VALUE;
    for (int step = 0; reached < bits + GUARD_BITS; step++) {
      run.checkAlive();
      Dense residual = fine.residual(pair);
      int good = zeroBits(residual, bits + GUARD_BITS);
      if (step <= FRESH_JACOBIANS) {
        jacobian = rough.jacobian(pair);
      } else if (good < Math.min(reached + LEAST_GAIN_BITS, bits + GUARD_BITS)) {
        return Optional.empty();
      }
      reached = good;
      Optional<Dense> change =
          jacobian.solve(rough.column(pair.rows(), i -> Dyadics.scale(residual.exact(i, 0), good)));
      if (change.isEmpty() || good < 0) {
        return Optional.empty();
      }
      pair =
          pair.plus(
              -1, fine.column(pair.rows(), i -> Dyadics.scale(change.get().exact(i, 0), -good)));
    }
    List<Rational> coordinates = new ArrayList<>();
    for (int i = 0; i < pair.rows(); i++) {
      coordinates.add(
          Dyadics.scale(pair.exact(i, 0), i < n ? start.unit(i) : fine.triangles.unit(i - n)));
    }
    return Optional.of(coordinates);
  }

  /** Returns how many bits after the point are 0 in every entry, up to a most. */
  private static int zeroBits(Dense column, int most) {
    int bits = most;
    for (int i = 0; i < column.rows(); i++) {
      Rational entry = column.exact(i, 0);
      bits = entry.isZero() ? bits : Math.min(bits, -Dyadics.log2(entry));
    }
    return bits;
  }

  private Dense column(int size, IntFunction<Rational> entries) {
    return embedding.precision.matrix(size, 1, (i, j) -> entries.apply(i));
  }

  private Dense residual(Dense pair) {
    int n = embedding.count() - 1;
    Dense u = Dense.stack(List.of(embedding.precision.identity(1), pair.rowRange(0, n)));
    Dense z = pair.rowRange(n, pair.rows());
    Dense linear = embedding.skew.times(u).scale(-1);
    Dense products = embedding.precision.zero(1, triangles.count());
    for (int b = 0; b < embedding.tauBlock(); b++) {
      Dense block = triangles.block(b, z);
      linear = linear.plus(1, embedding.pairing(b, block.asColumn()));
      products =
          products.plus(1, embedding.at(b, u).times(block).asRow().times(triangles.spread(b)));
    }
    return Dense.stack(List.of(linear.rowRange(1, n + 1), products.asColumn()));
  }

  /** The residual is linear in each unknown alone, so a difference is its exact derivative. */
  private Dense jacobian(Dense finePair) {
    int size = finePair.rows();
    Dense pair = column(size, i -> finePair.exact(i, 0));
    Dense here = residual(pair);
    Dense identity = embedding.precision.identity(size);
    List<Dense> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      rows.add(
          residual(pair.plus(1, identity.rowRange(i, i + 1).asColumn())).plus(-1, here).asRow());
    }
    return Dense.stack(rows).transpose();
  }
}
