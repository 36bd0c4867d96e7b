package org.exactsdp;

/** A stated limit on size or time was passed, so there is no answer. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that names the limit and the remedy. */
  public LimitException(String message) {
    super(message);
  }
}
