package org.exactsdp.format.internal.text;

import java.util.regex.Pattern;

/** The spelling of numbers. */
public final class Numerals {
  private static final String EXPONENT_MARKS = "eEdDqQ";
  private static final Pattern HEXADECIMAL =
      Pattern.compile("[-+]?0[xX]\\p{XDigit}++(\\.\\p{XDigit}*+)?[pP][-+]?\\d++");

  private Numerals() {}

  /**
   * Tells whether a word is a decimal with an exponent in E or Fortran's D or Q, a quotient of two
   * with one slash or Julia's two, or one of C's hexadecimal floats.
   */
  public static boolean isNumber(String word) {
    int end = decimalEnd(word, 0, EXPONENT_MARKS);
    if (end > 0 && word.startsWith("/", end)) {
      int divisor = word.startsWith("//", end) ? end + 2 : end + 1;
      return divisor < word.length() && decimalEnd(word, divisor, EXPONENT_MARKS) == word.length();
    }
    return end > 0 && (end == word.length() || isHexadecimal(word));
  }

  static boolean isHexadecimal(String word) {
    return (word.indexOf('x') > 0 || word.indexOf('X') > 0) && HEXADECIMAL.matcher(word).matches();
  }

  /** Returns where the decimal that starts here ends, which is the start if there is none. */
  public static int decimalEnd(String text, int start, String exponentMarks) {
    int end = mantissaEnd(text, start);
    if (end == start || end == text.length() || exponentMarks.indexOf(text.charAt(end)) < 0) {
      return end;
    }
    int digits = afterSign(text, end + 1);
    return digitsEnd(text, digits) > digits ? digitsEnd(text, digits) : end;
  }

  static int mantissaEnd(String text, int start) {
    int first = afterSign(text, start);
    int end = digitsEnd(text, first);
    if (text.startsWith(".", end) && !text.startsWith("...", end)) {
      int fractionEnd = digitsEnd(text, end + 1);
      return fractionEnd - first > 1 ? fractionEnd : start;
    }
    return end > first ? end : start;
  }

  /** Returns where the run of ASCII digits that starts here ends. */
  public static int digitsEnd(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }
}
