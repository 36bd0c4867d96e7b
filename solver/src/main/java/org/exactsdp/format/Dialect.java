package org.exactsdp.format;

import java.util.Locale;

/** The language that a text was written in, which settles what languages disagree on. */
public enum Dialect {
  /** The language of the manual; also any file that is no text of a program, such as SDPA. */
  PLAIN,
  /** A MATLAB script from {@code cvx_begin} to {@code cvx_end}. */
  CVX,
  /** A MATLAB script that ends in {@code optimize}. */
  YALMIP,
  /** MATLAB's data or variables under the manual's objective and constraints. */
  MATLAB,
  /** NumPy or SymPy. */
  PYTHON,
  SAGE,
  JULIA,
  MAPLE,
  MATHEMATICA,
  /** Unicode signs or LaTeX. */
  TYPESET;

  /** Returns the name in lower case, as options and results spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
