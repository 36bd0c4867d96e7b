package org.exactsdp.format;

import java.util.function.Consumer;
import org.exactsdp.Program;
import org.exactsdp.format.internal.text.RoundedNumbers;
import org.exactsdp.format.internal.text.SnappedPrograms;

/** How to read a decimal that may be a rounded number. */
public enum DecimalReading {
  /** Exactly as written: 0.333333 is not 1/3. A note says if some decimal looks rounded. */
  AS_WRITTEN,

  /**
   * A decimal of six or more significant digits is the simplest fraction that rounds to it, or to
   * the same double, if that is much shorter. A note says what was changed. {@link Snap} finds
   * more.
   */
  SNAPPED;

  /**
   * Reads in this way a program that came without its text: each rational number that is a decimal
   * counts as written with no trailing zeros. The name appears in the note.
   */
  public Program applyTo(Program program, String name, Consumer<String> notes) {
    RoundedNumbers rounded = new RoundedNumbers(this == SNAPPED);
    Program read = SnappedPrograms.of(program, rounded, name, true);
    rounded.note(name).ifPresent(notes);
    return read;
  }
}
