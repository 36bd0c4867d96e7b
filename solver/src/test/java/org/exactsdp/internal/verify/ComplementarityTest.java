package org.exactsdp.internal.verify;

import static org.exactsdp.internal.exact.real.Literals.interval;
import static org.exactsdp.internal.exact.real.Literals.polynomial;
import static org.exactsdp.internal.exact.real.Literals.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class ComplementarityTest {
  private static final AlgebraicPoint ROOT =
      new AlgebraicPoint(polynomial(-2, 0, 1), polynomial(1), List.of(), interval("1", "2"));

  @Test
  void exactlyTheZeroProductsPassAndAKnownRankIsRight() {
    int shortCuts = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Random random = new Random(seed * 7919L);
      SymmetricMatrix a = sparse(random);
      SymmetricMatrix z = sparse(random);
      if (!Matrix.of(a).times(Matrix.of(z)).isZero()) {
        assertThrows(Rejection.class, () -> prove(a, z), "seed " + seed);
        continue;
      }
      Integer rank = prove(a, z).get(0);
      if (rank != null) {
        shortCuts++;
        assertEquals(
            Definiteness.semidefiniteRank(Matrix.of(a), Run.plain()).orElse(-1),
            rank,
            "seed " + seed);
        assertTrue(
            Definiteness.semidefiniteRank(Matrix.of(z), Run.plain()).isPresent(), "seed " + seed);
      }
    }
    assertTrue(shortCuts > 20, shortCuts + " pairs took the short cut");
  }

  private static Map<Integer, Integer> prove(SymmetricMatrix a, SymmetricMatrix z) {
    RealPoint point = new RealPoint(ROOT, run());
    return Complementarity.prove(
        point,
        List.of(Programs.block(Pencil.of(a))),
        point,
        List.of(Programs.block(Pencil.of(z))),
        run());
  }

  /** Returns a sum of one or two terms v v', now and then with a minus sign. */
  private static SymmetricMatrix sparse(Random random) {
    SymmetricMatrix sum = SymmetricMatrix.zero(3);
    for (int k = random.nextInt(2); k >= 0; k--) {
      long[] v = {random.nextInt(3) - 1, random.nextInt(3) - 1, random.nextInt(3) - 1};
      Rational sign = Rational.of(random.nextInt(5) == 0 ? -1 : 1);
      sum = sum.plus(sign, SymmetricMatrix.of(3, (i, j) -> Rational.of(v[i] * v[j])));
    }
    return sum;
  }
}
