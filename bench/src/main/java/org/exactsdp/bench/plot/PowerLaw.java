package org.exactsdp.bench.plot;

import java.util.Arrays;
import java.util.Optional;

/**
 * The least-squares line through points on logarithmic axes.
 *
 * @param factor the value at 1
 * @param exponent the slope
 */
record PowerLaw(double factor, double exponent) {
  /** Returns nothing if the points have a single x. */
  static Optional<PowerLaw> fit(double[] xs, double[] ys) {
    if (Arrays.stream(xs).distinct().count() < 2) {
      return Optional.empty();
    }
    double meanX = Arrays.stream(xs).map(Math::log).average().orElseThrow();
    double meanY = Arrays.stream(ys).map(Math::log).average().orElseThrow();
    double covariance = 0;
    double variance = 0;
    for (int i = 0; i < xs.length; i++) {
      double dx = Math.log(xs[i]) - meanX;
      covariance += dx * (Math.log(ys[i]) - meanY);
      variance += dx * dx;
    }
    double slope = covariance / variance;
    return Optional.of(new PowerLaw(Math.exp(meanY - slope * meanX), slope));
  }

  double at(double x) {
    return factor * Math.pow(x, exponent);
  }
}
