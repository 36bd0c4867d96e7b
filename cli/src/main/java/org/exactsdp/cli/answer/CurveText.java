package org.exactsdp.cli.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.BivariatePolynomial;
import org.exactsdp.HomotopyCurve;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;

/** The plain output of {@code curve}. Long polynomials are described, not printed. */
public final class CurveText {
  private static final int MOST_CHARACTERS = 240;

  private CurveText() {}

  public static String of(Program program, HomotopyCurve curve, int digits) {
    List<String> lines = new ArrayList<>();
    lines.add("Critical points of rank " + joined(curve.ranks()) + " of A(x) + eps*B");
    curve.perturbation().forEach(block -> lines.add("  B = " + rows(block)));
    if (!curve.drift().isEmpty()) {
      lines.add("  the objective gains eps*(" + linear(curve.drift(), program) + ")");
    }
    HomotopyCurve.Degrees degrees = curve.degrees();
    if (degrees.fibre() == 0) {
      lines.add("There are none at a generic eps: the curve is empty, and its degrees are 0.");
    } else {
      lines.add("Degrees");
      lines.add("  fibre      " + degrees.fibre() + "  (points over a generic eps)");
      lines.add("  projected  " + degrees.projected() + "  (in eps and x)");
      lines.add("  curve      " + degrees.curve() + "  (in eps, x, Y and z)");
      addBranches(lines, program, curve.parametrization());
      List<String> names = program.variables();
      curve
          .implicit()
          .map(equation -> brief(equation, names.get(0), names.get(1)))
          .ifPresent(equation -> lines.addAll(List.of("In the plane", "  0 = " + equation)));
      addLimits(lines, program, curve.limits(), digits);
    }
    return String.join("\n", lines) + "\n";
  }

  private static void addBranches(
      List<String> lines, Program program, HomotopyCurve.Branches branches) {
    lines.add("Parametrization, with t = " + linear(branches.form(), program) + " and q = 0");
    lines.add("  q = " + brief(branches.q(), "eps", "t"));
    for (int i = 0; i < branches.coordinates().size(); i++) {
      String numerator = brief(branches.coordinates().get(i), "eps", "t");
      lines.add("  " + program.variables().get(i) + " * dq/dt = " + numerator);
    }
  }

  private static void addLimits(
      List<String> lines, Program program, HomotopyCurve.LimitPoints limits, int digits) {
    lines.add(
        "Limit points as eps -> 0: %s finite, %s real, %s feasible"
            .formatted(
                limits.count(),
                limits.real().size(),
                limits.real().stream().filter(HomotopyCurve.RealLimit::feasible).count()));
    for (HomotopyCurve.RealLimit limit : limits.real()) {
      AlgebraicPoint point = limit.point();
      lines.add(
          (limit.feasible() ? "  feasible, " : "  infeasible, ")
              + (point.degree() == 1 ? "rational" : "of degree " + point.degree()));
      List<String> values = values(point, digits);
      for (int i = 0; i < values.size(); i++) {
        lines.add("    " + program.variables().get(i) + values.get(i));
      }
      lines.add("    objective" + values(point.image(program.objective()), digits).get(0));
    }
    if (limits.real().stream().anyMatch(limit -> limit.point().degree() > 1)) {
      lines.add("--json gives these points exactly.");
    }
  }

  private static List<String> values(AlgebraicPoint point, int digits) {
    if (point.degree() > 1) {
      return point.decimals(digits).stream().map(decimal -> " ~ " + decimal).toList();
    }
    return Surd.coordinates(point).stream()
        .map(exact -> " = " + exact.orElseThrow().text("sqrt(%s)"))
        .toList();
  }

  private static List<List<Rational>> rows(SymmetricMatrix matrix) {
    return IntStream.range(0, matrix.size())
        .mapToObj(i -> IntStream.range(0, matrix.size()).mapToObj(j -> matrix.get(i, j)).toList())
        .toList();
  }

  private static String joined(List<Integer> ranks) {
    return ranks.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  private static String linear(List<Rational> costs, Program program) {
    String sum =
        IntStream.range(0, costs.size())
            .filter(i -> !costs.get(i).isZero())
            .mapToObj(
                i ->
                    (costs.get(i).equals(Rational.ONE) ? "" : costs.get(i) + "*")
                        + program.variables().get(i))
            .collect(Collectors.joining(" + "));
    return sum.replace("+ -", "- ");
  }

  private static String brief(BivariatePolynomial polynomial, String first, String second) {
    List<Integer> bits =
        polynomial.coefficients().stream()
            .flatMap(List::stream)
            .filter(coefficient -> coefficient.signum() != 0)
            .map(coefficient -> coefficient.abs().bitLength())
            .toList();
    // A digit holds three bits or so, and a monomial takes some ten characters.
    if (bits.stream().mapToLong(length -> 10 + length / 3).sum() <= MOST_CHARACTERS) {
      return polynomial.toString(first, second);
    }
    return "(degree %s, %s terms of up to %s bits; see --json)"
        .formatted(polynomial.degree(), bits.size(), Collections.max(bits));
  }
}
