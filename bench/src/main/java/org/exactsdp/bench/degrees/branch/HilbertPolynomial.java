package org.exactsdp.bench.degrees.branch;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.run.Run;

/**
 * For one b, the linear function of a that h(a, b) ends in. Here h(a, b) is the dimension of the
 * span of the products f g u on a branch: f of degree a in (ε, x), g of degree b in (ε, x, Y, z),
 * and u affine in (Y, z). By Riemann-Roch, a step in a adds the degree in (ε, x), and a step in b
 * the degree in all the unknowns. The factor u separates the branches that cross in (ε, x).
 *
 * @param slope what one more degree adds
 * @param constant the value that the line has at a = 0
 * @param reached the last dimension that was computed
 */
record HilbertPolynomial(int slope, int constant, int reached) {
  /**
   * Raises a until products with ε alone give all of the next degree. From then on the slope can
   * only fall, and it is final once it is the number of points in a fibre.
   *
   * @param isFibre tells that from the slope before and the slope now
   */
  static HilbertPolynomial of(
      Branch branch, int b, BiPredicate<Integer, Integer> isFibre, SeriesRing ring, Run run) {
    Forms inX = new Forms(branch.primal(), ring, run.random());
    Forms inAll =
        new Forms(
            Stream.concat(branch.primal().stream(), branch.dual().stream()).toList(),
            ring,
            run.random());
    SeriesSpan span = new SeriesSpan(ring, run);
    List<double[]> generators = List.of(new double[] {1});
    Forms inDual = new Forms(branch.dual(), ring, run.random());
    generators = inDual.multiples(generators, b == 0 ? span : new SeriesSpan(ring, run));
    for (int i = 1; i <= b; i++) {
      generators = inAll.multiples(generators, i == b ? span : new SeriesSpan(ring, run));
    }
    int previousSlope = 0;
    for (int a = 1; ; a++) {
      int before = span.dimension();
      span.addShifts();
      generators = generators.isEmpty() ? generators : inX.multiples(generators, span);
      int slope = span.dimension() - before;
      run.progress("h(" + a + ", " + b + ") = " + span.dimension());
      if (generators.isEmpty() && isFibre.test(previousSlope, slope)) {
        return new HilbertPolynomial(slope, span.dimension() - a * slope, span.dimension());
      }
      previousSlope = slope;
    }
  }

  /** The affine functions of some coordinates. */
  private static final class Forms {
    /** A product of few generators is cheap, and nearly always new while anything is. */
    private static final int FEW = 3;

    /** So many products of all generators must be old before the space counts as full. */
    private static final int PROBES = 6;

    private final SeriesRing ring;
    private final Random random;
    private final List<double[]> transforms;

    Forms(List<double[]> coordinates, SeriesRing ring, Random random) {
      this.ring = ring;
      this.random = random;
      transforms =
          Stream.concat(Stream.of(new double[] {1}), coordinates.stream())
              .map(ring::transform)
              .toList();
    }

    /** Adds all products with the generators to a space, and returns enough to span what is new. */
    List<double[]> multiples(List<double[]> generators, SeriesSpan span) {
      List<double[]> found = new ArrayList<>();
      Supplier<List<double[]>> few =
          () -> random.ints(FEW, 0, generators.size()).mapToObj(generators::get).toList();
      int rows = Math.min(SeriesBlock.MOST_ROWS, generators.size() * transforms.size());
      while (add(PROBES, () -> generators, span, found) > 0) {
        for (int added = rows; added == rows; ) {
          added = add(rows, few, span, found);
        }
      }
      return found;
    }

    private int add(
        int rows, Supplier<List<double[]>> generators, SeriesSpan span, List<double[]> found) {
      List<double[]> products =
          Stream.generate(
                  () -> ring.multiply(combination(generators.get()), combination(transforms)))
              .limit(rows)
              .toList();
      int added = span.add(SeriesBlock.of(products));
      if (added > 0) {
        found.addAll(products);
      }
      return added;
    }

    private double[] combination(List<double[]> rows) {
      PrimeField field = ring.field();
      double[] sum = new double[rows.get(0).length];
      Kernels kernels = Kernels.forWork((long) sum.length * rows.size());
      for (double[] row : rows) {
        kernels.addMultiple(field, sum, 0, sum.length, field.randomUnit(random), row, 0);
      }
      return sum;
    }
  }
}
