package org.exactsdp.bench.plot;

import java.util.Arrays;
import java.util.List;

/**
 * A rectangle in the plane.
 *
 * @param left the least x
 * @param bottom the least y
 * @param width positive
 * @param height positive
 */
record Window(double left, double bottom, double width, double height) {
  /** Returns the bounding box, with a margin of this share of its sides all round. */
  static Window around(List<double[]> points, double margin) {
    double[] least = {Double.MAX_VALUE, Double.MAX_VALUE};
    double[] most = {-Double.MAX_VALUE, -Double.MAX_VALUE};
    for (double[] point : points) {
      Arrays.setAll(least, i -> Math.min(least[i], point[i]));
      Arrays.setAll(most, i -> Math.max(most[i], point[i]));
    }
    double width = most[0] - least[0];
    double height = most[1] - least[1];
    return new Window(
        least[0] - margin * width,
        least[1] - margin * height,
        (1 + 2 * margin) * width,
        (1 + 2 * margin) * height);
  }

  /** Returns the point at these shares of the sides. */
  double[] at(double across, double up) {
    return new double[] {left + across * width, bottom + up * height};
  }

  /** Returns a point moved by these shares of the sides. */
  double[] moved(double[] point, double across, double up) {
    return new double[] {point[0] + across * width, point[1] + up * height};
  }

  boolean contains(double[] point) {
    return point[0] >= left
        && point[0] <= left + width
        && point[1] >= bottom
        && point[1] <= bottom + height;
  }
}
