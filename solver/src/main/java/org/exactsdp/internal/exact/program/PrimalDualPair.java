package org.exactsdp.internal.exact.program;

import java.util.List;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;

/**
 * A point and a multiplier of a {@link SparseSdp}, in exact numbers.
 *
 * @param extension leads from the program's field to theirs
 * @param x the point; empty if only the multiplier was asked for
 * @param z the multiplier, by block; empty if only the point was asked for
 */
public record PrimalDualPair(Extension extension, List<Scalar> x, List<Matrix> z) {
  public PrimalDualPair {
    x = List.copyOf(x);
    z = List.copyOf(z);
  }
}
