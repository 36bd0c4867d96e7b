package org.exactsdp;

import java.util.List;

/**
 * What checking a solution against its program showed.
 *
 * @param outcome how far the verdict is proved
 * @param findings sentences for a person: what was proved, then what is missing or false
 */
public record Verification(Outcome outcome, List<String> findings) {
  /** How far a verdict is proved. */
  public enum Outcome {
    /** Exact arithmetic confirmed a witness of the verdict. */
    PROVED,
    /** Nothing false was found, but the solution has no witness of its verdict. */
    UNPROVED,
    /** A claim or a witness is false. The last finding says which. */
    REJECTED
  }

  /** Copies the findings. */
  public Verification {
    findings = List.copyOf(findings);
  }
}
