package org.exactsdp.format.internal.text;

import org.exactsdp.Constraint;

/** Bounds on any input, which keep a reader's time and memory small whatever the bytes are. */
public final class InputLimits {
  /** The size of a file, after gunzip. */
  public static final int BYTES = 128 << 20;

  /** Brackets within brackets. */
  public static final int NESTING = 100;

  /** The size of a power, or of the exponent of a decimal. */
  public static final int EXPONENT = 10_000;

  /** The digits of one number as written. */
  public static final int DIGITS = 20_000;

  /** The bits of a numerator or denominator that arithmetic in the input may reach. */
  public static final int BITS = 120_000;

  /** The rows of one matrix. */
  public static final int ROWS = 10_000;

  /** The rows of one second-order cone, whose arrow must have a triangle that an int can index. */
  private static final int CONE_ROWS = 65_535;

  /** The variables, and also the constraints. */
  public static final int COUNT = 1_000_000;

  /** Arithmetic in the shortest input, in the units of {@link Source#spend}. */
  static final long WORK = 20_000_000;

  /** What each character adds to that, so that work may follow the size of an input. */
  static final long WORK_PER_CHARACTER = 4;

  private InputLimits() {}

  /** Returns the most rows of a constraint. */
  public static int rows(Constraint.Kind kind) {
    return kind == Constraint.Kind.SECOND_ORDER_CONE ? CONE_ROWS : ROWS;
  }
}
