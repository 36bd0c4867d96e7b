package org.exactsdp.generators;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.generators.Instance.Verdict;

/** Dense programs with an interior point and an optimum. */
final class Regular {
  private Regular() {}

  /** A0 and C are positive definite, so the program and its dual are both strictly feasible. */
  static Instance random(Parameters parameters, RandomEntries draws) {
    int m = parameters.m();
    List<SymmetricMatrix> matrices = new ArrayList<>(List.of(draws.definite(m)));
    for (int i = 0; i < parameters.n(); i++) {
      matrices.add(draws.symmetric(m));
    }
    SymmetricMatrix c = draws.definite(m, BigInteger.valueOf(m));
    return Instance.of(
        Constructions.program(matrices, Constructions.objective(Rational.ZERO, matrices, c)),
        Verdict.OPTIMAL);
  }

  static Instance planted(Parameters parameters, RandomEntries draws) {
    int m = parameters.m();
    int n = parameters.n();
    int least = 0;
    while (Constructions.triangle(m - least) > n) {
      least++;
    }
    int most = largestRank(m, n);
    int rank = ShapeException.requireRange("the rank", parameters.k().orElse(most), least, most);
    Program program = optimalAtOrigin(m, n, rank, draws);
    return Instance.of(
        Disguise.of(program, draws.seed()),
        Verdict.OPTIMAL,
        AlgebraicNumber.of(program.objective().get(0)));
  }

  /** Returns a program whose value is its objective's constant. */
  static Program optimalAtOrigin(int m, int n, RandomEntries draws) {
    return optimalAtOrigin(m, n, largestRank(m, n), draws);
  }

  /** A0 and Z are semidefinite with A0 Z = 0, which proves x = 0 optimal; x = e1 is interior. */
  private static Program optimalAtOrigin(int m, int n, int rank, RandomEntries draws) {
    SymmetricMatrix a0 = Constructions.padded(draws.definite(rank), m);
    SymmetricMatrix z =
        Constructions.blockDiagonal(
            SymmetricMatrix.zero(rank), draws.definite(m - rank, BigInteger.valueOf(m)));
    List<SymmetricMatrix> matrices = new ArrayList<>(List.of(a0));
    for (int i = 0; i < n; i++) {
      matrices.add(i == 0 ? draws.definite(m).plus(Rational.of(-1), a0) : draws.symmetric(m));
    }
    return Constructions.program(matrices, Constructions.objective(draws.entry(), matrices, z));
  }

  /** Returns the top of the Pataki range. */
  private static int largestRank(int m, int n) {
    int rank = m;
    while (Constructions.triangle(m) - Constructions.triangle(rank) < n) {
      rank--;
    }
    return rank;
  }
}
