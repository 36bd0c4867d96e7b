package org.exactsdp.generators.applied;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Program.Sense;
import org.exactsdp.Rational;
import org.exactsdp.generators.Instance;

/** Moment relaxations. */
final class Moments {
  private static final int VARIABLES = 4;

  /** A monomial is an integer with so many bits for each exponent, so a product is a sum. */
  private static final int EXPONENT_BITS = 4;

  private Moments() {}

  /** Row 0 is the identity's, and the observables of the two parties then alternate. */
  static Instance chainedBell(int settings) {
    AffineForm correlation = AffineForm.ZERO.minus(AffineForm.entry("m", 1, 2 * settings));
    for (int i = 1; i < 2 * settings; i++) {
      correlation = correlation.plus(AffineForm.entry("m", i, i + 1));
    }
    return new ProgramBuilder()
        .semidefinite(
            2 * settings + 1,
            (i, j) -> i.equals(j) ? AffineForm.constant(1) : AffineForm.entry("m", i, j))
        .optimal(Sense.MAXIMIZE, correlation, Optional.of(Cosines.chainedBell(settings)));
  }

  /** The squares are of polynomials that vanish at the 16 points with x_i^2 = i, for i to 4. */
  static Instance squaresWithZeros(int degree, Random random) {
    List<Map<Integer, Long>> vanishing = new ArrayList<>();
    Map<Integer, Long> sum = new TreeMap<>();
    for (int monomial : monomials(degree / 2 - 2)) {
      for (int i = 0; i < VARIABLES; i++) {
        vanishing.add(Map.of(monomial + (2 << (i * EXPONENT_BITS)), 1L, monomial, -1L - i));
        Map<Integer, Long> root = new HashMap<>(vanishing.get(vanishing.size() - 1));
        for (int k = 0; k < 2 && vanishing.size() > 1; k++) {
          long times = random.nextInt(5) - 2L;
          vanishing
              .get(random.nextInt(vanishing.size() - 1))
              .forEach((term, value) -> root.merge(term, times * value, Long::sum));
        }
        root.forEach((a, u) -> root.forEach((b, v) -> sum.merge(a + b, u * v, Long::sum)));
      }
    }
    AffineForm mean = AffineForm.ZERO;
    for (Map.Entry<Integer, Long> term : sum.entrySet()) {
      mean = mean.plus(Rational.of(term.getValue()), moment(term.getKey()));
    }
    List<Integer> basis = monomials(degree / 2);
    return new ProgramBuilder()
        .semidefinite(basis.size(), (i, j) -> moment(basis.get(i) + basis.get(j)))
        .optimal(Sense.MINIMIZE, mean, Optional.of(AlgebraicNumber.of(Rational.ZERO)));
  }

  /** Returns the monomials up to a degree, lowest degree first. */
  private static List<Integer> monomials(int degree) {
    List<Integer> monomials = new ArrayList<>(List.of(0));
    for (int d = 0; d < degree; d++) {
      for (int lower : List.copyOf(monomials)) {
        for (int i = 0; i < VARIABLES; i++) {
          monomials.add(lower + (1 << (i * EXPONENT_BITS)));
        }
      }
      monomials = new ArrayList<>(monomials.stream().distinct().toList());
    }
    return monomials;
  }

  private static AffineForm moment(int monomial) {
    int[] exponents = new int[VARIABLES];
    for (int i = 0; i < VARIABLES; i++) {
      exponents[i] = (monomial >> (i * EXPONENT_BITS)) % (1 << EXPONENT_BITS);
    }
    return monomial == 0 ? AffineForm.constant(1) : AffineForm.variable("y", exponents);
  }
}
