package org.exactsdp.internal.rounding.faces;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.lattice.Recogniser;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.run.TriangleIndex;

/**
 * Reads the limit of the central path itself. It lies in the field of the value if the optimum is
 * unique or a symmetry fixes it, and then its entries are often far shorter than those of its
 * kernels.
 */
public final class PathLimit {
  /** The value of a larger degree is seldom shorter than the kernels. */
  private static final int MAX_DEGREE = 4;

  private final SparseSdp sdp;
  private final ApproximateSolution estimate;
  private final Recogniser recogniser;
  private final int bits;
  private final Optional<Scalar> value;

  /** Looks for the value, which is in the program's field or in one of a small degree over it. */
  public PathLimit(SparseSdp sdp, ApproximateSolution estimate, Run run) {
    this.sdp = sdp;
    this.estimate = estimate;
    bits = estimate.precision() + 24;
    Rational near = estimate.primalValue();
    int right = Math.min(estimate.bits(), estimate.precision());
    int size = near.isZero() ? 0 : Math.max(0, Dyadics.log2(near));
    int accuracy = Math.max(1, right - size - 3 - Math.min(32, right / 16));
    recogniser =
        new Recogniser(sdp.field(), bits, accuracy, MAX_DEGREE * sdp.field().degree(), run);
    BigInteger digits = Scalar.of(near).fixed(bits);
    value = recogniser.read(digits).or(() -> recogniser.adjoin(digits).map(a -> a.values().get(0)));
  }

  /** Returns the value, if it seems to be in the program's own field. */
  public Optional<Scalar> ownValue() {
    return value.filter(v -> extension().to().equals(sdp.field()));
  }

  public Extension extension() {
    return recogniser.extension();
  }

  /** Returns the limit of x, unchecked. */
  public Optional<List<Scalar>> point() {
    List<Rational> near = estimate.x();
    return read(near.size(), near::get);
  }

  /** Returns the limit of Z, unchecked. */
  public Optional<List<Matrix>> multiplier() {
    List<Matrix> blocks = new ArrayList<>();
    for (int size : sdp.blockSizes()) {
      Optional<List<Scalar>> triangle =
          read(
              SymmetricMatrix.index(size, 0),
              k -> estimate.dual(blocks.size(), TriangleIndex.row(k), TriangleIndex.column(k)));
      if (triangle.isEmpty()) {
        return Optional.empty();
      }
      blocks.add(Matrix.symmetric(size, (i, j) -> triangle.get().get(SymmetricMatrix.index(i, j))));
    }
    return Optional.of(blocks);
  }

  private Optional<List<Scalar>> read(int count, IntFunction<Rational> near) {
    List<Scalar> numbers = new ArrayList<>();
    for (int k = 0; k < count && numbers.size() == k && value.isPresent(); k++) {
      recogniser.read(BlockDigits.fixed(near.apply(k), bits)).ifPresent(numbers::add);
    }
    return numbers.size() == count ? Optional.of(numbers) : Optional.empty();
  }
}
