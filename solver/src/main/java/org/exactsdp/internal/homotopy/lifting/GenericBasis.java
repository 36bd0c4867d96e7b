package org.exactsdp.internal.homotopy.lifting;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.rational.Ldl;
import org.exactsdp.internal.exact.rational.Pencils;
import org.exactsdp.internal.exact.rational.Sdp;
import org.exactsdp.internal.exact.rational.Vectors;
import org.exactsdp.internal.homotopy.systems.KktSystem;
import org.exactsdp.internal.homotopy.systems.Perturbation;

/**
 * A perturbed program after a random congruence in each block. Its critical points are the same in
 * x, and one chart holds all those of a rank.
 *
 * @param sdp the program in the new basis
 * @param perturbation B in the new basis
 */
public record GenericBasis(Sdp sdp, Perturbation perturbation) {
  public static GenericBasis draw(Sdp sdp, Perturbation perturbation, Random random) {
    List<Pencil> blocks = new ArrayList<>();
    List<SymmetricMatrix> b = new ArrayList<>();
    for (Pencil block : sdp.blocks()) {
      List<List<Rational>> basis = invertible(block.size(), random);
      b.add(inBasis(perturbation.b().get(blocks.size()), basis));
      blocks.add(new Pencil(block.matrices().stream().map(a -> inBasis(a, basis)).toList()));
    }
    return new GenericBasis(
        new Sdp(blocks, sdp.objective()),
        new Perturbation(b, perturbation.drift(), perturbation.tilt()));
  }

  private static List<List<Rational>> invertible(int size, Random random) {
    while (true) {
      List<List<Rational>> basis =
          Stream.generate(() -> KktSystem.genericForm(size, random)).limit(size).toList();
      if (Ldl.isDefinite(inBasis(SymmetricMatrix.identity(size), basis))) {
        return basis;
      }
    }
  }

  private static SymmetricMatrix inBasis(SymmetricMatrix matrix, List<List<Rational>> basis) {
    List<List<Rational>> images =
        basis.stream()
            .map(
                vector ->
                    IntStream.range(0, matrix.size())
                        .mapToObj(row -> Vectors.dot(Pencils.row(matrix, row), vector))
                        .toList())
            .toList();
    return SymmetricMatrix.of(matrix.size(), (i, j) -> Vectors.dot(basis.get(i), images.get(j)));
  }
}
