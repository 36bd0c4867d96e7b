package org.exactsdp.format.internal.lmi;

import java.util.Locale;
import java.util.Set;
import org.exactsdp.format.internal.text.Source;

/**
 * One word of a program.
 *
 * @param kind its part of speech
 * @param text in the plain spelling, whichever way it was written
 * @param line where it stands
 * @param spaced whether white space comes before it, which separates entries in MATLAB
 */
record Token(Kind kind, String text, int line, boolean spaced) {
  enum Kind {
    NUMBER,
    NAME,
    SYMBOL,
    NEWLINE,
    END
  }

  /** The symbols that stand for LaTeX's begin and end of a matrix, its row break and fraction. */
  static final String BEGIN = "\\begin";

  static final String FINISH = "\\end";
  static final String ROW_BREAK = "\\\\";
  static final String FRACTION = "\\frac";

  private static final Set<String> RELATIONS = Set.of(">=", "<=", "==", "=", ">", "<", "!=");

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  boolean isRelation() {
    return kind == Kind.SYMBOL && RELATIONS.contains(text);
  }

  boolean opens() {
    return is("(") || is("[") || is("{") || is(BEGIN);
  }

  boolean closes() {
    return is(")") || is("]") || is("}") || is(FINISH);
  }

  /** Returns a name in lower case, and nothing for any other token. */
  String word() {
    return kind == Kind.NAME ? text.toLowerCase(Locale.ROOT) : "";
  }

  String describe() {
    return switch (kind) {
      case NEWLINE -> "the end of the line";
      case END -> "the end of the input";
      default -> Source.quote(text);
    };
  }
}
