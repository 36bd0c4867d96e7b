package org.exactsdp.internal.modular.identities;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.exactsdp.internal.exact.integer.BigIntegers;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.kernels.RowProducts;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.modular.residues.BlockResidues;
import org.exactsdp.internal.modular.residues.Moduli;
import org.exactsdp.internal.modular.residues.Residues;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a nonzero polynomial q divides, over Q, every output F of a formula. Write |f|
 * for the sum of the absolute values of the coefficients, and make q primitive.
 *
 * <p>Yes is proved by integer polynomials G with F = q G modulo primes whose product exceeds every
 * coefficient that F - q G can have. G is the least lift of the quotients modulo the first primes,
 * and only its residues modulo the others are ever computed.
 *
 * <p>No is proved too. If q divides F then F / q lies in Z[t] (Gauss), so no division modulo a
 * prime fails, and |F / q| is at most 2^deg(F) |F| / |q| (Mignotte), so the first primes, chosen
 * for that bound, give G = F / q and the other primes agree with it.
 */
public final class Divisibility {
  private static final int RANDOM_PRIMES = 3;

  /** Up to about this many word products in a multiplication, Z[t] is the faster place to work. */
  private static final double PLAIN_WORK = 100_000;

  private final Circuit circuit;
  private final Run run;
  private final Queue<RowSupply> idle = new ConcurrentLinkedQueue<>();

  /** The coefficients of q and then of the inputs; polynomial k starts at starts[k]. */
  private final List<BigInteger> coefficients = new ArrayList<>();

  private final int[] starts;

  private Divisibility(
      List<BigInteger> q, List<List<BigInteger>> inputs, Formula formula, Run run) {

    circuit = new Circuit(formula, inputs.size());
    this.run = run;
    starts = new int[inputs.size() + 2];
    for (int k = 0; k <= inputs.size(); k++) {
      coefficients.addAll(IntegerPolynomials.trim(k == 0 ? q : inputs.get(k - 1)));
      starts[k + 1] = coefficients.size();
    }
  }

  /** Decides it, without any random choice. */
  public static boolean divides(
      List<BigInteger> q, List<List<BigInteger>> inputs, Formula formula, Run run) {
    List<BigInteger> divisor = IntegerPolynomials.primitivePart(q);
    List<HeightBound> inputBounds = inputs.stream().map(HeightBound::of).toList();
    HeightBound bound =
        formula.apply(HeightBound.RING, inputBounds).stream()
            .reduce(new HeightBound(0, BigInteger.ZERO), HeightBound::max);
    double words = (bound.degree() + 1.0) * (bound.norm().bitLength() / 64.0 + 8);
    if (divisor.size() <= 4 || words * words < PLAIN_WORK) {
      return formula.apply(new PolynomialRings.OverIntegers(run), inputs).stream()
          .allMatch(output -> IntegerPolynomials.exactQuotient(output, divisor).isPresent());
    }
    int degree =
        inputBounds.stream().reduce(bound.max(HeightBound.of(divisor)), HeightBound::max).degree();
    return new Divisibility(divisor, inputs, formula, run)
        .prove(
            HeightBound.of(divisor),
            new HeightBound(Math.max(bound.degree(), divisor.size() - 1), bound.norm()),
            degree);
  }

  /** Tests it modulo a few random primes. No is always right, and yes almost always. */
  public static boolean probablyDivides(
      List<BigInteger> q, List<List<BigInteger>> inputs, Formula formula, Run run) {
    List<BigInteger> divisor = IntegerPolynomials.trim(q);
    Primes primes = new Primes(run.random());
    List<PrimeField> fields = new ArrayList<>();
    while (fields.size() < Math.max(RANDOM_PRIMES, run.quorum())) {
      PrimeField field = primes.next();
      if (field.of(divisor.get(divisor.size() - 1)) != 0) {
        fields.add(field);
      }
    }
    Divisibility test = new Divisibility(divisor, inputs, formula, run);
    int[][] table = Residues.of(fields, test.coefficients, run);
    return !run.parallel(
            table.length, i -> dividesModulo(fields.get(i), test.polynomials(table[i]), formula))
        .contains(false);
  }

