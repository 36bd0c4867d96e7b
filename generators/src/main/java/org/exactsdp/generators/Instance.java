package org.exactsdp.generators;

import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Program;

/**
 * A generated program, and what its construction guarantees.
 *
 * @param program the program
 * @param verdict the right verdict
 * @param value the optimal value or the infimum, where the construction fixes it
 * @param inner for a hidden face, the regular program inside, which has the same value
 */
public record Instance(
    Program program, Verdict verdict, Optional<AlgebraicNumber> value, Optional<Program> inner) {
  /** The kinds of {@link Solution}. */
  public enum Verdict {
    OPTIMAL,
    UNATTAINED,
    UNBOUNDED,
    INFEASIBLE
  }

  static Instance of(Program program, Verdict verdict) {
    return new Instance(program, verdict, Optional.empty(), Optional.empty());
  }

  static Instance of(Program program, Verdict verdict, AlgebraicNumber value) {
    return new Instance(program, verdict, Optional.of(value), Optional.empty());
  }
}
