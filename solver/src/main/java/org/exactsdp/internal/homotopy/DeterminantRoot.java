package org.exactsdp.internal.homotopy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.RealRoots;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.homotopy.cost.Forecast;
import org.exactsdp.internal.homotopy.limits.ModularPoints;
import org.exactsdp.internal.homotopy.limits.RationalPoints;
import org.exactsdp.internal.homotopy.sampling.Interpolation;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The optimum of a rational program in one variable. It is a root of the determinant of a singular
 * block, and Z is a multiple of the residue of that block's inverse, whatever the root's order.
 */
final class DeterminantRoot {
  private static final int MOST_ROWS = 120;

  /** Roots within so many leading bits of the guess are tried first. */
  private static final int NEAR_BITS = 13;

  private final SparseSdp sdp;
  private final int singular;
  private final Block block;
  private final Run run;

  private DeterminantRoot(SparseSdp sdp, int singular, Run run) {
    this.sdp = sdp;
    this.singular = singular;
    this.block = sdp.blocks().get(singular);
    this.run = run;
  }

  /** Returns the smallest singular block, if this method takes the program. */
  static Optional<Integer> block(SparseSdp sdp, int[] ranks) {
    int[] sizes = sdp.blockSizes();
    return sdp.variableCount() != 1 || !sdp.field().isRationals()
        ? Optional.empty()
        : IntStream.range(0, sizes.length)
            .filter(b -> ranks[b] < sizes[b] && sizes[b] <= MOST_ROWS)
            .boxed()
            .min(Comparator.comparingInt(b -> sizes[b]));
  }

  /** Returns the root at which the block and its multiplier look semidefinite. */
  static Optional<AlgebraicPair> pair(SparseSdp sdp, int singular, Rational guess, Run run) {
    try {
      return new DeterminantRoot(sdp, singular, run).near(guess);
    } catch (UnluckyException noInterior) {
      return Optional.empty();
    }
  }

  private Optional<AlgebraicPair> near(Rational guess) {
    double work = Forecast.adjugate(block.size());
    run.budget().spend(run.quorum() * work);
    RationalPoints roots =
        ModularPoints.of(this::modulo, run).costing(work).overQ("the roots of a determinant", run);
    int bits = NEAR_BITS - (guess.isZero() ? 0 : Dyadics.log2(guess));
    Rational radius = Dyadics.powerOfTwo(-bits);
    Rational middle = Dyadics.scale(Rational.of(Dyadics.floor(guess, -bits - 2)), -bits - 2);
    Interval window = new Interval(middle.subtract(radius), middle.add(radius));
    return optimal(
            RealRoots.isolate(roots.q(), window, run).stream()
                .map(root -> roots.at(root, run))
                .toList())
        .or(() -> optimal(roots.realPoints(run)))
        .map(real -> real.irreducible(roots.factors(run), run))
        .map(point -> AlgebraicPair.of(ExpandedSdp.of(sdp), value(point), point));
  }

  /** A lone candidate is left to the caller's check. */
  private Optional<RationalPoints.Real> optimal(List<RationalPoints.Real> candidates) {
    Block multiplier = sdp.multiplierBlocks(1).get(singular);
    return candidates.stream()
        .filter(
            real ->
                candidates.size() == 1
                    || Stream.of(block, multiplier).noneMatch(real.point()::surelyNotSemidefinite))
        .findFirst();
  }

  private AlgebraicNumber value(AlgebraicPoint point) {
    AlgebraicNumber x =
        point.degree() == 1
            ? AlgebraicNumber.of(new RealPoint(point, run).rational(SparseVector.unit(1)))
            : new AlgebraicNumber(point.q(), point.interval());
    return Reals.affineImage(
        x, sdp.objective().get(1).rational(), sdp.objective().get(0).rational());
  }

  /** As &lt;A1, adj A&gt; is the determinant's slope, ℓ1 adj A over that slope is a multiplier. */
  private Parametrization modulo(PrimeField field) {
    int size = block.size();
    double[][] pencil =
        block.entries().stream()
            .map(entry -> Arrays.copyOf(entry.modulo(field), 2))
            .toArray(double[][]::new);
    double[] nodes =
        new Random(field.prime())
            .ints(1, field.prime() / 2)
            .distinct()
            .limit(size + 1L)
            .asDoubleStream()
            .toArray();
    double[] vanishing = Interpolation.vanishingAt(field, nodes);
    int first = 1 + sdp.withBlocks(sdp.blocks().subList(0, singular)).entryCount();
    double[][] sums = new double[1 + sdp.entryCount()][0];
    double[] determinant = {};
    double cost = sdp.objective().get(1).modulo(field);
    for (double node : nodes) {
      run.checkAlive();
      double[][] a = new double[size][size];
      for (int k = 0; k < size * size; k++) {
        double[] entry = pencil[SymmetricMatrix.index(k / size, k % size)];
        a[k / size][k % size] = field.reduce(entry[0] + node * entry[1]);
      }
      double[] lagrange = Interpolation.withoutRoot(field, vanishing, node);
      double weight = field.divide(invert(field, a), Polynomials.evaluate(field, lagrange, node));
      determinant = Polynomials.addMultiple(field, determinant, weight, lagrange);
      for (int i = 0, place = first; i < size; i++) {
        for (int j = 0; j <= i; j++, place++) {
          double factor = field.multiply(field.multiply(cost, weight), a[i][j]);
          sums[place] = Polynomials.addMultiple(field, sums[place], factor, lagrange);
        }
      }
    }
    sums[0] =
        Polynomials.multiply(
            field, Polynomials.derivative(field, determinant), new double[] {0, 1});
    return Parametrization.ofRepeated(field, determinant, sums);
  }

  /** Inverts in place and returns the determinant. At a random node no leading minor is 0. */
  private static double invert(PrimeField field, double[][] a) {
    Kernels kernels = Kernels.forWork((long) a.length * a.length * a.length);
    double determinant = 1;
    for (int k = 0; k < a.length; k++) {
      double[] pivot = a[k];
      determinant = field.multiply(determinant, pivot[k]);
      double inverse = field.inverse(pivot[k]);
      pivot[k] = 1;
      Arrays.setAll(pivot, j -> field.multiply(pivot[j], inverse));
      for (int i = 0; i < a.length; i++) {
        if (i != k) {
          double factor = -a[i][k];
          a[i][k] = 0;
          kernels.addMultiple(field, a[i], 0, a.length, factor, pivot, 0);
        }
      }
    }
    return determinant;
  }
}
