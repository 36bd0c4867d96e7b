package org.exactsdp.generators;

/** A family has no program with the parameters asked for. The message says which would do. */
public final class ShapeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  ShapeException(String message) {
    super(message);
  }

  static int requireRange(String name, int value, int low, int high) {
    if (value < low || value > high) {
      String range = low == high ? "be " + low : "be from " + low + " to " + high;
      throw new ShapeException(name + " must " + range + ", not " + value);
    }
    return value;
  }

  static void requireAtLeast(String name, int value, int low) {
    if (value < low) {
      throw new ShapeException(name + " must be at least " + low + ", not " + value);
    }
  }
}
