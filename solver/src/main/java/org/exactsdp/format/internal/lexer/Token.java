package org.exactsdp.format.internal.lexer;

import java.util.Locale;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.text.Source;

/**
 * One word of a text.
 *
 * @param kind its part of speech
 * @param text in the plain spelling, whichever way it was written
 * @param from the offset of its start
 * @param to the offset of its end
 * @param gap what comes before it
 */
public record Token(Kind kind, String text, int from, int to, Gap gap) implements Span {
  public enum Kind {
    NUMBER,
    /** With its library and a dot before it, if it has one. */
    NAME,
    /** A name that ends in lowered digits, which its text has as plain ones. */
    SUBSCRIPTED_NAME,
    STRING,
    /** A set of matrices after "is an element of": its letter, and a + or ++ for its cone. */
    SET,
    SYMBOL,
    NEWLINE,
    END
  }

  /** White space, by growing width. */
  public enum Gap {
    NONE,
    SPACE,
    SPACES,
    /** LaTeX's quad, or the next column of a table. */
    COLUMN
  }

  public static final String BEGIN = "\\begin";
  public static final String FINISH = "\\end";
  public static final String ROW_BREAK = "\\\\";
  public static final String FRACTION = "\\frac";
  public static final String ROOT = "\\sqrt";
  public static final String SUM = "\\sum";
  public static final String OPEN_ANGLE = "\\langle";
  public static final String CLOSE_ANGLE = "\\rangle";

  /** The dots of a list such as 1, ..., n, with their commas. */
  public static final String DOTS = ", ...,";

  public boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  public boolean isName() {
    return kind == Kind.NAME || kind == Kind.SUBSCRIPTED_NAME;
  }

  public boolean isNumber() {
    return kind == Kind.NUMBER;
  }

  public boolean isWord(String word) {
    return kind == Kind.NAME && text.equalsIgnoreCase(word);
  }

  public boolean spaced() {
    return gap != Gap.NONE;
  }

  public boolean isRelation() {
    return kind == Kind.SYMBOL
        && switch (text) {
          case ">=", "<=", "==", "=", ">", "<", "!=", ".>=", ".<=", ".>", ".<", ">>", "<<" -> true;
          case "\\ge", "\\le", "\\succ", "\\prec" -> true;
          default -> false;
        };
  }

  public boolean opens() {
    return is("(") || is("[") || is("{") || is(BEGIN) || is(OPEN_ANGLE);
  }

  public boolean closes() {
    return is(")") || is("]") || is("}") || is(FINISH) || is(CLOSE_ANGLE);
  }

  public boolean endsLine() {
    return kind == Kind.NEWLINE || kind == Kind.END || is(ROW_BREAK);
  }

  public boolean endsStatement() {
    return endsLine() || is(";") || is(",") || is(":");
  }

  /** Tells whether an expression may start here, signs aside. */
  public boolean startsOperand() {
    return isNumber() || isName() || opens() || is(FRACTION) || is(ROOT) || is(SUM);
  }

  boolean endsOperand() {
    return kind == Kind.SYMBOL ? closes() || is("'") || is(".'") : kind != Kind.NEWLINE;
  }

  /** Returns a name in lower case, and nothing for any other token. */
  public String word() {
    return kind == Kind.NAME ? text.toLowerCase(Locale.ROOT) : "";
  }

  public String describe() {
    return switch (kind) {
      case NEWLINE -> "the end of the line";
      case END -> "the end of the input";
      default -> Source.quote(text);
    };
  }
}
