package org.exactsdp.internal.zerodim;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The leading monomials of a growing Gröbner basis, and the pairs still to be reduced. */
final class Basis {
  /**
   * A rewriting rule lead = tail. The rules of one F4 step share one list of monomials, so their
   * tails are the rows of a dense matrix.
   */
  static final class Rule {
    final int lead;
    final int step;
    final int[] support;

    /** The first place in the support that is below the lead. */
    final int first;

    /** Where in the replay's memory the coefficient of the first monomial of the support is. */
    final int address;

    Rule(int lead, int step, int[] support, int first, int address) {
      this.lead = lead;
      this.step = step;
      this.support = support;
      this.first = first;
      this.address = address;
    }
  }

  record Pair(Rule left, Rule right, int lcm) {}

  private final Monomials monomials;
  private final List<List<Rule>> rulesByGenerator = new ArrayList<>();
  private final List<List<Pair>> pairsByGenerator = new ArrayList<>();

  Basis(Monomials monomials, int generators) {
    this.monomials = monomials;
    for (int i = 0; i < generators; i++) {
      rulesByGenerator.add(new ArrayList<>());
      pairsByGenerator.add(new ArrayList<>());
    }
  }

  /** Adds a rule, keeping only the pairs that Gebauer and Möller's criteria cannot discard. */
  void add(Rule rule) {
    List<Rule> rules = rulesByGenerator.get(monomials.generator(rule.lead));
    List<Pair> pairs = pairsByGenerator.get(monomials.generator(rule.lead));
    pairs.removeIf(
        pair ->
            monomials.divides(rule.lead, pair.lcm)
                && monomials.lcm(pair.left.lead, rule.lead) != pair.lcm
                && monomials.lcm(pair.right.lead, rule.lead) != pair.lcm);
    List<Pair> fresh = new ArrayList<>();
    for (Rule other : rules) {
      fresh.add(new Pair(other, rule, monomials.lcm(other.lead, rule.lead)));
    }
    fresh.sort(
        Comparator.comparingInt(
            pair -> 2 * monomials.degree(pair.lcm) + (reducesToZero(pair) ? 0 : 1)));
    List<Pair> minimal = new ArrayList<>();
    for (Pair pair : fresh) {
      if (!isMultiple(pair.lcm, minimal)) {
        minimal.add(pair);
      }
    }
    minimal.removeIf(this::reducesToZero);
    pairs.addAll(minimal);
    rules.removeIf(other -> monomials.divides(rule.lead, other.lead));
    rules.add(rule);
  }

  private boolean isMultiple(int lcm, List<Pair> pairs) {
    for (Pair pair : pairs) {
      if (monomials.divides(pair.lcm, lcm)) {
        return true;
      }
    }
    return false;
  }

  /** Buchberger's criterion on coprime leads holds in a ring, not in a module. */
  private boolean reducesToZero(Pair pair) {
    return rulesByGenerator.size() == 1
        && monomials.degree(pair.lcm)
            == monomials.degree(pair.left.lead) + monomials.degree(pair.right.lead);
  }

  int lowestPairDegree() {
    int lowest = Integer.MAX_VALUE;
    for (List<Pair> pairs : pairsByGenerator) {
      for (Pair pair : pairs) {
        lowest = Math.min(lowest, monomials.degree(pair.lcm));
      }
    }
    return lowest;
  }

  List<Pair> takePairs(int degree) {
    List<Pair> taken = new ArrayList<>();
    for (List<Pair> pairs : pairsByGenerator) {
      pairs.removeIf(pair -> monomials.degree(pair.lcm) == degree && taken.add(pair));
    }
    return taken;
  }

  /**
   * Returns the rule that rewrites a monomial. It prefers multipliers in the last variables, which
   * keep tails close to the standard monomials and so keep the matrices narrow.
   */
  @Nullable Rule reducer(int monomial) {
    Rule best = null;
    int bestMultiplier = 0;
    for (Rule rule : rulesByGenerator.get(monomials.generator(monomial))) {
      if (monomials.divides(rule.lead, monomial)) {
        int multiplier = monomials.quotient(monomial, rule.lead);
        if (best == null || isLater(multiplier, bestMultiplier)) {
          best = rule;
          bestMultiplier = multiplier;
        }
      }
    }
    return best;
  }

  private boolean isLater(int multiplier, int other) {
    int variable = 0;
    while (monomials.exponent(multiplier, variable) == monomials.exponent(other, variable)) {
      variable++;
    }
    return monomials.exponent(multiplier, variable) < monomials.exponent(other, variable);
  }

  /** Returns the monomials that no rule rewrites, unless they are infinitely many. */
  Optional<List<Integer>> standardMonomials(int variables) {
    Set<Integer> found = new LinkedHashSet<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (int generator = 0; generator < rulesByGenerator.size(); generator++) {
      for (int variable = 0; variable < variables; variable++) {
        if (!hasPurePower(generator, variable)) {
          return Optional.empty();
        }
      }
      open.add(monomials.of(generator));
    }
    int[] steps =
        IntStream.range(0, variables).map(v -> monomials.of(Monomials.NO_GENERATOR, v)).toArray();
    while (!open.isEmpty()) {
      int monomial = open.remove();
      if (!found.contains(monomial) && reducer(monomial) == null) {
        found.add(monomial);
        for (int step : steps) {
          open.add(monomials.product(step, monomial));
        }
      }
    }
    return Optional.of(List.copyOf(found));
  }

  private boolean hasPurePower(int generator, int variable) {
    return rulesByGenerator.get(generator).stream()
        .anyMatch(rule -> monomials.exponent(rule.lead, variable) == monomials.degree(rule.lead));
  }
}
