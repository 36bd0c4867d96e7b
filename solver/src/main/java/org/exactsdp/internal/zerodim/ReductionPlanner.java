package org.exactsdp.internal.zerodim;

import static org.exactsdp.internal.modular.kernels.Kernels.PANEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Basis.Rule;

/**
 * F4's symbolic preprocessing: finds the rules that some rows need, and orders them into products.
 */
final class ReductionPlanner {
  // A step is one look at an entry of a table.
  private static final double STEPS_PER_MICROSECOND = 300;
  private static final int STEPS_PER_PRODUCT = 10;
  private static final int STEPS_PER_COLUMN = 200;
  private static final int STEPS_PER_PAYMENT = 100_000;

  /** A row to reduce. */
  sealed interface Row {}

  /** An equation of the system, whose coefficients start at the address. */
  @SuppressWarnings("ArrayRecordComponent")
  record Equation(int[] monomials, int address) implements Row {}

  /** A rule times a multiplier. */
  record Multiple(int multiplier, Rule rule) implements Row {}

  /** A monomial that some rule rewrites. */
  record Single(int monomial) implements Row {}

  /** One step's rules times one multiplier, with the columns that their tails reach. */
  private static final class Shift {
    final int[] columns;
    final BitSet reached = new BitSet();
    final List<Rule> waiting = new ArrayList<>();
    final List<Rule> ofThisDegree = new ArrayList<>();
    final int multiplier;
    int first;

    Shift(int multiplier, int supportSize) {
      this.multiplier = multiplier;
      this.columns = new int[supportSize];
      this.first = supportSize;
    }
  }

  private final Monomials monomials;
  private final Basis basis;
  private final Run run;
  private final Map<Long, Shift> shifts = new HashMap<>();
  private final List<Integer> monomialOfColumn = new ArrayList<>();
  private final List<Reduction.Product> products = new ArrayList<>();
  private final Map<Integer, Rule> reducers = new HashMap<>();
  private final List<Integer> irreducible = new ArrayList<>();
  private int[] columnOfMonomial = {};
  private long unpaid;

  ReductionPlanner(Monomials monomials, Basis basis, Run run) {
    this.run = run;
    this.monomials = monomials;
    this.basis = basis;
  }

  /** Gives these monomials a column, even if no row reaches them. */
  void include(List<Integer> wanted) {
    wanted.forEach(this::column);
  }

  /** Plans once. The result's columns are the {@link #irreducible} monomials. */
  Reduction plan(List<? extends Row> rows) {
    Reduction.Load[] loads = rows.stream().map(this::load).toArray(Reduction.Load[]::new);
    for (int next = 0; next < monomialOfColumn.size(); next++) {
      int monomial = monomialOfColumn.get(next);
      spend(STEPS_PER_COLUMN);
      Rule rule = basis.reducer(monomial);
      if (rule == null) {
        irreducible.add(monomial);
      } else {
        reducers.put(monomial, rule);
        reach(monomials.quotient(monomial, rule.lead), rule);
      }
    }
    Comparator<Integer> descending = (a, b) -> monomials.compare(b, a);
    irreducible.sort(descending);
    List<Integer> reducible = new ArrayList<>(reducers.keySet());
    reducible.sort(descending);
    schedule(reducible);
    int[] results = irreducible.stream().mapToInt(this::column).toArray();
    Reduction.Panel[] panels = new Reduction.Panel[(loads.length + PANEL - 1) / PANEL];
    for (int i = 0; i < panels.length; i++) {
      Reduction.Load[] own =
          Arrays.copyOfRange(loads, i * PANEL, Math.min(loads.length, (i + 1) * PANEL));
      spend(monomialOfColumn.size() + (long) products.size() * STEPS_PER_PRODUCT);
      panels[i] = PanelPlanner.plan(own, products, monomialOfColumn.size(), results);
    }
    return new Reduction(monomialOfColumn.size(), panels, results);
  }

  /** Planning alone can outlast a budget or a time limit, so it pays as it goes. */
  private void spend(long steps) {
    unpaid += steps;
    if (unpaid > STEPS_PER_PAYMENT) {
      run.checkAlive();
      run.budget().spend(unpaid / STEPS_PER_MICROSECOND);
      unpaid = 0;
    }
  }

  /** Returns the monomials that the reduced rows may hold, in descending order. */
  List<Integer> irreducible() {
    return irreducible;
  }

  /** Returns the places in the result of some irreducible monomials, and then all the others. */
  int[] placesOf(IntStream first) {
    Map<Integer, Integer> places = new HashMap<>();
    irreducible.forEach(monomial -> places.put(monomial, places.size()));
    return IntStream.concat(first.map(places::get), IntStream.range(0, places.size()))
        .distinct()
        .toArray();
  }

