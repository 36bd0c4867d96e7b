package org.exactsdp.format.internal.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.lexer.Token.Gap;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.text.InputLimits;

/** The tokens of a text, scanned only as far as the parser looks. */
public final class Tokens {
  private final Page page;
  private final List<Token> ahead = new ArrayList<>();
  private final Lexer lexer;
  private Token previous = new Token(Kind.NEWLINE, "", 0, 0, Gap.NONE);
  private int taken;
  private int columnGaps;

  public Tokens(Page page) {
    this.page = page;
    this.lexer = new Lexer(page, ahead);
  }

  public Token peek() {
    return peek(0);
  }

  public Token peek(int distance) {
    while (ahead.size() <= taken + distance) {
      lexer.scan();
    }
    return ahead.get(taken + distance);
  }

  public Token next() {
    Token token = peek();
    previous = token.kind() == Kind.NEWLINE ? previous : token;
    columnGaps += token.gap() == Gap.COLUMN ? 1 : 0;
    if (++taken > 256 && taken > ahead.size() / 2) {
      ahead.subList(0, taken).clear();
      taken = 0;
    }
    return token;
  }

  public void skip(int count) {
    for (int k = 0; k < count; k++) {
      next();
    }
  }

  /** Returns the last token taken, line ends aside. */
  public Token previous() {
    return previous;
  }

  /** Returns the offset where that token ends. */
  public int end() {
    return previous.to();
  }

  /** Counts the tokens taken so far that came after a quad or in a new column. */
  public int columnGaps() {
    return columnGaps;
  }

  /** Takes the next token if it is this symbol. */
  public boolean accept(String symbol) {
    boolean found = peek().is(symbol);
    skip(found ? 1 : 0);
    return found;
  }

  public boolean acceptWord(String word) {
    boolean found = peek().isWord(word);
    skip(found ? 1 : 0);
    return found;
  }

  public void expect(String symbol) {
    if (!accept(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
  }

  public void skipNewlines() {
    while (peek().kind() == Kind.NEWLINE) {
      next();
    }
  }

  /**
   * Returns the distance, from some distance on, of the first token outside brackets that is
   * wanted, or that closes an earlier bracket or ends the text.
   */
  public int find(int from, Predicate<Token> wanted) {
    int depth = 0;
    for (int distance = from; ; distance++) {
      Token token = peek(distance);
      if (token.kind() == Kind.END || (depth == 0 && (token.closes() || wanted.test(token)))) {
        return distance;
      }
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
      if (depth > InputLimits.NESTING) {
        throw page.limit(token.from(), "the nesting of brackets", InputLimits.NESTING);
      }
    }
  }

  /** Returns how many tokens make up a "subject to" that starts here, or 0. */
  public int subjectTo() {
    return switch (peek().word()) {
      case "s.t." -> 1;
      case "subject", "subj", "subj." -> peek(1).isWord("to") ? 2 : 0;
      case "such", "so" -> peek(1).isWord("that") ? 2 : 0;
      default -> 0;
    };
  }

  public InputException unexpected(String wanted) {
    if (peek().is(Token.DOTS)) {
      return page.error(peek(), Spellings.ELLIPSIS);
    }
    if (peek().isNumber() && previous.isNumber()) {
      return page.error(
          peek(),
          "expected %s between the numbers in %s; write a number with no spaces, and a mixed one as 1 + 1/2"
              .formatted(wanted, page.quote(Span.over(previous, peek()))));
    }
    return page.error(peek(), "expected " + wanted + " but found " + peek().describe());
  }
}
