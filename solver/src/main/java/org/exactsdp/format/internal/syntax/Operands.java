package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.lexer.Lexer;
import org.exactsdp.format.internal.lexer.Page;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.lexer.Usage;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.syntax.ExpressionParser.Spacing;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Operator;
import org.exactsdp.format.internal.syntax.Node.Origin;
import org.jspecify.annotations.Nullable;

/** Reads numbers, names, calls and brackets, with the primes and methods that follow them. */
final class Operands {
  private static final int MOST_POSTFIXES = 6;

  private final Page page;
  private final Lexer tokens;
  private final Usage usage;
  private final Doubts doubts;
  private final ExpressionParser expressions;
  private @Nullable Set<String> loneUnits;

  Operands(Page page, Lexer tokens, Usage usage, Doubts doubts, ExpressionParser expressions) {
    this.page = page;
    this.tokens = tokens;
    this.usage = usage;
    this.doubts = doubts;
    this.expressions = expressions;
  }

  Node read(Spacing spacing) {
    int from = tokens.peek().from();
    Node operand = primary(spacing);
    for (int count = 0; tokens.peek().kind() == Kind.SYMBOL; count++) {
      if (count > MOST_POSTFIXES) {
        throw page.limit(from, "the number of primes and methods in a row", MOST_POSTFIXES);
      }
      if (tokens.accept("'")) {
        operand = builtIn("ctranspose", from, operand);
      } else if (tokens.accept(".'")) {
        operand = builtIn("transpose", from, operand);
      } else if (isMethod()) {
        tokens.next();
        Token method = tokens.next();
        List<Node> arguments = new ArrayList<>(List.of(operand));
        if (method.text().length() > 1 && tokens.accept("(")) {
          arguments.addAll(arguments(")"));
        }
        operand = builtIn(method.text(), from, arguments.toArray(new Node[0]));
      } else if (tokens.peek().is("_")) {
        throw page.error(from, "only a name takes a subscript; name this first, as in M = A*X");
      } else {
        break;
      }
    }
    return operand;
  }

  private boolean isMethod() {
    return tokens.peek().is(".")
        && !tokens.peek().spaced()
        && !tokens.peek(1).spaced()
        && tokens
            .peek(1)
            .text()
            .matches("T|H|transpose|conj|conjugate|adjoint|trace|real|imag|dot|sum|inv|inverse");
  }

  private Node builtIn(String function, int from, Node... arguments) {
    Name name = new Name(function, Origin.SYMBOL, from, tokens.end());
    return new Node.Call(name, List.of(arguments), false, from, tokens.end());
  }

  /** Tells whether the next token is a star that is a whole entry of a matrix. */
  boolean isMirror() {
    Token after = tokens.peek(1);
    return tokens.peek().is("*")
        && (after.closes() || after.is(";") || after.is(",") || after.is("*"));
  }

  private Node primary(Spacing spacing) {
    Token token = tokens.peek();
    int from = token.from();
    if (token.kind() == Kind.NUMBER) {
      return numeral(tokens.next());
    }
    if (token.isName() || token.kind() == Kind.LIBRARY) {
      return named(spacing);
    }
    if (token.kind() == Kind.STRING) {
      return new Node.Quoted(tokens.next().text(), from, token.to());
    }
    if (tokens.accept("(")) {
      Node inner = expressions.any(Spacing.FREE);
      if (tokens.peek().is(",")) {
        return list(inner, ")", from);
      }
      tokens.expect(")");
      return inner;
    }
    if (token.is("[") || token.is("{") || token.is(Token.BEGIN)) {
      return new MatrixParser(page, tokens, expressions).read();
    }
    return typeset(token, spacing);
  }

  /** Reads the rest of a tuple, such as the sizes in np.zeros((2, 3)). */
  private Node list(Node first, String close, int from) {
    tokens.next();
    List<Node> entries = new ArrayList<>(List.of(first));
    entries.addAll(arguments(close));
    if (entries.size() == 2
        && page.quote(first.from(), tokens.end()).matches("'\\d+,\\d+\\)'")
        && !usage.has(Usage.Trait.PYTHON)) {
      throw page.error(
          from,
          page.quote(from, tokens.end())
              + " is ambiguous; write a decimal point, or a vector in square brackets");
    }
    return new Node.Rows(List.of(entries), Node.Style.BRACES, from, tokens.end());
  }

