package org.exactsdp.internal.homotopy.systems;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interval;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.rational.Pencils;
import org.exactsdp.internal.exact.rational.Sdp;
import org.exactsdp.internal.exact.rational.Vectors;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.Reals;

/**
 * A program over Q(α), and the same over Q in more coordinates: x, then α, α x, α², α² x and so on.
 * What is affine in x over the field is affine in these over Q. The modular solver finds the points
 * of all conjugate programs together, in these coordinates, and all that follows it needs only Q.
 *
 * @param exact the program
 * @param rational in the expanded coordinates; over Q, just the dense form
 */
public record ExpandedSdp(SparseSdp exact, Sdp rational) {
  public static ExpandedSdp of(SparseSdp sdp) {
    int n = sdp.variableCount();
    int degree = sdp.field().degree();
    List<Pencil> blocks = new ArrayList<>();
    for (Block block : sdp.blocks()) {
      blocks.add(
          Pencils.ofEntries(
              block.size(),
              (n + 1) * degree - 1,
              block.entries().stream().map(entry -> expand(entry, n, degree)).toList()));
    }
    return new ExpandedSdp(sdp, new Sdp(blocks, expand(sdp.objective(), n, degree)));
  }

  public static ExpandedSdp of(Sdp sdp) {
    return new ExpandedSdp(Programs.sparse(sdp), sdp);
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
  public List<Rational> expand(SparseVector affine) {
    return expand(affine, exact.variableCount(), degree());
  }

  private static List<Rational> expand(SparseVector affine, int n, int degree) {
    List<Rational> expanded = new ArrayList<>(Vectors.zero((n + 1) * degree));
    for (int k = 0; k < affine.count(); k++) {
      for (int power = 0; power < degree; power++) {
        expanded.set(power * (n + 1) + affine.place(k), affine.value(k).coefficient(power));
      }
    }
    return expanded;
  }

  /** Returns a linear form in the expanded coordinates as an affine function of x. */
  public SparseVector fold(List<Rational> form) {
    List<Rational> affine = Vectors.prepend(Rational.ZERO, form);
    List<Scalar> folded = new ArrayList<>();
    for (int i = 0; i <= exact.variableCount(); i++) {
      List<Rational> parts = new ArrayList<>();
      for (int power = 0; power < degree(); power++) {
        parts.add(affine.get(place(power, i)));
      }
      folded.add(degree() == 1 ? Scalar.of(parts.get(0)) : exact.field().element(parts));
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
    List<Rational> alpha = Vectors.unit(point.point().coordinates().size() + 1, place(1, 0));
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
    List<List<Rational>> expanded = new ArrayList<>(affines.stream().map(this::expand).toList());
    if (degree() > 1) {
      expanded.add(expand(SparseVector.of(0, exact.field().generator())));
    }
    return Reals.map(point, expanded);
  }
}
