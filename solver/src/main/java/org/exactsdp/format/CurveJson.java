package org.exactsdp.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.exactsdp.BivariatePolynomial;
import org.exactsdp.HomotopyCurve;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.format.internal.json.Encoder;
import org.exactsdp.format.internal.json.JsonTree;
import org.exactsdp.internal.run.Run;

/** A curve as JSON. A polynomial in (ε, t) is its polynomials in t, by power of ε. */
public final class CurveJson {
  private final Map<String, Object> tree;

  private CurveJson(Map<String, Object> tree) {
    this.tree = tree;
  }

  /** Prepares a curve, with decimals of the options' digits. */
  public static CurveJson of(Program program, HomotopyCurve curve, SolverOptions options) {
    return new CurveJson(tree(program, curve, options.digits(), new Run(options)));
  }

  /** Streams the JSON, and leaves the writer open. */
  public void writeTo(Writer out) throws IOException {
    JsonTree.write(tree, out);
  }

  private static Map<String, Object> tree(
      Program program, HomotopyCurve curve, int digits, Run run) {
    Encoder encoder = new Encoder(digits, run);
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("variables", program.variables());
    tree.put("ranks", curve.ranks());
    tree.put("perturbation", curve.perturbation().stream().map(CurveJson::rows).toList());
    if (!curve.drift().isEmpty()) {
      tree.put("drift", curve.drift().stream().map(Rational::toString).toList());
    }
    Map<String, Object> degrees = new LinkedHashMap<>();
    degrees.put("fibre", curve.degrees().fibre());
    degrees.put("projected", curve.degrees().projected());
    degrees.put("curve", curve.degrees().curve());
    tree.put("degrees", degrees);
    List<String> names = program.variables();
    curve
        .implicit()
        .ifPresent(equation -> tree.put("implicit", equation.toString(names.get(0), names.get(1))));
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
      point.put("objective", limit.point().image(program.objective()).decimals(digits).get(0));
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

  private static List<List<String>> rows(SymmetricMatrix matrix) {
    return IntStream.range(0, matrix.size())
        .mapToObj(
            i ->
                IntStream.range(0, matrix.size())
                    .mapToObj(j -> matrix.get(i, j).toString())
                    .toList())
        .toList();
  }
}
