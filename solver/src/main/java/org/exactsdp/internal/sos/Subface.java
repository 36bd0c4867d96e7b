package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.rational.AffineSpace;
import org.exactsdp.internal.exact.rational.Echelon;
import org.exactsdp.internal.exact.rational.Matrices;
import org.exactsdp.internal.exact.rational.Pencils;
import org.exactsdp.internal.exact.rational.Sdp;
import org.exactsdp.internal.exact.rational.Vectors;

/**
 * The Gram matrices with some rational vectors in their kernel.
 *
 * @param space their points
 * @param sdp their blocks in the space's parameters, less the rows that depend on the others
 */
record Subface(AffineSpace space, Sdp sdp) {
  /** Takes vectors for each block; empty unless they leave fewer points, but some. */
  static Optional<Subface> orthogonalTo(Sdp sdp, List<List<List<Rational>>> kernels) {
    List<List<Rational>> equations = new ArrayList<>();
    for (int b = 0; b < kernels.size(); b++) {
      Pencil block = sdp.blocks().get(b);
      for (List<Rational> vector : Echelon.of(block.size(), kernels.get(b)).rows()) {
        equations.addAll(Pencils.times(block, vector));
      }
    }
    return AffineSpace.solve(sdp.variableCount(), equations)
        .map(space -> new Subface(space, restrict(sdp, space)))
        .filter(face -> face.sdp.entryCount() < sdp.entryCount());
  }

  private static Sdp restrict(Sdp sdp, AffineSpace space) {
    List<Pencil> blocks = new ArrayList<>();
    for (Pencil whole : sdp.blocks()) {
      Pencil block = space.restrict(whole);
      Echelon range = new Echelon(block.size());
      for (SymmetricMatrix matrix : block.matrices()) {
        Matrices.rows(matrix).forEach(range::add);
      }
      List<List<Rational>> kept =
          range.pivots().stream().map(row -> Vectors.unit(block.size(), row)).toList();
      if (!kept.isEmpty()) {
        blocks.add(Matrices.congruent(block, kept));
      }
    }
    return new Sdp(blocks, Vectors.zero(space.dimension() + 1));
  }
}
