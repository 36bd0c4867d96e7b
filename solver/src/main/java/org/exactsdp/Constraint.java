package org.exactsdp;

/**
 * One constraint of a program.
 *
 * @param kind what is asked of the pencil
 * @param pencil 1 by 1 for a linear constraint
 */
public record Constraint(Kind kind, Pencil pencil) {
  /** What a constraint asks of its pencil. */
  public enum Kind {
    /** Positive semidefinite. Only this kind has an entry in a solution's ranks. */
    MATRIX,
    /** A second-order cone, held as its arrow matrix, which is positive semidefinite. */
    SECOND_ORDER_CONE,
    /** The one entry is at least 0. */
    INEQUALITY,
    /** The one entry is 0. */
    EQUALITY
  }

  /** Checks that a linear constraint is 1 by 1. */
  public Constraint {
    if ((kind == Kind.INEQUALITY || kind == Kind.EQUALITY) && pencil.size() != 1) {
      throw new IllegalArgumentException("a linear constraint has a 1 by 1 pencil");
    }
  }

  /** Returns the constraint that a pencil is positive semidefinite. */
  public static Constraint semidefinite(Pencil pencil) {
    return new Constraint(Kind.MATRIX, pencil);
  }
}
