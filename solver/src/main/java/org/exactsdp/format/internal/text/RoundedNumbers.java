package org.exactsdp.format.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.exactsdp.Rational;
import org.jspecify.annotations.Nullable;

/** The long decimals of one input: snapped or not, and what its author should know of them. */
public final class RoundedNumbers {
  private static final int SUSPECT_DIGITS = 7;
  private static final int EXAMPLES = 5;

  /** A note needs one example, and must not slow a large file down. */
  private static final int TRIES_FOR_A_NOTE = 250;

  private final boolean snap;
  private final Set<String> changes = new LinkedHashSet<>();
  private int tries;
  private @Nullable String changeable;
  private @Nullable String unexplained;

  public RoundedNumbers(boolean snap) {
    this.snap = snap;
  }

  /** Returns a decimal's value. The literal, and the start of a message, are for the note. */
  public Rational value(BigDecimal decimal, String literal, Supplier<String> place) {
    if (!isLooking() || !Snapping.isLong(decimal)) {
      return Rational.of(decimal);
    }
    tries++;
    Optional<Rational> shorter = Snapping.shorter(decimal);
    if (shorter.isEmpty()) {
      if (unexplained == null && decimal.stripTrailingZeros().precision() >= SUSPECT_DIGITS) {
        unexplained = place.get() + Source.quote(literal);
      }
      return Rational.of(decimal);
    }
    if (!snap) {
      changeable =
          place.get()
              + Source.quote(literal)
              + " is read exactly, as every decimal is, but looks like "
              + shown(shorter.get())
              + " rounded, which can change the answer of a degenerate program; --snap reads such"
              + " decimals as the short numbers";
      return Rational.of(decimal);
    }
    if (changes.size() <= EXAMPLES) {
      changes.add(Source.quote(literal) + " as " + shown(shorter.get()));
    }
    return shorter.get();
  }

  /** Returns the value of a number whose spelling is lost. */
  public Rational value(Rational number, String place) {
    if (!isLooking() || number.denominator().equals(BigInteger.ONE)) {
      return number;
    }
    return WrittenScale.asDecimal(number)
        .map(decimal -> value(decimal, decimal.toString(), () -> place))
        .orElse(number);
  }

  private boolean isLooking() {
    return snap || (changeable == null && tries < TRIES_FOR_A_NOTE);
  }

  /** Returns what there is to say about the input of this name, once it is all read. */
  public Optional<String> note(String name) {
    if (snap) {
      String examples = String.join(", ", changes.stream().limit(EXAMPLES).toList());
      return Optional.of(
          name
              + (changes.isEmpty() ? ": --snap changed nothing" : ": --snap read " + examples)
              + (changes.size() > EXAMPLES ? ", and so on" : "")
              + (unexplained == null ? "" : ". " + unexplained + " has no short form, and stays"));
    }
    if (changeable != null || unexplained == null) {
      return Optional.ofNullable(changeable);
    }
    return Optional.of(
        unexplained
            + " is read exactly, as every decimal is. If it was rounded, this is a nearby"
            + " program, and rounding can change the answer of a degenerate one");
  }

  private static String shown(Rational number) {
    String fraction = number.toString();
    return WrittenScale.asDecimal(number)
        .map(decimal -> decimal.stripTrailingZeros().toString())
        .filter(decimal -> decimal.length() + 4 < fraction.length())
        .orElse(fraction);
  }
}
