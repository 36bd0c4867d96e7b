package org.exactsdp.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The linearised equations of the central path at one iterate, for the HKM direction. */
final class NewtonSystem {
  private final Embedding embedding;
  private final Iterate at;
  private final List<Dense> factorsOfS;
  private final List<Dense> factorsOfZ;
  private final List<Dense> inversesOfS = new ArrayList<>();
  private final List<Dense> primalResiduals = new ArrayList<>();
  private final Dense dualResidual;
  private final Dense matrix;

  private NewtonSystem(
      Embedding embedding, Iterate at, List<Dense> factorsOfS, List<Dense> factorsOfZ) {
    this.embedding = embedding;
    this.at = at;
    this.factorsOfS = factorsOfS;
    this.factorsOfZ = factorsOfZ;
    Dense schur = embedding.skew;
    Dense residual = embedding.skew.times(at.u()).scale(-1);
    for (int b = 0; b < embedding.sizes.length; b++) {
      Dense inverse = factorsOfS.get(b).transpose().times(factorsOfS.get(b));
      Dense z = at.z().get(b);
      inversesOfS.add(inverse);
      primalResiduals.add(embedding.at(b, at.u()).plus(-1, at.s().get(b)));
      residual = residual.plus(1, embedding.pairing(b, z.asColumn()));
      List<Dense> products = new ArrayList<>();
      for (int i = 0; i < embedding.count(); i++) {
        products.add(inverse.times(embedding.matrix(b, i).times(z)).asRow());
      }
      schur = schur.plus(1, embedding.pairing(b, Dense.stack(products).transpose()));
    }
    dualResidual = residual;
    matrix = schur;
  }

  /** Returns the system; empty if rounding errors have pushed the iterate out of the cone. */
  static Optional<NewtonSystem> of(Embedding embedding, Iterate at) {
    List<Dense> factorsOfS = new ArrayList<>();
    List<Dense> factorsOfZ = new ArrayList<>();
    for (int b = 0; b < embedding.sizes.length; b++) {
      Optional<Dense> ofS = at.s().get(b).inverseFactor();
      Optional<Dense> ofZ = at.z().get(b).inverseFactor();
      if (ofS.isEmpty() || ofZ.isEmpty()) {
        return Optional.empty();
      }
      factorsOfS.add(ofS.get());
      factorsOfZ.add(ofZ.get());
    }
    return Optional.of(new NewtonSystem(embedding, at, factorsOfS, factorsOfZ));
  }

  /**
   * Returns the step that multiplies the gap and the residuals alike by sigma.
   *
   * @param predictor the step for sigma = 0, whose second-order term is made up for
   */
  Optional<Iterate> step(double sigma, @Nullable Iterate predictor) {
    double eta = 1 - sigma;
    double target = sigma * at.gap();
    Dense right = dualResidual.scale(eta);
    List<Dense> constants = new ArrayList<>();
    for (int b = 0; b < embedding.sizes.length; b++) {
      Dense known = primalResiduals.get(b).times(at.z().get(b)).scale(eta);
      if (predictor != null) {
        known = known.plus(1, predictor.s().get(b).times(predictor.z().get(b)));
      }
      Dense inverse = inversesOfS.get(b);
      constants.add(inverse.scale(target).plus(-1, at.z().get(b)).plus(-1, inverse.times(known)));
      right = right.plus(1, embedding.pairing(b, constants.get(b).asColumn()));
    }
    Optional<Dense> du = matrix.solve(right);
    if (du.isEmpty()) {
      return Optional.empty();
    }
    List<Dense> ds = new ArrayList<>();
    List<Dense> dz = new ArrayList<>();
    for (int b = 0; b < embedding.sizes.length; b++) {
      Dense change = embedding.at(b, du.get());
      ds.add(change.plus(eta, primalResiduals.get(b)));
      Dense response = inversesOfS.get(b).times(change.times(at.z().get(b)));
      dz.add(constants.get(b).plus(-1, response).symmetrised());
    }
    return Optional.of(new Iterate(du.get(), ds, dz));
  }

  /** Returns the multiple of a step that reaches the boundary of the cone, at most 2; or NaN. */
  double reach(Iterate step) {
    double least = -0.5;
    for (int b = 0; b < embedding.sizes.length; b++) {
      least = Math.min(least, leastRelative(factorsOfS.get(b), step.s().get(b)));
      least = Math.min(least, leastRelative(factorsOfZ.get(b), step.z().get(b)));
    }
    return -1 / least;
  }

  private static double leastRelative(Dense factor, Dense change) {
    return DoubleDense.leastEigenvalue(factor.times(change).times(factor.transpose()));
  }
}
