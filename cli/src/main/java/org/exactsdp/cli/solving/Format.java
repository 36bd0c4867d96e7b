package org.exactsdp.cli.solving;

import org.exactsdp.format.InputException;
import org.jspecify.annotations.Nullable;

/** The values of {@code --format}. */
enum Format {
  PLAIN,
  JSON,
  MAPLE,
  MATHEMATICA,
  SAGE,
  LATEX;

  /** Returns what {@code --format} and {@code --json} ask for together. */
  static Format chosen(@Nullable Format named, boolean json) {
    if (named == null) {
      return json ? JSON : PLAIN;
    }
    if (json && named != JSON) {
      throw new InputException("--json and --format ask for different outputs; give one");
    }
    return named;
  }
}
