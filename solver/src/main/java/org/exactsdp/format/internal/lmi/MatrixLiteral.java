package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.exactsdp.format.internal.lmi.Expressions.Spacing;
import org.exactsdp.format.internal.lmi.Token.Kind;
import org.exactsdp.format.internal.text.Affine;
import org.exactsdp.format.internal.text.InputLimits;
import org.exactsdp.format.internal.text.Source;
import org.exactsdp.internal.run.Connections;

/** Reads one matrix: a list of rows, MATLAB's flat brackets, or a LaTeX environment. */
final class MatrixLiteral {
  private final Source source;
  private final Lexer tokens;
  private final Expressions expressions;
  private final Connections connections;
  private final List<List<Affine>> rows = new ArrayList<>();
  private final List<Integer> rowLines = new ArrayList<>();

  MatrixLiteral(Source source, Lexer tokens, Expressions expressions) {
    this.source = source;
    this.tokens = tokens;
    this.expressions = expressions;
    this.connections = new Connections(InputLimits.ROWS + 1);
  }

  Value read() {
    Token open = tokens.next();
    tokens.skipNewlines();
    if (open.is(Token.BEGIN)) {
      readLatex();
    } else if (tokens.peek().is(open.text())) {
      readRows(open.text(), open.is("[") ? "]" : "}");
    } else {
      readFlat();
    }
    if (rows.isEmpty()) {
      throw source.error(open.line(), "the matrix is empty");
    }
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).size() != rows.size()) {
        throw source.error(
            rowLines.get(i),
            String.format(
                Locale.ROOT,
                "the matrix is not square: it has %d rows, and row %d has length %d",
                rows.size(),
                i + 1,
                rows.get(i).size()));
      }
    }
    return new Value(rows, true);
  }

  private void readRows(String open, String close) {
    while (!tokens.accept(close)) {
      if (!tokens.accept(open)) {
        throw tokens.unexpected("another row or '" + close + "'");
      }
      Spacing spacing = open.equals("[") && isSpacedRow() ? Spacing.SEPARATES : Spacing.FREE;
      startRow();
      do {
        readEntry(spacing);
        tokens.skipNewlines();
        if (tokens.accept(",")) {
          tokens.skipNewlines();
        } else if (spacing == Spacing.FREE && !tokens.peek().is(close)) {
          throw tokens.unexpected("',' or '" + close + "'");
        }
      } while (!tokens.accept(close));
      do {
        tokens.skipNewlines();
      } while (tokens.accept(",") || tokens.accept(";"));
    }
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

  private void readFlat() {
    while (!tokens.accept("]")) {
      startRow();
      do {
        readEntry(Spacing.SEPARATES);
        tokens.accept(",");
      } while (!endsFlatRow(tokens.peek()));
      do {
        tokens.skipNewlines();
      } while (tokens.accept(";"));
    }
  }

  private static boolean endsFlatRow(Token token) {
    return token.is(";") || token.is("]") || token.kind() == Kind.NEWLINE;
  }

  private void readLatex() {
    while (!tokens.accept(Token.FINISH)) {
      startRow();
      do {
        readEntry(Spacing.FREE);
      } while (tokens.accept("&"));
      if (!tokens.peek().is(Token.FINISH)) {
        tokens.expect(Token.ROW_BREAK);
        tokens.skipNewlines();
      }
    }
  }

  private void startRow() {
    requireRoom(rows.size());
    rows.add(new ArrayList<>());
    rowLines.add(tokens.peek().line());
  }

  private void readEntry(Spacing spacing) {
    List<Affine> row = rows.get(rows.size() - 1);
    requireRoom(row.size());
    int line = tokens.peek().line();
    source.spend(8, line);
    Value entry = expressions.sum(spacing);
    if (entry.isMatrix()) {
      throw source.error(line, "a matrix cannot be an entry of a matrix; write out its entries");
    }
    if (!entry.entry(0, 0).terms().isEmpty()) {
      source.requireSolvableBlock(connections.add(rows.size() - 1, row.size()), line);
    }
    row.add(entry.entry(0, 0));
    Token next = tokens.peek();
    if (next.kind() == Kind.END || next.isRelation()) {
      throw source.error(
          next.line(), "the matrix that starts on line " + rowLines.get(0) + " is never closed");
    }
    if (next.kind() == Kind.NUMBER && !next.spaced()) {
      throw tokens.unexpected("an operator or a separator");
    }
  }

  private void requireRoom(int size) {
    if (size >= InputLimits.ROWS) {
      throw source.limit(tokens.peek().line(), "the size of a matrix", InputLimits.ROWS);
    }
  }
}
