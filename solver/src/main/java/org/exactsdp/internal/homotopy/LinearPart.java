package org.exactsdp.internal.homotopy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;

/**
 * The linear equations of a {@link KktSystem}, solved once over Q for all primes and parameters.
 */
final class LinearPart {
  private LinearPart() {}

  /** A block of rank 0 is a set of linear equations. */
  static Optional<MovingSpace> primalSpace(Sdp sdp, Perturbation perturbation, int[] ranks) {
    List<List<Rational>> equations = new ArrayList<>();
    for (int block = 0; block < ranks.length; block++) {
      List<List<Rational>> entries =
          ranks[block] == 0 ? Pencils.entries(sdp.blocks().get(block)) : List.of();
      for (int e = 0; e < entries.size(); e++) {
        List<Rational> equation = new ArrayList<>(entries.get(e));
        equation.addAll(List.of(perturbation.b().get(block).lowerTriangle().get(e), Rational.ZERO));
        equations.add(equation);
      }
    }
    return MovingSpace.solve(sdp.variableCount(), equations);
  }

  /** A block of full rank has Z = 0, so its entries are no unknowns. */
  static Optional<MovingSpace> dualSpace(Sdp sdp, Perturbation perturbation, int[] ranks) {
    List<Integer> unknowns = new ArrayList<>();
    int entry = 0;
    for (int block = 0; block < ranks.length; block++) {
      int size = sdp.blocks().get(block).size();
      for (int e = 0; e < SymmetricMatrix.index(size, 0); e++, entry++) {
        if (ranks[block] != size) {
          unknowns.add(entry);
        }
      }
    }
    List<List<Rational>> equations = new ArrayList<>();
    for (int i = 1; i <= sdp.variableCount(); i++) {
      List<Rational> equation = new ArrayList<>(List.of(sdp.objective().get(i).negate()));
      unknowns.stream().map(sdp.pairingWith(i)::get).forEach(equation::add);
      equation.addAll(
          List.of(
              perturbation.drift().get(i - 1).negate(), perturbation.tilt().get(i - 1).negate()));
      equations.add(equation);
    }
    return MovingSpace.solve(unknowns.size(), equations)
        .map(
            space ->
                new MovingSpace(
                    space.vectors().stream()
                        .map(
                            vector -> {
                              List<Rational> padded =
                                  new ArrayList<>(Vectors.zero(sdp.entryCount()));
                              IntStream.range(0, unknowns.size())
                                  .forEach(i -> padded.set(unknowns.get(i), vector.get(i)));
                              return padded;
                            })
                        .toList()));
  }

  /** Returns A(x) + εB on a space of points, as all blocks' lower triangles. */
  static MovingSpace matrices(Sdp sdp, Perturbation perturbation, MovingSpace points) {
    List<List<Rational>> vectors = new ArrayList<>();
    for (List<Rational> x : points.vectors()) {
      List<Rational> entries = new ArrayList<>();
      for (int block = 0; block < sdp.blocks().size(); block++) {
        Pencil pencil = sdp.blocks().get(block);
        SymmetricMatrix matrix =
            vectors.isEmpty()
                ? pencil.matrix(0)
                : vectors.size() == 1
                    ? perturbation.b().get(block)
                    : SymmetricMatrix.zero(pencil.size());
        for (int i = 0; i < x.size(); i++) {
          matrix = matrix.plus(x.get(i), pencil.matrix(i + 1));
        }
        entries.addAll(matrix.lowerTriangle());
      }
      vectors.add(entries);
    }
    return new MovingSpace(vectors);
  }
}
