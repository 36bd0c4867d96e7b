package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.lexer.Tokens;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.syntax.ExpressionParser.Spacing;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Numeral;
import org.exactsdp.format.internal.syntax.Node.Operator;
import org.exactsdp.format.internal.syntax.Node.Origin;
import org.exactsdp.format.internal.syntax.Node.Rows;
import org.exactsdp.format.internal.syntax.Node.Style;

/** Reads numbers, names, calls and brackets, and the primes and methods that follow them. */
final class OperandParser {
  /** Of primes, methods, powers or counters, each of which deepens the tree. */
  static final int MOST_IN_A_ROW = 6;

  private static final Set<String> METHODS =
      Set.of("T H transpose conj conjugate adjoint trace real imag dot sum inv inverse".split(" "));

  private final ExpressionParser expressions;
  private final Page page;
  private final Tokens tokens;

  /** The names that were imported from NumPy or SciPy, with * for all. */
  final Set<String> fromNumpy = new HashSet<>();

  OperandParser(ExpressionParser expressions) {
    this.expressions = expressions;
    this.page = expressions.page;
    this.tokens = expressions.tokens;
  }

  Node read(Spacing spacing) {
    Token token = tokens.peek();
    if (token.isNumber()) {
      return numeral();
    }
    if (token.isName()) {
      return named(spacing);
    }
    if (token.kind() == Kind.STRING) {
      return new Node.Quoted(tokens.next().text(), token.from(), token.to());
    }
    if (tokens.accept("(")) {
      Node inner = expressions.condition(Spacing.FREE);
      if (tokens.accept(",")) {
        return tuple(inner, token.from());
      }
      tokens.expect(")");
      return new Node.Group(List.of(inner), token.from(), tokens.end());
    }
    if (token.is("[") || token.is("{") || token.is(Token.BEGIN)) {
      return new MatrixParser(expressions).read();
    }
    return typeset(spacing);
  }

  Node postfixes(Node first) {
    Node operand = first;
    for (int count = 0; tokens.peek().kind() == Kind.SYMBOL; count++) {
      if (count > MOST_IN_A_ROW) {
        throw page.limit(first.from(), "the number of primes and methods in a row", MOST_IN_A_ROW);
      }
      if (tokens.accept("'")) {
        operand = call("ctranspose", Origin.SIGN, first, List.of(operand));
      } else if (tokens.accept(".'")) {
        operand = call("transpose", Origin.SIGN, first, List.of(operand));
      } else if (tokens.peek().is(".")
          && !tokens.peek().spaced()
          && !tokens.peek(1).spaced()
          && METHODS.contains(tokens.peek(1).text())) {
        tokens.next();
        String method = tokens.next().text();
        List<Node> arguments = new ArrayList<>(List.of(operand));
        if (method.length() > 1 && tokens.accept("(")) {
          arguments.addAll(arguments(")"));
        }
        operand = call(method, Origin.METHOD, first, arguments);
      } else if (tokens.peek().is("_")) {
        throw page.error(first, "only a name takes a subscript; name this first, as in M = A*X");
      } else {
        break;
      }
    }
    return operand;
  }

  private Node call(String function, Origin origin, Span start, List<Node> arguments) {
    return new Call(Name.of(function, origin, start), arguments, false, start.from(), tokens.end());
  }

  /** Reads the rest of a tuple, such as the sizes in np.zeros((2, 3)). */
  private Node tuple(Node first, int from) {
    boolean decimalComma =
        first instanceof Numeral && tokens.peek().isNumber() && !tokens.peek().spaced();
    List<Node> entries = new ArrayList<>(List.of(first));
    entries.addAll(arguments(")"));
    boolean list = page.takesTheirs(Difference.TUPLE, Span.of(from, tokens.end()));
    Rows tuple = new Rows(List.of(entries), list ? Style.LIST : Style.TUPLE, from, tokens.end());
    if (decimalComma && entries.size() == 2 && !list) {
      throw page.error(
          tuple,
          page.quote(tuple)
              + " is ambiguous; write a decimal point, or a vector in square brackets");
    }
    return tuple;
  }

