package org.exactsdp.cli.answer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.InequalityResult;
import org.exactsdp.SquaresResult;

/** The answer of {@code sos} as assignments in another system's syntax. */
public final class PastedSquares {
  /** The point's field has the generator alpha, and the identity's this one. */
  private static final String GENERATOR = "beta";

  /** A name is whatever stands between the operators of a polynomial's text, and is no number. */
  private static final Pattern NAME = Pattern.compile("(?<![^-+*/^() ])[^-+*/^() \\d][^-+*/^() ]*");

  private final OutputSyntax syntax;
  private final List<String> variables;
  private final Map<String, String> symbols = new HashMap<>();
  private final StringBuilder out = new StringBuilder();

  private PastedSquares(
      OutputSyntax syntax, List<String> variables, String verdict, boolean certified) {
    this.syntax = syntax;
    this.variables = variables;
    assign("verdict", syntax.word(verdict));
    assign("certainty", syntax.word(certified ? "certified" : "probabilistic"));
  }

  /** Returns verdict and certainty, and where they exist optimum, a point and squares. */
  public static String of(OutputSyntax syntax, SquaresResult result) {
    PastedSquares text =
        new PastedSquares(syntax, result.variables(), result.status().label(), result.certified());
    result.value().ifPresent(value -> text.assign("optimum", syntax.number(value)));
    String role = result.value().isPresent() ? "optimizer" : "counterexample";
    result.point().ifPresent(point -> text.point(role, point));
    if (result.identity().isPresent()) {
      SquaresResult.Identity identity = result.identity().get();
      text.declare(identity.field(), identity.name());
      text.sum("squares", IdentityText.terms(identity));
    }
    return text.out.toString();
  }

  /** Returns verdict and certainty, and a counterexample or each identity's two sums. */
  public static String of(OutputSyntax syntax, InequalityResult result) {
    String verdict = result instanceof InequalityResult.Holds ? "holds" : "fails";
    PastedSquares text = new PastedSquares(syntax, result.variables(), verdict, true);
    if (result instanceof InequalityResult.Fails fails) {
      text.point("counterexample", fails.point());
    } else if (result instanceof InequalityResult.Holds holds) {
      text.declare(holds.field(), holds.name());
      int count = 0;
      for (InequalityResult.Identity identity : holds.identities()) {
        text.sum("denominator" + ++count, IdentityText.terms(identity.denominator(), List.of()));
        text.sum("squares" + count, IdentityText.terms(identity.terms(), identity.multiples()));
      }
    }
    return text.out.toString();
  }

  private void point(String name, AlgebraicPoint point) {
    syntax.generator(point).ifPresent(out::append);
    assign(name, syntax.point(variables, syntax.coordinates(point)));
  }

  /** Gives each name a symbol that means nothing else to the system. */
  private void declare(Optional<AlgebraicNumber> field, String generator) {
    boolean latex = syntax == OutputSyntax.LATEX;
    List<String> own = latex ? LatexNames.of(variables, Set.of("\\beta")) : plainSymbols(variables);
    variables.forEach(name -> symbols.put(name, own.get(symbols.size())));
    symbols.put(generator, latex ? "\\beta" : GENERATOR);
    if (syntax == OutputSyntax.SAGE && !own.isEmpty()) {
      String names = own.stream().collect(Collectors.joining("', '", "['", "']"));
      assign(
          String.join(", ", own) + ",",
          "PolynomialRing(" + (field.isPresent() ? "AA" : "QQ") + ", " + names + ").gens()");
    }
    if (!latex && !own.equals(variables)) {
      assign("renamed", syntax.point(variables, own));
    }
    field
        .map(root -> syntax.literal(syntax.root(root)))
        .ifPresent(
            root ->
                out.append(
                    latex ? "\\[ \\beta = " + root + " \\]\n" : syntax.assign(GENERATOR, root)));
  }

  static List<String> plainSymbols(List<String> variables) {
    List<String> own = new ArrayList<>();
    int fresh = 0;
    for (String name : variables) {
      String symbol = name;
      while (!symbol.matches("[a-z]\\d*") || (!symbol.equals(name) && variables.contains(symbol))) {
        symbol = "v" + ++fresh;
      }
      own.add(symbol);
    }
    return own;
  }

  private void sum(String name, List<String> terms) {
    List<String> spelt = terms.stream().map(this::spelt).toList();
    assign(
        name,
        syntax == OutputSyntax.LATEX
            ? "\\begin{aligned}[t] & " + String.join(" \\\\\n  & + ", spelt) + " \\end{aligned}"
            : "(" + String.join("\n  + ", spelt) + ")");
  }

  private String spelt(String term) {
    boolean latex = syntax == OutputSyntax.LATEX;
    String named =
        NAME.matcher(term)
            .replaceAll(
                name -> {
                  String symbol = Objects.requireNonNull(symbols.get(name.group()));
                  return Matcher.quoteReplacement(latex ? "{" + symbol + "}" : symbol);
                });
    return latex
        ? named
            .replaceAll("\\^(\\d+)", "^{$1}")
            .replaceAll("(?<!\\d)(\\d++)/(\\d+)", "\\\\tfrac{$1}{$2}")
            .replace("*", "\\,")
        : syntax.literal(named);
  }

  private void assign(String name, String value) {
    out.append(syntax.assign(name, value));
  }
}
