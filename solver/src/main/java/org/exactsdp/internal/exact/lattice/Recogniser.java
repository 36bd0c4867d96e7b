package org.exactsdp.internal.exact.lattice;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.real.RealRoots;
import org.exactsdp.internal.run.Run;

/** Guesses exact numbers from their digits, in a field that it enlarges as they demand. */
public final class Recogniser {
  /** A number that cannot be read costs a search for its polynomial; so many are allowed. */
  private static final int MAX_SEARCHES = 8;

  /**
   * A reader's lattice is reduced in doubles, so its generator must stay far within their range.
   */
  private static final int MOST_RADICAND_BITS = 256;

  private final int bits;
  private final int likelyDegree;
  private final int maxDegree;
  private final Run run;
  private int accuracy;
  private int searches;
  private Extension extension;
  private FieldReader reader;

  /** Takes numbers with so many bits after the point, of which at most so many are right. */
  public Recogniser(NumberField base, int bits, int accuracy, int maxDegree, Run run) {
    this(base, bits, accuracy, maxDegree, maxDegree, run);
  }

  /** Does the same, and seeks only short polynomials past the likely degree. */
  public Recogniser(
      NumberField base, int bits, int accuracy, int likelyDegree, int maxDegree, Run run) {
    this.likelyDegree = likelyDegree;
    this.bits = bits;
    this.accuracy = accuracy;
    this.maxDegree = Math.min(maxDegree, MinimalPolynomials.largestDegree(accuracy));
    this.run = run;
    extension = Extension.identity(base);
    reader = new FieldReader(base, bits, accuracy, run);
  }

  /** Leads from the first field to the present one. */
  public Extension extension() {
    return extension;
  }

  /** Reads a number of the present field. */
  public Optional<Scalar> read(BigInteger number) {
    return reader.read(number);
  }

  /**
   * Finds the polynomial of a number that could not be read, and returns the way to the field that
   * holds it, with the number as the one value.
   */
  public Optional<Fields.Adjoined> adjoin(BigInteger number) {
    if (++searches > MAX_SEARCHES) {
      return Optional.empty();
    }
    // The powers of a number far from 1 would waste digits.
    int exponent = number.abs().bitLength() - bits;
    int shift = Math.abs(exponent) > 12 ? exponent : 0;
    BigInteger scaled = number.shiftRight(shift);
    NumberField old = extension.to();
    Optional<List<BigInteger>> polynomial =
        MinimalPolynomials.of(
            scaled, bits, accuracy + Math.min(0, shift), likelyDegree, maxDegree, run);
    if (polynomial.isEmpty()) {
      return Optional.empty();
    }
    int agreement = MinimalPolynomials.agreement(polynomial.get(), scaled, bits);
    Optional<Fields.Adjoined> found =
        root(polynomial.get(), scaled, agreement)
            .flatMap(root -> Composita.within(maxDegree, old, root, run));
    if (found.isEmpty()) {
      return found;
    }
    Extension step = found.get().extension();
    Scalar value = found.get().values().get(0).multiply(Scalar.of(Dyadics.powerOfTwo(shift)));
    if (step.to().degree() == 2 && old.isRationals()) {
      Extension plain = Composita.bySquareRoot(step.to());
      if (plain.to().root().minpoly().get(0).bitLength() <= MOST_RADICAND_BITS) {
        step = step.then(plain);
        value = plain.map(value);
      }
    }
    extension = extension.then(step);
    int shown = agreement - shift;
    accuracy = Math.max(1, Math.min(accuracy, shown - 3 - Math.min(24, shown / 32)));
    reader = new FieldReader(extension.to(), bits, accuracy, run);
    return Optional.of(new Fields.Adjoined(step, List.of(value)));
  }

  /** Returns the root near the number, in an interval with short ends. */
  private Optional<AlgebraicNumber> root(List<BigInteger> f, BigInteger number, int agreement) {
    for (int kept = 4; kept < agreement; kept *= 2) {
      Rational step = Dyadics.powerOfTwo(-kept);
      Rational middle = Rational.of(FieldReader.nearest(number, bits - kept)).multiply(step);
      List<Interval> roots =
          RealRoots.isolate(f, new Interval(middle.subtract(step), middle.add(step)), run);
      if (roots.size() <= 1) {
        return roots.stream().findFirst().map(interval -> new AlgebraicNumber(f, interval));
      }
    }
    return Optional.empty();
  }
}
