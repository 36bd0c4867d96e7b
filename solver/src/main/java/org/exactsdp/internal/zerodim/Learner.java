package org.exactsdp.internal.zerodim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.Kernels;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Basis.Rule;
import org.exactsdp.internal.zerodim.ReductionPlanner.Equation;
import org.exactsdp.internal.zerodim.ReductionPlanner.Multiple;
import org.exactsdp.internal.zerodim.ReductionPlanner.Row;
import org.jspecify.annotations.Nullable;

/** Runs F4 once, and keeps of each matrix only what gave something new. */
final class Learner {
  private final PolynomialSystem system;
  private final PrimeField field;
  private final Run run;
  private final Monomials monomials;
  private final Basis basis;
  private final Workspace workspace = new Workspace();
  private final List<Step> steps = new ArrayList<>();
  private final TreeMap<Integer, List<Row>> equationsByDegree = new TreeMap<>();
  private int memoryUsed;

  Learner(PolynomialSystem system, PrimeField field, double[] coefficients, Run run) {
    this.system = system;
    this.field = field;
    this.run = run;
    this.monomials = new Monomials(system.variables(), run.random());
    this.basis = new Basis(monomials, system.generators());
    workspace.heartbeat = run::checkAlive;
    workspace.reserveMemory(coefficients.length);
    System.arraycopy(coefficients, 0, workspace.memory, 0, coefficients.length);
    IdentityHashMap<List<PolynomialSystem.Term>, int[]> numbered = new IdentityHashMap<>();
    for (List<PolynomialSystem.Term> equation : system.equations()) {
      int[] terms =
          numbered.computeIfAbsent(
              equation, shared -> shared.stream().mapToInt(monomials::of).toArray());
      int degree = Arrays.stream(terms).map(monomials::degree).max().orElse(0);
      equationsByDegree
          .computeIfAbsent(degree, d -> new ArrayList<>())
          .add(new Equation(terms, memoryUsed));
      memoryUsed += terms.length;
    }
  }

  /** Returns nothing if the quotient has infinite dimension. */
  Optional<Trace> learn() {
    while (true) {
      int degree =
          Math.min(
              basis.lowestPairDegree(),
              equationsByDegree.isEmpty() ? Integer.MAX_VALUE : equationsByDegree.firstKey());
      if (degree == Integer.MAX_VALUE) {
        break;
      }
      List<Row> rows = new ArrayList<>(equationsByDegree.getOrDefault(degree, List.of()));
      equationsByDegree.remove(degree);
      rows.addAll(multiples(basis.takePairs(degree)));
      List<Row> useful = independent(rows);
      if (!useful.isEmpty()) {
        record(useful);
      }
    }
    return basis
        .standardMonomials(system.variables())
        .map(
            standard ->
                new Trace(
                    system,
                    steps,
                    memoryUsed,
                    new SparseFglm(system, monomials, basis, standard, run.random())));
  }

  /** Lists the halves of the pairs, cheapest first, since the first independent ones are kept. */
  private List<Multiple> multiples(List<Basis.Pair> pairs) {
    Set<Multiple> distinct = new LinkedHashSet<>();
    for (Basis.Pair pair : pairs) {
      Rule reducer = basis.reducer(pair.lcm());
      for (Rule rule : List.of(pair.left(), pair.right())) {
        if (!rule.equals(reducer)) {
          distinct.add(new Multiple(monomials.quotient(pair.lcm(), rule.lead), rule));
        }
      }
    }
    List<Multiple> rows = new ArrayList<>(distinct);
    rows.sort(
        (a, b) ->
            a.multiplier() != b.multiplier()
                ? monomials.compare(a.multiplier(), b.multiplier())
                : monomials.compare(a.rule().lead, b.rule().lead));
    return rows;
  }

  private List<Row> independent(List<Row> rows) {
    int[] origins = new int[rows.size()];
    int rank = echelon(new ReductionPlanner(monomials, basis).plan(rows), origins);
    return Arrays.stream(origins, 0, rank).mapToObj(rows::get).toList();
  }

  private int echelon(Reduction reduction, int @Nullable [] origins) {
    // Planning and the dense echelon cost more than the reduction itself.
    double cells = (double) reduction.rows().length * reduction.width();
    run.budget().spend(reduction.multiplyAdds() / 1e3 + cells / 10);
    workspace.reserve(reduction);
    Kernels kernels = Kernels.forWork(reduction.multiplyAdds());
    reduction.run(field, kernels, workspace);
    return DenseEchelon.reduce(
        field, kernels, workspace, reduction.rows().length, reduction.width(), origins);
  }

  private void record(List<Row> rows) {
    ReductionPlanner planner = new ReductionPlanner(monomials, basis);
    Reduction reduction = planner.plan(rows);
    int rank = echelon(reduction, null);
    int[] pivots = Arrays.copyOf(workspace.pivots, rank);
    BitSet tails = new BitSet();
    for (int i = 0; i < pivots.length * reduction.width(); i++) {
      if (workspace.result[i] != 0) {
        tails.set(i % reduction.width());
      }
    }
    int[] empty =
        IntStream.range(0, reduction.width()).filter(column -> !tails.get(column)).toArray();
    Arrays.stream(pivots).forEach(tails::clear);
    Step step = new Step(reduction, pivots, tails.stream().toArray(), empty, memoryUsed);
    memoryUsed = step.end();
    workspace.reserveMemory(memoryUsed);
    step.store(workspace);
    int[] support = tails.stream().map(planner.irreducible()::get).toArray();
    // Largest lead first, so that a lead which divides another of this step retires it.
    for (int row :
        IntStream.range(0, pivots.length)
            .boxed()
            .sorted(Comparator.comparingInt(i -> pivots[i]))
            .toList()) {
      int first = -Arrays.binarySearch(step.support(), pivots[row]) - 1;
      basis.add(
          new Rule(
              planner.irreducible().get(pivots[row]),
              steps.size(),
              support,
              first,
              step.address() + row * support.length));
    }
    steps.add(step);
  }
}
