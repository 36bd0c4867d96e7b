package org.exactsdp.cli.answer;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interpretation;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;

/** The answer for a person: words, closed forms where they are short, and decimals. */
public final class PlainAnswer {
  private static final int LONGEST_FORMULA = PointText.LONGEST_FORMULA;

  private final Program program;
  private final Interpretation meaning;
  private final int digits;
  private final StringBuilder out = new StringBuilder();

  private PlainAnswer(Program program, Interpretation meaning, int digits) {
    this.program = program;
    this.meaning = meaning;
    this.digits = digits;
  }

  /** Returns the lines to print. */
  static String of(Program program, Interpretation meaning, Solution solution, int digits) {
    PlainAnswer answer = new PlainAnswer(program, meaning, digits);
    answer.describe(solution);
    answer.row("proof", Reasons.of(solution));
    return answer.out.toString();
  }

  private static boolean asksFeasibility(Program program) {
    return program.objective().stream().allMatch(Rational::isZero)
        && program.field().map(field -> field.objective().isEmpty()).orElse(true);
  }

  static Optional<AlgebraicNumber> value(Solution solution) {
    if (solution instanceof Solution.Optimal optimal) {
      return Optional.of(optimal.value());
    }
    return solution instanceof Solution.Unattained unattained
        ? Optional.of(unattained.value())
        : Optional.empty();
  }

  private void describe(Solution solution) {
    boolean minimize = program.sense() == Program.Sense.MINIMIZE;
    if (solution instanceof Solution.Optimal optimal) {
      String best = minimize ? "minimum" : "maximum";
      out.append(
          asksFeasibility(program)
              ? "optimal: the program is feasible\n"
              : "optimal: the " + best + " is attained\n");
      value(optimal.value());
      point("point", optimal.point());
      if (!optimal.ranks().isEmpty()) {
        row(
            "ranks",
            optimal.ranks().stream().map(String::valueOf).collect(Collectors.joining(", ")));
      }
    } else if (solution instanceof Solution.Unattained unattained) {
      out.append("unattained: the ").append(minimize ? "infimum" : "supremum");
      out.append(" is finite, but no feasible point reaches it\n");
      value(unattained.value());
    } else if (solution instanceof Solution.Unbounded unbounded) {
      out.append("unbounded: the objective goes to ")
          .append(minimize ? "-" : "+")
          .append("infinity\n");
      unbounded.ray().ifPresent(ray -> point("from", ray.origin()));
      unbounded.ray().ifPresent(ray -> point("along", ray.direction()));
    } else if (solution instanceof Solution.Infeasible) {
      out.append("infeasible: no point satisfies the constraints\n");
    }
  }

  private void value(AlgebraicNumber value) {
    Optional<Surd> closed = Surd.of(value);
    row("value", PointText.number(closed, value.decimal(digits)));
    String degree = String.valueOf(value.degree());
    if (closed.filter(PointText::isShort).isEmpty()) {
      boolean small =
          value.minpoly().stream().mapToLong(BigInteger::bitLength).sum() < 4 * LONGEST_FORMULA;
      String polynomial = small ? PolynomialText.of(value.minpoly(), "t") : "";
      degree +=
          small && polynomial.length() <= LONGEST_FORMULA
              ? ", a root of " + polynomial
              : "; --json gives its minimal polynomial";
    }
    row("degree", degree);
    meaning
        .logarithmFactor()
        .ifPresent(factor -> row("log", LogarithmText.of(factor, value, digits)));
  }

  private void point(String label, AlgebraicPoint point) {
    out.append(rows(label, PointText.exact(point, digits).lines(program, meaning.polynomials())));
  }

  private void row(String label, String text) {
    out.append(rows(label, List.of(text)));
  }

  /** Returns lines in the second column, with a label beside the first of them. */
  static String rows(String label, List<String> lines) {
    String indent = " ".repeat(8);
    return lines.isEmpty()
        ? ""
        : label + indent.substring(label.length()) + String.join("\n" + indent, lines) + "\n";
  }
}
