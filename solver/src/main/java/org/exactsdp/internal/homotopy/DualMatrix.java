package org.exactsdp.internal.homotopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Pencil;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.modular.Polynomials;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.QuotientRing;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/** Solves A(x) Z = 0, &lt;Ai, Z&gt; = ℓi for Z at a known algebraic x, by linear algebra in its field. */
public final class DualMatrix {
  /** How many solutions there are. */
  public enum Count { NONE, ONE, MANY }

  private record Solved(Count count, Parametrization z) {}

  private final Sdp sdp;
  private final AlgebraicPoint x;
  private final Run run;
  private final Solved lucky;

  public DualMatrix(Sdp sdp, AlgebraicPoint x, Run run) {
    this.sdp = sdp;
    this.x = x;
    this.run = run;
    this.lucky = Agreement.of(run, this::solve, Solved::count);
  }

  public Count count() { return lucky.count; }

  /** Returns x and the only solution, over one denominator. It need not be semidefinite. */
  public AlgebraicPoint onlyPair() {
    RationalPoints pairs = RationalPoints.reconstruct(field -> {
      Solved solved = solve(field);
      if (solved.count != Count.ONE) {
        throw new UnluckyException("the dual's equations lose rank");
      }
      return solved.z;
    }, x.degree(), lucky.z.numerators().length, "the dual matrix", run);
    return pairs.irreducible(pairs.at(x.interval(), run), List.of(pairs.q()), run);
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
      if (pivot < rows.size()) {
        if (column == unknowns) {
          return new Solved(Count.NONE, point);
        }
        Collections.swap(rows, rank, pivot);
        eliminate(ring, rows, rank++, column);
      }
    }
    if (rank < unknowns) {
      return new Solved(Count.MANY, point);
    }
    double[][] pair = Arrays.copyOf(point.coordinates(), sdp.variableCount() + unknowns);
    for (int i = 0; i < unknowns; i++) {
      pair[sdp.variableCount() + i] = rows.get(i)[unknowns];
    }
    return new Solved(Count.ONE, new Parametrization(field, point.q(), new double[] {1}, pair));
  }

  /** Each row has the coefficients of Z's entries and then the right-hand side. */
  private List<double[][]> equations(Parametrization point) {
    PrimeField field = point.field();
    List<double[][]> rows = new ArrayList<>();
    for (int i = 1; i <= sdp.variableCount(); i++) {
      rows.add(Stream.concat(sdp.pairingWith(i).stream(), Stream.of(sdp.objective().get(i)))
          .map(coefficient -> Polynomials.trim(new double[] {field.of(coefficient)})).toArray(double[][]::new));
    }
    int offset = 0;
    for (Pencil block : sdp.blocks()) {
      int size = block.size();
      double[][] entries = Pencils.entries(block).stream().map(entry -> point.numeratorOf(field.of(entry))).toArray(double[][]::new);
      for (int entry = 0; entry < size * size; entry++) {
        double[][] row = new double[sdp.entryCount() + 1][0];
        for (int k = 0; k < size; k++) {
          row[offset + SymmetricMatrix.index(k, entry % size)] = entries[SymmetricMatrix.index(entry / size, k)];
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
