package org.exactsdp.internal.verify;

/** A claim of the solution is false; the message says which. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Rejection(String finding) {
    super(finding);
  }

  public static void unless(boolean holds, String finding) {
    if (!holds) {
      throw new Rejection(finding);
    }
  }
}
