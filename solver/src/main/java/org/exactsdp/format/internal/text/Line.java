package org.exactsdp.format.internal.text;

import java.math.BigInteger;
import org.exactsdp.Rational;
import org.exactsdp.format.InputException;

/** One line of a numeric format, read word by word. */
public final class Line {
  private static final String SEPARATORS = " ,;(){}";
  private static final String REMARKS = "=*\"#%!";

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
    while (position < text.length() && SEPARATORS.indexOf(text.charAt(position)) >= 0) {
      position++;
    }
    int end = position;
    while (end < text.length() && !endsWord(end)) {
      end++;
    }
    return text.substring(position, end);
  }

  private boolean endsWord(int at) {
    char c = text.charAt(at);
    // In 2*sqrt(3) the star is no comment, and the whole is no number.
    boolean product = c == '*' && at > position && !text.startsWith(" ", at + 1);
    return SEPARATORS.indexOf(c) >= 0 || (REMARKS.indexOf(c) >= 0 && !product);
  }

  /** Takes everything up to the next space. */
  public String name() {
    String word = text.substring(position).stripLeading().split("[ #]", 2)[0];
    position = text.indexOf(word, position) + word.length();
    return word;
  }

  /** Passes over a label in front of the numbers, as in {@code mDIM = 2}. */
  public void skipLabel() {
    int mark = text.replace(':', '=').indexOf('=');
    if (position == 0 && mark > 0 && Character.isLetter(text.charAt(0))) {
      position = mark + 1;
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
    String word = peek();
    if (!word.isEmpty()
        && (Numerals.decimalEnd(word, 0, "") > 0
            || word.matches("[-+/^.]|[/^].*|[eEdD][-+]?\\d+"))) {
      throw error(
          Source.quote(word) + " is left over after " + after + "; a decimal takes a point");
    }
  }

  private long whole(String what) {
    String word = take(what);
    if (word.length() < 18 && Numerals.digitsEnd(word, 0) == word.length()) {
      return Long.parseLong(word);
    }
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
