package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Token.Gap;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.lexer.Tokens;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Chain;
import org.exactsdp.format.internal.syntax.Node.Operator;
import org.exactsdp.format.internal.syntax.Node.Origin;
import org.exactsdp.format.internal.syntax.Node.Sign;
import org.exactsdp.format.internal.text.InputLimits;
import org.jspecify.annotations.Nullable;

/** Reads operators, by recursive descent; {@link OperandParser} reads what stands between them. */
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

  final Page page;
  final Tokens tokens;
  final StrayText stray;
  final OperandParser operands;

  /** The dual variables of CVX, before which a colon makes no range. */
  final Set<String> dualVariables = new HashSet<>();

  private int depth;

  ExpressionParser(Page page) {
    this.page = page;
    tokens = new Tokens(page);
    stray = new StrayText(page);
    operands = new OperandParser(this);
  }

  /** Reads relations joined by "or", each side of which may be joined by "and". */
  Node condition(Spacing spacing) {
    return joined(Node.Connective.OR, spacing);
  }

  private Node joined(Node.Connective connective, Spacing spacing) {
    boolean or = connective == Node.Connective.OR;
    List<Node> parts = new ArrayList<>(1);
    do {
      parts.add(or ? joined(Node.Connective.AND, spacing) : any(spacing));
    } while (tokens.accept(or ? "||" : "&&") || tokens.acceptWord(or ? "or" : "and"));
    return parts.size() == 1
        ? parts.get(0)
        : new Node.Logical(connective, parts, parts.get(0).from(), tokens.end());
  }

  /** Reads an expression, a range or a chain of relations. */
  Node any(Spacing spacing) {
    return chain(range(spacing), spacing);
  }

  /** Reads the relations that follow an expression, if any do. */
  Node chain(Node first, Spacing spacing) {
    if (!upcoming(spacing).isRelation()) {
      return first;
    }
    List<Node> sides = new ArrayList<>(List.of(first));
    List<Sign> signs = new ArrayList<>();
    boolean wide = false;
    while (upcoming(spacing).isRelation()) {
      Sign sign = Sign.of(tokens.next().text());
      int count = signs.size();
      if (count > 0 && !page.isScript()) {
        stray.checkMiddle(
            sides.get(count - 1),
            sides.get(count),
            wide || sign.direction() * signs.get(count - 1).direction() < 0);
      }
      signs.add(sign);
      int gaps = tokens.columnGaps() + (tokens.peek().gap() == Gap.COLUMN ? 1 : 0);
      sides.add(range(spacing));
      wide = tokens.columnGaps() > gaps;
    }
    stray.checkEnd(sides.get(signs.size()), false);
    return new Chain(sides, signs, first.from(), tokens.end());
  }

  Node range(Spacing spacing) {
    return rangeFrom(sum(spacing), spacing);
  }

  Node rangeFrom(Node first, Spacing spacing) {
    if (!continuesRange(spacing)) {
      return first;
    }
    List<Node> parts = new ArrayList<>(List.of(first));
    while (parts.size() < 3 && continuesRange(spacing)) {
      tokens.next();
      if (tokens.peek().closes() || tokens.peek().endsStatement()) {
        throw page.error(first, "a range needs both ends, counted from 1, as in 2:end");
      }
      parts.add(sum(spacing));
    }
    return new Node.Range(parts, first.from(), tokens.end());
  }

  /** A colon also ends a statement, in Maple and in prose, and it names a multiplier in CVX. */
  private boolean continuesRange(Spacing spacing) {
    if (!tokens.peek().is(":")) {
      return tokens.peek().is("..");
    }
    Token after = tokens.peek(1);
    boolean punctuates =
        after.endsLine()
            || (!page.isScript() && !tokens.peek().spaced() && after.spaced() && !after.isNumber());
    return spacing != Spacing.STATEMENT || !(punctuates || dualVariables.contains(after.text()));
  }

  /** Reads the values of a counter, which may also be listed as 1, ..., n or 1, 3, ..., n. */
  Node counted(Spacing spacing) {
    Node first = range(spacing);
    List<Node> parts = new ArrayList<>(List.of(first));
    if (tokens.peek().is(",") && tokens.peek(2).is(Token.DOTS)) {
      tokens.next();
      List<Node> step = List.of(sum(spacing), Node.Negation.of(first, first.from()));
      parts.add(new Node.Sum(step, first.from(), tokens.end()));
    }
    if (!tokens.accept(Token.DOTS)) {
      return first;
    }
    parts.add(sum(spacing));
    return new Node.Range(parts, first.from(), tokens.end());
  }

  Node sum(Spacing spacing) {
    Node first = product(spacing);
    if (!continuesSum(spacing)) {
      return first;
    }
    List<Node> terms = new ArrayList<>(List.of(first));
    while (continuesSum(spacing)) {
      Token sign = tokens.next();
      if (spacing == Spacing.STATEMENT) {
        tokens.accept(Token.ROW_BREAK);
      }
      Node term = product(spacing);
      terms.add(sign.is("-") ? Node.Negation.of(term, sign.from()) : term);
    }
    return new Node.Sum(terms, first.from(), tokens.end());
  }

  private boolean continuesSum(Spacing spacing) {
    Token sign = upcoming(spacing);
    return (sign.is("+") || sign.is("-"))
        && !(spacing == Spacing.SEPARATES && sign.spaced() && !tokens.peek(1).spaced());
  }

  private Token upcoming(Spacing spacing) {
    if (spacing == Spacing.FREE) {
      tokens.skipNewlines();
    }
    return tokens.peek();
  }

  Node product(Spacing spacing) {
    return product(spacing, false);
  }

  /** Reads factors, or only those with nothing between them, as the A X of tr A X. */
  Node product(Spacing spacing, boolean onlyUnwritten) {
    Node first = signed(spacing);
    Operator operator = operator(spacing);
    if (operator == null) {
      return first;
    }
    List<Node> factors = new ArrayList<>(List.of(first));
    List<Operator> operators = new ArrayList<>(1);
    for (;
        operator != null && (operator == Operator.UNWRITTEN || !onlyUnwritten);
        operator = operator(spacing)) {
      Token sign = operator == Operator.UNWRITTEN ? tokens.peek() : tokens.next();
      Node before = factors.get(factors.size() - 1);
      Node factor = signed(spacing);
      Span both = Span.over(before, factor);
      if (operator == Operator.UNWRITTEN) {
        page.permit(Difference.UNWRITTEN_PRODUCT, both);
        if (withoutSign(before) instanceof Node.Power && !sign.spaced()) {
          page.permit(Difference.FACTOR_AFTER_EXPONENT, both);
        }
      } else if (sign.is("//")) {
        page.permit(sign.spaced() ? Difference.SPACED_DOUBLE_SLASH : Difference.DOUBLE_SLASH, both);
        if (!operators.isEmpty() && operators.get(operators.size() - 1).divides()) {
          throw page.error(sign, "// after a division is ambiguous; add brackets");
        }
      }
      factors.add(factor);
      operators.add(operator);
    }
    return operators.isEmpty()
        ? first
        : new Node.Product(factors, operators, first.from(), tokens.end());
  }

  /** Returns the operator before another factor, if one follows. */
  private @Nullable Operator operator(Spacing spacing) {
    Token next = upcoming(spacing);
    if (next.startsOperand()) {
      return isFactor(next, spacing) ? Operator.UNWRITTEN : null;
    }
    return switch (next.kind() == Kind.SYMBOL ? next.text() : "") {
      case "*" -> spacing == Spacing.SEPARATES && isMirror() ? null : Operator.TIMES;
      case "/", "//" -> Operator.OVER;
      case "\\" -> Operator.UNDER;
      case ".*" -> Operator.ENTRYWISE_TIMES;
      case "./" -> Operator.ENTRYWISE_OVER;
      case "@" -> Operator.MATRIX_TIMES;
      case "." -> tokens.peek(1).startsOperand() && !page.isScript() ? Operator.MATRIX_TIMES : null;
      case "\\otimes" -> Operator.KRONECKER;
      case "\\bullet" -> Operator.INNER;
      default -> null;
    };
  }

  /** Tells whether the star that comes next is a whole entry of a matrix. */
  private boolean isMirror() {
    Token after = tokens.peek(1);
    return after.closes() || after.endsStatement() || after.is("*");
  }

  /** A number is never an unwritten factor: "1 000" and "x 2" are more likely mistakes. */
  private boolean isFactor(Token next, Spacing spacing) {
    if (next.isNumber() || (spacing == Spacing.SEPARATES && next.spaced())) {
      return false;
    }
    if (next.is(Token.FRACTION) && tokens.previous().isNumber()) {
      throw page.error(next, "a number before a fraction is ambiguous; put + or * between them");
    }
    return next.gap() != Gap.COLUMN
        && tokens.subjectTo() == 0
        && !(next.spaced() && Words.isLink(next.word()));
  }

  private Node signed(Spacing spacing) {
    tokens.skipNewlines();
    int from = tokens.peek().from();
    if (++depth > InputLimits.NESTING) {
      throw page.limit(from, "the nesting of brackets, signs and powers", InputLimits.NESTING);
    }
    Node value;
    if (tokens.accept("-")) {
      value = Node.Negation.of(signed(spacing), from);
    } else if (tokens.accept("~") || tokens.accept("!")) {
      value = new Node.Logical(Node.Connective.NOT, List.of(signed(spacing)), from, tokens.end());
    } else if (tokens.accept("+")) {
      value = signed(spacing);
    } else {
      Node base = operands.postfixes(operands.read(spacing));
      value =
          !isCaret(upcoming(spacing))
              ? base
              : page.hasTheirs(Difference.POWER_OF_POWER)
                  ? powersFromLeft(base, spacing)
                  : power(base, spacing);
    }
    depth--;
    return value;
  }

  private static boolean isCaret(Token token) {
    return token.is("^") || token.is(".^") || token.is("**");
  }

  private static Node withoutSign(Node node) {
    return node instanceof Node.Negation ? withoutSign(node.parts().get(0)) : node;
  }

  private Node power(Node base, Spacing spacing) {
    String caret = tokens.next().text();
    if (tokens.peek().is("{") && tokens.peek(1).is("(") && tokens.peek(3).is(")")) {
      throw page.error(base, "a superscript in brackets is no power; write a subscript, as in x_1");
    }
    boolean transposes = tokens.peek().text().equals("T") || tokens.peek().text().equals("H");
    Node exponent = transposes ? operands.name(tokens.next()) : signed(spacing);
    Node.Power power = new Node.Power(base, caret, exponent, base.from(), tokens.end());
    if (withoutSign(exponent) instanceof Node.Power) {
      page.permit(Difference.POWER_OF_POWER, power);
      if (!caret.equals("**")) {
        page.note(power, page.quote(power) + " is read as a^(b^c), where MATLAB has (a^b)^c");
      }
    } else if (withoutSign(exponent) instanceof Call call
        && call.name().origin() == Origin.SIGN
        && call.name().text().endsWith("transpose")) {
      page.permit(Difference.TRANSPOSE_OF_POWER, power);
    }
    return power;
  }

  /** In MATLAB powers and primes have one precedence. */
  private Node powersFromLeft(Node first, Spacing spacing) {
    Node base = first;
    for (int count = 0; isCaret(upcoming(spacing)); count++) {
      String caret = tokens.next().text();
      int from = tokens.peek().from();
      boolean negative = tokens.accept("-");
      boolean signed = negative || tokens.accept("+");
      Node exponent = operands.read(spacing);
      base =
          operands.postfixes(
              new Node.Power(
                  base,
                  caret,
                  negative ? Node.Negation.of(exponent, from) : exponent,
                  first.from(),
                  tokens.end()));
      if (isCaret(upcoming(spacing)) && (signed || count > OperandParser.MOST_IN_A_ROW)) {
        throw page.error(base, "a power of " + page.quote(base) + " needs brackets");
      }
    }
    return base;
  }
}
