package org.exactsdp.internal.modular.identities;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.modular.residues.ChineseRemainder;
import org.exactsdp.internal.modular.residues.Residues;
import org.exactsdp.internal.run.Run;

/**
 * Decides whether y = top(t) / bottom(t) is a root of a polynomial m, where t is a root of an
 * irreducible q, without composing m with the fraction.
 *
 * <p>If it is, the steps b of Horner's rule are the coefficients of m(Y) / (Y - y). So they are
 * algebraic integers with no conjugate above |m|, the sum of the absolute coefficients. Then b q'
 * modulo q, the sum of b(r) q(t) / (t - r) over the roots r, is an integer polynomial with no
 * coefficient above deg(q) |m| |q|. These are found modulo primes, and each step is then an
 * identity of only twice the degree of q.
 */
public final class HornerProof {
  /** So many steps are held in memory, and proved, together. */
  private static final int STEPS_AT_ONCE = 16;

  private final List<BigInteger> q;
  private final List<BigInteger> derivative;
  private final List<BigInteger> top;
  private final List<BigInteger> bottom;
  private final List<BigInteger> m;
  private final Run run;

  /** Horner's rule modulo one prime, times q'. */
  private final class Image {
    private final QuotientRing ring;
    private final double[] y;
    private final double[] slope;
    private final double[] coefficients;
    private int next = m.size() - 1;
    private double[] step = {};

    /** Takes the residues of q, top, bottom and m, one after another. */
    Image(PrimeField field, int[] residues) {
      int first = q.size() + top.size();
      int second = first + bottom.size();
      double[] modulus = Residues.slice(residues, 0, q.size());
      ring =
          new QuotientRing(
              field, Polynomials.scale(field, modulus, field.inverse(modulus[q.size() - 1])));
      y =
          ring.multiply(
              ring.reduce(Residues.slice(residues, q.size(), first)),
              ring.inverse(ring.reduce(Residues.slice(residues, first, second))));
      slope = Polynomials.derivative(field, modulus);
      coefficients = Residues.slice(residues, second, residues.length);
    }

    /** Returns the next steps, each with as many coefficients as the degree. */
    int[] advance(int count) {
      int[] steps = new int[count * ring.degree()];
      for (int k = 0; k < count; k++) {
        step =
            Polynomials.addMultiple(
                ring.field(), ring.multiply(step, y), coefficients[next--], slope);
        Residues.put(step, step.length, steps, k * ring.degree());
      }
      return steps;
    }

    boolean endsInZero() {
      advance(next + 1);
      return Polynomials.degree(step) < 0;
    }
  }

  /** Takes top, bottom, q' and some steps, and says that each step follows from the one before. */
  private record Steps(List<BigInteger> coefficients) implements Formula {
    @Override
    public <T> List<T> apply(Ring<T> ring, List<T> inputs) {
      List<T> gaps = new ArrayList<>();
      for (int k = 0; k < coefficients.size(); k++) {
        T added = ring.multiply(ring.constant(coefficients.get(k)), inputs.get(2));
        gaps.add(
            ring.subtract(
                ring.multiply(ring.subtract(inputs.get(k + 4), added), inputs.get(1)),
                ring.multiply(inputs.get(k + 3), inputs.get(0))));
      }
      return gaps;
    }
  }

  private HornerProof(
      List<BigInteger> q,
      List<BigInteger> top,
      List<BigInteger> bottom,
      List<BigInteger> m,
      Run run) {
    this.q = q;
    this.derivative = IntegerPolynomials.derivative(q);
    this.top = top;
    this.bottom = bottom;
    this.m = m;
    this.run = run;
  }

  /**
   * A no is always exact; a yes is if {@code prove} is set, and otherwise rests on a few random
   * primes. The bottom must not be 0 at t.
   */
  public static boolean isRoot(
      List<BigInteger> q,
      List<BigInteger> top,
      List<BigInteger> bottom,
      List<BigInteger> m,
      boolean prove,
      Run run) {
    HornerProof proof = new HornerProof(q, top, bottom, m, run);
    Primes primes = new Primes(run.random());
    return proof.images(primes, 1 + run.quorum()).stream().allMatch(Image::endsInZero)
        && (!prove || proof.prove(primes));
  }

  private List<Image> images(Primes primes, int count) {
    List<BigInteger> all = Stream.of(q, top, bottom, m).flatMap(List::stream).toList();
    List<Image> images = new ArrayList<>();
    while (images.size() < count) {
      List<PrimeField> fields = Stream.generate(primes::next).limit(count - images.size()).toList();
      int[][] table = Residues.of(fields, all, run);
      run.parallel(table.length, i -> image(fields.get(i), table[i]))
          .forEach(image -> image.ifPresent(images::add));
    }
    return images;
  }

  private Optional<Image> image(PrimeField field, int[] residues) {
    try {
      return Optional.of(new Image(field, residues));
    } catch (UnluckyException dividesALeadOrTheBottom) {
      return Optional.empty();
    }
  }

  private boolean prove(Primes primes) {
    int degree = q.size() - 1;
    BigInteger bound =
        HeightBound.of(q)
            .norm()
            .multiply(HeightBound.of(m).norm())
            .multiply(BigInteger.valueOf(degree));
    // Each prime has more than 22 bits, and the modulus needs a few beyond the bound's.
    List<Image> images = images(primes, bound.bitLength() / 22 + 3);
    ChineseRemainder remainder =
        new ChineseRemainder(
            images.stream().map(image -> image.ring.field()).toList(),
            BigInteger.ONE,
            m.size() * degree,
            run);
    List<BigInteger> coefficients = new ArrayList<>(m);
    Collections.reverse(coefficients);
    List<BigInteger> last = List.of(BigInteger.ZERO);
    for (int from = 0; from < m.size(); from += STEPS_AT_ONCE) {
      int count = Math.min(STEPS_AT_ONCE, m.size() - from);
      int[][] table =
          run.parallel(images.size(), i -> images.get(i).advance(count)).toArray(int[][]::new);
      List<BigInteger> lifted = remainder.lift(table, 0, count * degree, run);
      List<List<BigInteger>> inputs = new ArrayList<>(List.of(top, bottom, derivative, last));
      for (int k = 0; k < count; k++) {
        last = lifted.subList(k * degree, (k + 1) * degree);
        inputs.add(last);
      }
      if (!Divisibility.divides(
          q, inputs, new Steps(coefficients.subList(from, from + count)), run)) {
        return false;
      }
    }
    return last.stream().allMatch(coefficient -> coefficient.signum() == 0);
  }
}
