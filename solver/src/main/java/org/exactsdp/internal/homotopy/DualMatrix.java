package org.exactsdp.internal.homotopy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.homotopy.limits.ModularPoints;
import org.exactsdp.internal.homotopy.limits.RationalPoints;
import org.exactsdp.internal.homotopy.sampling.PrimeConsensus;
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
  /** The most free parameters for which solutions are tried one by one. */
  private static final int MOST_PARAMETERS = 3;

  private static final int[] STEP_BITS = {0, 4, 8, 16, 32, 64, -4, -8};

  /**
   * The solutions Z0 + s1 K1 + ... + sk Kk.
   *
   * @param parameters k, or -1 if there is no solution
   * @param coordinates x, Z0, K1, ..., Kk
   */
  private record Solved(int parameters, Parametrization coordinates) {}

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
    this.lucky = PrimeConsensus.of(run, this::solve, Solved::parameters);
  }

  /** Tells whether there are solutions that {@link #semidefinitePair} does not try. */
  boolean hasMany() {
    return lucky.parameters > 0;
  }

  /**
   * Returns x and a positive semidefinite Z, if the only solution or one of a few simple ones is.
   */
  Optional<AlgebraicPoint> semidefinitePair() {
    if (lucky.parameters < 0 || lucky.parameters > MOST_PARAMETERS) {
      return Optional.empty();
    }
    AlgebraicPoint all =
        new ModularPoints(
                field -> {
                  Solved solved = solve(field);
                  if (solved.parameters != lucky.parameters) {
                    throw new UnluckyException("the dual's equations lose rank");
                  }
                  return solved.coordinates;
                },
                lucky.coordinates)
            .overQ("the dual matrix", run)
            .conjugate(x.interval());
    RealPoint point = new RealPoint(all, run);
    for (List<Rational> steps : steps()) {
      AffineMap line = selection(steps, all.coordinates().size());
      List<Block> blocks =
          sdp.multiplierBlocks(sdp.variableCount()).stream().map(z -> z.map(line::pull)).toList();
      if (point.areSemidefinite(blocks)) {
        return Optional.of(Reals.map(all, line.coordinates()));
      }
    }
    return Optional.empty();
  }

  /**
   * Far points in each orthant, since without an interior point the optimal duals are unbounded.
   */
  private Set<List<Rational>> steps() {
    Set<List<Rational>> steps = new LinkedHashSet<>();
    for (int bits : STEP_BITS) {
      Rational length = Rational.of(new BigDecimal(Math.scalb(1.0, bits)));
      for (int signs = 0; signs < Math.pow(3, lucky.parameters); signs++) {
        List<Rational> step = new ArrayList<>();
        for (int rest = signs; step.size() < lucky.parameters; rest /= 3) {
          step.add(length.multiply(Rational.of((rest + 1) % 3 - 1)));
        }
        steps.add(step);
      }
    }
    return steps;
  }

  /** Returns (x, Z0 + s1 K1 + ...) as a linear function of (x, Z0, K1, ...). */
  private AffineMap selection(List<Rational> steps, int coordinates) {
    int n = sdp.variableCount();
    int size = n + sdp.entryCount();
    List<SparseVector> sums = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      SparseVector.Sum sum = new SparseVector.Sum();
      sum.add(i + 1, Scalar.ONE);
      for (int k = 0; i >= n && k < steps.size(); k++) {
        sum.add(i + 1 + (k + 1) * sdp.entryCount(), Scalar.of(steps.get(k)));
      }
      sums.add(sum.build());
    }
    return new AffineMap(coordinates, sums);
  }

  private Solved solve(PrimeField field) {
    Parametrization point = RationalPoints.of(x).modulo(field);
    QuotientRing ring = new QuotientRing(field, point.q());
    List<double[][]> rows = equations(point);
    int unknowns = sdp.entryCount();
    List<Integer> pivots = RingElimination.reduce(ring, rows, unknowns + 1, run);
    if (pivots.contains(unknowns)) {
      return new Solved(-1, point);
    }
    List<Integer> free = new ArrayList<>(IntStream.rangeClosed(0, unknowns).boxed().toList());
    free.removeAll(pivots);
    // The right-hand side gives Z0, and each free column a K.
    Collections.rotate(free, 1);
    List<double[]> coordinates = new ArrayList<>(List.of(point.coordinates()));
    for (int column : free) {
      for (int entry = 0; entry < unknowns; entry++) {
        int row = pivots.indexOf(entry);
        coordinates.add(
            row >= 0 ? rows.get(row)[column] : entry == column ? new double[] {-1} : new double[0]);
      }
    }
    return new Solved(
        free.size() - 1,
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
}
