package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.lexer.Tokens;
import org.exactsdp.format.internal.syntax.ExpressionParser.Spacing;
import org.exactsdp.format.internal.syntax.Node.Rows;
import org.exactsdp.format.internal.syntax.Node.Style;

/** Reads one matrix: a list of rows, MATLAB's flat brackets, braces, or a LaTeX environment. */
final class MatrixParser {
  private final ExpressionParser expressions;
  private final Page page;
  private final Tokens tokens;
  private final Token open;
  private final List<List<Node>> rows = new ArrayList<>();

  MatrixParser(ExpressionParser expressions) {
    this.expressions = expressions;
    this.page = expressions.page;
    this.tokens = expressions.tokens;
    this.open = tokens.next();
  }

  Node read() {
    tokens.skipNewlines();
    if (open.is(Token.BEGIN)) {
      readLatex();
      return matrix(Style.TABLE);
    }
    if (open.is("[")) {
      return matrix(tokens.peek().is("[") && startsRows() ? readRows() : readFlat("]"));
    }
    if (page.hasTheirs(Difference.BRACES)) {
      readFlat("}");
      return matrix(Style.CELLS);
    }
    readRow(Spacing.FREE, "}");
    List<Node> entries = rows.get(0);
    if (entries.size() == 1 && page.dialect() != Dialect.MATHEMATICA) {
      return new Node.Group(entries, open.from(), tokens.end());
    }
    page.permit(Difference.BRACES, Span.over(open, tokens.previous()));
    return matrix(Style.TUPLE);
  }

  private Node matrix(Style style) {
    return new Rows(rows, style, open.from(), tokens.end());
  }

  /** Tells whether the inner bracket is a row of this matrix, and not a block of it. */
  private boolean startsRows() {
    if (page.hasTheirs(Difference.NESTED_ROWS)) {
      return false;
    }
    int close = tokens.find(1, token -> token.is(";"));
    if (!tokens.peek(close).closes()) {
      return false;
    }
    Span first = Span.over(open, tokens.peek(close + 1));
    if (tokens.peek(close + 1).is("[")) {
      page.permit(Difference.ADJACENT_ROWS, first);
    }
    int next = afterNewline(close + 1);
    if (!tokens.peek(next).is(",")) {
      return tokens.peek(next).is("]");
    }
    Token second = tokens.peek(afterNewline(next + 1));
    boolean constraints = tokens.peek(tokens.find(1, Token::isRelation)).isRelation();
    if (second.is("[") && !constraints) {
      page.permit(Difference.NESTED_ROWS, first);
    }
    return (second.is("[") || second.is("]")) && !constraints;
  }

  private int afterNewline(int distance) {
    return tokens.peek(distance).kind() == Kind.NEWLINE ? distance + 1 : distance;
  }

  private Style readRows() {
    do {
      if (!tokens.accept("[")) {
        throw tokens.unexpected("another row or ']'");
      }
      // A row without commas is spaced as NumPy prints it, unless it is the matrix's only row.
      int end = tokens.find(0, token -> token.is(","));
      boolean only = rows.isEmpty() && tokens.peek(afterNewline(end + 1)).closes();
      readRow(tokens.peek(end).is(",") || only ? Spacing.FREE : Spacing.SEPARATES, "]");
      tokens.skipNewlines();
      tokens.accept(",");
      tokens.skipNewlines();
    } while (!tokens.accept("]"));
    return Style.NESTED;
  }

  private void readRow(Spacing spacing, String close) {
    rows.add(new ArrayList<>());
    do {
      readEntry(spacing);
      if (tokens.accept(",")) {
        tokens.skipNewlines();
      } else if (spacing == Spacing.FREE ? !tokens.peek().is(close) : tokens.peek().endsLine()) {
        throw tokens.unexpected("',' or '" + close + "'");
      }
    } while (!tokens.accept(close));
  }

  private Style readFlat(String close) {
    int commas = 0;
    Token sign = null;
    while (!tokens.accept(close)) {
      rows.add(new ArrayList<>());
      do {
        readEntry(Spacing.SEPARATES);
        if (tokens.accept(",")) {
          commas++;
          if (page.hasTheirs(Difference.COMMA_AT_LINE_END)) {
            tokens.skipNewlines();
          }
        } else if (tokens.peek().is("-") || tokens.peek().is("+")) {
          sign = tokens.peek();
        }
      } while (!tokens.peek().is(close) && !tokens.peek().is(";") && !tokens.peek().endsLine());
      if (tokens.peek().is(";") && tokens.peek(1).is(";") && !tokens.peek(2).is("]")) {
        throw page.error(tokens.peek(), ";; starts a column in Julia; write the matrix by rows");
      }
      do {
        tokens.skipNewlines();
      } while (tokens.accept(";"));
    }
    if (rows.size() == 1 && commas > 0 && sign != null) {
      page.permit(Difference.SPACE_BEFORE_SIGN, Span.over(open, tokens.previous()));
    }
    return rows.size() == 1 && commas >= rows.get(0).size() - 1 ? Style.LIST : Style.TABLE;
  }

  private void readLatex() {
    while (!tokens.accept(Token.FINISH)) {
      rows.add(new ArrayList<>());
      do {
        readEntry(Spacing.FREE);
      } while (tokens.accept("&"));
      if (!tokens.peek().is(Token.FINISH)) {
        tokens.expect(Token.ROW_BREAK);
        tokens.skipNewlines();
      }
    }
  }

  private void readEntry(Spacing spacing) {
    tokens.skipNewlines();
    Token first = tokens.peek();
    if (first.kind() == Kind.END) {
      throw page.error(open, "the matrix that starts here is never closed");
    }
    Node entry =
        tokens.accept("*") ? new Node.Mirror(first.from(), first.to()) : expressions.any(spacing);
    rows.get(rows.size() - 1).add(entry);
    if (spacing == Spacing.FREE) {
      tokens.skipNewlines();
    }
    Token next = tokens.peek();
    if (!next.spaced()
        && (next.isNumber() || next.is("~") || next.is("!") || next.kind() == Kind.STRING)) {
      throw tokens.unexpected("an operator or a separator");
    }
    if (next.isWord("for") && expressions.operands.startsCounter(1)) {
      throw page.error(
          first, "comprehensions are not supported; start from zeros(m, n), and fill it in a loop");
    }
  }
}
