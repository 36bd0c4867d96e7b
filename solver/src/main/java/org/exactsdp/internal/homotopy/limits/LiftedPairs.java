package org.exactsdp.internal.homotopy.limits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.exactsdp.ImageStore;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SecondOrderCone;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.floating.fourier.ProductSums;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;
import org.exactsdp.internal.zerodim.padic.PadicPlan;
import org.exactsdp.internal.zerodim.padic.PadicReconstruction;
import org.exactsdp.internal.zerodim.padic.QuadraticSystem;

/**
 * Critical pairs (x, Z) of a rational program over Q, by p-adic lifting in place of many primes.
 * The upper triangle of A(x) Z = 0 has as many equations as x and Z have free coordinates, and is
 * regular at a pair that is nondegenerate and strictly complementary, as those of dense data are.
 */
public final class LiftedPairs {
  /** Past this many entries the inverse of the Jacobian is too large to be worth a forecast. */
  private static final int MOST_ENTRIES = 200;

  /** A prime's share of the bits of a coefficient. */
  private static final double PRIME_BITS = 22.5;

  private final ModularPoints points;

  /** The coordinates of x and Z in the unknowns: the objective t, and then the free coordinates. */
  private final AffineMap space;

  /** The places of those among the coordinates. */
  private final int[] free;

  private final PadicPlan plan;
  private final Run run;

  private LiftedPairs(SparseSdp sdp, ModularPoints points, AffineMap space, Run run) {
    this.points = points;
    this.space = space;
    this.run = run;
    free =
        IntStream.rangeClosed(2, space.dimension())
            .map(unknown -> space.coordinates().indexOf(SparseVector.unit(unknown)))
            .toArray();
    int degree = points.lucky().degree();
    plan = new PadicPlan(complementarity(sdp), degree, degree * bitsPerPoint(sdp));
  }

  /** Takes simple points in (x, Z) whose parameter is the linear part of the objective. */
  public static Optional<LiftedPairs> of(SparseSdp sdp, ModularPoints points, Run run) {
    if (!sdp.field().isRationals()
        || sdp.objective().isConstant()
        || sdp.entryCount() > MOST_ENTRIES
        || sdp.blocks().stream().anyMatch(SecondOrderCone.class::isInstance)) {
      return Optional.empty();
    }
    List<SparseVector> pairings = sdp.pairings();
    List<SparseVector> equations =
        IntStream.rangeClosed(1, sdp.variableCount())
            .mapToObj(i -> pairings.get(i).plus(sdp.objective().get(i).negate()))
            .toList();
    return LinearSystem.solve(sdp.entryCount(), equations, run)
        .filter(duals -> duals.dimension() + sdp.variableCount() == sdp.entryCount())
        .map(duals -> new LiftedPairs(sdp, points, space(sdp, duals), run));
  }

  /**
   * Returns the points over Q, by lifting where that is forecast to be sooner, and otherwise or if
   * it fails from many primes. Only primes can be checkpointed or shared among machines.
   */
  public static RationalPoints overQ(SparseSdp sdp, ModularPoints points, String label, Run run) {
    Optional<LiftedPairs> sooner =
        points.work() > PadicPlan.LEAST_PRIME_WORK
            ? of(sdp, points, run).filter(LiftedPairs::pays)
            : Optional.empty();
    if (sooner.isPresent() && !run.images().equals(ImageStore.NONE)) {
      run.progress("without a checkpoint, lifting from one prime would likely be sooner");
      sooner = Optional.empty();
    }
    return sooner
        .flatMap(pairs -> pairs.lift(label + " of degree " + points.lucky().degree()))
        .orElseGet(() -> points.overQ(label, run));
  }

  private boolean pays() {
    return plan.fits(Runtime.getRuntime().maxMemory())
        && plan.work() < points.work() * plan.bits() / PRIME_BITS;
  }

  /** Forecasts the height over the degree. The factor is fitted to dense random programs. */
  private static double bitsPerPoint(SparseSdp sdp) {
    int sizes = Arrays.stream(sdp.blockSizes()).sum() + sdp.variableCount();
    return 0.52 * (meanBits(sdp.entries()) + 2) * sizes
        + meanBits(List.of(sdp.objective().linear()));
  }

  private static double meanBits(List<SparseVector> affines) {
    BigInteger common = SparseVector.commonDenominator(affines);
    return affines.stream()
        .flatMap(affine -> affine.values().stream())
        .mapToInt(value -> value.cleared(common).bitLength())
        .average()
        .orElse(1);
  }

  /** Takes t in place of the first variable that the objective has. */
  private static AffineMap space(SparseSdp sdp, AffineMap duals) {
    int n = sdp.variableCount();
    SparseVector costs = sdp.objective().linear();
    int pivot = costs.place(0);
    IntUnaryOperator unknown = i -> i == pivot ? 1 : i < pivot ? i + 1 : i;
    List<SparseVector> coordinates = new ArrayList<>();
    for (int i = 1; i <= n; i++) {
      coordinates.add(SparseVector.unit(unknown.applyAsInt(i)));
    }
    SparseVector others = costs.plus(costs.value(0).negate(), SparseVector.unit(pivot));
    coordinates.set(
        pivot - 1,
        SparseVector.unit(1).plus(Scalar.of(-1), others).scale(costs.value(0).inverse()));
    duals.coordinates().forEach(z -> coordinates.add(z.moved(k -> k == 0 ? 0 : n + k)));
    return new AffineMap(n + duals.dimension(), coordinates);
  }

