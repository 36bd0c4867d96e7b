package org.exactsdp.cli.answer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.UnknownPolynomial;

/** A point for a person: each scalar on a line, and each matrix as a table. */
final class PointText {
  static final int LONGEST_FORMULA = 160;
  static final String SQRT = "sqrt(%s)";

  private static final int LONGEST_ENTRY = 28;
  private static final int MOST_COLUMNS = 16;
  private static final int MOST_ROWS = 200;
  private static final int WIDTH = 100;
  private static final int FEWEST_DIGITS = 6;
  private static final int ROUGH_DIGITS = 10;

  private final AlgebraicPoint point;
  private final List<Optional<Surd>> closed;
  private final int digits;
  private final Map<Integer, List<String>> decimals = new HashMap<>();

  private PointText(AlgebraicPoint point, List<Optional<Surd>> closed, int digits) {
    this.point = point;
    this.closed = closed;
    this.digits = digits;
  }

  /** Shows closed forms where there are any. */
  static PointText exact(AlgebraicPoint point, int digits) {
    return new PointText(point, Surd.coordinates(point), digits);
  }

  /** Takes a point that is only near the best, whose long fractions would tell nothing. */
  static PointText rough(AlgebraicPoint point, int digits) {
    List<Optional<Surd>> closed =
        Surd.coordinates(point).stream()
            .map(surd -> surd.filter(form -> form.text(SQRT).length() <= FEWEST_DIGITS))
            .toList();
    return new PointText(point, closed, Math.min(digits, ROUGH_DIGITS));
  }

  static List<String> roughly(
      Program program, List<UnknownPolynomial> polynomials, AlgebraicPoint point, int digits) {
    List<NamedValue> named = NamedValue.of(program);
    int entries =
        named.stream().mapToInt(value -> value.rows().size() * value.rows().get(0).size()).sum();
    if (entries > 2 * MOST_ROWS || named.size() > MOST_COLUMNS) {
      return List.of("--json gives it");
    }
    return rough(point, digits).lines(program, polynomials);
  }

  List<String> lines(Program program, List<UnknownPolynomial> polynomials) {
    List<String> lines = new ArrayList<>();
    for (NamedValue named : NamedValue.of(program)) {
      lines.addAll(
          polynomials.stream()
              .filter(polynomial -> polynomial.name().equals(named.name()))
              .findAny()
              .map(this::lines)
              .orElseGet(() -> lines(named)));
    }
    return lines;
  }

  /** A matrix of polynomials is listed by its entries, less those that a symmetry repeats. */
  private List<String> lines(UnknownPolynomial polynomial) {
    List<List<List<Integer>>> places = polynomial.places();
    boolean scalar = places.size() == 1 && places.get(0).size() == 1;
    Set<List<Integer>> shown = new HashSet<>();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      for (int j = 0; j < places.get(i).size(); j++) {
        String entry = scalar ? "" : "(" + (i + 1) + "," + (j + 1) + ")";
        if (shown.add(places.get(i).get(j))) {
          lines.add(polynomial.name() + entry + sum(places.get(i).get(j), polynomial.monomials()));
        }
      }
    }
    return lines;
  }

  /** Returns "= " and the polynomial, or "~ " if a coefficient has no short closed form. */
  private String sum(List<Integer> places, List<String> monomials) {
    boolean exact = places.stream().allMatch(place -> exact(place, LONGEST_FORMULA).isPresent());
    List<String> coefficients =
        places.stream()
            .map(
                place ->
                    exact(place, exact ? LONGEST_FORMULA : FEWEST_DIGITS)
                        .orElseGet(() -> decimals(digits).get(place)))
            .toList();
    return (exact ? " = " : " ~ ")
        + PolynomialText.sum(
            coefficients, monomials.stream().map(u -> u.equals("1") ? "" : u).toList(), "*");
  }

  List<String> lines(NamedValue named) {
    if (named.matrix() || named.first().imaginary() >= 0) {
      return matrix(named);
    }
    int place = named.first().real();
    String number = number(closed.get(place), decimals(digits).get(place));
    return List.of(named.name() + (number.startsWith("~") ? " " : " = ") + number);
  }

  /** Returns a closed form with its decimal, or "~" and the decimal alone. */
  static String number(Optional<Surd> closed, String decimal) {
    return closed
        .filter(PointText::isShort)
        .map(surd -> surd.text(SQRT) + beside(surd, decimal))
        .orElse("~ " + decimal);
  }

  private static String beside(Surd surd, String decimal) {
    BigDecimal rounded = new BigDecimal(decimal);
    if (surd.b().signum() != 0 || !Rational.of(rounded).equals(new Rational(surd.a(), surd.c()))) {
      return " ~ " + decimal;
    }
    return surd.isInteger()
        ? ""
        : " = " + rounded.stripTrailingZeros().toString().replace('E', 'e');
  }

  static boolean isShort(Surd surd) {
    return surd.text(SQRT).length() <= LONGEST_FORMULA;
  }

  private List<String> decimals(int count) {
    return decimals.computeIfAbsent(count, point::decimals);
  }

  private Optional<String> exact(int place, int longest) {
    return closed.get(place).map(surd -> surd.text(SQRT)).filter(text -> text.length() <= longest);
  }

  private List<String> matrix(NamedValue named) {
    int columns = named.rows().get(0).size();
    if (columns > MOST_COLUMNS || named.rows().size() > MOST_ROWS) {
      return List.of(
          named.name()
              + " is "
              + named.rows().size()
              + " by "
              + columns
              + "; --json gives its entries");
    }
    List<NamedValue.Entry> entries = named.rows().stream().flatMap(List::stream).toList();
    if (entries.stream()
        .allMatch(
            entry ->
                exact(entry.real(), LONGEST_ENTRY).isPresent()
                    && (entry.imaginary() < 0
                        || exact(entry.imaginary(), LONGEST_ENTRY).isPresent()))) {
      return table(named, " = ", place -> exact(place, LONGEST_ENTRY).orElseThrow());
    }
    // A row stays readable unless more than the usual digits were asked for.
    int parts = columns * (entries.stream().anyMatch(entry -> entry.imaginary() >= 0) ? 2 : 1);
    int shown =
        digits > SolverOptions.defaults().digits()
            ? digits
            : Math.min(digits, Math.max(FEWEST_DIGITS, WIDTH / parts - 8));
    return table(
        named,
        " ~ ",
        place -> exact(place, FEWEST_DIGITS).orElseGet(() -> decimals(shown).get(place)));
  }

  /** Lays the entries out so that they can be pasted into a program. */
  private static List<String> table(NamedValue named, String sign, IntFunction<String> coordinate) {
    List<List<String>> rows = named.texts(entry -> entry.text(coordinate, "*1i", "1i"));
    String head = named.name() + sign;
    if (!named.matrix()) {
      return List.of(head + rows.get(0).get(0));
    }
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(widths, j -> rows.stream().mapToInt(row -> row.get(j).length()).max().orElse(0));
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringJoiner line =
          new StringJoiner(
              ", ",
              lines.isEmpty() ? head + "[" : " ".repeat(head.length() + 1),
              lines.size() + 1 == rows.size() ? "]" : ";");
      for (int j = 0; j < widths.length; j++) {
        line.add(" ".repeat(widths[j] - row.get(j).length()) + row.get(j));
      }
      lines.add(line.toString());
    }
    return lines;
  }
}