  private Reduction.Load load(Row row) {
    if (row instanceof Equation equation) {
      return new Reduction.Load(
          Reduction.NO_COLUMN,
          Arrays.stream(equation.monomials).map(this::column).toArray(),
          0,
          equation.address);
    }
    if (row instanceof Multiple multiple) {
      Rule rule = multiple.rule;
      return new Reduction.Load(
          column(monomials.product(multiple.multiplier, rule.lead)),
          reach(multiple.multiplier, rule).columns,
          rule.first,
          rule.address);
    }
    int monomial = ((Single) row).monomial;
    Rule rule = Objects.requireNonNull(basis.reducer(monomial));
    int[] columns = reach(monomials.quotient(monomial, rule.lead), rule).columns;
    return new Reduction.Load(Reduction.NO_COLUMN, columns, rule.first, rule.address);
  }

  /** Returns where a monomial's lanes start in the panel. */
  private int column(int monomial) {
    if (monomial >= columnOfMonomial.length) {
      columnOfMonomial = Arrays.copyOf(columnOfMonomial, 2 * monomials.count());
    }
    if (columnOfMonomial[monomial] == 0) {
      monomialOfColumn.add(monomial);
      columnOfMonomial[monomial] = monomialOfColumn.size();
    }
    return (columnOfMonomial[monomial] - 1) * PANEL;
  }

  private Shift reach(int multiplier, Rule rule) {
    Shift shift =
        shifts.computeIfAbsent(
            ((long) rule.step << 32) + multiplier,
            key -> {
              // Its set of columns may grow as long as the matrix is wide.
              spend(rule.support.length + monomialOfColumn.size() / 8);
              return new Shift(multiplier, rule.support.length);
            });
    spend(Math.max(0L, shift.first - rule.first) * STEPS_PER_PRODUCT);
    while (shift.first > rule.first) {
      int column = column(monomials.product(multiplier, rule.support[--shift.first]));
      shift.columns[shift.first] = column;
      shift.reached.set(column / PANEL);
    }
    return shift;
  }

  /**
   * A column is rewritten once every larger one has added to it. Rules of one shift never reach
   * each other's leads, so they wait, and go as one product when another shift needs their result.
   * The lower-degree part of a tail is not needed before the degree ends, and waits until then.
   */
  private void schedule(List<Integer> reducible) {
    List<Shift> active = new ArrayList<>();
    int degree = Integer.MAX_VALUE;
    for (int monomial : reducible) {
      if (monomials.degree(monomial) < degree) {
        endDegree(active);
        degree = monomials.degree(monomial);
      }
      int column = column(monomial) / PANEL;
      spend((long) active.size() * STEPS_PER_PRODUCT);
      for (Shift other : active) {
        if (!other.waiting.isEmpty() && other.reached.get(column)) {
          applyWaiting(other);
        }
      }
      Rule rule = Objects.requireNonNull(reducers.get(monomial));
      Shift shift = reach(monomials.quotient(monomial, rule.lead), rule);
      if (shift.ofThisDegree.isEmpty()) {
        active.add(shift);
      }
      shift.waiting.add(rule);
      shift.ofThisDegree.add(rule);
    }
    endDegree(active);
  }

  private void applyWaiting(Shift shift) {
    if (!shift.waiting.isEmpty()) {
      Rule largest = shift.waiting.get(0);
      emit(shift, shift.waiting, largest.first, lowerDegreeStart(largest));
      shift.waiting.clear();
    }
  }

  private void endDegree(List<Shift> active) {
    for (Shift shift : active) {
      Rule largest = shift.ofThisDegree.get(0);
      boolean allWaiting = shift.waiting.size() == shift.ofThisDegree.size();
      if (allWaiting) {
        shift.waiting.clear();
      }
      applyWaiting(shift);
      emit(
          shift,
          shift.ofThisDegree,
          allWaiting ? largest.first : lowerDegreeStart(largest),
          shift.columns.length);
      shift.ofThisDegree.clear();
    }
    active.clear();
  }

  private int lowerDegreeStart(Rule rule) {
    int place = rule.first;
    while (place < rule.support.length
        && monomials.degree(rule.support[place]) == monomials.degree(rule.lead)) {
      place++;
    }
    return place;
  }

  private void emit(Shift shift, List<Rule> rules, int from, int to) {
    for (int first = 0; from < to && first < rules.size(); first += PrimeField.MAX_TERMS) {
      int[] leadColumns = new int[Math.min(PrimeField.MAX_TERMS, rules.size() - first)];
      int[] addresses = new int[leadColumns.length];
      for (int j = 0; j < leadColumns.length; j++) {
        Rule rule = rules.get(first + j);
        leadColumns[j] = column(monomials.product(shift.multiplier, rule.lead));
        addresses[j] = rule.address;
      }
      products.add(
          new Reduction.Product(new int[0], leadColumns, addresses, shift.columns, from, to));
    }
  }
}
