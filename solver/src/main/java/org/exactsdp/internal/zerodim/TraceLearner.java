package org.exactsdp.internal.zerodim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Echelon;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Basis.Rule;
import org.exactsdp.internal.zerodim.ReductionPlanner.Equation;
import org.exactsdp.internal.zerodim.ReductionPlanner.Multiple;
import org.exactsdp.internal.zerodim.ReductionPlanner.Row;

/** Runs F4 once, and keeps of each matrix only what gave something new. */
final class TraceLearner {
  private final PolynomialSystem system;
  private final PrimeField field;
  private final Run run;
  private final Monomials monomials;
  private final Basis basis;
  private final Workspace workspace = new Workspace();
  private final List<TraceStep> steps = new ArrayList<>();
  private final TreeMap<Integer, List<Row>> equationsByDegree = new TreeMap<>();
  private int memoryUsed;

  TraceLearner(PolynomialSystem system, PrimeField field, double[] coefficients, Run run) {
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
      learnFrom(rows);
    }
    return basis
        .standardMonomials(system.variables())
        .map(
            standard ->
                new Trace(
                    system,
                    steps,
                    memoryUsed,
                    new SparseFglm(system, monomials, basis, standard, run)));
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

  /** One echelon form tells both the rows to keep and the shape of the rules that they give. */
  private void learnFrom(List<Row> rows) {
    ReductionPlanner trial = new ReductionPlanner(monomials, basis, run);
    Reduction all = trial.plan(rows);
    // Planning and the dense echelon cost more than the reduction itself.
    run.budget().spend(all.multiplyAdds() / 1e3 + (double) all.rows() * all.width() / 10);
    workspace.reserve(all);
    all.run(field, Kernels.forWork(all.multiplyAdds()), workspace);
    Echelon echelon = new Echelon();
    int rank = echelon.reduce(field, workspace.result, all.rows(), all.stride(), run::checkAlive);
    if (rank == 0) {
      return;
    }
    BitSet tails = new BitSet();
    for (int row = 0; row < rank; row++) {
      markNonZero(row * all.stride(), all.width(), tails);
    }
    int[] pivots = IntStream.range(0, rank).map(echelon::pivot).toArray();
    // Largest lead first, so that a lead which divides another of this step retires it.
    Arrays.sort(pivots);
    Arrays.stream(pivots).forEach(tails::clear);
    int[] support = tails.stream().toArray();
    record(
        IntStream.range(0, rank).map(echelon::origin).mapToObj(rows::get).toList(),
        Arrays.stream(pivots).map(trial.irreducible()::get).toArray(),
        Arrays.stream(support).map(trial.irreducible()::get).toArray(),
        Arrays.stream(pivots).map(pivot -> -Arrays.binarySearch(support, pivot) - 1).toArray());
  }

  private void markNonZero(int start, int width, BitSet columns) {
    for (int i = columns.nextClearBit(0); i < width; i = columns.nextClearBit(i + 1)) {
      if (workspace.result[start + i] != 0) {
        columns.set(i);
      }
    }
  }

  private void record(List<Row> rows, int[] leads, int[] support, int[] firsts) {
    ReductionPlanner planner = new ReductionPlanner(monomials, basis, run);
    Reduction reduction = planner.plan(rows);
    int[] order = planner.placesOf(IntStream.concat(Arrays.stream(support), Arrays.stream(leads)));
    TraceStep step = new TraceStep(reduction.ordered(order), support.length, firsts, memoryUsed);
    run.budget().spend(step.multiplyAdds() / 1e3 + (double) rows.size() * order.length / 10);
    memoryUsed = step.end();
    workspace.reserveMemory(memoryUsed);
    workspace.reserve(step);
    step.replay(field, Kernels.forWork(step.multiplyAdds()), workspace);
    for (int i = 0; i < leads.length; i++) {
      basis.add(new Rule(leads[i], steps.size(), support, firsts[i], step.address(i)));
    }
    steps.add(step);
  }
}
