package org.exactsdp.format;

import java.util.List;
import org.exactsdp.Interpretation;
import org.exactsdp.Program;
import org.exactsdp.StatedConstraint;

/**
 * A program with what its text said of it.
 *
 * @param program what is solved
 * @param dialect in which the text was read
 * @param constraints in the order of the text; none for SDPA and CBF, which state the program's own
 * @param interpretation of its polynomials and of a logarithmic objective
 */
public record Reading(
    Program program,
    Dialect dialect,
    List<StatedConstraint> constraints,
    Interpretation interpretation) {
  /** Copies the constraints. */
  public Reading {
    constraints = List.copyOf(constraints);
  }

  /** Takes a program that says all by itself. */
  public Reading(Program program, Dialect dialect, List<StatedConstraint> constraints) {
    this(program, dialect, constraints, Interpretation.NONE);
  }
}
