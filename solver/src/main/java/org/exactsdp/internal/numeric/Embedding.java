package org.exactsdp.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.rational.Dyadics;
import org.exactsdp.internal.exact.rational.Sdp;

/**
 * A scaled program in homogeneous self-dual form. With u = (tau, x), and tau as one more block of
 * size 1 whose dual is kappa, it asks for S = A(u) and Z, both semidefinite, with A*(Z) = K u. K is
 * skew and holds the costs. A solution with tau > 0 is an optimal pair; one with kappa > 0 shows
 * that the program or its dual is infeasible.
 */
final class Embedding {
  final Precision precision;
  final Scaling scaling;
  final int[] sizes;
  final Dense skew;

  /** For each block, the matrix whose row i lists the entries of Ai. */
  private final List<Dense> blocks = new ArrayList<>();

  Embedding(Sdp sdp, Precision precision) {
    this.precision = precision;
    scaling = new Scaling(sdp);
    int count = sdp.variableCount() + 1;
    sizes = Arrays.copyOf(sdp.blockSizes(), sdp.blocks().size() + 1);
    sizes[tauBlock()] = 1;
    for (int b = 0; b < tauBlock(); b++) {
      blocks.add(scaled(sdp.blocks().get(b), b));
    }
    blocks.add(precision.identity(count).select(Dense.all(count), new int[] {0}));
    Dense costs =
        precision.matrix(
            count,
            count,
            (i, j) ->
                i > 0 && j == 0
                    ? Dyadics.scale(sdp.objective().get(i), scaling.matrix(i) + scaling.objective())
                    : Rational.ZERO);
    skew = costs.plus(-1, costs.transpose());
  }

  private Dense scaled(Pencil block, int b) {
    int m = block.size();
    return precision.matrix(
        block.variableCount() + 1,
        m * m,
        (i, e) ->
            Dyadics.scale(
                block.matrix(i).get(e / m, e % m),
                scaling.matrix(i) + scaling.entry(b, e / m, e % m)));
  }

  int tauBlock() {
    return sizes.length - 1;
  }

  /** Returns the length of u. */
  int count() {
    return skew.rows();
  }

  /** Returns one block of Ai. */
  Dense matrix(int b, int i) {
    int m = sizes[b];
    return blocks.get(b).select(new int[] {i}, Dense.all(m * m)).reshape(m, m);
  }

  /** Returns one block of A(u). */
  Dense at(int b, Dense u) {
    return u.asRow().times(blocks.get(b)).reshape(sizes[b], sizes[b]);
  }

  /** Returns the products of a block's matrices Ai with each column, a matrix read row by row. */
  Dense pairing(int b, Dense columns) {
    return blocks.get(b).times(columns);
  }

  /** Returns A0 R, A1 R, ..., An R of one block, each read into one row. */
  Dense timesEach(int b, Dense right) {
    int m = sizes[b];
    return blocks.get(b).reshape(count() * m, m).times(right).reshape(count(), m * right.columns());
  }
}
