package org.exactsdp.internal.decision;

import org.exactsdp.CheckFailedException;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.internal.run.Run;

/** From a user's program to its verdict. */
public final class Decision {
  private Decision() {}

  public static Solution solve(Program program, Run run) {
    run.checkAlive();
    throw new CheckFailedException("no engine is wired in yet");
  }
}
