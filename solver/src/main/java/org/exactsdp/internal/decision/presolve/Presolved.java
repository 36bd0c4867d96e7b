package org.exactsdp.internal.decision.presolve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.SparseSdp;

/**
 * A program in the searches' form, with what it takes to carry an answer back to its source.
 *
 * @param sdp what is left to solve, in variables y; its objective is the source's
 * @param parameters gives x from y
 * @param origins where each block comes from; the copies of a repeated one share its multiplier
 * @param kernels for each matrix, the vectors that it sends to 0 at every x, as columns
 * @param cones which of those matrices stand for each cone of the source
 * @param freeRay a direction in x that improves the objective and moves no cone
 * @param refutation a multiplier of the source that proves it infeasible by one constant block. If
 *     there is one, the other parts mean nothing
 */
public record Presolved(
    SparseSdp sdp,
    AffineMap parameters,
    List<List<Origin>> origins,
    List<Matrix> kernels,
    List<ConeSplitting.Origin> cones,
    Optional<List<Scalar>> freeRay,
    Optional<List<Matrix>> refutation) {
  /**
   * A block is scale times V^T A(x) V, where A is a principal submatrix of a cone.
   *
   * @param cone its place among the matrices that stand for the source's cones
   * @param rows of the submatrix
   * @param basis V, if that is not the identity
   * @param scale positive
   */
  record Origin(int cone, List<Integer> rows, Optional<Matrix> basis, Scalar scale) {
    Origin times(Scalar factor) {
      return new Origin(cone, rows, basis, scale.multiply(factor));
    }

    Origin over(Extension extension) {
      return new Origin(cone, rows, basis, extension.map(scale));
    }

    /** Returns a multiplier of the block as one of the cone. */
    Matrix expand(Matrix z, int size) {
      Matrix inner = basis.map(v -> z.congruent(v.transpose())).orElse(z).scale(scale);
      if (rows.size() == size) {
        return inner;
      }
      int[] place = new int[size];
      Arrays.fill(place, -1);
      for (int k = 0; k < rows.size(); k++) {
        place[rows.get(k)] = k;
      }
      return Matrix.symmetric(
          size,
          (i, j) -> place[i] < 0 || place[j] < 0 ? Scalar.ZERO : inner.get(place[i], place[j]));
    }
  }

  /** Returns a multiplier of the blocks as one of the source's cones. */
  public List<Matrix> multiplier(List<Matrix> z) {
    Matrix[] cones = new Matrix[kernels.size()];
    for (int b = 0; b < origins.size(); b++) {
      Scalar share = Scalar.of(origins.get(b).size()).inverse();
      for (Origin origin : origins.get(b)) {
        int cone = origin.cone();
        Matrix term = origin.times(share).expand(z.get(b), kernels.get(cone).rows());
        cones[cone] = cones[cone] == null ? term : cones[cone].plus(Scalar.ONE, term);
      }
    }
    for (int cone = 0; cone < cones.length; cone++) {
      int size = kernels.get(cone).rows();
      cones[cone] = cones[cone] == null ? Matrix.zero(size, size) : cones[cone];
    }
    return ConeSplitting.multiplier(this.cones, List.of(cones));
  }

  /** Returns K K^T for each cone's kernel K: a multiplier with &lt;Z, A(x)&gt; = 0. */
  public List<Matrix> kernelSquares() {
    return ConeSplitting.multiplier(
        cones, kernels.stream().map(kernel -> kernel.times(kernel.transpose())).toList());
  }

  /** Returns the numerators of x from those of y, over the same denominator. */
  public List<Scalar> point(List<Scalar> y, Scalar denominator) {
    return parameters.coordinates().stream()
        .map(x -> x.along(y).add(x.get(0).multiply(denominator)))
        .toList();
  }

  public Presolved over(Extension extension) {
    return new Presolved(
        sdp.over(extension),
        parameters.over(extension),
        origins.stream()
            .map(copies -> copies.stream().map(origin -> origin.over(extension)).toList())
            .toList(),
        extension.matrices(kernels),
        cones.stream().map(cone -> cone.over(extension)).toList(),
        freeRay.map(extension::map),
        refutation.map(extension::matrices));
  }
}
