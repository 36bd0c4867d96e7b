package org.exactsdp.format.internal.text;

import java.math.BigInteger;
import java.util.regex.Pattern;
import org.exactsdp.Rational;
import org.exactsdp.format.InputException;

/** One line of a numeric format, read word by word. */
public final class Line {
  private static final String SEPARATORS = " ,;(){}[]";
  private static final String REMARKS = "=*\"#%!:";

  /** What would go on a number, had its author meant a formula. */
  private static final Pattern FORMULA =
      Pattern.compile(
          "(?i)(?:[-+*:]|/+)? *+(?:(?:sqrt|exp|log|cos|sin) *+[(\\[\\d].*|(?:pi|[ij]|im|[-+.\\d]++) *+)");

  /** A dash or two slashes, and then words. */
  private static final Pattern PROSE = Pattern.compile("(?:-++ ++|// *+)[#\\p{L}].*");

  private final Source source;
  private final String text;
  private final int number;
  private int position;

  Line(Source source, String text, int number) {
    this.source = source;
    this.text = text;
    this.number = number;
  }

  public String text() {
    return text;
  }

  public int number() {
    return number;
  }

  public InputException error(String cause) {
    return source.error(number, cause);
  }

  /** Returns the next word without taking it: empty at the end of the line or at a remark. */
  public String peek() {
    skipSeparators();
    int end = position;
    while (end < text.length() && !endsWord(end)) {
      end++;
    }
    return text.substring(position, end);
  }

  /** Tells whether nothing but separators is left. */
  public boolean isBlank() {
    skipSeparators();
    return position == text.length();
  }

  private void skipSeparators() {
    while (position < text.length() && SEPARATORS.indexOf(text.charAt(position)) >= 0) {
      position++;
    }
  }

  private boolean endsWord(int at) {
    char c = text.charAt(at);
    if (c >= '-' && c <= '9') {
      return c == '/' && text.startsWith("//", at) && at > position && isProse(at);
    }
    // No remark starts inside 2*sqrt(3) or Microsoft's 1.#INF, and neither is a number.
    boolean product = c == '*' && at > position && !text.startsWith(" ", at + 1);
    boolean special = c == '#' && text.startsWith("1.#", at - 2);
    return SEPARATORS.indexOf(c) >= 0 || (REMARKS.indexOf(c) >= 0 && !product && !special);
  }

  private boolean isProse(int at) {
    return PROSE.matcher(text).region(at, text.length()).matches() && !isFormula(at);
  }

  private boolean isFormula(int at) {
    return FORMULA.matcher(text).region(at, text.length()).matches();
  }

  /** Takes everything up to the next space. */
  public String name() {
    String word = text.substring(position).stripLeading().split("[ #]", 2)[0];
    position = text.indexOf(word, position) + word.length();
    return word;
  }

  /** Passes over a label in front of the numbers, as in {@code mDIM = 2}. */
  public void skipLabel() {
    if (position == 0 && Character.isLetter(text.charAt(0))) {
      position = text.replace(':', '=').indexOf('=') + 1;
    }
  }

  public boolean hasNumber() {
    return Numerals.isNumber(peek());
  }

  /** Takes a number; {@code what} names it in a message. */
  public Rational rational(String what) {
    return source.number(take(what), number);
  }

  /** Takes a whole number between two bounds. */
  public int index(String what, int least, int most) {
    long value = whole(what);
    if (value < least || value > most) {
      String range = most < least ? "none is declared" : "it must be " + least + " to " + most;
      throw error(what + " " + value + " is out of range: " + range);
    }
    return (int) value;
  }

  /** Takes a declared size, which may be negative, and holds it to a limit. */
  public int size(String what, int limit) {
    long value = whole(what);
    if (Math.abs(value) > limit) {
      throw source.limit(number, what, limit);
    }
    return (int) value;
  }

  /** Takes a declared count and holds it to a limit. */
  public int count(String what, int limit) {
    int value = size(what, limit);
    if (value < 0) {
      throw error(what + " cannot be negative");
    }
    return value;
  }

  /** Refuses a further number, or arithmetic on the last one. Other text is a comment. */
  public void finish(String after) {
    if (isBlank() || isProse(position)) {
      return;
    }
    String word = peek();
    if (isFormula(position)
        || Numerals.decimalEnd(word, 0, "") > 0
        || word.matches("[-+/^].*|\\.|[eEdD][-+]?\\d+")) {
      throw error(
          Source.quote(text.substring(position))
              + " is left over after "
              + after
              + "; a number is one word, such as 0.5, 5e-1 or 1/2");
    }
  }

  private long whole(String what) {
    // Nearly every index of a file is a few digits before a space.
    int start = text.startsWith(" ", position) ? position + 1 : position;
    int end = Numerals.digitsEnd(text, start);
    if (end > start && end - start < 18 && text.startsWith(" ", end)) {
      position = end;
      return Long.parseLong(text, start, end, 10);
    }
    String word = take(what);
    Rational value = source.number(word, number);
    if (!value.denominator().equals(BigInteger.ONE)) {
      throw error(what + " must be a whole number, not " + Source.quote(word));
    }
    BigInteger cap = BigInteger.valueOf(Long.MAX_VALUE);
    return value.numerator().min(cap).max(cap.negate()).longValue();
  }

  private String take(String what) {
    String word = peek();
    if (word.isEmpty()) {
      throw error("the line ends before " + what + "; is the file cut short?");
    }
    if (!Numerals.isNumber(word)) {
      throw error(what + " must be a finite rational number, not " + Source.quote(word));
    }
    position += word.length();
    return word;
  }
}
