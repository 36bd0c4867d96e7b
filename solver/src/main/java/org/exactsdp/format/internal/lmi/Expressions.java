package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.lmi.Token.Kind;
import org.exactsdp.format.internal.text.Affine;
import org.exactsdp.format.internal.text.InputLimits;
import org.exactsdp.format.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** Reads and evaluates scalar and matrix expressions, by recursive descent. */
final class Expressions {
  /** What white space means where an expression stands. */
  enum Spacing {
    /** A line end ends it. */
    STATEMENT,
    /** Nothing: it is inside brackets, and commas do the separating. */
    FREE,
    /** MATLAB's rule: a space separates entries, unless it surrounds an operator. */
    SEPARATES
  }

  private final Source source;
  private final Lexer tokens;
  private final Names names;
  private final Arithmetic arithmetic;
  private final Function<String, @Nullable Value> definitions;
  private int depth;

  Expressions(
      Source source, Lexer tokens, Names names, Function<String, @Nullable Value> definitions) {
    this.source = source;
    this.tokens = tokens;
    this.names = names;
    this.definitions = definitions;
    this.arithmetic = new Arithmetic(source);
  }

  /** Returns a value that shares nothing with any other. */
  Value sum(Spacing spacing) {
    Value total = product(spacing);
    while (true) {
      Token sign = upcoming(spacing);
      if (!(sign.is("+") || sign.is("-"))
          || (spacing == Spacing.SEPARATES && sign.spaced() && !tokens.peek(1).spaced())) {
        return total;
      }
      tokens.next();
      total = arithmetic.addTo(total, product(spacing), sign.is("-"), sign.line());
    }
  }

  private Token upcoming(Spacing spacing) {
    if (spacing == Spacing.FREE) {
      tokens.skipNewlines();
    }
    return tokens.peek();
  }

  private Value product(Spacing spacing) {
    Value total = signed(spacing);
    while (true) {
      Token next = upcoming(spacing);
      if (tokens.accept("/")) {
        total = arithmetic.divide(total, signed(spacing), next.line());
      } else if (tokens.accept("*") || isJuxtaposed(next, spacing)) {
        total = arithmetic.multiply(total, signed(spacing), next.line());
      } else {
        return total;
      }
    }
  }

  /** A number is never an unwritten factor: "1 000" and "x 2" are more likely mistakes. */
  private boolean isJuxtaposed(Token next, Spacing spacing) {
    if (spacing == Spacing.SEPARATES && next.spaced()) {
      return false;
    }
    return next.opens() || (next.kind() == Kind.NAME && LmiParser.connective(tokens) == 0);
  }

  private Value signed(Spacing spacing) {
    tokens.skipNewlines();
    int line = tokens.peek().line();
    if (++depth > InputLimits.NESTING) {
      throw source.limit(line, "the nesting of brackets, signs and powers", InputLimits.NESTING);
    }
    Value value;
    if (tokens.accept("-")) {
      value = arithmetic.negate(signed(spacing), line);
    } else if (tokens.accept("+")) {
      value = signed(spacing);
    } else {
      value = primary();
      if (upcoming(spacing).is("^")) {
        tokens.next();
        value = arithmetic.power(value, signed(spacing), line);
      }
    }
    depth--;
    return value;
  }

  private Value primary() {
    Token token = tokens.peek();
    if (token.kind() == Kind.NUMBER) {
      return Arithmetic.constant(source.number(tokens.next().text(), token.line()));
    }
    if (token.kind() == Kind.NAME) {
      return named(tokens.next());
    }
    if (tokens.accept(Token.FRACTION)) {
      return arithmetic.divide(group("{", "}"), group("{", "}"), token.line());
    }
    if (token.is("(")) {
      return group("(", ")");
    }
    if (token.is("{") && !afterOpening().is("{")) {
      return group("{", "}");
    }
    if (token.is("[") && afterOpening().is(Token.BEGIN)) {
      return group("[", "]");
    }
    if (token.opens()) {
      return new MatrixLiteral(source, tokens, this).read();
    }
    throw tokens.unexpected("a number, a variable or a matrix");
  }

  private Token afterOpening() {
    return tokens.peek(tokens.peek(1).kind() == Kind.NEWLINE ? 2 : 1);
  }

  private Value group(String open, String close) {
    tokens.expect(open);
    Value value = sum(Spacing.FREE);
    tokens.expect(close);
    return value;
  }

  private Value named(Token name) {
    Token next = tokens.peek();
    if (Names.MATRIX.contains(name.word()) && (next.is("(") || next.is("["))) {
      return constructor();
    }
    Value defined = definitions.apply(name.text());
    if (defined != null && !(next.opens() && !next.spaced())) {
      return arithmetic.copy(defined, name.line());
    }
    int bracket = Math.max(name.text().indexOf('('), name.text().indexOf('['));
    if (defined != null
        || (bracket > 0 && definitions.apply(name.text().substring(0, bracket)) != null)) {
      throw source.error(name.line(), "a defined name takes no index; write * for a product");
    }
    if ((next.is("(") || next.is("[")) && !next.spaced()) {
      throw source.error(
          name.line(),
          Names.notRational("the function " + name.describe()) + "; write * for a product");
    }
    return Value.of(Affine.term(names.indexOf(name), Rational.ONE));
  }

  /** Reads the arguments of Maple's Matrix(2, 2, [...]) or Sage's matrix(QQ, [...]). */
  private Value constructor() {
    Token open = tokens.next();
    List<String> sizes = new ArrayList<>();
    tokens.skipNewlines();
    while (tokens.peek(1).is(",")
        && (tokens.peek().kind() == Kind.NUMBER || tokens.peek().text().matches("QQ|ZZ|SR"))) {
      Token argument = tokens.next();
      if (argument.kind() == Kind.NUMBER) {
        sizes.add(argument.text());
      }
      tokens.next();
    }
    Value matrix = sum(Spacing.FREE);
    if (tokens.peek().is(",") && tokens.peek(1).word().equals("shape")) {
      tokens.next();
      tokens.next();
      tokens.expect("=");
      if (!tokens.peek().word().equals("symmetric")) {
        throw tokens.unexpected("'symmetric'");
      }
      tokens.next();
    }
    tokens.expect(open.is("(") ? ")" : "]");
    if (!matrix.isMatrix() || !sizes.stream().allMatch(String.valueOf(matrix.size())::equals)) {
      throw source.error(open.line(), "write out every row of the matrix, to its declared size");
    }
    return matrix;
  }
}