  private Node typeset(Token token, Spacing spacing) {
    int from = token.from();
    if (tokens.accept(Token.FRACTION)) {
      Node top = argument();
      return new Node.Product(
          top, List.of(new Node.Factor(Operator.OVER, argument())), from, tokens.end());
    }
    if (tokens.accept(Token.ROOT)) {
      if (!tokens.accept("[")) {
        return builtIn("sqrt", from, argument());
      }
      Node degree = expressions.sum(Spacing.FREE);
      tokens.expect("]");
      return builtIn("nthroot", from, argument(), degree);
    }
    if (tokens.accept(Token.OPEN_ANGLE)) {
      Node left = expressions.sum(Spacing.FREE);
      if (!tokens.accept(",")) {
        throw page.error(from, "an inner product needs a comma; write a bra and a ket as u'*M*v");
      }
      Node right = expressions.sum(Spacing.FREE);
      tokens.expect(Token.CLOSE_ANGLE);
      return inner(left, right, from);
    }
    if (tokens.accept("|") || tokens.accept("||")) {
      Node inner = expressions.sum(Spacing.FREE);
      tokens.expect(token.text());
      return token.is("|")
          ? builtIn("abs", from, inner)
          : tokens.accept("_")
              ? builtIn("norm", from, inner, normKind())
              : builtIn("norm", from, inner);
    }
    if (tokens.accept(Token.SUM)) {
      return typesetSeries(from, spacing);
    }
    if (tokens.accept("<")) {
      Node left = expressions.sum(Spacing.FREE);
      Node right = tokens.accept(",") ? expressions.sum(Spacing.FREE) : null;
      if (right == null || !tokens.accept(">")) {
        throw page.error(
            from,
            "angle brackets hold only an inner product, as in <C, X> == 1; write a matrix as [1, 2; 3, 4], and a bra and a ket as u'*M*v");
      }
      return inner(left, right, from);
    }
    throw tokens.unexpected("a number, a variable or a matrix");
  }

  private Node normKind() {
    Token star = tokens.peek();
    return tokens.accept("*") ? new Node.Quoted("*", star.from(), star.to()) : argument();
  }

  private Node inner(Node left, Node right, int from) {
    return new Node.Product(
        left, List.of(new Node.Factor(Operator.INNER, right)), from, tokens.end());
  }

  /** Reads one argument of a LaTeX command. */
  Node argument() {
    Token token = tokens.peek();
    if (token.kind() == Kind.NUMBER) {
      return number(tokens.next(), false);
    }
    if (token.isName()) {
      return name(tokens.next(), true);
    }
    if (!tokens.accept("{") && !tokens.accept("(")) {
      throw tokens.unexpected("'{'");
    }
    Node inner = expressions.sum(Spacing.FREE);
    tokens.expect(token.is("{") ? "}" : ")");
    return inner;
  }

  private Node typesetSeries(int from, Spacing spacing) {
    if (!(tokens.accept("_")
        && tokens.accept("{")
        && tokens.peek().isName()
        && tokens.peek(1).is("="))) {
      throw page.error(from, "a sum needs both its limits, as in \\sum_{i=1}^{3}");
    }
    Name counter = name(tokens.next(), true);
    tokens.next();
    Node first = expressions.sum(Spacing.FREE);
    tokens.expect("}");
    tokens.expect("^");
    Node values = new Node.Range(List.of(first, argument()), first.from(), tokens.end());
    usage.add(Usage.Trait.SCRIPT);
    return new Node.Series(expressions.product(spacing), counter, values, from, tokens.end());
  }

  private Node numeral(Token token) {
    Token next = tokens.peek();
    if (next.isName() && !next.spaced()) {
      if (isUnit(next.text()) && (token.text().equals("1") || !isLone(next.text()))) {
        tokens.next();
        return number(token, true);
      }
      doubts.suffix(token, next);
    } else if (next.isWord("e")) {
      doubts.splitExponent(token, next);
    }
    return number(token, false);
  }

  private Node number(Token token, boolean imaginary) {
    Rational value = page.source().number(token.text(), page.line(token.from()));
    return new Node.Numeral(value, imaginary, token.from(), tokens.end());
  }

  private static boolean isUnit(String name) {
    return name.equals("i") || name.equals("j") || name.equals("im");
  }

  /** Tells whether the text has this unit anywhere but at the end of a number. */
  private boolean isLone(String unit) {
    if (loneUnits == null) {
      loneUnits = new HashSet<>();
      for (Lexer again = new Lexer(page, new Usage()); again.peek().kind() != Kind.END; ) {
        boolean afterNumber = again.previous().kind() == Kind.NUMBER;
        Token token = again.next();
        if (token.isName() && isUnit(token.text()) && (token.spaced() || !afterNumber)) {
          loneUnits.add(token.text());
        }
      }
    }
    return loneUnits.contains(unit) && !unit.equals("im");
  }

  Name name(Token token, boolean bare) {
    usage.record(token.text(), bare);
    Origin origin = token.kind() == Kind.LIBRARY ? Origin.LIBRARY : Origin.AUTHOR;
    return new Name(token.text(), origin, token.from(), token.to());
  }

