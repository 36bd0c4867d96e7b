package org.exactsdp.internal.verify;

/** A claim of the solution is false; the message says which. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  Rejection(String finding) {
    super(finding);
  }

  static void unless(boolean holds, String finding) {
    if (!holds) {
      throw new Rejection(finding);
    }
  }
}
