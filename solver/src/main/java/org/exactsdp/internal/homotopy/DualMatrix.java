package org.exactsdp.internal.homotopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.homotopy.limits.ModularPoints;
import org.exactsdp.internal.homotopy.limits.RationalPoints;
import org.exactsdp.internal.homotopy.sampling.Agreement;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * Solves A(x) Z = 0, &lt;Ai, Z&gt; = ℓi for Z at a known algebraic x, by linear algebra in its
 * field.
 */
final class DualMatrix {
  /**
   * The solutions.
   *
   * @param parameters their dimension, or -1 if there are none
   * @param pair x, and then Z if there is just one
   */
  private record Solved(int parameters, Parametrization pair) {}

  private final ExpandedSdp expanded;
  private final SparseSdp sdp;
  private final List<SparseVector> pairings;
  private final AlgebraicPoint x;
  private final Run run;
  private final Solved lucky;

  DualMatrix(ExpandedSdp expanded, AlgebraicPoint x, Run run) {
    this.expanded = expanded;
    this.sdp = expanded.rational();
    this.pairings = sdp.pairings();
    this.x = x;
    this.run = run;
    this.lucky = Agreement.of(run, this::solve, Solved::parameters);
  }

  boolean hasMany() {
    return lucky.parameters > 0;
  }

  /** Returns x and Z, if there is just one Z and that is semidefinite. */
  Optional<AlgebraicPoint> semidefinitePair() {
    if (lucky.parameters != 0) {
      return Optional.empty();
    }
    AlgebraicPoint all =
        new ModularPoints(
                field -> {
                  Solved solved = solve(field);
                  if (solved.parameters != lucky.parameters) {
                    throw new UnluckyException("the dual's equations lose rank");
                  }
                  return solved.pair;
                },
                lucky.pair)
            .overQ("the dual matrix", run)
            .conjugate(x.interval());
    return Optional.of(all)
        .filter(
            pair ->
                new RealPoint(pair, run)
                    .areSemidefinite(sdp.multiplierBlocks(sdp.variableCount())));
  }

  /** Since q is irreducible, an entry is 0 or invertible at all but a few primes. */
  private Solved solve(PrimeField field) {
    Parametrization point = RationalPoints.of(x).modulo(field);
    QuotientRing ring = new QuotientRing(field, point.q());
    List<double[][]> rows = equations(point);
    int unknowns = sdp.entryCount();
    int rank = 0;
    for (int column = 0; column <= unknowns; column++) {
      int pivot = rank;
      while (pivot < rows.size() && rows.get(pivot)[column].length == 0) {
        pivot++;
      }
      if (pivot < rows.size() && column == unknowns) {
        return new Solved(-1, point);
      }
      if (pivot < rows.size()) {
        Collections.swap(rows, rank, pivot);
        eliminate(ring, rows, rank++, column);
      }
    }
    if (rank < unknowns) {
      return new Solved(unknowns - rank, point);
    }
    List<double[]> coordinates = new ArrayList<>(List.of(point.coordinates()));
    rows.subList(0, rank).forEach(row -> coordinates.add(row[unknowns]));
    return new Solved(
        0,
        new Parametrization(
            field, point.q(), new double[] {1}, coordinates.toArray(double[][]::new)));
  }

  /** Each row has the coefficients of Z's entries and then the right-hand side. */
  private List<double[][]> equations(Parametrization point) {
    PrimeField field = point.field();
    List<double[][]> rows = new ArrayList<>();
    double[][] coordinates = expanded.degree() == 1 ? new double[0][] : point.coordinates();
    for (int i = 1; i <= expanded.exact().variableCount(); i++) {
      double[][] row = new double[sdp.entryCount() + 1][0];
      for (int power = 0; power < expanded.degree(); power++) {
        double[] unit = power == 0 ? new double[] {1} : coordinates[expanded.place(power, 0) - 1];
        int place = expanded.place(power, i);
        // The right-hand side follows the entries.
        double[] parts = Arrays.copyOf(pairings.get(place).modulo(field), row.length + 1);
        parts[row.length] = sdp.objective().get(place).modulo(field);
        Arrays.setAll(row, e -> Polynomials.addMultiple(field, row[e], parts[e + 1], unit));
      }
      rows.add(row);
    }
    int offset = 0;
    for (Block block : sdp.blocks()) {
      int size = block.size();
      double[][] entries =
          block.entries().stream()
              .map(entry -> point.numeratorOf(entry.modulo(field)))
              .toArray(double[][]::new);
      for (int entry = 0; entry < size * size; entry++) {
        double[][] row = new double[sdp.entryCount() + 1][0];
        for (int k = 0; k < size; k++) {
          row[offset + SymmetricMatrix.index(k, entry % size)] =
              entries[SymmetricMatrix.index(entry / size, k)];
        }
        rows.add(row);
      }
      offset += entries.length;
    }
    return rows;
  }

  private static void eliminate(QuotientRing ring, List<double[][]> rows, int pivot, int column) {
    double[][] source = rows.get(pivot);
    double[] inverse = ring.inverse(source[column]);
    Arrays.setAll(source, i -> ring.multiply(source[i], inverse));
    for (int other = 0; other < rows.size(); other++) {
      double[][] row = rows.get(other);
      double[] factor = row[column];
      for (int i = column; other != pivot && factor.length > 0 && i < row.length; i++) {
        row[i] = Polynomials.subtract(ring.field(), row[i], ring.multiply(factor, source[i]));
      }
    }
  }
}
