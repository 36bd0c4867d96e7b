package org.exactsdp.format.internal.text;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.Rational;

/** The numbers and the remarks of an SDPA or CBF file that is being written. */
public final class NumericText {
  /** Some readers keep a comment in a buffer of 256 bytes. */
  private static final int COMMENT_WIDTH = 200;

  private static final int LONGEST_PLAIN_INTEGER = 40;

  private final Set<String> remarks = new LinkedHashSet<>();

  /** Refuses a program that the format cannot hold. */
  public NumericText(Program program, String format) {
    Expressible.requireRationalAndClosed(program, format);
    if (program.constraints().stream().anyMatch(Constraint::hermitian)) {
      remark("a Hermitian matrix is written as [[Re, -Im], [Im, Re]], which has twice its rank");
    }
  }

  /** Adds something that the file's user must know, unless it is there. */
  public void remark(String remark) {
    remarks.add(remark);
  }

  /** Writes a number whose denominator divides a power of 10, with every digit. */
  public String decimal(Rational number) {
    double size = Math.abs(number.doubleValue());
    if (!number.isZero() && (size < Double.MIN_NORMAL || size > Double.MAX_VALUE)) {
      remark("some numbers are beyond the range of a double, where most solvers misread them");
    }
    BigDecimal decimal = WrittenScale.asDecimal(number).orElseThrow();
    return (decimal.precision() > LONGEST_PLAIN_INTEGER ? decimal.stripTrailingZeros() : decimal)
        .toString();
  }

  /** Passes the remarks on, and returns the file: they come first, as comments after the mark. */
  public String file(String mark, StringBuilder body, Consumer<String> notes) {
    remarks.forEach(notes);
    StringBuilder comments = new StringBuilder();
    for (String remark : remarks) {
      for (int at = 0; at < remark.length(); at += COMMENT_WIDTH) {
        comments.append(mark).append(' ');
        comments.append(remark, at, Math.min(remark.length(), at + COMMENT_WIDTH)).append('\n');
      }
    }
    return body.insert(0, comments).toString();
  }
}
