package org.exactsdp.format;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Consumer;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.Program;
import org.exactsdp.format.internal.text.RoundedNumbers;
import org.exactsdp.format.internal.text.SnappedPrograms;

/**
 * Reads the decimals of one program, and remembers what it did with them. Each reading takes a new
 * one, on one thread.
 */
public final class Snap {
  private final RoundedNumbers numbers;

  Snap(RoundedNumbers numbers) {
    this.numbers = numbers;
  }

  /** Reads every decimal as it is written. */
  public static Snap off() {
    return new Snap(new RoundedNumbers(false));
  }

  /**
   * Reads a rounded decimal or a computed double as the short fraction, or the short a + b√d, that
   * it stands for.
   */
  public static Snap on() {
    return new Snap(RoundedNumbers.searching());
  }

  /** Tells whether decimals are snapped. */
  public boolean isOn() {
    return numbers.snaps();
  }

  /** Returns each decimal that was replaced, without its sign, and what it was read as. */
  public Map<String, String> replacements() {
    return numbers.list().orElse(Map.of());
  }

  /** Tells whether a number that looks rounded was read as it is written. */
  public boolean leftRoundedNumbers() {
    return numbers.leftSome();
  }

  /** Returns a constant for a double that came as data, given by its shortest decimal. */
  public Expression constant(BigDecimal number, Model model) {
    return numbers.constant(numbers.computed(number, ""), model);
  }

  /**
   * Reads a program that came without its text. Each rational number that is a decimal counts as
   * written with no trailing zeros. The name appears in the note.
   */
  public Program applyTo(Program program, String name, Consumer<String> notes) {
    return apply(program, true, name, notes);
  }

  /** Does the same for a program whose decimals are doubles, which no printing has rounded. */
  public Program applyToDoubles(Program program, String name, Consumer<String> notes) {
    return apply(program, false, name, notes);
  }

  private Program apply(Program program, boolean printed, String name, Consumer<String> notes) {
    Program read = SnappedPrograms.of(program, numbers, name, printed);
    numbers.note(name).ifPresent(notes);
    return read;
  }

  RoundedNumbers numbers() {
    return numbers;
  }
}
