package org.exactsdp.cli.answer;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.exactsdp.Enclosure;
import org.exactsdp.Interpretation;
import org.exactsdp.Interval;
import org.exactsdp.Program;
import org.exactsdp.Rational;

/** An enclosure for a person: the verdict in words, and the bounds rounded outward. */
public final class EnclosureAnswer {
  /** So many more digits are shown than must agree, so that rounding adds little width. */
  private static final int GUARD_DIGITS = 2;

  private EnclosureAnswer() {}

  /** Returns the lines to print, for an exact verdict too. */
  public static String of(
      Program program, Interpretation meaning, Enclosure enclosure, int digits) {
    String lines =
        enclosure.solution().isPresent() && enclosure.lower().isEmpty()
            ? PlainAnswer.of(program, meaning, enclosure.solution().get(), digits)
            : bounds(program, meaning, enclosure, digits);
    return meaning.sumsOfSquares().isEmpty()
        ? lines
        : lines.replaceFirst("\n", ", for sums of squares of these degrees\n");
  }

  private static String bounds(
      Program program, Interpretation meaning, Enclosure enclosure, int digits) {
    boolean minimize = program.sense() == Program.Sense.MINIMIZE;
    String limit = minimize ? "infimum" : "supremum";
    StringBuilder out = new StringBuilder();
    out.append(
        switch (enclosure.status()) {
          case OPTIMAL ->
              "optimal: the "
                  + (minimize ? "minimum" : "maximum")
                  + " is attained, between these bounds\n";
          case UNATTAINED ->
              "unattained: the "
                  + limit
                  + " lies between these bounds, and no feasible point reaches it\n";
          case FINITE -> "finite: the " + limit + " lies between these bounds\n";
          default ->
              enclosure.point().isPresent()
                  ? "unknown: the program is feasible, and one bound is proved\n"
                  : "unknown: no bound is proved\n";
        });
    enclosure
        .lower()
        .ifPresent(
            lower ->
                out.append("lower   ")
                    .append(outward(lower, digits, RoundingMode.FLOOR))
                    .append('\n'));
    enclosure
        .upper()
        .ifPresent(
            upper ->
                out.append("upper   ")
                    .append(outward(upper, digits, RoundingMode.CEILING))
                    .append('\n'));
    if (meaning.logarithmFactor().isPresent()
        && enclosure.lower().isPresent()
        && enclosure.upper().isPresent()) {
      Interval value = new Interval(enclosure.lower().get(), enclosure.upper().get());
      out.append("log     ")
          .append(LogarithmText.of(meaning.logarithmFactor().get(), value, digits))
          .append('\n');
    }
    enclosure
        .point()
        .ifPresent(
            point ->
                out.append("point   ")
                    .append(
                        String.join(
                            "\n        ",
                            PointText.roughly(program, meaning.polynomials(), point, digits)))
                    .append('\n'));
    if (enclosure.solution().isPresent()) {
      out.append("proof   ").append(Reasons.of(enclosure.solution().get())).append('\n');
    } else if (enclosure.point().isPresent()) {
      String other = minimize ? "lower" : "upper";
      out.append("proof   ")
          .append(enclosure.certified() ? "certified in exact arithmetic" : "not certified")
          .append(": a feasible point gives the ")
          .append(minimize ? "upper" : "lower")
          .append(" bound")
          .append(
              enclosure
                  .certificate()
                  .map(dual -> ", and " + Reasons.dual(dual) + " the " + other)
                  .orElse(""))
          .append('\n');
    }
    return out.toString();
  }

  /** Returns an enclosure that has both bounds as one inequality. */
  public static String inequality(Enclosure enclosure, int digits) {
    return outward(enclosure.lower().orElseThrow(), digits, RoundingMode.FLOOR)
        + " <= value <= "
        + outward(enclosure.upper().orElseThrow(), digits, RoundingMode.CEILING);
  }

  static String outward(Rational bound, int digits, RoundingMode mode) {
    BigInteger below = bound.denominator();
    int precision = digits + GUARD_DIGITS + 1;
    // BigDecimal strips the zeros after a short quotient one by one, so it is asked for few.
    if (BigInteger.TEN.modPow(BigInteger.valueOf(below.bitLength()), below).signum() == 0) {
      precision = Math.min(precision, bound.numerator().bitLength() / 3 + below.bitLength() + 1);
    }
    BigDecimal rounded =
        new BigDecimal(bound.numerator())
            .divide(new BigDecimal(below), new MathContext(precision, mode));
    return rounded.toString().replace('E', 'e').replace("e+", "e");
  }
}
