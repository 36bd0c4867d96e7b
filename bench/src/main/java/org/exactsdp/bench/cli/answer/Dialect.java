package org.exactsdp.bench.cli.answer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Enclosure;
import org.exactsdp.Interval;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;

/** How another system spells an exact answer. */
public enum Dialect {
  MAPLE {
    @Override
    String assign(String name, String value) {
      return name + " := " + value + ";\n";
    }

    @Override
    String root(AlgebraicNumber number) {
      Interval interval = number.interval();
      return "RootOf("
          + PolynomialText.of(number.minpoly(), "_Z")
          + ", "
          + interval.low()
          + " .. "
          + interval.high()
          + ")";
    }

    @Override
    String point(List<String> names, List<String> values) {
      return "["
          + pairs(
              names,
              " = ",
              values,
              name ->
                  name.matches("[A-Za-z]\\w*(\\[[\\d,]+])?") && !isTaken(name)
                      ? name
                      : quoted(name))
          + "]";
    }
  },

  MATHEMATICA {
    @Override
    String assign(String name, String value) {
      return name + " = " + value + ";\n";
    }

    @Override
    String closed(Surd surd) {
      return surd.text("Sqrt[%s]");
    }

    @Override
    String root(AlgebraicNumber number) {
      String t = "\\[FormalT]";
      return "("
          + t
          + " /. First[Solve["
          + PolynomialText.of(number.minpoly(), t)
          + " == 0 && "
          + number.interval().low()
          + " <= "
          + t
          + " <= "
          + number.interval().high()
          + ", "
          + t
          + ", Reals]])";
    }

    @Override
    String point(List<String> names, List<String> values) {
      // Capitals may be built-in symbols, and an underscore is a pattern.
      return "{"
          + pairs(
              names,
              " -> ",
              values,
              name ->
                  name.matches("[a-z][A-Za-z\\d]*(\\[[\\d,]+])?") && !isTaken(name)
                      ? name
                      : quoted(name))
          + "}";
    }
  },

  SAGE {
    @Override
    String assign(String name, String value) {
      return name + " = " + value + "\n";
    }

    @Override
    String root(AlgebraicNumber number) {
      Rational low = number.interval().low();
      Rational high = number.interval().high();
      // Four bits to a digit hold binary ends exactly.
      int bits = 64 + 4 * (low.toString().length() + high.toString().length());
      return "AA.polynomial_root("
          + ringElement(number.minpoly())
          + ", RealIntervalField("
          + bits
          + ")("
          + low
          + ", "
          + high
          + "))";
    }

    @Override
    String quotient(List<BigInteger> top, List<BigInteger> bottom) {
      return ringElement(top) + "(" + ROOT + ")/" + ringElement(bottom) + "(" + ROOT + ")";
    }

    @Override
    String point(List<String> names, List<String> values) {
      return "{" + pairs(names, ": ", values, Dialect::quoted) + "}";
    }

    /** A list, because a sum of hundreds of terms overflows Python's parser. */
    private String ringElement(List<BigInteger> coefficients) {
      return coefficients.stream()
          .map(coefficient -> Rational.of(coefficient).toString())
          .collect(Collectors.joining(", ", "QQ['t']([", "])"));
    }
  },

  LATEX {
    @Override
    String assign(String name, String value) {
      return "\\[ "
          + (name.equals(ROOT) ? "\\alpha" : "\\text{" + name + "}")
          + " = "
          + value
          + " \\]\n";
    }

    @Override
    String word(String word) {
      return "\\text{" + word + "}";
    }

    @Override
    String closed(Surd surd) {
      return surd.latex();
    }

    @Override
    String root(AlgebraicNumber number) {
      return "\\text{the root of } "
          + PolynomialText.latex(number.minpoly(), "t")
          + " \\text{ in } ["
          + number.interval().low()
          + ", "
          + number.interval().high()
          + "]";
    }

    @Override
    String quotient(List<BigInteger> top, List<BigInteger> bottom) {
      return "\\frac{"
          + PolynomialText.latex(top, "\\alpha")
          + "}{"
          + PolynomialText.latex(bottom, "\\alpha")
          + "}";
    }

    @Override
    String point(List<String> names, List<String> values) {
      return "\\left(" + pairs(names, " = ", values, this::symbol) + "\\right)";
    }

    private String symbol(String name) {
      if (name.matches("[A-Za-z](_?\\d+|\\[[\\d,]+]|\\([\\d,]+\\))?")) {
        String index = name.substring(1).replaceAll("[^\\d,]", "");
        return name.charAt(0) + (index.isEmpty() ? "" : "_{" + index + "}");
      }
      return "\\text{"
          + name.replaceAll("[\\\\^~\\p{C}]", "?").replaceAll("[_#$%&{}]", "\\\\$0")
          + "}";
    }
  };

  private static final String ROOT = "alpha";

  abstract String assign(String name, String value);

  abstract String root(AlgebraicNumber number);

  abstract String point(List<String> names, List<String> values);

  String word(String word) {
    return quoted(word);
  }

  String closed(Surd surd) {
    return surd.text("sqrt(%s)");
  }

  String quotient(List<BigInteger> top, List<BigInteger> bottom) {
    return "(" + PolynomialText.of(top, ROOT) + ")/(" + PolynomialText.of(bottom, ROOT) + ")";
  }

  /**
   * Returns assignments to verdict, certainty, and where they exist optimum, alpha and optimizer.
   */
  public String answer(Program program, Solution solution) {
    StringBuilder out = new StringBuilder();
    out.append(assign("verdict", word(Enclosure.Status.of(solution).label())));
    out.append(assign("certainty", word(solution.certified() ? "certified" : "probabilistic")));
    if (solution instanceof Solution.Unattained unattained) {
      out.append(assign("optimum", number(unattained.value())));
    } else if (solution instanceof Solution.Optimal optimal) {
      out.append(assign("optimum", number(optimal.value())));
      AlgebraicPoint point = optimal.point();
      List<Optional<Surd>> closed = Surd.coordinates(point);
      if (closed.contains(Optional.<Surd>empty())) {
        out.append(assign(ROOT, root(new AlgebraicNumber(point.q(), point.interval()))));
      }
      List<String> values = new ArrayList<>();
      for (List<BigInteger> top : point.coordinates()) {
        values.add(
            closed.get(values.size()).map(this::closed).orElseGet(() -> quotient(top, point.q0())));
      }
      out.append(assign("optimizer", point(program.variables(), values)));
    }
    return out.toString();
  }

  private String number(AlgebraicNumber number) {
    return Surd.of(number).map(this::closed).orElseGet(() -> root(number));
  }

  /** A variable named like one of our assignments, or like a keyword, is quoted instead. */
  private static boolean isTaken(String name) {
    return name.matches(
        "(verdict|certainty|optimum|optimizer|alpha|and|by|do|end|fi|for|from|if|in|mod|not|od|or|to|use|I)(\\[.*)?");
  }

  private static String quoted(String text) {
    return '"' + text.replaceAll("[\\\\\"]", "\\\\$0").replaceAll("\\p{C}", "?") + '"';
  }

  private static String pairs(
      List<String> names, String link, List<String> values, UnaryOperator<String> key) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> key.apply(names.get(i)) + link + values.get(i))
        .collect(Collectors.joining(", "));
  }
}
