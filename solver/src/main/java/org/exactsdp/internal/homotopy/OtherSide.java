package org.exactsdp.internal.homotopy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.limits.ModularPoints;
import org.exactsdp.internal.homotopy.limits.ObjectiveValues;
import org.exactsdp.internal.homotopy.limits.RationalPoints;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * Completes an optimal pair of a rational program, given x or given Z. The equations A(x) Z = 0 and
 * &lt;Ai, Z&gt; = ℓi are then linear. They are solved modulo primes, so that nothing is divided in
 * the known side's field.
 */
public final class OtherSide {
  private final SparseSdp sdp;
  private final AlgebraicPoint known;
  private final Run run;

  /** The places in (x, Z), counted from 1, of the known numbers and of the unknowns. */
  private final List<Integer> knowns;

  private final List<Integer> unknowns;

  /** Each equation has an affine function of the known numbers for each unknown, and then for 1. */
  private List<List<SparseVector>> equations = new ArrayList<>();

  private List<Integer> pivots = List.of();

  private OtherSide(SparseSdp sdp, boolean knowsPoint, AlgebraicPoint known, Run run) {
    this.sdp = sdp;
    this.known = known;
    this.run = run;
    int n = sdp.variableCount();
    List<Integer> x = IntStream.rangeClosed(1, n).boxed().toList();
    List<Integer> z = IntStream.rangeClosed(n + 1, n + sdp.entryCount()).boxed().toList();
    knowns = knowsPoint ? x : z;
    unknowns = knowsPoint ? z : x;
    List<Block> duals = sdp.multiplierBlocks(0);
    for (int b = 0; b < duals.size(); b++) {
      Block block = sdp.blocks().get(b);
      addProduct(knowsPoint ? block : duals.get(b), knowsPoint ? duals.get(b) : block);
    }
    List<SparseVector> pairings = sdp.pairings();
    for (int i = 1; knowsPoint && i <= n; i++) {
      SparseVector equation = pairings.get(i).plus(sdp.objective().get(i).negate());
      equations.add(byUnknown(place -> SparseVector.of(0, equation.get(place))));
    }
  }

  private void addProduct(Block left, Block right) {
    for (int entry = 0; entry < left.size() * left.size(); entry++) {
      int row = entry / left.size();
      int column = entry % left.size();
      equations.add(
          byUnknown(
              place -> {
                SparseVector.Sum sum = new SparseVector.Sum();
                IntStream.range(0, left.size())
                    .forEach(k -> sum.add(right.get(k, column).get(place), left.get(row, k)));
                return sum.build();
              }));
    }
  }

  private List<SparseVector> byUnknown(IntFunction<SparseVector> coefficient) {
    return IntStream.rangeClosed(1, unknowns.size() + 1)
        .mapToObj(place -> coefficient.apply(place % (unknowns.size() + 1)))
        .toList();
  }

  /** Returns the equations for the other side, unless they clash. The known q is irreducible. */
  public static Optional<OtherSide> of(
      SparseSdp sdp, boolean knowsPoint, AlgebraicPoint known, Run run) {
    OtherSide side = new OtherSide(sdp, knowsPoint, known, run);
    return side.keepIndependent() ? Optional.of(side) : Optional.empty();
  }

  private boolean keepIndependent() {
    List<double[][]> given = new ArrayList<>();
    Parametrization image = RationalPoints.of(known).modulo(new Primes(run.random()).next());
    equations.forEach(equation -> given.add(row(equation, image)));
    List<double[][]> rows = new ArrayList<>(given);
    pivots =
        RingElimination.reduce(
            new QuotientRing(image.field(), image.q()), rows, unknowns.size() + 1, run);
    equations =
        rows.subList(0, pivots.size()).stream()
            .map(row -> equations.get(given.indexOf(row)))
            .toList();
    return !pivots.contains(unknowns.size());
  }

  private static double[][] row(List<SparseVector> equation, Parametrization image) {
    return equation.stream()
        .map(affine -> image.numeratorOf(affine.modulo(image.field())))
        .toArray(double[][]::new);
  }

  public boolean isUnique() {
    return pivots.size() == unknowns.size();
  }

  /** Returns the pair whose free unknowns have their values in this guess at x and then Z. */
  public AlgebraicPair pair(List<Rational> guess) {
    List<List<SparseVector>> square = new ArrayList<>();
    for (List<SparseVector> equation : equations) {
      SparseVector.Sum constant = new SparseVector.Sum();
      constant.add(Scalar.ONE, equation.get(unknowns.size()));
      for (int u = 0; u < unknowns.size(); u++) {
        if (!pivots.contains(u)) {
          constant.add(Scalar.of(guess.get(unknowns.get(u) - 1)), equation.get(u));
        }
      }
      square.add(
          Stream.concat(pivots.stream().map(equation::get), Stream.of(constant.build())).toList());
    }
    AlgebraicPoint all =
        ModularPoints.of(field -> modulo(field, square, guess), run)
            .overQ("the other side of the optimum", run)
            .conjugate(known.interval());
    AlgebraicPoint byValue = ObjectiveValues.parametrizedBy(sdp.objective(), all, run);
    return AlgebraicPair.of(
        ExpandedSdp.of(sdp), ObjectiveValues.at(byValue, sdp.objective(), run), byValue);
  }

  private Parametrization modulo(
      PrimeField field, List<List<SparseVector>> square, List<Rational> guess) {
    Parametrization image = RationalPoints.of(known).modulo(field);
    List<double[][]> rows =
        new ArrayList<>(square.stream().map(equation -> row(equation, image)).toList());
    if (RingElimination.reduce(new QuotientRing(field, image.q()), rows, rows.size(), run).size()
        < rows.size()) {
      throw new UnluckyException("the equations lose rank");
    }
    double[][] coordinates = new double[guess.size()][];
    double[][] given = image.coordinates();
    for (int k = 0; k < given.length; k++) {
      coordinates[knowns.get(k) - 1] = given[k];
    }
    for (int u = 0; u < unknowns.size(); u++) {
      int row = pivots.indexOf(u);
      int place = unknowns.get(u) - 1;
      coordinates[place] =
          row >= 0
              ? Polynomials.scale(field, rows.get(row)[rows.size()], -1)
              : Polynomials.trim(new double[] {Scalar.of(guess.get(place)).modulo(field)});
    }
    return new Parametrization(field, image.q(), new double[] {1}, coordinates);
  }
}
