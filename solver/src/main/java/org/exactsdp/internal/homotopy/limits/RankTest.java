package org.exactsdp.internal.homotopy.limits;

import java.util.List;
import java.util.Random;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.Minors;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The determinant of a random projection of a block. It is 0 where the block's rank is below the
 * order, and elsewhere only by coincidence.
 *
 * @param order the size of the projection
 * @param entries its lower triangle, as affine functions
 */
record RankTest(int order, List<SparseVector> entries) {
  /** Past this order a test costs more than it saves. */
  static final int LARGEST_ORDER = 7;

  static RankTest of(Block block, int order, Random random) {
    Matrix projection =
        Matrix.of(order, block.size(), (i, j) -> Scalar.of(random.nextInt(-(1 << 20), 1 << 20)));
    return new RankTest(order, block.congruent(projection.transpose()).entries());
  }

  /** Returns a polynomial in t with the zeros of the determinant, by Laplace expansion. */
  double[] at(Parametrization points) {
    if (points.degree() == 0) {
      return points.q();
    }
    PrimeField field = points.field();
    QuotientRing ring = new QuotientRing(field, points.q());
    double[][] triangle =
        entries.stream()
            .map(entry -> points.numeratorOf(entry.modulo(field)))
            .toArray(double[][]::new);
    int all = (1 << order) - 1;
    return new Minors<>(
            () -> new double[0],
            new double[] {1},
            (sum, sign, row, column, smaller) ->
                Polynomials.addMultiple(
                    field,
                    sum,
                    sign,
                    Polynomials.multiply(
                        field, smaller, triangle[SymmetricMatrix.index(row, column)])),
            ring::reduce)
        .of(all, all);
  }
}
