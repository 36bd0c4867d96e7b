package org.exactsdp;

/** One of the solver's checks on its own work failed, so it gives no answer. */
public final class CheckFailedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that names the check. */
  public CheckFailedException(String message) {
    super(message);
  }
}
