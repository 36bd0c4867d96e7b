package org.exactsdp.internal.homotopy.systems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.Reals;

/**
 * A program over Q(α), and the same over Q in more coordinates: x, then α, α x, α², α² x and so on.
 * What is affine in x over the field is affine in these over Q. The modular solver finds the points
 * of all conjugate programs together, in these coordinates, and all that follows it needs only Q.
 *
 * @param exact the program
 * @param rational in the expanded coordinates; over Q, the program itself
 */
public record ExpandedSdp(SparseSdp exact, SparseSdp rational) {
  public static ExpandedSdp of(SparseSdp sdp) {
    if (sdp.field().isRationals()) {
      return new ExpandedSdp(sdp, sdp);
    }
    int n = sdp.variableCount();
    return new ExpandedSdp(
        sdp,
        new SparseSdp(
            NumberField.RATIONALS,
            (n + 1) * sdp.field().degree() - 1,
            expand(sdp.objective(), n),
            sdp.blocks().stream().map(block -> block.map(entry -> expand(entry, n))).toList()));
  }

  /** Returns the program over Q if its data are rational, which spares the conjugates. */
  public static SparseSdp inLeastField(SparseSdp sdp) {
    return Programs.isRational(sdp)
        ? new SparseSdp(NumberField.RATIONALS, sdp.variableCount(), sdp.objective(), sdp.blocks())
        : sdp;
  }

  /** Returns the degree of the field. */
  public int degree() {
    return exact.field().degree();
  }

  /** Returns the place of α^power x_i in an expanded affine function, where x_0 is 1. */
  public int place(int power, int i) {
    return power * (exact.variableCount() + 1) + i;
  }

  /** Returns an affine function of x as one of the expanded coordinates. */
  public SparseVector expand(SparseVector affine) {
    return expand(affine, exact.variableCount());
  }

  private static SparseVector expand(SparseVector affine, int n) {
    Map<Integer, Scalar> expanded = new HashMap<>();
    for (int k = 0; k < affine.count(); k++) {
      for (int power = 0; power < affine.value(k).numerator().size(); power++) {
        expanded.put(
            power * (n + 1) + affine.place(k), Scalar.of(affine.value(k).coefficient(power)));
      }
    }
    return SparseVector.of(expanded);
  }

  /** Returns an affine function of the expanded coordinates as one of x. */
  public SparseVector fold(SparseVector affine) {
    if (degree() == 1) {
      return affine;
    }
    List<Scalar> folded = new ArrayList<>();
    for (int i = 0; i <= exact.variableCount(); i++) {
      List<Rational> parts = new ArrayList<>();
      for (int power = 0; power < degree(); power++) {
        parts.add(affine.get(place(power, i)).rational());
      }
      folded.add(exact.field().element(parts));
    }
    return SparseVector.of(folded);
  }

  /** Tells whether a point belongs to this program, and not to a conjugate. */
  public boolean owns(RealPoint point) {
    if (degree() == 1) {
      return true;
    }
    // The coordinate is some root of α's polynomial, so it is not an end of α's interval.
    Interval own = exact.field().root().interval();
    SparseVector alpha = SparseVector.unit(place(1, 0));
    for (int bits = 8; ; bits *= 2) {
      Interval near = point.enclose(alpha, bits);
      if (near.high().compareTo(own.low()) < 0 || near.low().compareTo(own.high()) > 0) {
        return false;
      }
      if (near.low().compareTo(own.low()) >= 0 && near.high().compareTo(own.high()) <= 0) {
        return true;
      }
    }
  }

  /** Returns affine functions of x at an expanded point, followed by α unless the field is Q. */
  public AlgebraicPoint image(AlgebraicPoint point, List<SparseVector> affines) {
    List<SparseVector> expanded = new ArrayList<>(affines.stream().map(this::expand).toList());
    if (degree() > 1) {
      expanded.add(expand(SparseVector.of(0, exact.field().generator())));
    }
    return Reals.map(point, expanded);
  }
}
