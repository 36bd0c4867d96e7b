package org.exactsdp.internal.sos;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.exactsdp.LimitException;
import org.exactsdp.internal.run.Run;

/** The monomials of squares and multipliers on a set, where degrees alone limit them. */
public final class MonomialBases {
  private static final int MOST_UNKNOWNS = 12_000;
  private static final int MOST_FORCED_UNKNOWNS = 2_000_000;

  private final int variables;
  private final List<Polynomial> equations;
  private final boolean homogeneous;
  private final Run run;
  private final Map<Integer, List<Monomial>> standard = new HashMap<>();

  /** If all polynomials are homogeneous, so is each part of an identity. */
  MonomialBases(int variables, List<Polynomial> equations, boolean homogeneous, Run run) {
    this.variables = variables;
    this.equations = equations;
    this.homogeneous = homogeneous;
    this.run = run;
  }

  /**
   * Returns the monomials whose products fit a degree. It leaves out each that leads a combination
   * w of the equations: a square of s + w is that of s plus multiples of the equations.
   */
  List<Monomial> forSquares(int degree) {
    if (degree < 0 || (homogeneous && degree % 2 == 1)) {
      return List.of();
    }
    return standard.computeIfAbsent(degree / 2, this::standardMonomials);
  }

  private List<Monomial> standardMonomials(int degree) {
    List<Monomial> all = forMultiplier(degree);
    PolynomialSpace multiples = new PolynomialSpace(run);
    for (Polynomial h : equations) {
      forMultiplier(degree - h.degree()).forEach(u -> multiples.add(h.times(Polynomial.of(u))));
    }
    return all.stream().filter(u -> !multiples.leads(u)).toList();
  }

  /** Returns the monomials from one degree to another, in order, if they are not too many. */
  public static List<Monomial> between(int least, int most, int variables, Run run) {
    MonomialBases forms = new MonomialBases(variables, List.of(), true, run);
    List<Monomial> all = new ArrayList<>();
    for (int degree = most; degree >= least; degree--) {
      all.addAll(forms.forMultiplier(degree));
      requireRoom(all.size(), "monomials", run);
    }
    return all;
  }

  /** Returns the monomials that fit a degree, in order. */
  List<Monomial> forMultiplier(int degree) {
    BigInteger count = BigInteger.ONE;
    for (int i = 1; i <= variables - (homogeneous ? 1 : 0) && degree > 0; i++) {
      count = count.multiply(BigInteger.valueOf((long) degree + i)).divide(BigInteger.valueOf(i));
    }
    requireRoom(count, "monomials of degree " + (homogeneous ? "" : "up to ") + degree, run);
    Set<Monomial> all = new TreeSet<>();
    Set<Monomial> layer = Set.of(Monomial.one(variables));
    for (int d = 0; d <= degree; d++) {
      run.checkAlive();
      if (d == degree || !homogeneous) {
        all.addAll(layer);
      }
      layer = d < degree ? Monomial.nextDegree(layer, variables) : layer;
    }
    return List.copyOf(all);
  }

  static void requireRoom(long count, String what, Run run) {
    requireRoom(BigInteger.valueOf(count), what, run);
  }

  private static void requireRoom(BigInteger count, String what, Run run) {
    int limit = run.options().force() ? MOST_FORCED_UNKNOWNS : MOST_UNKNOWNS;
    if (count.compareTo(BigInteger.valueOf(limit)) > 0) {
      throw new LimitException(
          "the polynomials and their Gram matrices need at least "
              + count
              + " "
              + what
              + ", which is past the limit of "
              + limit
              + " entries");
    }
  }
}
