package org.exactsdp.internal.modular;

/** A prime or a random value met a coincidence. The caller drops it and takes another. */
public final class UnluckyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnluckyException(String coincidence) {
    super(coincidence, null, false, false);
  }
}