  private Node typeset(Spacing spacing) {
    Token token = tokens.peek();
    if (tokens.accept(Token.FRACTION)) {
      return closed(argument(), Operator.OVER, argument(), token);
    }
    if (tokens.accept(Token.ROOT)) {
      if (!tokens.accept("[")) {
        return call("sqrt", Origin.SIGN, token, List.of(argument()));
      }
      Node degree = enclosed("]");
      return call("nthroot", Origin.SIGN, token, List.of(argument(), degree));
    }
    if (tokens.accept("|")) {
      return call("abs", Origin.SIGN, token, List.of(enclosed("|")));
    }
    if (tokens.accept("||")) {
      List<Node> arguments = new ArrayList<>(List.of(enclosed("||")));
      if (tokens.accept("_")) {
        arguments.add(
            tokens.accept("*") ? new Node.Quoted("nuc", token.from(), tokens.end()) : argument());
      }
      return call("norm", Origin.SIGN, token, arguments);
    }
    if (tokens.accept(Token.SUM)) {
      return typesetSeries(token, spacing);
    }
    if (!tokens.accept("<") && !tokens.accept(Token.OPEN_ANGLE)) {
      throw tokens.unexpected("a number, a variable or a matrix");
    }
    Node left = expressions.sum(Spacing.FREE);
    if (!tokens.accept(",")) {
      throw page.error(
          token,
          "angle brackets hold only an inner product, as in <C, X> == 1; write a bra and a ket as u'*M*v");
    }
    return closed(left, Operator.INNER, enclosed(token.is("<") ? ">" : Token.CLOSE_ANGLE), token);
  }

  private Node closed(Node left, Operator operator, Node right, Token start) {
    return new Node.Product(List.of(left, right), List.of(operator), start.from(), tokens.end());
  }

  private Node enclosed(String close) {
    Node inner = expressions.sum(Spacing.FREE);
    tokens.expect(close);
    return inner;
  }

  /** Reads one argument of a LaTeX command. */
  Node argument() {
    if (tokens.peek().isNumber()) {
      return number(tokens.next(), false, "");
    }
    if (tokens.peek().isName()) {
      return name(tokens.next());
    }
    if (tokens.accept("(")) {
      return enclosed(")");
    }
    tokens.expect("{");
    return enclosed("}");
  }

  private Node typesetSeries(Token start, Spacing spacing) {
    if (!(tokens.accept("_") && tokens.accept("{") && startsCounter(0))) {
      throw page.error(start, "a sum needs both its limits, as in \\sum_{i=1}^{3}");
    }
    Name counter = counter();
    Node first = enclosed("}");
    tokens.expect("^");
    Node values = new Node.Range(List.of(first, argument()), first.from(), tokens.end());
    Node series =
        new Node.Series(
            expressions.product(spacing), counter, values, false, start.from(), tokens.end());
    return call("sum", Origin.SIGN, start, List.of(series));
  }

  private Node numeral() {
    Token token = tokens.next();
    Token next = tokens.peek();
    String text = token.text();
    if (next.isName() && !next.spaced() && List.of("i", "j", "im").contains(next.text())) {
      tokens.next();
      return number(token, true, text.equals("1") ? "" : next.text());
    }
    if (next.isName()) {
      expressions.stray.checkSuffix(token, next);
    }
    int exponent = Math.max(text.indexOf('e'), text.indexOf('E'));
    boolean hasTail = exponent > 0 && !text.substring(0, exponent).equals("1");
    return number(token, false, hasTail ? text.substring(exponent) : "");
  }

  private Node number(Token token, boolean imaginary, String tail) {
    Rational value = page.source().number(token.text(), page.line(token.from()));
    return new Numeral(value, imaginary, tail, token.from(), tokens.end());
  }

  Name name(Token token) {
    String text = token.text();
    int dot = text.lastIndexOf('.', text.length() - 2);
    if (dot < 0 || text.endsWith(".")) {
      return Name.of(text, token.kind() == Kind.NAME ? Origin.AUTHOR : Origin.SUBSCRIPTED, token);
    }
    boolean numpy = text.matches("(np|numpy|scipy)\\..*|.*linalg\\..*");
    if (!text.matches("\\w+(\\.linalg)?\\.\\w+")) {
      throw page.error(
          token, token.describe() + " is not supported; see docs/language.md for the functions");
    }
    return Name.of(text.substring(dot + 1), numpy ? Origin.NUMPY : Origin.LIBRARY, token);
  }