  private QuadraticSystem complementarity(SparseSdp sdp) {
    List<Block> duals = sdp.multiplierBlocks(sdp.variableCount());
    List<List<BigInteger>> factors = new ArrayList<>();
    List<List<ProductSums.Term>> equations = new ArrayList<>();
    for (int b = 0; b < duals.size(); b++) {
      int firstOfA = factors.size();
      factors.addAll(cleared(sdp.blocks().get(b)));
      int firstOfZ = factors.size();
      factors.addAll(cleared(duals.get(b)));
      int size = duals.get(b).size();
      for (int i = 0; i < size; i++) {
        for (int j = i; j < size; j++) {
          List<ProductSums.Term> terms = new ArrayList<>();
          for (int k = 0; k < size; k++) {
            terms.add(
                new ProductSums.Term(
                    firstOfA + SymmetricMatrix.index(i, k),
                    firstOfZ + SymmetricMatrix.index(k, j)));
          }
          equations.add(terms);
        }
      }
    }
    return new QuadraticSystem(factors, equations);
  }

  /**
   * Returns a block's entries in the unknowns, all times the integer that clears their fractions.
   */
  private List<List<BigInteger>> cleared(Block block) {
    List<SparseVector> entries = block.entries().stream().map(space::pull).toList();
    BigInteger common = SparseVector.commonDenominator(entries);
    return entries.stream()
        .map(
            entry ->
                IntStream.rangeClosed(0, space.dimension())
                    .mapToObj(k -> entry.get(k).cleared(common))
                    .toList())
        .toList();
  }

  /** Returns what {@link ModularPoints#overQ} does, unless the pairs are not regular. */
  public Optional<RationalPoints> lift(String label) {
    return PadicReconstruction.vector(plan, points.at().andThen(this::freeCoordinates), label, run)
        .map(flat -> completed(RationalPoints.unflatten(flat, free.length)))
        .filter(found -> found.hasImage(points.lucky()));
  }

  private Parametrization freeCoordinates(Parametrization all) {
    return new Parametrization(
        all.field(),
        all.q(),
        all.q0(),
        Arrays.stream(free).mapToObj(i -> all.numerators()[i]).toArray(double[][]::new));
  }

  /** Adds the dependent coordinates, and scales all by the least integer that keeps them whole. */
  private RationalPoints completed(RationalPoints found) {
    int degree = found.degree();
    List<BigInteger> q0 = found.q0();
    // q0 is the derivative of this multiple of q, and t q0 is reduced by it.
    BigInteger multiple = q0.get(degree - 1).divide(found.q().get(degree));
    List<List<BigInteger>> numerators = new ArrayList<>(found.coordinates());
    numerators.add(
        0,
        IntStream.range(0, degree)
            .mapToObj(
                i ->
                    (i == 0 ? BigInteger.ZERO : q0.get(i - 1))
                        .subtract(multiple.multiply(found.q().get(i))))
            .toList());
    numerators.add(0, q0);
    List<Scaled> coordinates =
        run.parallel(
            space.coordinates().size(), i -> Scaled.of(space.coordinates().get(i), numerators));
    BigInteger common =
        coordinates.stream()
            .map(Scaled::denominator)
            .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
    return new RationalPoints(
        found.q(),
        new Scaled(q0, BigInteger.ONE).times(common),
        coordinates.stream().map(coordinate -> coordinate.times(common)).toList());
  }

  /** A polynomial over a short integer, in lowest terms. */
  private record Scaled(List<BigInteger> numerator, BigInteger denominator) {
    static Scaled of(SparseVector affine, List<List<BigInteger>> numerators) {
      BigInteger denominator = SparseVector.commonDenominator(List.of(affine));
      if (affine.count() == 1 && affine.value(0).equals(Scalar.ONE)) {
        return new Scaled(numerators.get(affine.place(0)), denominator);
      }
      List<BigInteger> sum = List.of();
      for (int k = 0; k < affine.count(); k++) {
        BigInteger weight = affine.value(k).cleared(denominator);
        sum =
            IntegerPolynomials.add(
                sum, IntegerPolynomials.scale(numerators.get(affine.place(k)), weight));
      }
      sum = sum.isEmpty() ? List.of(BigInteger.ZERO) : sum;
      BigInteger common = denominator;
      for (int i = 0; i < sum.size() && !common.equals(BigInteger.ONE); i++) {
        common = common.gcd(sum.get(i).mod(common));
      }
      BigInteger divisor = common;
      return new Scaled(
          sum.stream().map(c -> c.divide(divisor)).toList(), denominator.divide(divisor));
    }

    List<BigInteger> times(BigInteger multiple) {
      BigInteger factor = multiple.divide(denominator);
      return factor.equals(BigInteger.ONE)
          ? numerator
          : numerator.stream().map(factor::multiply).toList();
    }
  }
}
