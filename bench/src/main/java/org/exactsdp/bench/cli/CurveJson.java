package org.exactsdp.bench.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.exactsdp.BivariatePolynomial;
import org.exactsdp.HomotopyCurve;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.json.Encoder;
import org.exactsdp.internal.run.Run;

/** The JSON of {@code curve}. A polynomial in (ε, t) is its polynomials in t, by power of ε. */
final class CurveJson {
  private CurveJson() {}

  static Map<String, Object> tree(Program program, HomotopyCurve curve, int digits, Run run) {
    Encoder encoder = new Encoder(digits, run);
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("variables", program.variables());
    tree.put("ranks", curve.ranks());
    tree.put("perturbation", curve.perturbation().stream().map(CurveText::rows).toList());
    if (!curve.drift().isEmpty()) {
      tree.put("drift", curve.drift().stream().map(Rational::toString).toList());
    }
    Map<String, Object> degrees = new LinkedHashMap<>();
    degrees.put("fibre", curve.degrees().fibre());
    degrees.put("projected", curve.degrees().projected());
    degrees.put("curve", curve.degrees().curve());
    tree.put("degrees", degrees);
    CurveText.implicit(program, curve).ifPresent(equation -> tree.put("implicit", equation));
    tree.put("parametrization", branches(curve.parametrization(), encoder));
    tree.put("limits", limits(program, curve.limits(), digits, encoder));
    tree.put("seed", run.options().seed());
    return tree;
  }

  private static Map<String, Object> branches(HomotopyCurve.Branches branches, Encoder encoder) {
    Function<BivariatePolynomial, List<List<String>>> rows =
        polynomial -> polynomial.coefficients().stream().map(encoder::polynomial).toList();
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("form", branches.form().stream().map(Rational::toString).toList());
    tree.put("q", rows.apply(branches.q()));
    tree.put("q0", rows.apply(branches.q0()));
    tree.put("coordinates", branches.coordinates().stream().map(rows).toList());
    return tree;
  }

  private static Map<String, Object> limits(
      Program program, HomotopyCurve.LimitPoints limits, int digits, Encoder encoder) {
    List<Map<String, Object>> real = new ArrayList<>();
    for (HomotopyCurve.RealLimit limit : limits.real()) {
      Map<String, Object> point = new LinkedHashMap<>();
      point.put("status", limit.feasible() ? "feasible" : "infeasible");
      point.put("decimal", limit.point().decimals(digits));
      point.put("objective", CurveText.objective(program, limit.point()).decimals(digits).get(0));
      point.putAll(encoder.point(limit.point(), null));
      real.add(point);
    }
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("count", limits.count());
    tree.put("q", encoder.polynomial(limits.q()));
    tree.put("q0", encoder.polynomial(limits.q0()));
    tree.put("coordinates", limits.coordinates().stream().map(encoder::polynomial).toList());
    tree.put("real", real);
    return tree;
  }
}
