package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.format.internal.lexer.Lexer;
import org.exactsdp.format.internal.lexer.Page;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Token.Gap;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.lexer.Usage;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.syntax.Node.Operator;
import org.exactsdp.format.internal.text.InputLimits;
import org.jspecify.annotations.Nullable;

/** Reads operators, by recursive descent; {@link Operands} reads what stands between them. */
final class ExpressionParser {
  /** What white space means where an expression stands. */
  enum Spacing {
    /** A line end ends it. */
    STATEMENT,
    /** Nothing: it is inside brackets, and commas do the separating. */
    FREE,
    /** MATLAB's rule: a space separates entries, unless it surrounds an operator. */
    SEPARATES
  }

  private final Page page;
  private final Lexer tokens;
  private final Doubts doubts;
  private final Operands operands;
  private int depth;

  ExpressionParser(Page page, Lexer tokens, Usage usage, Doubts doubts) {
    this.page = page;
    this.tokens = tokens;
    this.doubts = doubts;
    this.operands = new Operands(page, tokens, usage, doubts, this);
  }

  Operands operands() {
    return operands;
  }

  /** Reads an expression, a range or a chain of relations, as may stand inside brackets. */
  Node any(Spacing spacing) {
    return chain(range(spacing), spacing);
  }

  /** Reads the relations that follow an expression, if any do. */
  Node chain(Node first, Spacing spacing) {
    if (!upcoming(spacing).isRelation()) {
      return first;
    }
    List<Node> sides = new ArrayList<>(List.of(first));
    List<String> signs = new ArrayList<>();
    while (upcoming(spacing).isRelation()) {
      String sign = tokens.next().text();
      int count = signs.size();
      if (count > 0) {
        boolean turns = sign.contains(">") != signs.get(count - 1).contains(">");
        doubts.middle(sides.get(count - 1), sides.get(count), turns);
      }
      signs.add(sign);
      sides.add(sum(spacing));
    }
    doubts.lastSide(sides.get(signs.size()), false);
    return new Node.Chain(sides, signs, first.from(), tokens.end());
  }

  Node range(Spacing spacing) {
    return rangeFrom(sum(spacing), spacing);
  }

  /** Reads the values of a counter, which may also be listed as 1, ..., n or 1, 3, ..., n. */
  Node counted(Spacing spacing) {
    Node first = range(spacing);
    List<Node> parts = new ArrayList<>(List.of(first));
    if (tokens.peek().is(",") && tokens.peek(2).is(Token.DOTS)) {
      tokens.next();
      Node second = sum(spacing);
      Node back = new Node.Negation(first, first.from(), first.to());
      parts.add(new Node.Sum(List.of(second, back), first.from(), second.to()));
    }
    if (!tokens.accept(Token.DOTS)) {
      return first;
    }
    parts.add(sum(spacing));
    return new Node.Range(parts, first.from(), tokens.end());
  }

  /** Reads factors with nothing between them, as the A X of tr A X. */
  Node adjacent(Spacing spacing) {
    Node first = signed(spacing);
    List<Node.Factor> rest = new ArrayList<>();
    while (tokens.peek().startsOperand() && isFactor(tokens.peek(), spacing)) {
      rest.add(new Node.Factor(Operator.UNWRITTEN, signed(spacing)));
    }
    return rest.isEmpty() ? first : new Node.Product(first, rest, first.from(), tokens.end());
  }

  Node rangeFrom(Node first, Spacing spacing) {
    if (!tokens.peek().is(":") && !tokens.peek().is("..")) {
      return first;
    }
    List<Node> parts = new ArrayList<>(List.of(first));
    while (parts.size() < 3 && (tokens.accept(":") || tokens.accept(".."))) {
      if (tokens.peek().closes() || tokens.peek().endsStatement()) {
        throw page.error(first, "a range needs both ends, counted from 1, as in 2:end");
      }
      parts.add(sum(spacing));
    }
    return new Node.Range(parts, first.from(), tokens.end());
  }

