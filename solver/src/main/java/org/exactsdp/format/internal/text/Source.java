package org.exactsdp.format.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.exactsdp.LimitException;
import org.exactsdp.Rational;
import org.exactsdp.format.InputException;
import org.exactsdp.internal.run.Limits;

/** One input being read: its text, its messages, and what is left of its allowance of work. */
public final class Source {
  private static final int LONGEST_QUOTE = 40;
  private static final int KNOWN_NUMBERS = 4096;

  private final String name;
  private final String text;
  private final Consumer<String> notes;
  private final boolean forSolving;
  private final RoundedNumbers rounded;
  private final long allowance;
  private long work;

  /** Files repeat a few numbers many times, which then share their memory. */
  private final Map<String, Rational> known = new HashMap<>();

  /** With {@code forSolving}, reading stops at a block that the solver would refuse. */
  public Source(String name, String text, Consumer<String> notes, boolean forSolving) {
    this(name, text, notes, forSolving, new RoundedNumbers(false));
  }

  public Source(
      String name,
      String text,
      Consumer<String> notes,
      boolean forSolving,
      RoundedNumbers rounded) {
    this.rounded = rounded;
    this.allowance = InputLimits.WORK + InputLimits.WORK_PER_CHARACTER * text.length();
    this.forSolving = forSolving;
    this.name = name;
    this.text = normalized(text);
    this.notes = notes;
  }

  /** Returns the text with one kind of line end, of space and of minus sign. */
  public String text() {
    return text;
  }

  /** Returns the reader of decimals, which turns a literal's value into a model's constant. */
  public RoundedNumbers rounded() {
    return rounded;
  }

  public String name() {
    return name;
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
    return new LimitException(at(line) + what + " is past the limit of " + limit);
  }

  /** Refuses at once a block that the solver would. */
  public void requireSolvableBlock(int connectedRows, int line) {
    if (forSolving && connectedRows > Limits.BLOCK_ROWS) {
      Limits.requireBlock(connectedRows, at(line));
    }
  }

  /** Refuses at once so many variables, in a format that has no equalities to lessen them. */
  public void requireSolvableVariables(int count, long entries, int line) {
    if (forSolving) {
      Limits.requireVariables(count, entries, at(line));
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

  /**
   * Returns the number that a literal spells, snapped if that was asked; {@link Numerals#isNumber}
   * holds for it.
   */
  public Rational number(String literal, int line) {
    Rational number = known.get(literal);
    if (number != null) {
      spend(1, line);
      return number;
    }
    number = newNumber(literal, line);
    if (known.size() < KNOWN_NUMBERS) {
      known.put(literal, number);
    }
    return number;
  }

  private Rational newNumber(String literal, int line) {
    if (literal.length() > InputLimits.DIGITS) {
      throw limit(line, "the number of digits of " + quote(literal), InputLimits.DIGITS);
    }
    int slash = literal.indexOf('/');
    if (slash >= 0) {
      Rational divisor = number(literal.substring(literal.lastIndexOf('/') + 1), line);
      if (divisor.isZero()) {
        throw error(line, "division by zero in " + quote(literal));
      }
      return charge(number(literal.substring(0, slash), line).divide(divisor), line);
    }
    if (Numerals.isHexadecimal(literal)) {
      return charge(hexadecimal(literal, line), line);
    }
    int mark = Numerals.mantissaEnd(literal, 0);
    BigDecimal value =
        new BigDecimal(literal.substring(0, mark)).scaleByPowerOfTen(exponent(literal, mark, line));
    work += (long) mark * mark / 1000 + Math.abs(value.scale()) / 4;
    return charge(rounded.value(value, literal, () -> at(line)), line);
  }

  /** C's exact spelling of a double, such as 0x1.8p+1, is never snapped. */
  private Rational hexadecimal(String literal, int line) {
    int mark = Math.max(literal.indexOf('p'), literal.indexOf('P'));
    int point = literal.indexOf('.');
    int shift = exponent(literal, mark, line) - (point < 0 ? 0 : 4 * (mark - point - 1));
    BigInteger digits = new BigInteger(literal.substring(0, mark).replaceAll("0[xX]|\\.", ""), 16);
    return new Rational(
        digits.shiftLeft(Math.max(shift, 0)), BigInteger.ONE.shiftLeft(Math.max(-shift, 0)));
  }

  private int exponent(String literal, int mark, int line) {
    if (mark == literal.length()) {
      return 0;
    }
    BigInteger exponent = new BigInteger(literal.substring(mark + 1));
    if (exponent.abs().compareTo(BigInteger.valueOf(InputLimits.EXPONENT)) > 0) {
      throw limit(line, "the exponent of " + quote(literal), InputLimits.EXPONENT);
    }
    return exponent.intValue();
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
    if (work > allowance) {
      throw new LimitException(
          at(line)
              + "the count and length of the numbers are past the limit for an input of this size");
    }
  }

  /** Says once what was snapped, or that some decimal looks like a rounded number. */
  public void noteLongDecimals() {
    rounded.note(name).ifPresent(notes);
  }

  private String at(int line) {
    return name + ", line " + line + ": ";
  }

  private static String normalized(String text) {
    int plain = 0;
    while (plain < text.length() && isPlain(text.charAt(plain))) {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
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

  private static boolean isPlain(char c) {
    return c == '\n' || (c >= ' ' && c < 127);
  }
}
