package org.exactsdp.format;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.exactsdp.Enclosure;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.Program;
import org.exactsdp.format.internal.text.RoundedNumbers;
import org.exactsdp.format.internal.text.SnappedPrograms;
import org.exactsdp.internal.explanation.Sensitivity;
import org.exactsdp.internal.run.Run;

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

  /**
   * Returns a warning if a number that looks rounded was read as it is written, and the program
   * that was read is one whose verdict the least change may overturn.
   */
  public Optional<String> warning(Program program, Enclosure result) {
    if (!numbers.leftSome()) {
      return Optional.empty();
    }
    String warning =
        "some numbers look rounded and %s, so the verdict may hang on their last digit; %s";
    if (Sensitivity.hasNearlyDependentEquations(program, Run.plain())) {
      return Optional.of(
          warning.formatted(
              "some equations nearly follow from the others",
              "leave those out, or give them exactly"));
    }
    return Sensitivity.showsNoInterior(program, result)
        ? Optional.of(
            warning.formatted(
                "the program has no interior point", "give them exactly, as fractions or roots"))
        : Optional.empty();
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