  Node named(Spacing spacing) {
    boolean afterNumber = tokens.previous().kind() == Kind.NUMBER;
    Token token = tokens.next();
    Token open = tokens.peek();
    if (afterNumber && !token.spaced() && isUnit(token.text())) {
      return new Name(name(token, true).text(), Origin.SUFFIX, token.from(), token.to());
    }
    if (open.is(Token.FRACTION) && Words.isFunction(token.text())) {
      return new Node.Call(
          name(token, false), List.of(typeset(open, spacing)), false, token.from(), tokens.end());
    }
    if (open.isName()
        && spacing != Spacing.SEPARATES
        && Words.isTrace(token.text())
        && !Words.isLink(open.text())
        && Words.connective(tokens) == 0) {
      return builtIn("trace", token.from(), expressions.adjacent(spacing));
    }
    boolean touches =
        (open.is("(") || open.is("[") || open.is("{") || open.is("_"))
            && (!open.spaced() || (spacing != Spacing.SEPARATES && Words.isFunction(token.text())));
    if (!touches) {
      return name(token, true);
    }
    if (token.text().equals("optimize") || token.text().equals("solvesdp")) {
      usage.add(Usage.Trait.MATLAB);
    }
    if (token.text().equals("sdpvar")) {
      usage.add(Usage.Trait.SCRIPT);
    }
    Name name = name(token, false);
    Node.Call call =
        new Node.Call(
            name,
            indices(),
            open.is("[") || open.is("_") || (open.is("{") && !Words.isFunction(name.text())),
            token.from(),
            tokens.end());
    if (name.text().equals("S") && open.is("(") && tokens.peek().is("/")) {
      doubts.sympyNumber(call);
    }
    return call;
  }

  /** Reads (i, j), [i, j], [i][j], [[i, j]] or a subscript. */
  private List<Node> indices() {
    if (tokens.accept("(")) {
      return arguments(")");
    }
    if (tokens.accept("_") || tokens.peek().is("{")) {
      tokens.expect("{");
      return arguments("}");
    }
    List<Node> indices = new ArrayList<>();
    do {
      tokens.next();
      indices.addAll(arguments("]"));
    } while (tokens.peek().is("[") && !tokens.peek().spaced());
    return indices.size() == 1 && indices.get(0) instanceof Node.Rows rows && isPart(rows)
        ? rows.rows().get(0)
        : indices;
  }

  private static boolean isPart(Node.Rows rows) {
    return rows.rows().size() == 1
        && (rows.style() == Node.Style.LIST || rows.rows().get(0).size() == 1);
  }

  List<Node> arguments(String close) {
    List<Node> arguments = new ArrayList<>();
    tokens.skipNewlines();
    while (!tokens.accept(close)) {
      Token first = tokens.peek();
      if (first.is(":") && (tokens.peek(1).is(",") || tokens.peek(1).is(close))) {
        arguments.add(new Node.Range(List.of(), first.from(), tokens.next().to()));
      } else if (first.is(":")) {
        throw page.error(first.from(), "a range needs both ends, counted from 1, as in 1:2");
      } else if (first.isName() && tokens.peek(1).is("=")) {
        tokens.next();
        tokens.next();
        arguments.add(
            new Node.Option(
                first.text(), expressions.range(Spacing.FREE), first.from(), tokens.end()));
      } else {
        arguments.add(series(expressions.any(Spacing.FREE), 0));
      }
      if (tokens.peek().isWord("if")) {
        throw page.error(
            tokens.peek().from(),
            "a sum takes no condition; narrow its range, as in j = i+1:n, or add the terms in a loop");
      }
      if (!tokens.accept(",") && !tokens.peek().is(close)) {
        throw tokens.unexpected("',' or '" + close + "'");
      }
      tokens.skipNewlines();
    }
    return arguments;
  }

  /** Reads the "for i in 1:3, j in 1:i" of a generator; the first counter is the outermost. */
  private Node series(Node term, int depth) {
    boolean more = depth > 0 && tokens.peek().is(",") && startsCounter(1);
    if (!(more || tokens.peek().isWord("for")) || depth > MOST_POSTFIXES) {
      return term;
    }
    tokens.next();
    Name counter = counter();
    Node values = expressions.counted(Spacing.FREE);
    return new Node.Series(series(term, depth + 1), counter, values, term.from(), tokens.end());
  }

  /** Tells whether "i =" or "i in" stands at some distance. */
  boolean startsCounter(int distance) {
    Token link = tokens.peek(distance + 1);
    return tokens.peek(distance).isName() && (link.is("=") || link.is("in") || link.isWord("in"));
  }

  Name counter() {
    if (!startsCounter(0)) {
      throw tokens.unexpected("a counter and its values, as in i = 1:3,");
    }
    usage.add(Usage.Trait.SCRIPT);
    Name counter = name(tokens.next(), true);
    tokens.next();
    if (tokens.peek().text().equals("range")) {
      throw page.error(
          counter,
          "Python's range counts from 0, and entries here from 1; write for i = 1:n, and end after the body");
    }
    return counter;
  }
}
