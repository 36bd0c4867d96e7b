package org.exactsdp.cli.console;

/** The exit statuses of every command. */
public final class ExitStatus {
  /** An answer, "infeasible" included. */
  public static final int ANSWER = 0;

  /** The verifier rejects the result. */
  public static final int REJECTED = 1;

  /** Bad usage or bad input. */
  public static final int BAD_INPUT = 2;

  /** A limit on size, time, memory or disk space. */
  public static final int LIMIT = 3;

  /** An internal check failed, so no answer is given. */
  public static final int CHECK_FAILED = 4;

  /** The verifier found nothing false, but no witness proves the verdict. */
  public static final int UNPROVED = 5;

  /** Ctrl-C, as shells report it. */
  public static final int INTERRUPTED = 130;

  private ExitStatus() {}
}
