package org.exactsdp.internal.explanation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Conflict;
import org.exactsdp.Constraint;
import org.exactsdp.DualCertificate;
import org.exactsdp.Solution;
import org.exactsdp.StatedConstraint;
import org.exactsdp.internal.decision.Decision;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.run.Run;

/**
 * The deletion filter: drops constraints for as long as the rest stay infeasible. It drops first
 * those that a certificate does not use, then long runs of them, and at last each alone.
 */
public final class ConflictSearch {
  private final Statements statements;
  private final ConstraintSubsets subsets;
  private final Run run;
  private BitSet kept = new BitSet();
  private Optional<DualCertificate> proof = Optional.empty();

  private ConflictSearch(Statements statements, Run run) {
    this.statements = statements;
    this.subsets = new ConstraintSubsets(statements);
    this.run = run;
    kept.set(0, statements.constraints().size());
  }

  public static Conflict find(Statements statements, Solution.Infeasible verdict, Run run) {
    ConflictSearch search = new ConflictSearch(statements, run);
    BitSet all = search.kept;
    if (!verdict.certificate().map(search::used).filter(search::narrowTo).isPresent()
        && !search.narrowTo(all)) {
      throw new IllegalArgumentException("the program is feasible, so no constraints clash");
    }
    for (int length = Math.max(1, search.kept.cardinality() / 2); length > 0; length /= 2) {
      search.dropRuns(length);
    }
    SortedMap<Integer, StatedConstraint> clash = new TreeMap<>();
    search.kept.stream().forEach(place -> clash.put(place, statements.constraints().get(place)));
    return new Conflict(clash, search.proof.orElseThrow());
  }

  private void dropRuns(int length) {
    int[] places = kept.stream().toArray();
    for (int from = 0; from < places.length; from += length) {
      run.progress("narrowing the conflict, now of " + kept.cardinality() + " constraints");
      BitSet rest = (BitSet) kept.clone();
      rest.clear(places[from], places[Math.min(from + length, places.length) - 1] + 1);
      if (!rest.equals(kept)) {
        narrowTo(rest);
      }
    }
  }

  /** Keeps only these constraints, or fewer, if they clash. */
  private boolean narrowTo(BitSet stated) {
    if (!(Decision.solve(subsets.question(subsets.rows(stated)), run)
        instanceof Solution.Infeasible clash)) {
      return false;
    }
    kept = stated;
    proof = clash.certificate();
    BitSet used = used(proof.orElseThrow());
    if (!used.equals(kept)) {
      narrowTo(used);
    }
    return true;
  }

  /** Returns the kept constraints that a certificate of theirs uses; it may use any equality. */
  private BitSet used(DualCertificate certificate) {
    List<AlgebraicPoint> chain = new ArrayList<>(certificate.algebraicReductions());
    chain.add(certificate.multiplier());
    IntPredicate nonZero =
        k ->
            certificate.reductions().stream().anyMatch(z -> !z.get(k).isZero())
                || chain.stream()
                    .flatMap(z -> z.coordinates().get(k).stream())
                    .anyMatch(c -> c.signum() != 0);
    BitSet rows = subsets.rows(kept);
    Iterator<Block> cones =
        SparseProgram.forMultipliersOf(
                subsets.question(rows), certificate.multiplier().coordinates().size())
            .sdp()
            .blocks()
            .iterator();
    int next = 0;
    for (int row : rows.stream().toArray()) {
      if (statements.program().constraints().get(row).kind() != Constraint.Kind.EQUALITY) {
        int first = next;
        next += cones.next().entries().size();
        rows.set(row, IntStream.range(first, next).anyMatch(nonZero));
      }
    }
    BitSet used = new BitSet();
    kept.stream()
        .filter(stated -> statements.rowsOf(stated).anyMatch(rows::get))
        .forEach(used::set);
    return used;
  }
}
