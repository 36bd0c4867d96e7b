package org.exactsdp.internal.numeric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.internal.exact.rational.Sdp;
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

  /** Returns x and Z's lower triangles, times 2^bits and rounded; empty if Newton stalls. */
  public static Optional<List<BigInteger>> of(Sdp sdp, Estimate start, int bits, Run run) {
    Precision precision = new Precision(bits + 2 * GUARD_BITS);
    Refinement rough = new Refinement(sdp, Precision.DOUBLE);
    Refinement fine = new Refinement(sdp, precision);
    int n = sdp.variableCount();
    Dense first =
        Dense.stack(
            List.of(
                start.last.u().rowRange(1, n + 1),
                new Triangles(start.embedding).of(start.last.z())));
    Dense pair = precision.convert(start.overTau(first), 0);
    Optional<Dense> inverse = Optional.empty();
    int reached = 0;
    for (int step = 0; ; step++) {
      run.checkAlive();
      Dense residual = fine.residual(pair);
      int good = zeroBits(residual, bits + GUARD_BITS);
      if (good == bits + GUARD_BITS) {
        break;
      }
      if (step < FRESH_JACOBIANS) {
        inverse = rough.inverseJacobian(Precision.DOUBLE.convert(pair, 0));
      }
      if (inverse.isEmpty() || good < (step < FRESH_JACOBIANS ? 0 : reached + LEAST_GAIN_BITS)) {
        return Optional.empty();
      }
      reached = good;
      Dense change = inverse.get().times(Precision.DOUBLE.convert(residual, good));
      pair = pair.plus(-1, precision.convert(change, -good));
    }
    List<BigInteger> coordinates = new ArrayList<>();
    for (int i = 0; i < pair.rows(); i++) {
      int unit = i < n ? start.unit(i) : fine.triangles.unit(i - n);
      coordinates.add(pair.full(i, 0).shift(bits + unit).floor());
    }
    return Optional.of(coordinates);
  }

  /** Returns how many bits after the point are 0 in every entry, up to a most. */
  private static int zeroBits(Dense column, int most) {
    int largest = -most;
    for (int i = 0; i < column.rows(); i++) {
      largest = Math.max(largest, column.full(i, 0).magnitude());
    }
    return -largest;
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
  private Optional<Dense> inverseJacobian(Dense pair) {
    int size = pair.rows();
    Dense here = residual(pair);
    Dense identity = embedding.precision.identity(size);
    List<Dense> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      rows.add(
          residual(pair.plus(1, identity.rowRange(i, i + 1).asColumn())).plus(-1, here).asRow());
    }
    return Dense.stack(rows).transpose().solve(identity);
  }
}
