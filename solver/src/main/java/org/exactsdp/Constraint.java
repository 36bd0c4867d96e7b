package org.exactsdp;

import java.util.List;

/**
 * One constraint of a program.
 *
 * @param kind what is asked of the pencil
 * @param pencil 1 by 1 for a linear constraint
 * @param irrational over a {@link Program.Field} with generator α, the pencils that are added to
 *     the first after multiplying by α, α² and so on; empty for rational data
 * @param strict whether the pencil must be definite
 * @param hermitian whether the pencil is [[Re, -Im], [Im, Re]] for a Hermitian matrix, whose own
 *     rank is half of the pencil's
 */
public record Constraint(
    Kind kind, Pencil pencil, List<Pencil> irrational, boolean strict, boolean hermitian) {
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
    irrational = List.copyOf(irrational);
    for (Pencil part : irrational) {
      if (part.size() != pencil.size() || part.variableCount() != pencil.variableCount()) {
        throw new IllegalArgumentException("the pencils of a constraint must have one shape");
      }
    }
    if (strict && kind == Kind.EQUALITY) {
      throw new IllegalArgumentException("an equality cannot be strict");
    }
    if (hermitian && (kind != Kind.MATRIX || pencil.size() % 2 != 0)) {
      throw new IllegalArgumentException("a Hermitian constraint is a matrix of even size");
    }
  }

  /** Makes a constraint with rational data that is not strict. */
  public Constraint(Kind kind, Pencil pencil) {
    this(kind, pencil, List.of(), false, false);
  }

  /** Returns the constraint that a pencil is positive semidefinite. */
  public static Constraint semidefinite(Pencil pencil) {
    return new Constraint(Kind.MATRIX, pencil);
  }
}