  /** Reads a name, with its subscripts and its indices or arguments. */
  Node named(Spacing spacing) {
    Token token = tokens.next();
    Name name = name(token);
    boolean function =
        (tokens.peek().startsOperand() || tokens.peek().is("_")) && Words.isFunction(name.text());
    if (function && (tokens.peek().is(Token.FRACTION) || tokens.peek().is("{"))) {
      return call(name.text(), name.origin(), token, List.of(read(spacing)));
    }
    if (function
        && Words.isTrace(name.text())
        && tokens.peek().isName()
        && spacing != Spacing.SEPARATES
        && !Words.isLink(tokens.peek().text())
        && tokens.subjectTo() == 0) {
      return call("trace", Origin.SIGN, token, List.of(expressions.product(spacing, true)));
    }
    if (!tokens.peek().spaced() && (tokens.accept("_") || tokens.peek().is("{"))) {
      tokens.expect("{");
      name = new Name(name.text(), name.origin(), arguments("}"), token.from(), tokens.end());
    }
    Token open = tokens.peek();
    boolean touches =
        !open.spaced() || (spacing != Spacing.SEPARATES && (function || page.isScript()));
    if (!touches || !(open.is("(") || open.is("["))) {
      return name;
    }
    if (fromNumpy.contains(name.text())
        || (fromNumpy.contains("*") && Words.isInNumpy(name.text()))) {
      name = Name.of(name.text(), Origin.NUMPY, name);
    }
    Call call = new Call(name, indices(), open.is("["), token.from(), tokens.end());
    if (name.text().equals("S") && tokens.peek().is("/") && !call.square()) {
      expressions.stray.suspect(
          "S", page.quote(call) + " is a number in SymPy; write the fraction as 1/2");
    }
    return call;
  }

  /** Reads (i, j), [i, j], [i][j] or [[i, j]]. */
  private List<Node> indices() {
    if (tokens.accept("(")) {
      return arguments(")");
    }
    List<Node> indices = new ArrayList<>();
    do {
      tokens.next();
      if (page.hasTheirs(Difference.DOUBLE_INDEX) && tokens.accept("[")) {
        indices.addAll(arguments("]"));
        tokens.expect("]");
      } else if (indices.isEmpty()
          || indices.get(0) instanceof Numeral
          || indices.get(0) instanceof Name) {
        indices.addAll(arguments("]"));
      } else {
        throw page.error(indices.get(0), "write both indices in one pair of brackets");
      }
    } while (tokens.peek().is("[") && !tokens.peek().spaced());
    return indices;
  }

  List<Node> arguments(String close) {
    List<Node> arguments = new ArrayList<>();
    tokens.skipNewlines();
    while (!tokens.accept(close)) {
      arguments.add(callArgument(close));
      if (tokens.peek().isWord("if")) {
        throw page.error(
            tokens.peek(),
            "a sum takes no condition; narrow its range, as in j = i+1:n, or add the terms in a loop");
      }
      if (!tokens.accept(",") && !tokens.peek().is(close)) {
        throw tokens.unexpected("',' or '" + close + "'");
      }
      tokens.skipNewlines();
    }
    return arguments;
  }

  private Node callArgument(String close) {
    Token first = tokens.peek();
    if (tokens.accept(":")) {
      if (!tokens.peek().is(",") && !tokens.peek().is(close)) {
        throw page.error(first, "a range needs both ends, counted from 1, as in 1:2");
      }
      return new Node.Range(List.of(), first.from(), first.to());
    }
    if (first.isName() && tokens.peek(1).is("=")) {
      tokens.skip(2);
      return new Node.Option(
          first.text(), expressions.range(Spacing.FREE), first.from(), tokens.end());
    }
    return series(expressions.any(Spacing.FREE), 0);
  }

  /** Reads the "for i in 1:3, j in 1:i" of a generator; the first counter is the outermost. */
  private Node series(Node term, int depth) {
    boolean more = tokens.peek().is(",") && startsCounter(1);
    boolean maple =
        more
            && depth == 0
            && tokens.peek(tokens.find(3, token -> token.is("..") || token.is(","))).is("..");
    if (!(maple || (more && depth > 0) || tokens.peek().isWord("for")) || depth > MOST_IN_A_ROW) {
      return term;
    }
    tokens.next();
    Name counter = counter();
    Node values = expressions.counted(Spacing.FREE);
    return new Node.Series(
        series(term, depth + 1), counter, values, maple, term.from(), tokens.end());
  }

  /** Tells whether "i =" or "i in" stands at some distance. */
  boolean startsCounter(int distance) {
    if (!tokens.peek(distance).isName()) {
      return false;
    }
    Token link = tokens.peek(distance + 1);
    return link.is("=") || link.is("in") || link.isWord("in");
  }

  Name counter() {
    if (!startsCounter(0)) {
      throw tokens.unexpected("a counter and its values, as in i = 1:3,");
    }
    Name counter = name(tokens.next());
    tokens.next();
    if (tokens.peek().isWord("range") && tokens.peek(1).is("(")) {
      throw page.error(
          counter,
          "Python's range counts from 0, and entries here from 1; write for i = 1:n, and end after the body");
    }
    return counter;
  }
}
