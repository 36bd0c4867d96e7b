package org.exactsdp.internal.exact.program;

import java.util.Optional;
import org.exactsdp.DualCertificate;
import org.exactsdp.Program;
import org.exactsdp.internal.exact.field.Scalar;

/**
 * A user's program, converted once for all the steps and checks of a run.
 *
 * @param source as it was written
 * @param sparse the same as a minimisation over its field
 */
public record StatedProgram(Program source, SparseProgram sparse) {
  public static StatedProgram of(Program source) {
    return new StatedProgram(source, SparseProgram.of(source));
  }

  /** Converts a program to the form in which a certificate, if there is one, lists its cones. */
  public static StatedProgram of(Program source, Optional<DualCertificate> certificate) {
    return certificate
        .map(dual -> dual.multiplier().coordinates().size())
        .map(length -> new StatedProgram(source, SparseProgram.forMultipliersOf(source, length)))
        .orElseGet(() -> of(source));
  }

  /** Returns the factor between the source's objective and the one that is minimised. */
  public Scalar sign() {
    return SparseProgram.sign(source);
  }

  public boolean hasStrictCone() {
    return !sparse.strict().isEmpty();
  }
}