  Node sum(Spacing spacing) {
    int from = start();
    Node first = product(spacing);
    List<Node> terms = null;
    while (true) {
      Token sign = upcoming(spacing);
      if (!(sign.is("+") || sign.is("-"))
          || (spacing == Spacing.SEPARATES && sign.spaced() && !tokens.peek(1).spaced())) {
        return terms == null ? first : new Node.Sum(terms, from, tokens.end());
      }
      if (terms == null) {
        terms = new ArrayList<>(List.of(first));
      }
      tokens.next();
      if (spacing == Spacing.STATEMENT) {
        tokens.accept(Token.ROW_BREAK);
      }
      Node term = product(spacing);
      terms.add(sign.is("-") ? new Node.Negation(term, sign.from(), term.to()) : term);
    }
  }

  private int start() {
    tokens.skipNewlines();
    return tokens.peek().from();
  }

  private Token upcoming(Spacing spacing) {
    if (spacing == Spacing.FREE) {
      tokens.skipNewlines();
    }
    return tokens.peek();
  }

  Node product(Spacing spacing) {
    int from = start();
    Node first = signed(spacing);
    List<Node.Factor> rest = null;
    for (Operator operator; (operator = operator(spacing)) != null; ) {
      if (rest == null) {
        rest = new ArrayList<>(1);
      }
      rest.add(new Node.Factor(operator, signed(spacing)));
    }
    return rest == null ? first : new Node.Product(first, rest, from, tokens.end());
  }

  /** Takes the operator before another factor, if one follows. */
  private @Nullable Operator operator(Spacing spacing) {
    Token next = upcoming(spacing);
    if (next.startsOperand()) {
      return isFactor(next, spacing) ? Operator.UNWRITTEN : null;
    }
    Operator operator =
        switch (next.kind() == Kind.SYMBOL ? next.text() : "") {
          case "*" -> spacing == Spacing.SEPARATES && operands.isMirror() ? null : Operator.TIMES;
          case "/", "//" -> Operator.OVER;
          case ".*" -> Operator.ENTRYWISE_TIMES;
          case "./" -> Operator.ENTRYWISE_OVER;
          case "@" -> Operator.MATRIX_TIMES;
          case "." -> tokens.peek(1).startsOperand() ? Operator.MATRIX_TIMES : null;
          case "\\otimes" -> Operator.KRONECKER;
          case "\\bullet" -> Operator.INNER;
          default -> null;
        };
    if (operator != null && tokens.next().is("//")) {
      doubts.doubleSlash(next);
    }
    return operator;
  }

  /** A number is never an unwritten factor: "1 000" and "x 2" are more likely mistakes. */
  private boolean isFactor(Token next, Spacing spacing) {
    if (next.kind() == Kind.NUMBER || (spacing == Spacing.SEPARATES && next.spaced())) {
      return false;
    }
    if (next.is(Token.FRACTION) && tokens.previous().kind() == Kind.NUMBER) {
      throw page.error(
          next.from(), "a number before a fraction is ambiguous; put + or * between them");
    }
    return next.gap() != Gap.COLUMN
        && Words.connective(tokens) == 0
        && !(next.spaced() && next.isName() && Words.isLink(next.text()));
  }

  Node signed(Spacing spacing) {
    int from = start();
    if (++depth > InputLimits.NESTING) {
      throw page.limit(from, "the nesting of brackets, signs and powers", InputLimits.NESTING);
    }
    Node value;
    if (tokens.accept("-")) {
      value = new Node.Negation(signed(spacing), from, tokens.end());
    } else if (tokens.accept("+")) {
      value = signed(spacing);
    } else {
      value = power(operands.read(spacing), from, spacing);
    }
    depth--;
    return value;
  }

  private Node power(Node base, int from, Spacing spacing) {
    Token caret = upcoming(spacing);
    if (!tokens.accept("^") && !tokens.accept(".^")) {
      return base;
    }
    boolean bare = !tokens.peek().opens();
    boolean transposes = tokens.peek().text().equals("T") || tokens.peek().text().equals("H");
    Node exponent = transposes ? operands.name(tokens.next(), true) : signed(spacing);
    Node inner = exponent instanceof Node.Negation negation ? negation.operand() : exponent;
    Node.Power power = new Node.Power(base, exponent, caret.is(".^"), from, tokens.end());
    if (bare && inner instanceof Node.Power) {
      doubts.tower(power, caret);
    }
    return power;
  }
}
