package org.exactsdp.bench.experiment;

import java.util.Locale;

/** How a curve's degrees are measured. */
public enum Measurement {
  /** By sampling where that is quick or the only way, and otherwise from a branch. */
  AUTO,
  /** From many fibres of the program's own curve. It fills every column. */
  SAMPLING,
  /** From the series of one branch. It gives the three degrees of a generic program. */
  BRANCH;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
