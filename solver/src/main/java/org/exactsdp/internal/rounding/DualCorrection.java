package org.exactsdp.internal.rounding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.run.Run;

/**
 * Makes a rounded multiplier meet its equations exactly, by changing one entry for each. Gaussian
 * elimination in doubles picks entries that need to change little, and that few equations share.
 */
final class DualCorrection {
  /** A pivot may be so much smaller than the largest entry of its row, if it is rarer. */
  private static final double THRESHOLD = 0.1;

  /** A row of which less is left is lost to rounding errors. */
  private static final double NOISE = 1e-9;

  private static final Scalar TWO = Scalar.of(2);

  private record Entry(int block, int row, int column, SparseVector function) {}

  /** An equation in doubles, by the numbers of its entries. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Row(int[] entries, double[] values, int pivot, double lead) {}

  private final SparseSdp sdp;
  private final Run run;
  private final List<Entry> chosen;

  DualCorrection(SparseSdp sdp, ApproximateSolution estimate, Run run) {
    this.sdp = sdp;
    this.run = run;
    List<Entry> entries = new ArrayList<>();
    for (int b = 0; b < sdp.blocks().size(); b++) {
      Block block = sdp.blocks().get(b);
      for (int i = 0; i < block.size(); i++) {
        for (int j = 0; j <= i; j++) {
          if (!block.get(i, j).isConstant()) {
            entries.add(new Entry(b, i, j, block.get(i, j).linear()));
          }
        }
      }
    }
    chosen = choose(entries, equations(entries, estimate));
  }

  /** Returns the equations in the units of the equilibrated program, the shortest first. */
  private List<Row> equations(List<Entry> entries, ApproximateSolution estimate) {
    int[] lengths = new int[sdp.variableCount()];
    for (Entry entry : entries) {
      for (int k = 0; k < entry.function.count(); k++) {
        lengths[entry.function.place(k) - 1]++;
      }
    }
    List<Row> rows = new ArrayList<>();
    for (int length : lengths) {
      rows.add(new Row(new int[length], new double[length], -1, 0));
    }
    for (int e = 0; e < entries.size(); e++) {
      Entry entry = entries.get(e);
      for (int k = 0; k < entry.function.count(); k++) {
        int i = entry.function.place(k) - 1;
        int place = --lengths[i];
        rows.get(i).entries[place] = e;
        rows.get(i).values[place] =
            estimate.scaled(entry.block, entry.row, entry.column, i, entry.function.value(k));
      }
    }
    rows.sort(Comparator.comparingInt(row -> row.entries.length));
    return rows;
  }

  /** Returns all entries if the equations are too nearly dependent for doubles to choose. */
  private List<Entry> choose(List<Entry> entries, List<Row> equations) {
    List<Row> reduced = new ArrayList<>();
    List<Entry> pivots = new ArrayList<>();
    double[] work = new double[entries.size()];
    BitSet touched = new BitSet();
    for (Row equation : equations) {
      run.checkAlive();
      add(equation, 1, work, touched);
      for (Row earlier : reduced) {
        if (work[earlier.pivot] != 0) {
          add(earlier, -work[earlier.pivot] / earlier.lead, work, touched);
          work[earlier.pivot] = 0;
        }
      }
      Row row = collect(entries, work, touched);
      if (!(Math.abs(row.lead) > NOISE)) {
        return entries;
      }
      reduced.add(row);
      pivots.add(entries.get(row.pivot));
    }
    return pivots;
  }

  private static void add(Row row, double factor, double[] work, BitSet touched) {
    for (int k = 0; k < row.entries.length; k++) {
      work[row.entries[k]] += factor * row.values[k];
      touched.set(row.entries[k]);
    }
  }

  /** Takes the row out of the work space, and picks its pivot. */
  private Row collect(List<Entry> entries, double[] work, BitSet touched) {
    int[] places = new int[touched.cardinality()];
    double[] values = new double[places.length];
    double largest = 0;
    for (int k = 0, e = touched.nextSetBit(0); e >= 0; k++, e = touched.nextSetBit(e + 1)) {
      places[k] = e;
      values[k] = work[e];
      largest = Math.max(largest, Math.abs(work[e]));
      work[e] = 0;
    }
    touched.clear();
    int pivot = -1;
    double lead = 0;
    double best = 0;
    for (int k = 0; k < places.length; k++) {
      double size = Math.abs(values[k]) / largest;
      int sharers = entries.get(places[k]).function.count();
      double merit = (1 + size / 2) / sharers;
      if (size >= THRESHOLD && merit > best) {
        best = merit;
        pivot = places[k];
        lead = values[k];
      }
    }
    return new Row(places, values, pivot, lead);
  }

  /** Returns matrices with &lt;Ai, Z&gt; = ℓi; empty if the chosen entries cannot make it so. */
  Optional<List<Matrix>> corrected(List<Matrix> z) {
    SparseVector slack = sdp.slack(z);
    if (slack.isConstant()) {
      return Optional.of(z);
    }
    SparseVector.Sum[] sums = new SparseVector.Sum[sdp.variableCount()];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = new SparseVector.Sum();
      sums[i].add(0, slack.get(i + 1).negate());
    }
    for (int u = 0; u < chosen.size(); u++) {
      SparseVector function = chosen.get(u).function;
      for (int k = 0; k < function.count(); k++) {
        sums[function.place(k) - 1].add(u + 1, function.value(k));
      }
    }
    List<SparseVector> equations = new ArrayList<>();
    for (SparseVector.Sum sum : sums) {
      equations.add(sum.build());
    }
    return LinearSystem.prepare(chosen.size(), equations, run)
        .solution(free -> Scalar.ZERO)
        .map(changes -> changed(z, changes));
  }

  private List<Matrix> changed(List<Matrix> z, List<Scalar> changes) {
    Scalar[][] triangles = new Scalar[z.size()][];
    for (int b = 0; b < triangles.length; b++) {
      triangles[b] = new Scalar[SymmetricMatrix.index(z.get(b).rows(), 0)];
    }
    for (int u = 0; u < chosen.size(); u++) {
      Entry entry = chosen.get(u);
      // An entry off the diagonal counts twice.
      Scalar change = entry.row == entry.column ? changes.get(u) : changes.get(u).divide(TWO);
      triangles[entry.block][SymmetricMatrix.index(entry.row, entry.column)] =
          z.get(entry.block).get(entry.row, entry.column).add(change);
    }
    List<Matrix> result = new ArrayList<>();
    for (int b = 0; b < triangles.length; b++) {
      Matrix old = z.get(b);
      Scalar[] own = triangles[b];
      result.add(
          Matrix.symmetric(
              old.rows(),
              (i, j) ->
                  Objects.requireNonNullElse(own[SymmetricMatrix.index(i, j)], old.get(i, j))));
    }
    return result;
  }
}
