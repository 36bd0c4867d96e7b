package org.exactsdp.internal.numeric;

import java.util.ArrayList;
import java.util.List;

/**
 * A point of an {@link Embedding}, or a step from one.
 *
 * @param u tau and x, as a column
 * @param s the blocks of S
 * @param z the blocks of Z
 */
record Iterate(Dense u, List<Dense> s, List<Dense> z) {
  Iterate plus(double length, Iterate step) {
    List<Dense> nextS = new ArrayList<>();
    List<Dense> nextZ = new ArrayList<>();
    for (int b = 0; b < s.size(); b++) {
      nextS.add(s.get(b).plus(length, step.s.get(b)));
      nextZ.add(z.get(b).plus(length, step.z.get(b)));
    }
    return new Iterate(u.plus(length, step.u), nextS, nextZ);
  }

  /** Returns mu, the mean eigenvalue of S Z. */
  double gap() {
    double sum = 0;
    int order = 0;
    for (int b = 0; b < s.size(); b++) {
      sum += s.get(b).asRow().times(z.get(b).asColumn()).get(0, 0);
      order += s.get(b).rows();
    }
    return sum / order;
  }
}
