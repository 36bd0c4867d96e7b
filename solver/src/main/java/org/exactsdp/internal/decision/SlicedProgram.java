package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.AffineSpace;
import org.exactsdp.internal.linear.Dyadics;
import org.exactsdp.internal.linear.Matrices;
import org.exactsdp.internal.linear.OptimalPair;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.numeric.Estimate;
import org.exactsdp.internal.numeric.Slices;
import org.exactsdp.internal.real.Reals;

/**
 * A program cut down so that its optimal pair is unique, and is one of the uncut program's. Fixed
 * variables are substituted. A fixed entry &lt;H, Z&gt; = h is one more variable, with the matrix H
 * and the cost h, which is 0 at the optimum.
 *
 * @param sdp the cut program
 * @param parameters gives x from its variables; the added ones have the direction 0
 * @param estimate of its variables
 */
record SlicedProgram(Sdp sdp, AffineSpace parameters, List<Rational> estimate) {
  /** A variable is rescaled if its unit is this many bits from 1, lest a double lose it. */
  private static final int FAR_BITS = 100;

  static SlicedProgram of(Sdp sdp, Slices slices, Estimate estimate) {
    int n = sdp.variableCount();
    List<Rational> x = estimate.point();
    List<Rational> origin = new ArrayList<>();
    List<List<Rational>> directions = new ArrayList<>();
    List<Rational> guess = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      origin.add(slices.variables().getOrDefault(i, Rational.ZERO));
      if (!slices.variables().containsKey(i)) {
        int unit = Math.abs(estimate.unit(i)) > FAR_BITS ? estimate.unit(i) : 0;
        directions.add(Vectors.scale(Dyadics.powerOfTwo(unit), Vectors.unit(n, i)));
        guess.add(Dyadics.scale(x.get(i), -unit));
      }
    }
    AffineSpace slice = new AffineSpace(origin, directions);
    List<Rational> objective = new ArrayList<>(slice.restrict(sdp.objective()));
    List<List<SymmetricMatrix>> matrices = new ArrayList<>();
    for (Pencil block : sdp.blocks()) {
      matrices.add(new ArrayList<>(slice.restrict(block).matrices()));
    }
    for (Map.Entry<Integer, Rational> fixed : slices.dualEntries().entrySet()) {
      List<SymmetricMatrix> h =
          Matrices.split(sdp.blockSizes(), Vectors.unit(sdp.entryCount(), fixed.getKey()));
      Rational copies = Rational.ZERO;
      for (int b = 0; b < h.size(); b++) {
        matrices.get(b).add(h.get(b));
        copies = copies.add(h.get(b).dot(h.get(b)));
      }
      objective.add(copies.multiply(fixed.getValue()));
      directions.add(Vectors.zero(n));
      guess.add(Rational.ZERO);
    }
    return new SlicedProgram(
        new Sdp(matrices.stream().map(Pencil::new).toList(), objective),
        new AffineSpace(origin, directions),
        guess);
  }

  double[] guess() {
    return estimate.stream().mapToDouble(Rational::doubleValue).toArray();
  }

  OptimalPair lift(OptimalPair pair) {
    return new OptimalPair(pair.value(), Reals.map(pair.x(), parameters.coordinates()), pair.z());
  }
}
