package org.exactsdp.format.internal.text;

/** Bounds on any input, which keep a reader's time and memory small whatever the bytes are. */
public final class InputLimits {
  /** The size of a file, after gunzip. */
  public static final int BYTES = 16 << 20;

  /** Brackets within brackets. */
  public static final int NESTING = 100;

  /** The size of a power, or of the exponent of a decimal. */
  public static final int EXPONENT = 10_000;

  /** The digits of one number as written. */
  public static final int DIGITS = 20_000;

  /** The bits of a numerator or denominator that arithmetic in the input may reach. */
  public static final int BITS = 120_000;

  /** The rows of one matrix. */
  public static final int ROWS = 1000;

  /** The variables, and also the constraints. */
  public static final int COUNT = 20_000;

  /** The entries of all of A0, ..., An, zeros included, since a program holds them densely. */
  public static final long COEFFICIENTS = 4_000_000;

  /** Arithmetic in one input, in the units of {@link Source#charge}. */
  static final long WORK = 5_000_000;

  private InputLimits() {}
}
