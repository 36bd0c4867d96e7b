package org.exactsdp.format;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.format.internal.text.RoundedNumbers;
import org.exactsdp.format.internal.text.WrittenScale;

/** How to read a decimal that may be a rounded number. */
public enum DecimalReading {
  /** Exactly as written: 0.333333 is not 1/3. A note says if some decimal looks rounded. */
  AS_WRITTEN,

  /**
   * A decimal of six or more significant digits is the simplest fraction that rounds to it, or to
   * the same double, if that is much shorter. A note says what was changed.
   */
  SNAPPED;

  /**
   * Reads in this way a program that came without its text: each rational number that is a decimal
   * counts as written with no trailing zeros. The name appears in the note.
   */
  public Program applyTo(Program program, String name, Consumer<String> notes) {
    RoundedNumbers rounded = new RoundedNumbers(this == SNAPPED);
    UnaryOperator<Rational> read = number -> rounded.value(number, name + ": ");
    List<Rational> objective = program.objective().stream().map(read).toList();
    List<Constraint> constraints =
        program.constraints().stream()
            .map(
                c ->
                    new Constraint(
                        c.kind(),
                        WrittenScale.mapped(c.pencil(), read),
                        c.irrational(),
                        c.strict(),
                        c.hermitian()))
            .toList();
    rounded.note(name).ifPresent(notes);
    return new Program(
        program.variables(),
        program.sense(),
        objective,
        constraints,
        program.field(),
        program.groups());
  }
}
