package org.exactsdp.format.internal.text;

/** The spelling of numbers. */
public final class Numerals {
  private Numerals() {}

  /** Tells whether a word is a decimal, with an exponent in E or D, or a quotient of two. */
  public static boolean isNumber(String word) {
    int end = decimalEnd(word, 0, "eEdD");
    if (end > 0 && word.startsWith("/", end) && end + 1 < word.length()) {
      return decimalEnd(word, end + 1, "eEdD") == word.length();
    }
    return end > 0 && end == word.length();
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

  static int significantDigits(String mantissa) {
    String digits = mantissa.replace(".", "");
    int first = afterSign(digits, 0);
    int end = digits.length();
    while (first < end && digits.charAt(first) == '0') {
      first++;
    }
    while (first < end && digits.charAt(end - 1) == '0') {
      end--;
    }
    return end - first;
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
