package org.exactsdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.MultivariateRing;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.exactsdp.HomotopyCurve.Degrees;
import org.exactsdp.HomotopyCurve.RealLimit;
import org.exactsdp.format.ProgramReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HomotopyCurveTest {
  private static final SolverOptions OPTIONS = SolverOptions.defaults().withThreads(1);
  private static final String POINT =
      "minimize 88*x1 - 94*x2\n[[1 - x1, x2 - 1], [x2 - 1, x1 - 1]] >= 0";
  private static final String DISC = "[[1 + x, y], [y, 1 - x]] >= 0\n";
  private static final SymmetricMatrix IDENTITY = SymmetricMatrix.identity(2);

  private static Optional<HomotopyCurve> curve(String program, CurveRequest request) {
    return HomotopyCurve.of(ProgramReader.parse(program), request, OPTIONS);
  }

  private static List<String> limits(HomotopyCurve curve, boolean feasible) {
    return curve.limits().real().stream()
        .filter(limit -> limit.feasible() == feasible)
        .map(RealLimit::point)
        .map(point -> point.decimals(3).stream().map(Double::valueOf).toList().toString())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"SAMPLING", "NEWTON"})
  void example13HasThePapersEquation(SolverOptions.Lifting lifting) {
    SymmetricMatrix b = SymmetricMatrix.of(new long[] {80, -68}, new long[] {-68, 109});
    HomotopyCurve curve =
        HomotopyCurve.of(
                ProgramReader.parse(POINT),
                CurveRequest.ofRanks(1).withPerturbation(b),
                OPTIONS.withLifting(lifting))
            .orElseThrow();

    assertEquals(
        "2241769*x1^2 + 115046296*x1*x2 + 65669911*x2^2 - 119529834*x1 - 246386118*x2 + 182957976",
        curve.implicit().orElseThrow().toString("x1", "x2"));
    assertEquals(new Degrees(2, 2, 2), curve.degrees());
    assertEquals(List.of("[1.0, 1.0]"), limits(curve, true));
  }

  @Test
  void withTheIdentityBothBranchesOfExample13LieOnOneLine() {
    HomotopyCurve curve =
        curve(POINT, CurveRequest.ofRanks(1).withPerturbation(IDENTITY)).orElseThrow();

    assertEquals("47*x1 + 44*x2 - 91", curve.implicit().orElseThrow().toString("x1", "x2"));
  }

  @Test
  void theParametrizationLiesOnTheDeterminantAndOnThePlaneCurve() {
    String pencil = "[[1 + x, y, 2], [y, 3 - x, x + y], [2, x + y, 7 + y]] >= 0";
    HomotopyCurve curve =
        curve(
                "minimize 2*x + 5*y\n" + pencil,
                CurveRequest.ofRanks(2).withPerturbation(SymmetricMatrix.identity(3)))
            .orElseThrow();
    HomotopyCurve.Branches branches = curve.parametrization();
    String w = "(" + branches.q0().toString("e", "t") + ")";
    String x = "(" + branches.coordinates().get(0).toString("e", "t") + ")";
    String y = "(" + branches.coordinates().get(1).toString("e", "t") + ")";
    String determinant =
        "((1+e)*w+x)*(((3+e)*w-x)*((7+e)*w+y)-(x+y)^2) - y*(y*((7+e)*w+y)-2*w*(x+y))"
            + " + 2*w*(y*(x+y)-2*w*((3+e)*w-x))";
    BivariatePolynomial plane = curve.implicit().orElseThrow();
    StringBuilder homogeneous = new StringBuilder("0");
    for (int i = 0; i <= plane.degree(); i++) {
      for (int j = 0; i + j <= plane.degree(); j++) {
        homogeneous.append(
            "+(%s)*x^%s*y^%s*w^%s"
                .formatted(plane.coefficient(i, j), i, j, plane.degree() - i - j));
      }
    }

    assertEquals(6, curve.degrees().fibre());
    for (String identity : List.of(determinant, homogeneous.toString())) {
      String expanded = identity.replace("w", w).replace("x", x).replace("y", y);
      assertTrue(divides(branches.q().toString("e", "t"), expanded), identity);
    }
    assertFalse(divides(branches.q().toString("e", "t"), x));
  }

  private static boolean divides(String divisor, String multiple) {
    MultivariateRing<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> ring =
        Rings.MultivariateRingZ(2);
    return MultivariateDivision.dividesQ(
        ring.parse(multiple, "e", "t"), ring.parse(divisor, "e", "t"));
  }

  @Test
  void aLinearInequalityIsSlackUnlessItsRankIsGiven() {
    String program = "minimize 3*x + 4*y\n" + DISC + "5*x <= 0";
    HomotopyCurve slack = curve(program, CurveRequest.ofRanks(1)).orElseThrow();
    HomotopyCurve tight = curve(program, CurveRequest.ofRanks(1, 0)).orElseThrow();

    assertEquals(List.of(1, 1), slack.ranks());
    assertEquals(List.of("[-0.6, -0.8]"), limits(slack, true));
    assertEquals(List.of("[0.6, 0.8]"), limits(slack, false));
    assertEquals(Set.of("[0.0, -1.0]", "[0.0, 1.0]"), Set.copyOf(limits(tight, true)));
  }

  @Test
  void anEqualityHoldsAlongTheWholeCurve() {
    HomotopyCurve curve =
        curve("minimize x\n" + DISC + "x == 2*y", CurveRequest.ofRanks(1)).orElseThrow();

    assertEquals("x - 2*y", curve.implicit().orElseThrow().toString("x", "y"));
    assertEquals(2, curve.limits().count());
  }

  @Test
  void branchesThatEscapeLeaveNoLimit() {
    HomotopyCurve curve =
        curve("minimize x\n[[x, 1], [1, y]] >= 0", CurveRequest.ofRanks(1).withPerturbedObjective())
            .orElseThrow();

    assertEquals(2, curve.degrees().fibre());
    assertEquals(0, curve.limits().count());
  }

  @ParameterizedTest
  @ValueSource(strings = {DISC, "minimize x\n[[x, 1], [1, y]] >= 0"})
  void aSpecialObjectiveHasACurveOnlyIfItMoves(String program) {
    CurveRequest request = CurveRequest.ofRanks(1).withPerturbation(IDENTITY);

    assertEquals(Optional.empty(), curve(program, request));
    assertEquals(
        2, curve(program, request.withPerturbedObjective()).orElseThrow().degrees().fibre());
  }

  @Test
  void aRankWithoutPointsHasTheEmptyCurve() {
    HomotopyCurve curve = curve(POINT, CurveRequest.ofRanks(0)).orElseThrow();

    assertEquals(new Degrees(0, 0, 0), curve.degrees());
    assertEquals("1", curve.parametrization().q().toString("e", "t"));
  }

  @Test
  void requestsThatDoNotFitAreRefusedByName() {
    SymmetricMatrix indefinite = SymmetricMatrix.of(new long[] {1, 2}, new long[] {2, 1});
    Map.of(
            "0 to 2", CurveRequest.ofRanks(3),
            "one rank for each", CurveRequest.ofRanks(1, 1),
            "positive definite", CurveRequest.ofRanks(1).withPerturbation(indefinite),
            "2 rows", CurveRequest.ofRanks(1).withPerturbation(SymmetricMatrix.identity(3)))
        .forEach((cause, request) -> assertRefused(cause, POINT, request));
    assertRefused("redundant", "[[x + y, 1], [1, 2]] >= 0", CurveRequest.ofRanks(1));
  }

  private static void assertRefused(String cause, String program, CurveRequest request) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> curve(program, request)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
