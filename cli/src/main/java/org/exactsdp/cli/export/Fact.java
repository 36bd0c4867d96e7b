package org.exactsdp.cli.export;

import java.math.BigInteger;
import java.util.List;
import org.exactsdp.Rational;

/**
 * A proof in Lean that a formula is positive, or not negative, at the point c.
 *
 * @param proof a term that is bracketed, or a name
 * @param value the formula, expanded
 * @param strict whether it is positive
 */
record Fact(String proof, Formula value, boolean strict) {
  static final String BY_EXPANDING = "(by decide +kernel)";

  static Fact of(Rational number) {
    return number.isZero()
        ? new Fact("(ratio c 0 1)", Formula.ZERO, false)
        : new Fact("(positive c " + lessOne(number) + ")", Formula.of(number), true);
  }

  /** Returns p and q, for the positive number (p + 1) / (q + 1). */
  static String lessOne(Rational number) {
    return number.numerator().subtract(BigInteger.ONE)
        + " "
        + number.denominator().subtract(BigInteger.ONE);
  }

  /** Adds in a balanced tree, to keep Lean's stack shallow. */
  static Fact sum(List<Fact> facts) {
    if (facts.size() < 2) {
      return facts.isEmpty() ? of(Rational.ZERO) : facts.get(0);
    }
    int half = facts.size() / 2;
    return sum(facts.subList(0, half)).plus(sum(facts.subList(half, facts.size())));
  }

  Fact weak() {
    return strict ? new Fact(proof + ".nonneg", value, false) : this;
  }

  Fact plus(Fact other) {
    if (other.strict && !strict) {
      return other.plus(this);
    }
    return new Fact(
        "(" + proof + ".add\n    " + other.weak().proof + ")", value.plus(other.value), strict);
  }

  Fact times(Fact other) {
    if (strict != other.strict) {
      return weak().times(other.weak());
    }
    return new Fact("(" + proof + ".mul " + other.proof + ")", value.times(other.value), strict);
  }
}
