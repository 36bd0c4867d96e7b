package org.exactsdp.cli.answer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exactsdp.UnknownPolynomial;

/** The unknown polynomials of a point in another system's syntax. */
final class PastedPolynomials {
  private static final Pattern POWER = Pattern.compile("([^*^]+)(?:\\^(\\d+))?");

  private final OutputSyntax syntax;
  private final List<UnknownPolynomial> polynomials;
  private final List<String> indeterminates;
  private final List<String> symbols;

  PastedPolynomials(OutputSyntax syntax, List<UnknownPolynomial> polynomials) {
    this.syntax = syntax;
    this.polynomials = polynomials;
    indeterminates =
        polynomials.stream()
            .flatMap(polynomial -> polynomial.monomials().stream())
            .flatMap(PastedPolynomials::powers)
            .map(power -> power.group(1))
            .distinct()
            .toList();
    symbols =
        syntax == OutputSyntax.LATEX
            ? LatexNames.of(indeterminates, Set.of("\\alpha"))
            : PastedSquares.plainSymbols(indeterminates);
  }

  private static Stream<MatchResult> powers(String monomial) {
    return monomial.equals("1") ? Stream.empty() : POWER.matcher(monomial).results();
  }

  /** Returns what must stand before the polynomials. */
  String declarations() {
    boolean renamed = syntax != OutputSyntax.LATEX && !symbols.equals(indeterminates);
    return (syntax == OutputSyntax.SAGE && !symbols.isEmpty()
            ? "var('" + String.join(" ", symbols) + "')\n"
            : "")
        + (renamed ? syntax.assign("renamed", syntax.point(indeterminates, symbols)) : "");
  }

  /** Returns the polynomial of this name, or the matrix of them, if it is one. */
  Optional<String> of(String name, IntFunction<String> coordinate) {
    return polynomials.stream()
        .filter(polynomial -> polynomial.name().equals(name))
        .findAny()
        .map(
            polynomial ->
                polynomial.places().stream()
                    .map(
                        row ->
                            row.stream()
                                .map(places -> sum(places, polynomial.monomials(), coordinate))
                                .toList())
                    .toList())
        .map(
            rows ->
                rows.size() == 1 && rows.get(0).size() == 1
                    ? rows.get(0).get(0)
                    : syntax.matrix(rows));
  }

  private String sum(List<Integer> places, List<String> monomials, IntFunction<String> coordinate) {
    String times = syntax == OutputSyntax.LATEX ? "\\," : "*";
    return PolynomialText.sum(
        places.stream().map(coordinate::apply).toList(),
        monomials.stream()
            .map(monomial -> powers(monomial).map(this::spelt).collect(Collectors.joining(times)))
            .toList(),
        times);
  }

  private String spelt(MatchResult power) {
    String symbol = symbols.get(indeterminates.indexOf(power.group(1)));
    if (power.group(2) == null) {
      return symbol;
    }
    return syntax == OutputSyntax.LATEX
        ? "{" + symbol + "}^{" + power.group(2) + "}"
        : symbol + "^" + power.group(2);
  }
}
