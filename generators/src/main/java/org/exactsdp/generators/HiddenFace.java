package org.exactsdp.generators;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.generators.Instance.Verdict;

/** Programs with no interior point, whose feasible set is that of a smaller program. */
public final class HiddenFace {
  private HiddenFace() {}

  /**
   * Returns a disguised m by m program in n variables with the verdict and the value of the given
   * one. One step of facial reduction, by a rational matrix, uncovers the given one again.
   *
   * @param bits the length of the new entries
   * @throws ShapeException if m and n do not leave room for the given program and one more row
   */
  public static Program around(Program inner, int m, int n, int bits, long seed) {
    return around(inner, Parameters.of(m, n, seed).withBits(bits), new RandomEntries(seed, bits));
  }

  /**
   * The new variables y enter every block of [[inner, G], [G', H]], and H(y) has trace 0. So H(y)
   * and G(y) vanish at a feasible point, and they are built in echelon form, so then y = 0.
   */
  private static Program around(Program inner, Parameters parameters, RandomEntries draws) {
    Pencil face = Disguise.merged(inner);
    int m = parameters.m();
    int n = parameters.n();
    int innerN = face.variableCount();
    ShapeException.requireAtLeast("m", m, face.size() + 1);
    int firstOutside = Constructions.triangle(face.size());
    int room = Constructions.triangle(m) - firstOutside - 1;
    ShapeException.requireRange("n for m = " + m, n, innerN, innerN + room);

    List<SymmetricMatrix> matrices = new ArrayList<>();
    face.matrices().forEach(a -> matrices.add(Constructions.padded(a, m)));
    for (int y = 0; y < n - innerN; y++) {
      matrices.add(outward(m, face.size(), firstOutside + y, draws));
    }
    List<Constraint> constraints =
        new ArrayList<>(List.of(Constraint.semidefinite(new Pencil(matrices))));
    for (Constraint equality : Disguise.equalities(inner)) {
      Pencil extended = Pencil.scalar(extend(equality.pencil().entry(0, 0), n, draws));
      constraints.add(new Constraint(equality.kind(), extended));
    }
    List<Rational> objective = extend(inner.objective(), n, draws);
    return Disguise.of(
        new Program(Constructions.names(n), inner.sense(), objective, constraints), draws.seed());
  }

  static Instance generate(Parameters parameters, RandomEntries draws) {
    int m = parameters.m();
    int n = parameters.n();
    ShapeException.requireAtLeast("m", m, 2);
    ShapeException.requireRange("n for m = " + m, n, 1, Constructions.triangle(m) - 1);
    int rank = ShapeException.requireRange("the rank", parameters.k().orElse(m - 1), 1, m - 1);
    Program inner =
        Regular.optimalAtOrigin(rank, Math.min(n - 1, Constructions.triangle(rank)), draws);
    return new Instance(
        around(inner, parameters, draws),
        Verdict.OPTIMAL,
        Optional.of(AlgebraicNumber.of(inner.objective().get(0))),
        Optional.of(inner));
  }

  /** Returns a matrix whose first entry outside the face is at the pivot, with H of trace 0. */
  private static SymmetricMatrix outward(int m, int rank, int pivot, RandomEntries draws) {
    List<Rational> entries = new ArrayList<>(draws.entries(Constructions.triangle(m)));
    Collections.fill(entries.subList(Constructions.triangle(rank), pivot), Rational.ZERO);
    entries.set(pivot, draws.positive());
    Rational trace = Rational.ZERO;
    for (int i = rank; i < m - 1; i++) {
      trace = trace.add(entries.get(SymmetricMatrix.index(i, i)));
    }
    entries.set(entries.size() - 1, trace.negate());
    return new SymmetricMatrix(m, entries);
  }

  private static List<Rational> extend(List<Rational> affine, int n, RandomEntries draws) {
    return Stream.concat(affine.stream(), draws.entries(n + 1 - affine.size()).stream()).toList();
  }
}
