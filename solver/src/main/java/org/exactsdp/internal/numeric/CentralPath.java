package org.exactsdp.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.internal.exact.rational.Sdp;
import org.exactsdp.internal.run.Run;

/**
 * A primal-dual interior-point method with Mehrotra's predictor and corrector. It needs no feasible
 * start, and its limit has the greatest ranks that a solution can have.
 */
public final class CentralPath {
  private static final double SHORTEST_STEP = 1e-3;

  private CentralPath() {}

  /** Follows the path of a program with independent Ai as far as the precision allows. */
  public static Estimate follow(Sdp sdp, Precision precision, Run run) {
    return run.stage("guess", () -> follow(new Embedding(sdp, precision), run));
  }

  private static Estimate follow(Embedding embedding, Run run) {
    Precision precision = embedding.precision;
    List<Dense> identity = new ArrayList<>();
    for (int size : embedding.sizes) {
      identity.add(precision.identity(size));
    }
    Dense u = embedding.pairing(embedding.tauBlock(), precision.identity(1));
    List<Iterate> path = new ArrayList<>();
    Optional<Iterate> next = Optional.of(new Iterate(u, identity, identity));
    double gap = Double.POSITIVE_INFINITY;
    while (next.isPresent() && path.size() < 30 + precision.bits() / 2) {
      run.checkAlive();
      Iterate point = next.get();
      Optional<NewtonSystem> system = NewtonSystem.of(embedding, point);
      if (system.isEmpty() || !(point.gap() > 0 && point.gap() < gap)) {
        break;
      }
      path.add(point);
      gap = point.gap();
      next = gap < precision.finalGap() ? Optional.empty() : advance(system.get(), point);
    }
    int earlier = 0;
    while (earlier < path.size() - 2 && path.get(earlier).gap() > Math.pow(gap, 0.65)) {
      earlier++;
    }
    return new Estimate(embedding, path.get(earlier), path.get(path.size() - 1));
  }

  private static Optional<Iterate> advance(NewtonSystem system, Iterate point) {
    Optional<Iterate> predictor = system.step(0, null);
    if (predictor.isEmpty()) {
      return predictor;
    }
    double predicted = Math.min(1, system.reach(predictor.get()));
    // A multiple of 2^-20, so that 1 - sigma is exact and the residuals keep pace with the gap.
    double sigma = Math.ceil(Math.scalb(Math.pow(1 - predicted, 2) + 1e-3, 20)) / (1 << 20);
    Optional<Iterate> corrector = system.step(Math.min(1, sigma), predictor.get());
    if (corrector.isEmpty()) {
      return corrector;
    }
    double length = Math.min(1, (0.8 + 0.18 * predicted) * system.reach(corrector.get()));
    return length > SHORTEST_STEP
        ? Optional.of(point.plus(length, corrector.get()))
        : Optional.empty();
  }
}
