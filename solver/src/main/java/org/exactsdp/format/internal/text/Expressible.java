package org.exactsdp.format.internal.text;

import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.format.InputException;

/** Refuses to write a program in a format that would turn it into another. */
public final class Expressible {
  private Expressible() {}

  /** Refuses irrational data and strict inequalities; {@code format} starts the message. */
  public static void requireRationalAndClosed(Program program, String format) {
    if (!program.isRational()) {
      throw new InputException(
          format
              + " holds only rational numbers, and this program has irrational ones, which"
              + " rounding would change; write .lmi or .sdpb");
    }
    if (program.constraints().stream().anyMatch(Constraint::strict)) {
      throw new InputException(
          format
              + " has no strict inequalities, and without them the verdict may change; write .lmi"
              + " or .sdpb, or put >= for > in the program");
    }
  }
}
