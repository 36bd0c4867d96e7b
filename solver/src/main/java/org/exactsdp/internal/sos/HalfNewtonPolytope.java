package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.exactsdp.LimitException;
import org.exactsdp.internal.run.Run;

/**
 * The monomials that can occur in the squares. It starts from a few inequalities that hold on half
 * the Newton polytope, and drops every u whose diagonal Gram entry must be 0: u^2 is neither a term
 * nor a product of two others. The vertices of what remains are then halves of terms, so it lies
 * within the half polytope, with no linear programming.
 */
final class HalfNewtonPolytope {
  private static final int MOST_CANDIDATES = 3000;
  private static final int MOST_STEPS = 300_000;

  private final int variables;
  private final Run run;

  /** The largest e_i + e_j, e_i - e_j and -e_i - e_j over the terms' exponents. */
  private final int[][] mostSum;

  private final int[][] mostDifference;
  private final int[][] mostNegatedSum;
  private final int leastDegree;
  private final int mostDegree;
  private final Set<Monomial> candidates = new LinkedHashSet<>();
  private long steps;

  private HalfNewtonPolytope(Set<Monomial> support, int variables, Run run) {
    this.variables = variables;
    this.run = run;
    mostSum = most(support, 1, 1);
    mostDifference = most(support, 1, -1);
    mostNegatedSum = most(support, -1, -1);
    leastDegree = Collections.max(support).degree();
    mostDegree = Collections.min(support).degree();
  }

  /** Returns the monomials for a polynomial with these terms, in order. */
  static List<Monomial> monomials(Set<Monomial> support, int variables, Run run) {
    if (support.isEmpty()) {
      return List.of();
    }
    HalfNewtonPolytope polytope = new HalfNewtonPolytope(support, variables, run);
    polytope.extend(new ArrayList<>(), 0);
    Set<Monomial> basis = polytope.candidates;
    for (int before = -1; before != basis.size(); ) {
      before = basis.size();
      for (Monomial u : new ArrayList<>(basis)) {
        run.checkAlive();
        if (!support.contains(u.times(u)) && !isMidpoint(u, basis)) {
          basis.remove(u);
        }
      }
    }
    return List.copyOf(new TreeSet<>(basis));
  }

  private static boolean isMidpoint(Monomial u, Set<Monomial> basis) {
    Monomial square = u.times(u);
    for (Monomial v : basis) {
      if (!v.equals(u) && basis.contains(square.over(v))) {
        return true;
      }
    }
    return false;
  }

  private int[][] most(Set<Monomial> support, int first, int second) {
    int[][] most = new int[variables][variables];
    for (int i = 0; i < variables; i++) {
      run.checkAlive();
      Arrays.fill(most[i], Integer.MIN_VALUE);
      for (Monomial term : support) {
        for (int j = 0; j < variables; j++) {
          most[i][j] = Math.max(most[i][j], first * term.get(i) + second * term.get(j));
        }
      }
    }
    return most;
  }

  private void extend(List<Integer> prefix, int degree) {
    run.checkAlive();
    if ((++steps > MOST_STEPS || candidates.size() > MOST_CANDIDATES) && !run.options().force()) {
      throw new LimitException(
          "the polynomial's Newton polytope is too large to search for the monomials of its"
              + " squares: there are more than "
              + MOST_CANDIDATES
              + " candidates");
    }
    int i = prefix.size();
    if (i == variables) {
      if (2 * degree >= leastDegree) {
        candidates.add(new Monomial(prefix));
      }
      return;
    }
    for (int e = 0; 4 * e <= mostSum[i][i] && 2 * (degree + e) <= mostDegree; e++) {
      prefix.add(e);
      if (fitsPairs(prefix)) {
        extend(prefix, degree + e);
      }
      prefix.remove(i);
    }
  }

  private boolean fitsPairs(List<Integer> prefix) {
    int i = prefix.size() - 1;
    for (int j = 0; j <= i; j++) {
      int sum = 2 * (prefix.get(i) + prefix.get(j));
      int difference = 2 * (prefix.get(i) - prefix.get(j));
      if (sum > mostSum[i][j]
          || -sum > mostNegatedSum[i][j]
          || difference > mostDifference[i][j]
          || -difference > mostDifference[j][i]) {
        return false;
      }
    }
    return true;
  }
}
