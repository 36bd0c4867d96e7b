package org.exactsdp.internal.homotopy.lifting;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.homotopy.lifting.LagrangeSystem.Layout;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * From the seeds of critical points to all the unknowns of a Lagrange system, by linear algebra
 * modulo q. Points that do not have exactly the system's ranks on its chart fall away.
 */
final class LagrangeCompletion {
  private final LagrangeSystem system;
  private final PrimeField field;
  private final Parametrization seeds;
  private final double epsilon;
  private final double[][] unknowns;
  private final Random random;

  /** Its modulus loses the roots that fall away. What was computed before stays true. */
  private QuotientRing ring;

  private LagrangeCompletion(LagrangeSystem system, Parametrization given, double epsilon) {
    this.system = system;
    this.field = given.field();
    this.seeds = new Parametrization(field, given.q(), new double[] {1}, given.coordinates());
    this.epsilon = epsilon;
    this.unknowns = Arrays.copyOf(seeds.numerators(), system.unknowns());
    this.random = new Random(field.prime());
    this.ring = new QuotientRing(field, given.q());
  }

  /** Returns the seeds of points (x, Z): Z in the rows ι is the symmetric part of z's triangle. */
  static Parametrization seedsOf(LagrangeSystem system, Parametrization primalDual) {
    int n = system.variables();
    double[][] affines = new double[system.seeds()][primalDual.numerators().length + 1];
    for (int i = 0; i < n; i++) {
      affines[i][i + 1] = 1;
    }
    int offset = n + 1;
    for (Layout block : system.blocks()) {
      for (int i = 0; i < block.iota().size(); i++) {
        for (int j = 0; j <= i; j++) {
          int entry = offset + SymmetricMatrix.index(block.iota().get(i), block.iota().get(j));
          affines[block.triangleAt(i, j) - 1][entry] = i == j ? 1 : 2;
        }
      }
      offset += SymmetricMatrix.index(block.size(), 0);
    }
    return primalDual.map(affines);
  }

  static Parametrization of(LagrangeSystem system, Parametrization seeds, double epsilon) {
    if (seeds.degree() > 0) {
      LagrangeCompletion completion = new LagrangeCompletion(system, seeds, epsilon);
      if (system.blocks().stream().allMatch(completion::complete)) {
        QuotientRing ring = completion.ring;
        return new Parametrization(
            seeds.field(),
            ring.modulus(),
            new double[] {1},
            Arrays.stream(completion.unknowns).map(ring::reduce).toArray(double[][]::new));
      }
    }
    return Union.noPoints(seeds.field(), system.unknowns());
  }

  /** Returns false when no point is left, as the steps below do. */
  private boolean complete(Layout block) {
    List<Integer> order = Stream.concat(block.rest().stream(), block.iota().stream()).toList();
    int rank = block.rest().size();
    double[][][] a = new double[order.size()][order.size()][];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j <= i; j++) {
        a[i][j] =
            seeds.numeratorOf(system.entryAt(field, block, order.get(i), order.get(j), epsilon));
        a[j][i] = a[i][j];
      }
    }
    double[][][] rows = mixed(a, rank);
    if (!eliminate(rows) || !keepWhereSchurComplementVanishes(a, rows)) {
      return false;
    }
    int corank = block.iota().size();
    for (int i = 0; i < rank; i++) {
      for (int j = corank - 1; j >= 0; j--) {
        unknowns[block.kernelAt(i, j) - 1] = Polynomials.scale(field, rows[i][rank + j], -1);
        // The gradient in Y says that z lies in the kernel, so it is Y times its own triangle.
        double[] z = {};
        for (int k = j; k < corank; k++) {
          z = minusProduct(z, rows[i][rank + k], unknowns[block.triangleAt(k, j) - 1]);
        }
        unknowns[block.multiplierAt(i, j) - 1] = z;
      }
    }
    return true;
  }

  /** In random combinations of the first rows, a pivot is 0 only where the determinant is. */
  private double[][][] mixed(double[][][] a, int rank) {
    double[][][] rows = new double[rank][a.length][0];
    for (double[][] row : rows) {
      for (int k = 0; k < rank; k++) {
        double weight = field.randomUnit(random);
        for (int j = 0; j < row.length; j++) {
          row[j] = Polynomials.addMultiple(field, row[j], weight, a[k][j]);
        }
      }
    }
    return rows;
  }

  /** Gauss-Jordan elimination, which leaves -Y to the right of the square part. */
  private boolean eliminate(double[][][] rows) {
    for (int k = 0; k < rows.length; k++) {
      double[] inverse;
      try {
        inverse = ring.inverse(rows[k][k]);
      } catch (UnluckyException zeroDivisor) {
        double[] singular = Polynomials.gcd(field, ring.modulus(), rows[k][k]);
        if (!keep(Polynomials.quotient(field, ring.modulus(), singular))) {
          return false;
        }
        inverse = ring.inverse(rows[k][k]);
      }
      for (int j = k + 1; j < rows[k].length; j++) {
        rows[k][j] = ring.multiply(rows[k][j], inverse);
        for (int i = 0; i < rows.length; i++) {
          if (i != k) {
            rows[i][j] = ring.reduce(minusProduct(rows[i][j], rows[i][k], rows[k][j]));
          }
        }
      }
    }
    return true;
  }

  private boolean keepWhereSchurComplementVanishes(double[][][] a, double[][][] rows) {
    for (int i = rows.length; i < a.length; i++) {
      for (int j = rows.length; j <= i; j++) {
        double[] entry = a[i][j];
        for (int k = 0; k < rows.length; k++) {
          entry = minusProduct(entry, a[i][k], rows[k][j]);
        }
        if (!keep(Polynomials.gcd(field, ring.modulus(), ring.reduce(entry)))) {
          return false;
        }
      }
    }
    return true;
  }

  private double[] minusProduct(double[] sum, double[] left, double[] right) {
    return Polynomials.subtract(field, sum, Polynomials.multiply(field, left, right));
  }

  private boolean keep(double[] factor) {
    if (factor.length > 1 && factor.length <= ring.degree()) {
      ring = new QuotientRing(field, factor);
    }
    return factor.length > 1;
  }
}