  private static boolean dividesModulo(PrimeField field, double[][] qAndInputs, Formula formula) {
    QuotientRing ring = new QuotientRing(field, Polynomials.monic(field, qAndInputs[0]));
    List<double[]> inputs = Arrays.asList(qAndInputs).subList(1, qAndInputs.length);
    return formula.apply(new PolynomialRings.OverField(field), inputs).stream()
        .allMatch(output -> ring.reduce(output).length == 0);
  }

  private boolean prove(HeightBound q, HeightBound outputs, int greatestDegree) {
    int length = outputs.degree() - q.degree() + 1;
    FourierPrimes primes = new FourierPrimes(greatestDegree + 1);
    int quotientBits = outputs.degree() + outputs.norm().bitLength() - q.norm().bitLength() + 1;
    List<FourierPrimes.Prime> first = primes.take(Math.max(0, quotientBits) + 2);
    int[][] images = Residues.of(fields(first), coefficients, run);
    if (!replaceByQuotients(first, images, length)) {
      return false;
    }
    BigInteger modulus = Moduli.product(fields(first));
    BigInteger difference = outputs.norm().add(BigIntegers.multiply(q.norm(), modulus));
    List<FourierPrimes.Prime> others =
        primes.take(difference.bitLength() - (modulus.bitLength() - 1));
    images = BlockResidues.extend(fields(first), images, fields(others), run);
    int[][] checked = Residues.of(fields(others), coefficients, run);
    return replaceByQuotients(others, checked, length) && Arrays.deepEquals(images, checked);
  }

  /** Replaces each prime's row of coefficients by its quotients, unless a division fails. */
  private boolean replaceByQuotients(List<FourierPrimes.Prime> primes, int[][] table, int length) {
    AtomicBoolean failed = new AtomicBoolean();
    run.parallel(
        table.length,
        i -> {
          int[] quotients = failed.get() ? null : quotients(primes.get(i), table[i], length);
          if (quotients == null) {
            failed.set(true);
          } else {
            table[i] = quotients;
          }
          return i;
        });
    return !failed.get();
  }

  /**
   * Interpolates G = F / q at more points than the degree of F. If G has only the length of a
   * quotient then F - q G has more roots than its degree, so F = q G modulo the prime.
   */
  private int @Nullable [] quotients(FourierPrimes.Prime prime, int[] residues, int length) {
    RowSupply supply = Objects.requireNonNullElseGet(idle.poll(), RowSupply::new);
    try {
      for (int shift = 1; ; shift++) {
        run.checkAlive();
        Evaluation points = new Evaluation(prime, shift);
        supply.restart(points.room());
        List<double[]> values = new ArrayList<>();
        for (int k = 0; k + 1 < starts.length; k++) {
          values.add(supply.take());
          points.evaluate(residues, starts[k], starts[k + 1], values.get(k));
        }
        double[] inverseOfQ = points.inverses(values.get(0));
        if (inverseOfQ != null) {
          double[][] outputs =
              circuit.apply(
                  prime.field(),
                  values.subList(1, values.size()),
                  RowProducts.padded(prime.order()),
                  supply);
          int[] flat = new int[outputs.length * length];
          double[] quotient = supply.take();
          for (int k = 0; k < outputs.length; k++) {
            points.interpolate(outputs[k], inverseOfQ, quotient);
            if (Polynomials.degreeAtMost(quotient, prime.order() - 1) >= length) {
              return null;
            }
            Residues.put(quotient, length, flat, k * length);
          }
          return flat;
        }
      }
    } finally {
      idle.add(supply);
    }
  }

  private double[][] polynomials(int[] residues) {
    double[][] polynomials = new double[starts.length - 1][];
    Arrays.setAll(polynomials, k -> Residues.slice(residues, starts[k], starts[k + 1]));
    return polynomials;
  }

  private static List<PrimeField> fields(List<FourierPrimes.Prime> primes) {
    return primes.stream().map(FourierPrimes.Prime::field).toList();
  }
}
