package org.exactsdp.internal.sos;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.lattice.NullVectors;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.interior.CentralPath;
import org.exactsdp.internal.run.Run;

/**
 * Looks for polynomials over the field of the data in whose squares a Gram form is 0 with definite
 * matrices, and so with matrices over that field.
 *
 * <p>If there are real zeros, the face of the Gram matrices lies over their field, which may be out
 * of reach. But the base of a rational square is an integer vector that the moment matrices annul,
 * and lattice reduction finds those without the field. This only proposes a smaller program.
 */
final class RationalFace {
  private static final int FIRST_BITS = 32;
  static final int MOST_BITS = 1024;

  /** The field of a small program's face is in reach, so that needs fewer digits here. */
  private static final int BITS_PER_ROW = 64;

  /**
   * What a search found.
   *
   * @param face the form, or a wanted part of it, that seems to be 0 with definite matrices
   * @param needsDigits whether there is none yet, but more digits or a larger field may give one
   */
  record Outcome(Optional<GramForm> face, boolean needsDigits) {}

  private final NumberField field;
  private final Predicate<Ansatz> wanted;
  private final int mostBits;
  private final Run run;
  private boolean inconclusive;

  private RationalFace(NumberField field, Predicate<Ansatz> wanted, int mostBits, Run run) {
    this.field = field;
    this.wanted = wanted;
    this.mostBits = mostBits;
    this.run = run;
  }

  /** Takes a test that, once it fails, fails for every smaller ansatz. */
  static Outcome of(
      GramForm form, NumberField field, Predicate<Ansatz> wanted, int mostBits, Run run) {
    RationalFace search = new RationalFace(field, wanted, mostBits, run);
    Optional<GramForm> face = search.of(form);
    return new Outcome(face, face.isEmpty() && search.inconclusive);
  }

  private Optional<GramForm> of(GramForm whole) {
    GramForm form = ForcedZeros.removed(whole, run);
    if (!wanted.test(form.ansatz())) {
      return Optional.empty();
    }
    Optional<SparseSdp> moments = MomentProgram.of(form, field, run);
    if (moments.isEmpty()) {
      return Optional.of(form);
    }
    int[] sizes = form.blocks().stream().mapToInt(Block::size).toArray();
    int rows = Math.max(2, Arrays.stream(sizes).max().orElse(0));
    int most = Math.min(mostBits, BITS_PER_ROW * rows) * field.degree();
    CentralPath path = new CentralPath(moments.get(), run);
    int[] tried = sizes;
    boolean reached = true;
    for (int bits = FIRST_BITS; bits <= most && reached; bits *= 2) {
      run.progress("following the moments to " + bits * 3 / 10 + " digits");
      reached = path.advance(bits).isPresent();
      ApproximateSolution estimate = path.latest();
      Rational gap = estimate.primalValue().subtract(estimate.dualValue()).abs();
      // The values mean nothing below the residuals.
      gap = gap.add(Dyadics.scale(Rational.ONE, -estimate.bits()));
      if (estimate.dualValue().compareTo(gap) > 0) {
        return Optional.of(form);
      }
      if (estimate.primalValue().add(gap).signum() < 0) {
        return Optional.empty();
      }
      List<Matrix> bases =
          IntStream.range(0, sizes.length).mapToObj(b -> annulled(estimate, b, sizes[b])).toList();
      int[] found = bases.stream().mapToInt(Matrix::rows).toArray();
      if (!Arrays.equals(found, sizes) && !Arrays.equals(found, tried)) {
        tried = found;
        Optional<GramForm> face = of(form.within(bases, run));
        if (face.isPresent()) {
          return face;
        }
      } else if (Arrays.equals(found, tried)
          && bits > 2 * FIRST_BITS
          && isSettled(estimate, found, sizes)) {
        return Optional.empty();
      }
    }
    inconclusive = true;
    return Optional.empty();
  }

  /** Tells whether the vectors account for the whole kernel, so that more digits would add none. */
  private static boolean isSettled(ApproximateSolution estimate, int[] found, int[] sizes) {
    int[] ranks = estimate.ranks();
    return !Arrays.equals(found, sizes)
        && IntStream.range(0, sizes.length).allMatch(b -> found[b] + ranks[b] >= sizes[b]);
  }

  /**
   * The moment of a square in the form is as small as the gap, however slowly the moments converge.
   * A vector over Q(α) is sought as its integer coefficients of 1, α, α² and so on.
   */
  private Matrix annulled(ApproximateSolution estimate, int block, int size) {
    int bits = estimate.precision();
    int degree = field.degree();
    BigInteger[] powers =
        field.isRationals()
            ? new BigInteger[] {BigInteger.ONE.shiftLeft(bits)}
            : field.powers(bits);
    BigInteger[][] form = new BigInteger[size * degree][size * degree];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        Rational scaled = Dyadics.scale(estimate.primal(block, i, j), bits);
        BigInteger entry = Dyadics.nearestInteger(scaled.numerator(), scaled.denominator());
        for (int k = 0; k < degree * degree; k++) {
          form[i * degree + k / degree][j * degree + k % degree] =
              entry.multiply(powers[k / degree]).multiply(powers[k % degree]).shiftRight(2 * bits);
        }
      }
    }
    List<List<Scalar>> vectors = new ArrayList<>();
    for (BigInteger[] flat : NullVectors.of(form, bits, Math.min(bits - 8, estimate.bits()), run)) {
      List<BigInteger> all = List.of(flat);
      List<Scalar> vector =
          IntStream.range(0, size)
              .mapToObj(
                  i -> field.element(all.subList(i * degree, (i + 1) * degree), BigInteger.ONE))
              .toList();
      vectors.add(vector);
      if (degree > 1 && !areIndependent(vectors, size)) {
        vectors.remove(vectors.size() - 1);
      }
    }
    return Matrix.of(vectors.size(), size, (i, j) -> vectors.get(i).get(j));
  }

  private boolean areIndependent(List<List<Scalar>> vectors, int size) {
    List<SparseVector> rows =
        vectors.stream().map(v -> SparseVector.of(v).moved(i -> i + 1)).toList();
    return LinearSystem.independentColumns(size, rows, run).length == vectors.size();
  }
}
