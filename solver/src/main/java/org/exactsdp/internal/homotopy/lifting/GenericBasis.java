package org.exactsdp.internal.homotopy.lifting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.systems.KktSystem;
import org.exactsdp.internal.homotopy.systems.Perturbation;
import org.exactsdp.internal.run.Run;

/**
 * A perturbed program after a random congruence in each block. Its critical points are the same in
 * x, and one chart holds all those of a rank.
 *
 * @param sdp the program in the new basis
 * @param perturbation B in the new basis
 */
public record GenericBasis(SparseSdp sdp, Perturbation perturbation) {
  public static GenericBasis draw(SparseSdp sdp, Perturbation perturbation, Run run) {
    List<Block> blocks = new ArrayList<>();
    List<Matrix> b = new ArrayList<>();
    for (Block block : sdp.blocks()) {
      Matrix basis = invertible(block.size(), run);
      b.add(perturbation.b().get(blocks.size()).congruent(basis));
      blocks.add(block.congruent(basis));
    }
    return new GenericBasis(
        sdp.withBlocks(blocks), new Perturbation(b, perturbation.drift(), perturbation.tilt()));
  }

  private static Matrix invertible(int size, Run run) {
    while (true) {
      Matrix basis =
          Matrix.ofColumns(
              size,
              Stream.generate(() -> KktSystem.genericForm(size, run.random()).values())
                  .limit(size)
                  .toList());
      if (basis.kernel(run).columns() == 0) {
        return basis;
      }
    }
  }
}
