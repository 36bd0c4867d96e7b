package org.exactsdp.format;

import java.util.List;
import org.exactsdp.Program;
import org.exactsdp.format.internal.system.CriticalSystem;

/**
 * Writes a program's critical system for a polynomial solver. Its last unknown equals the
 * objective. The ranks, one for each constraint but the equalities, are unused by {@link Form#KKT}.
 * A program that no system over Q describes gives an {@link InputException} that says why, and a
 * large one a {@link org.exactsdp.LimitException}.
 */
public final class SystemWriter {
  /** Ways to say that a point is critical. */
  public enum Form {
    /** A(x) Z = 0, with the linear equations on Z eliminated: the points of every rank. */
    KKT,
    /** The same, with the minors that bound the ranks of A(x) and Z. */
    MINORS,
    /** A(x) Y = 0 and Z = Y W Y^T, where the last rows of Y are the identity. */
    CHART
  }

  private SystemWriter() {}

  /** Returns the input of msolve. */
  public static String msolve(Program program, Form form, List<Integer> ranks) {
    return system(program, form, ranks).toMsolve();
  }

  /** Returns a script for Singular that prints the polynomial of the critical values. */
  public static String singular(Program program, Form form, List<Integer> ranks) {
    return system(program, form, ranks).toSingular();
  }

  static CriticalSystem system(Program program, Form form, List<Integer> ranks) {
    return switch (form) {
      case KKT -> CriticalSystem.kkt(program);
      case MINORS -> CriticalSystem.minors(program, ranks);
      case CHART -> CriticalSystem.chart(program, ranks);
    };
  }
}
