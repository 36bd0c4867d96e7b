package org.exactsdp.internal.homotopy.lifting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomialZp64;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.SamplePrograms;
import org.exactsdp.internal.homotopy.sampling.Cut;
import org.exactsdp.internal.homotopy.sampling.Fibres;
import org.exactsdp.internal.homotopy.sampling.ParametricSet;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.homotopy.systems.KktSystem;
import org.exactsdp.internal.homotopy.systems.Perturbation;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;
import org.exactsdp.internal.zerodim.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PaperRouteTest {
  private static final PrimeField FIELD = new PrimeField(8_388_593);

  /**
   * Degenerate sets, a special objective, escaping branches, points that one chart hides, blocks.
   */
  static Stream<SparseSdp> programs() {
    return Stream.of(
        SamplePrograms.dense(1, 3, 3),
        SamplePrograms.dense(2, 2, 2, 2, 1),
        SamplePrograms.parse("minimize 88*x - 94*y\n[[1 - x, y - 1], [y - 1, x - 1]] >= 0"),
        SamplePrograms.parse("minimize x\n[[x, 1], [1, y]] >= 0"),
        SamplePrograms.parse("minimize y\n[[0, 0, -y], [0, 1 - y, 0], [-y, 0, -x]] >= 0"),
        SamplePrograms.parse("minimize x + y + z\n[[1, x, y], [x, 1, z], [y, z, 1]] >= 0"),
        SamplePrograms.parse("minimize x + 3*z\n[[x, y], [y, z]] >= 0"));
  }

  private static Perturbation generic(SparseSdp sdp, Random random) {
    return Perturbation.of(Perturbation.positiveDefinite(sdp, Perturbation.GENERIC, random))
        .withDrift(Perturbation.coerciveCosts(sdp, Perturbation.GENERIC, random));
  }

  private static void assertSamePoints(Parametrization expected, Parametrization actual) {
    assertTrue(Polynomials.equal(expected.flatten(), actual.flatten()), "seed 7");
  }

  @ParameterizedTest
  @MethodSource("programs")
  void liftedAndSampledLimitsAgree(SparseSdp sdp) {
    Run run = SamplePrograms.run(7);
    Perturbation perturbation =
        generic(sdp, run.random()).withTilt(Perturbation.coerciveCosts(sdp, 100, run.random()));
    SparseVector form = KktSystem.genericForm(sdp.variableCount(), run.random());
    KktSystem kkt =
        KktSystem.of(ExpandedSdp.of(sdp), perturbation, KktSystem.anyRanks(sdp), form, run)
            .orElseThrow();
    ParametricSet family = Fibres.learn(kkt, run).orElseThrow().along(FIELD, 12_345, false);
    Parametrization sampled = Cut.learn(FIELD, family, 0, run).limit(FIELD, family, run);

    assertTrue(sampled.degree() > 0);
    assertSamePoints(sampled, LiftedLimits.learn(sdp, perturbation, form, run).at(FIELD, 12_345));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void oneGenericChartAgreesWithTheUnionOfAll(SparseSdp sdp) {
    Run run = SamplePrograms.run(7);
    Perturbation perturbation = generic(sdp, run.random());
    SparseVector form = KktSystem.genericForm(sdp.variableCount(), run.random());

    assertSamePoints(
        LiftedLimits.learn(sdp, perturbation, form, run).at(FIELD, 0),
        LiftedLimits.learnInAllCharts(sdp, perturbation, form, run).at(FIELD, 0));
  }

  @Test
  void theUnionFindsPointsThatEveryCoordinateChartMisses() {
    // Each kernel is a coordinate axis, so each of the three charts holds one of the three points.
    SparseSdp sdp =
        SamplePrograms.parse("minimize x\n[[x - 1, 0, 0], [0, x - 2, 0], [0, 0, x - 3]] >= 0");
    Perturbation identity = Perturbation.of(List.of(Matrix.identity(3)));
    SparseVector form = SparseVector.unit(1);
    Run run = SamplePrograms.run(7);
    LagrangeSystem first = new LagrangeSystem(sdp, identity, Chart.first(sdp, new int[] {2}));

    assertEquals(1, LagrangeFibres.solved(first, form, run).orElseThrow().points());
    assertArrayEquals(
        new double[] {-6, 11, -6, 1},
        LiftedLimits.learnInAllCharts(sdp, identity, form, run).at(FIELD, 0).q());
  }

  @ParameterizedTest
  @CsvSource({"3, 12, 4", "4, 68, 8"})
  void theRawSystemAlsoHasSolutionsOfLowerRank(int m, int raw, int exact) {
    SparseSdp sdp = SamplePrograms.dense(m, m, m);
    Run run = SamplePrograms.run(7);
    LagrangeSystem system =
        new LagrangeSystem(sdp, generic(sdp, run.random()), Chart.first(sdp, new int[] {m - 1}));
    SparseVector form = KktSystem.genericForm(m, run.random());
    LagrangeIdeal ideal = new LagrangeIdeal(system, form, false);

    assertEquals(
        raw,
        Trace.learn(ideal.polynomials(), FIELD, ideal.coefficients(FIELD, 5, 0), run)
            .orElseThrow()
            .dimension());
    assertEquals(exact, LagrangeFibres.solved(system, form, run).orElseThrow().points());
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 1, 1", "2, 3, 2, 2", "3, 3, 4, 1", "4, 4, 3, 2", "5, 2, 3, 0"})
  void liftedSeriesSatisfyTheirSystem(long seed, int m, int n, int rank) {
    int precision = 7;
    double epsilon = 4321;
    SparseSdp sdp = SamplePrograms.dense(seed, n, m);
    Run run = SamplePrograms.run(seed);
    LagrangeFibres fibres =
        LagrangeFibres.inGenericChart(sdp, generic(sdp, run.random()), new int[] {rank}, run)
            .orElseThrow();
    NewtonLifting lifting =
        new NewtonLifting(fibres, fibres.along(FIELD, 0).at(epsilon), epsilon, 0, run);
    lifting.liftTo(precision);

    LagrangeSystem system = fibres.system();
    List<MultivariatePolynomialZp64> places = new ArrayList<>(List.of(monomial(0, 0)));
    for (int i = 0; i < system.unknowns(); i++) {
      int unknown = i;
      places.add(series(precision, order -> lifting.coefficient(unknown, order)));
    }
    places.add(monomial(0, 1));
    List<MultivariatePolynomialZp64> factors =
        Arrays.stream(system.factorsAt(FIELD, epsilon, 0))
            .map(factor -> combination(factor, places))
            .toList();
    MultivariatePolynomialZp64 q =
        series(precision, k -> Polynomials.reverse(lifting.flat().get(k), fibres.points() + 1));
    assertEquals(system.unknowns(), system.equations().size());
    for (List<LagrangeSystem.Product> equation : system.equations()) {
      MultivariatePolynomialZp64 sum = q.createZero();
      equation.forEach(
          product ->
              sum.add(factors.get(product.left()).clone().multiply(factors.get(product.right()))));
      assertTrue(
          MultivariateDivision.remainder(sum, monomial(0, precision), q).isZero(), "seed " + seed);
    }
  }

  /** Returns t^i s^j, in an order that makes q's top power of t its leading term. */
  private static MultivariatePolynomialZp64 monomial(int i, int j) {
    MultivariatePolynomialZp64 one =
        MultivariatePolynomialZp64.one(2, new IntegersZp64(FIELD.prime()), MonomialOrder.LEX);
    return one.createMonomial(0, i).multiply(one.createMonomial(1, j));
  }

  private static MultivariatePolynomialZp64 series(int precision, IntFunction<double[]> inT) {
    MultivariatePolynomialZp64 sum = monomial(0, 0).createZero();
    for (int j = 0; j < precision; j++) {
      double[] coefficients = inT.apply(j);
      for (int i = 0; i < coefficients.length; i++) {
        sum.add(monomial(i, j).multiply((long) coefficients[i]));
      }
    }
    return sum;
  }

  private static MultivariatePolynomialZp64 combination(
      double[] weights, List<MultivariatePolynomialZp64> terms) {
    MultivariatePolynomialZp64 sum = terms.get(0).createZero();
    for (int i = 0; i < weights.length; i++) {
      sum.add(terms.get(i).clone().multiply((long) weights[i]));
    }
    return sum;
  }
}
