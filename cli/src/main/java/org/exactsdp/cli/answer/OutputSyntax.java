package org.exactsdp.cli.answer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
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
import org.exactsdp.UnknownPolynomial;

/** How another system spells an exact answer. */
public enum OutputSyntax {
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
                  name.matches("[A-Za-z]\\w*(\\[[\\d,]+])?")
                          && !isTaken(name)
                          && !name.matches(MAPLE_WORDS)
                      ? name
                      : quoted(name))
          + "]";
    }

    @Override
    String matrix(List<List<String>> rows) {
      return (isColumn(rows) ? "Vector(" : "Matrix(") + lists(rows, "[", "]") + ")";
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

    @Override
    String matrix(List<List<String>> rows) {
      return lists(rows, "{", "}");
    }
  },

  SAGE {
    @Override
    String assign(String name, String value) {
      return name + " = " + value + "\n";
    }

    /** Python refuses an integer literal of more than 4,300 digits, but Sage reads a string. */
    @Override
    String literal(String number) {
      return number.replaceAll("(?<!\\d)\\d{4000,}+", "ZZ('$0')");
    }

    @Override
    String unit(boolean besideRoot) {
      return besideRoot ? "QQbar.gen()" : "I";
    }

    @Override
    String matrix(List<List<String>> rows) {
      return (isColumn(rows) ? "vector(" : "matrix(") + lists(rows, "[", "]") + ")";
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
      return "{" + pairs(names, ": ", values, OutputSyntax::quoted) + "}";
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
      Set<String> taken =
          values.stream().anyMatch(value -> value.contains("\\alpha"))
              ? Set.of("\\alpha")
              : Set.of();
      return "\\left("
          + pairs(LatexNames.of(names, taken), " = ", values, name -> name)
          + "\\right)";
    }

    @Override
    String unit(boolean besideRoot) {
      return "\\mathrm{i}";
    }

    @Override
    String matrix(List<List<String>> rows) {
      return rows.stream()
          .map(row -> String.join(" & ", row))
          .collect(
              Collectors.joining(
                  " \\\\ ",
                  "\\left(\\begin{array}{" + "c".repeat(rows.get(0).size()) + "} ",
                  " \\end{array}\\right)"));
    }
  };

  private static final String ROOT = "alpha";

  /** Maple's reserved words, and the names that it gives a value. */
  private static final String MAPLE_WORDS =
      "(and|assuming|break|by|catch|description|do|done|elif|else|end|error|export|fi|finally|for"
          + "|from|global|if|implies|in|intersect|local|minus|mod|module|next|not|od|option|options"
          + "|or|proc|quit|read|return|save|stop|subset|then|to|try|union|until|use|uses|while|xor"
          + "|I|NULL|Digits|Order|constants|libname|printlevel|lasterror|lastexception)(\\[.*)?";

  abstract String assign(String name, String value);

  abstract String root(AlgebraicNumber number);

  abstract String point(List<String> names, List<String> values);

  abstract String matrix(List<List<String>> rows);

  /** Returns the imaginary unit, for a point whose other numbers may be in terms of a root. */
  String unit(boolean besideRoot) {
    return "I";
  }

  /** Returns the text of a number in a form that the system can parse. */
  String literal(String number) {
    return number;
  }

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
  public String answer(Program program, List<UnknownPolynomial> polynomials, Solution solution) {
    StringBuilder out = new StringBuilder();
    out.append(assign("verdict", word(Enclosure.Status.of(solution).label())));
    out.append(assign("certainty", word(solution.certified() ? "certified" : "probabilistic")));
    if (solution instanceof Solution.Unattained unattained) {
      out.append(assign("optimum", number(unattained.value())));
    } else if (solution instanceof Solution.Optimal optimal) {
      out.append(assign("optimum", number(optimal.value())));
      AlgebraicPoint point = optimal.point();
      Optional<String> generator = generator(point);
      boolean rooted = generator.isPresent();
      generator.ifPresent(out::append);
      IntFunction<String> coordinate = coordinates(point)::get;
      String timesUnit = (this == LATEX ? "\\," : "*") + unit(rooted);
      PastedPolynomials pasted = new PastedPolynomials(this, polynomials);
      List<String> names = new ArrayList<>();
      List<String> values = new ArrayList<>();
      for (NamedValue named : NamedValue.of(program)) {
        List<List<String>> rows =
            named.texts(entry -> entry.text(coordinate, timesUnit, unit(rooted)));
        names.add(named.name());
        values.add(
            pasted
                .of(named.name(), coordinate)
                .orElseGet(() -> named.matrix() ? matrix(rows) : rows.get(0).get(0)));
      }
      out.append(pasted.declarations());
      out.append(assign("optimizer", point(names, values)));
    }
    return out.toString();
  }

  /** Returns the assignment to alpha, if some coordinate has no closed form. */
  Optional<String> generator(AlgebraicPoint point) {
    return Surd.coordinates(point).contains(Optional.<Surd>empty())
        ? Optional.of(assign(ROOT, literal(root(new AlgebraicNumber(point.q(), point.interval())))))
        : Optional.empty();
  }

  /** Returns each coordinate in closed form, or in terms of alpha. */
  List<String> coordinates(AlgebraicPoint point) {
    List<Optional<Surd>> closed = Surd.coordinates(point);
    return IntStream.range(0, closed.size())
        .mapToObj(
            i ->
                literal(
                    closed
                        .get(i)
                        .map(this::closed)
                        .orElseGet(() -> quotient(point.coordinates().get(i), point.q0()))))
        .toList();
  }

  String number(AlgebraicNumber number) {
    return literal(Surd.of(number).map(this::closed).orElseGet(() -> root(number)));
  }

  private static boolean isColumn(List<List<String>> rows) {
    return rows.get(0).size() == 1;
  }

  /** Returns a column as one list, and any other matrix as the list of its rows. */
  private static String lists(List<List<String>> rows, String open, String close) {
    return rows.stream()
        .map(row -> isColumn(rows) ? row.get(0) : open + String.join(", ", row) + close)
        .collect(Collectors.joining(", ", open, close));
  }

  /** A variable named like one of our assignments is quoted instead. */
  private static boolean isTaken(String name) {
    return name.matches("(verdict|certainty|optimum|optimizer|alpha)(\\[.*)?");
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
