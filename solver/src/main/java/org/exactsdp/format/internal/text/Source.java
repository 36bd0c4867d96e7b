package org.exactsdp.format.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.function.Consumer;
import org.exactsdp.LimitException;
import org.exactsdp.Rational;
import org.exactsdp.format.InputException;
import org.exactsdp.internal.run.Limits;
import org.jspecify.annotations.Nullable;

/** One input being read: its text, its messages, and what is left of its allowance of work. */
public final class Source {
  private static final int LONG_DECIMAL_DIGITS = 7;
  private static final int LONGEST_QUOTE = 40;

  private final String name;
  private final String text;
  private final Consumer<String> notes;
  private final boolean forSolving;
  private long work;
  private @Nullable String longDecimal;

  /** With {@code forSolving}, reading stops at a block that the solver would refuse. */
  public Source(String name, String text, Consumer<String> notes, boolean forSolving) {
    this.forSolving = forSolving;
    this.name = name;
    this.text = normalized(text);
    this.notes = notes;
  }

  /** Returns the text with one kind of line end, of space and of minus sign. */
  public String text() {
    return text;
  }

  public boolean hasEnding(String ending) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(ending) || lower.endsWith(ending + ".gz");
  }

  public InputException error(String cause) {
    return new InputException(name + ": " + cause);
  }

  public InputException error(int line, String cause) {
    return new InputException(at(line) + cause);
  }

  public LimitException limit(int line, String what, long limit) {
    return new LimitException(
        at(line)
            + what
            + " is past the limit of "
            + limit
            + ", far beyond what can be solved exactly");
  }

  void requireSolvable(int connectedRows, int line) {
    if (forSolving && connectedRows > Limits.BLOCK_ROWS) {
      throw Limits.outOfReach(
          at(line) + "this matrix is past the limit of " + Limits.BLOCK_ROWS + " connected rows");
    }
  }

  public void note(int line, String remark) {
    notes.accept(at(line) + remark);
  }

  /** Quotes a piece of the input, short and harmless to a terminal. */
  public static String quote(String piece) {
    String shown =
        piece.length() > LONGEST_QUOTE ? piece.substring(0, LONGEST_QUOTE) + "..." : piece;
    return "'" + shown.replaceAll("\\p{C}", "?") + "'";
  }

  /** Returns exactly the number that a literal spells; {@link Numerals#isNumber} holds for it. */
  public Rational number(String literal, int line) {
    if (literal.length() > InputLimits.DIGITS) {
      throw limit(line, "the number of digits of " + quote(literal), InputLimits.DIGITS);
    }
    int slash = literal.indexOf('/');
    if (slash >= 0) {
      Rational divisor = number(literal.substring(slash + 1), line);
      if (divisor.isZero()) {
        throw error(line, "division by zero in " + quote(literal));
      }
      return charge(number(literal.substring(0, slash), line).divide(divisor), line);
    }
    int mark = Numerals.mantissaEnd(literal, 0);
    BigDecimal value = new BigDecimal(literal.substring(0, mark));
    if (mark < literal.length()) {
      BigInteger exponent = new BigInteger(literal.substring(mark + 1));
      if (exponent.abs().compareTo(BigInteger.valueOf(InputLimits.EXPONENT)) > 0) {
        throw limit(line, "the exponent of " + quote(literal), InputLimits.EXPONENT);
      }
      value = value.scaleByPowerOfTen(exponent.intValue());
    }
    work += (long) mark * mark / 1000 + Math.abs(value.scale()) / 4;
    Rational number = charge(Rational.of(value), line);
    if (longDecimal == null
        && !number.denominator().equals(BigInteger.ONE)
        && Numerals.significantDigits(literal.substring(0, mark)) >= LONG_DECIMAL_DIGITS) {
      longDecimal = at(line) + quote(literal);
    }
    return number;
  }

  /** Books the time and memory that a new number took; reducing a fraction is quadratic. */
  public Rational charge(Rational value, int line) {
    int top = value.numerator().bitLength();
    int bottom = value.denominator().bitLength();
    if (Math.max(top, bottom) > InputLimits.BITS) {
      throw limit(line, "the size of a number, in bits,", InputLimits.BITS);
    }
    long shorter = Math.min(top, bottom) / 32;
    spend(8 + (top + bottom) / 32 + shorter * shorter / 4, line);
    return value;
  }

  /** Books work in units of about a tenth of a microsecond, or of a dozen bytes. */
  public void spend(long units, int line) {
    work += units;
    if (work > InputLimits.WORK) {
      throw new LimitException(
          at(line)
              + "the count and length of the numbers are past the limit for one input;"
              + " a program of that size is out of reach of exact solving");
    }
  }

  /** Warns once if some decimal looks like a rounded number. */
  public void noteLongDecimals() {
    if (longDecimal != null) {
      notes.accept(
          longDecimal
              + " is read exactly, as every decimal is. If it was rounded, this is a nearby"
              + " program, and rounding can change the answer of a degenerate one");
    }
  }

  private String at(int line) {
    return name + ", line " + line + ": ";
  }

  private static String normalized(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\r' -> out.append(text.startsWith("\n", i + 1) ? "" : "\n");
        case '\u0085', '\u2028', '\u2029' -> out.append('\n');
        case '\t', '\f', '\u000b' -> out.append(' ');
        case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013' -> out.append('-');
        case '\u201c', '\u201d' -> out.append('"');
        // Byte-order marks, zero-width and direction marks, and the end-of-file mark of DOS.
        case '\ufeff', '\u200b', '\u200e', '\u200f', '\u2060', '\u001a' -> {}
        default -> out.append(c > 127 && Character.isSpaceChar(c) ? ' ' : c);
      }
    }
    return out.toString();
  }
}
