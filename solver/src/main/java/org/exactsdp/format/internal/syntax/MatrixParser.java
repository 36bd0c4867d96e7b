package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.format.internal.lexer.Lexer;
import org.exactsdp.format.internal.lexer.Page;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.syntax.ExpressionParser.Spacing;
import org.exactsdp.format.internal.syntax.Node.Style;
import org.exactsdp.format.internal.text.InputLimits;

/** Reads one matrix: a list of rows, MATLAB's flat brackets, or a LaTeX environment. */
final class MatrixParser {
  private final Page page;
  private final Lexer tokens;
  private final ExpressionParser expressions;
  private final List<List<Node>> rows = new ArrayList<>();
  private final Token open;

  MatrixParser(Page page, Lexer tokens, ExpressionParser expressions) {
    this.page = page;
    this.tokens = tokens;
    this.expressions = expressions;
    this.open = tokens.next();
  }

  Node read() {
    tokens.skipNewlines();
    Style style;
    if (open.is(Token.BEGIN)) {
      style = readLatex();
    } else if (tokens.peek().is(open.text()) && startsRow()) {
      style = readRows();
    } else if (open.is("{")) {
      startRow();
      readRow(Spacing.FREE, "}");
      style = Style.BRACES;
    } else {
      style = readFlat();
    }
    boolean groups = rows.size() == 1 && rows.get(0).size() == 1 && style == Style.BRACES;
    return groups ? rows.get(0).get(0) : new Node.Rows(rows, style, open.from(), tokens.end());
  }

  /** Tells whether the inner bracket is a row of this matrix, and not a block of it. */
  private boolean startsRow() {
    int distance = 1;
    for (int depth = 0; depth >= 0; distance++) {
      Token token = tokens.peek(distance);
      if (depth > InputLimits.NESTING) {
        throw page.limit(token.from(), "the nesting of brackets", InputLimits.NESTING);
      }
      if (token.kind() == Kind.END) {
        return true;
      }
      if (depth == 0 && token.is(";")) {
        return false;
      }
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
    }
    while (isBetweenRows(tokens.peek(distance))) {
      distance++;
    }
    return tokens.peek(distance).is(open.text()) || tokens.peek(distance).closes();
  }

  private static boolean isBetweenRows(Token token) {
    return token.kind() == Kind.NEWLINE || token.is(",") || token.is(";");
  }

  private Style readRows() {
    String close = open.is("[") ? "]" : "}";
    while (!tokens.accept(close)) {
      if (!tokens.accept(open.text())) {
        throw tokens.unexpected("another row or '" + close + "'");
      }
      Spacing spacing = open.is("[") && isSpacedRow() ? Spacing.SEPARATES : Spacing.FREE;
      startRow();
      readRow(spacing, close);
      while (isBetweenRows(tokens.peek())) {
        tokens.next();
      }
    }
    return open.is("[") ? Style.NESTED : Style.NESTED_BRACES;
  }

  private void readRow(Spacing spacing, String close) {
    do {
      readEntry(spacing);
      tokens.skipNewlines();
      if (tokens.accept(",")) {
        tokens.skipNewlines();
      } else if (spacing == Spacing.FREE && !tokens.peek().is(close)) {
        throw tokens.unexpected("',' or '" + close + "'");
      }
    } while (!tokens.accept(close));
  }

  /** A row without commas is spaced as NumPy prints it, unless it is the matrix's only row. */
  private boolean isSpacedRow() {
    int depth = 0;
    int distance = 0;
    for (; depth >= 0; distance++) {
      Token token = tokens.peek(distance);
      if (token.kind() == Kind.END || (depth == 0 && token.is(","))) {
        return false;
      }
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
    }
    distance += tokens.peek(distance).kind() == Kind.NEWLINE ? 1 : 0;
    return !rows.isEmpty() || !tokens.peek(distance).closes();
  }

  private Style readFlat() {
    int commas = 0;
    while (!tokens.accept("]")) {
      startRow();
      do {
        readEntry(Spacing.SEPARATES);
        commas += tokens.accept(",") ? 1 : 0;
      } while (!tokens.peek().is("]") && !tokens.peek().is(";") && !tokens.peek().endsLine());
      if (tokens.peek().is(";") && tokens.peek(1).is(";") && !tokens.peek(2).is("]")) {
        throw page.error(
            tokens.peek().from(), ";; starts a column in Julia; write the matrix by rows");
      }
      do {
        tokens.skipNewlines();
      } while (tokens.accept(";"));
    }
    boolean list = rows.size() == 1 && commas > 0 && commas >= rows.get(0).size() - 1;
    return list ? Style.LIST : Style.TABLE;
  }

  private Style readLatex() {
    while (!tokens.accept(Token.FINISH)) {
      startRow();
      do {
        readEntry(Spacing.FREE);
        tokens.skipNewlines();
      } while (tokens.accept("&"));
      if (!tokens.peek().is(Token.FINISH)) {
        tokens.expect(Token.ROW_BREAK);
        tokens.skipNewlines();
      }
    }
    return Style.TABLE;
  }

  private void startRow() {
    rows.add(new ArrayList<>());
  }

  private void readEntry(Spacing spacing) {
    tokens.skipNewlines();
    Token first = tokens.peek();
    if (first.kind() == Kind.END) {
      throw page.error(open.from(), "the matrix that starts here is never closed");
    }
    rows.get(rows.size() - 1)
        .add(
            tokens.accept("*")
                ? new Node.Mirror(first.from(), first.to())
                : expressions.any(spacing));
    Token next = tokens.peek();
    if (next.kind() == Kind.NUMBER && !next.spaced()) {
      throw tokens.unexpected("an operator or a separator");
    }
    if (next.isWord("for") && expressions.operands().startsCounter(1)) {
      throw page.error(
          first.from(),
          "comprehensions are not supported; start from zeros(m, n), and fill it in a loop");
    }
  }
}
