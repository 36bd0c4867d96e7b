package org.exactsdp.format;

/** The input cannot be read, or asks for something that is not a semidefinite program over Q. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes one line that names the place, the cause and the remedy. */
  public InputException(String message) {
    super(message);
  }
}
