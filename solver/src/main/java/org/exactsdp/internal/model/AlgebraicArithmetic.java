package org.exactsdp.internal.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.exactsdp.LimitException;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on real algebraic numbers. Each keeps its own field until it meets one of another, so
 * roots that cancel early never make a large field.
 */
public final class AlgebraicArithmetic {
  /** The degree over Q of any field that a model may need. */
  public static final int MOST_DEGREE = 32;

  /** The bits of any integer in a number. */
  public static final int MOST_BITS = 120_000;

  /** The dimension of the algebra in which the compositum of two fields is looked for. */
  private static final int MOST_PRODUCT = 8 * MOST_DEGREE;

  private static final double MOST_FIELD_WORK = 1e5;
  private static final int LARGEST_WITNESS = 4000;

  private final LongConsumer meter;
  private final Map<NumberField, Map<NumberField, Extension>> embeddings = new LinkedHashMap<>();
  private @Nullable Run run;

  public AlgebraicArithmetic(LongConsumer meter) {
    this.meter = meter;
  }

  /** Books work, in units of about a fiftieth of a microsecond or of a dozen bytes. */
  public void spend(long units) {
    meter.accept(units);
  }

  Run run() {
    if (run == null) {
      run = Run.plain();
    }
    return run;
  }

  /** Runs a step that factors, which for a field far past the limit would take exponential time. */
  <T> T briefly(Supplier<T> step) {
    return run()
        .budget()
        .within(MOST_FIELD_WORK, step)
        .orElseThrow(AlgebraicArithmetic::fieldTooLarge);
  }

  public Scalar add(Scalar a, Scalar b) {
    NumberField field = common(a.field(), b.field());
    return charged(into(field, a).add(into(field, b)), 1);
  }

  public Scalar multiply(Scalar a, Scalar b) {
    if (a.equals(Scalar.ONE) || b.equals(Scalar.ONE)) {
      return a.equals(Scalar.ONE) ? b : a;
    }
    NumberField field = common(a.field(), b.field());
    int shorter = Math.min(a.field().degree(), b.field().degree());
    return charged(into(field, a).multiply(into(field, b)), shorter == 1 ? 1 : field.degree());
  }

  public Scalar inverse(Scalar number) {
    if (number.isZero()) {
      throw new IllegalArgumentException("division by zero");
    }
    long degree = number.field().degree();
    requireBits(degree * number.height());
    spend(degree * degree * degree * (1 + number.height() / 16));
    return charged(number.inverse());
  }

  Scalar charged(Scalar number) {
    return charged(number, number.field().degree());
  }

  /**
   * Books the time and memory that a new number took, at so many products for each coefficient;
   * reducing a fraction is quadratic.
   */
  private Scalar charged(Scalar number, int products) {
    long words = number.height() / 32;
    long degree = number.field().degree();
    requireBits(number.height());
    long reduction = number.denominator().bitLength() / 32 * words / 8;
    spend(degree * products * (2 + 2 * words + words * words / 64) + degree * reduction);
    return number;
  }

  static void requireBits(long bits) {
    if (bits > MOST_BITS) {
      throw new LimitException("the size of a number, in bits, is past the limit of " + MOST_BITS);
    }
  }

  static void requireDegree(long degree, int slack) {
    if (degree > (long) slack * MOST_DEGREE) {
      throw fieldTooLarge();
    }
  }

  private static LimitException fieldTooLarge() {
    return new LimitException(
        "the degree of the numbers' field over Q is past the limit of "
            + MOST_DEGREE
            + "; write fewer different roots, or fractions for some");
  }

  /** Returns a field that holds two others. */
  NumberField common(NumberField a, NumberField b) {
    if (a.isRationals() || b.isRationals() || a.equals(b)) {
      return a.isRationals() ? b : a;
    }
    NumberField least = null;
    for (NumberField above : above(a).keySet()) {
      if (above(b).containsKey(above) && (least == null || above.degree() < least.degree())) {
        least = above;
      }
    }
    if (least != null) {
      return least;
    }
    return a.degree() >= b.degree() ? compositum(a, b) : compositum(b, a);
  }

  private NumberField compositum(NumberField larger, NumberField smaller) {
    long product = (long) larger.degree() * smaller.degree();
    requireDegree(product, MOST_PRODUCT / MOST_DEGREE);
    // The degree of the compositum is a multiple of both.
    requireDegree(
        product
            / BigInteger.valueOf(larger.degree())
                .gcd(BigInteger.valueOf(smaller.degree()))
                .intValue(),
        1);
    long height =
        (long) IntegerPolynomials.height(larger.root().minpoly())
            + IntegerPolynomials.height(smaller.root().minpoly());
    if (2 * larger.degree() > MOST_DEGREE && isOutside(smaller, larger)) {
      throw fieldTooLarge();
    }
    spend(10_000 + product * product * product * (1 + height / 32));
    Fields.Adjoined both = briefly(() -> Fields.adjoin(larger, smaller.root(), run()));
    NumberField field = both.extension().to();
    requireDegree(field.degree(), 1);
    embed(both.extension());
    embed(new Extension(smaller, field, both.values().get(0)));
    return field;
  }

  /**
   * Looks for a quick proof that one field is not in another. A simple root modulo p puts a field
   * in the p-adic numbers, and then the polynomial of any subfield has a root modulo p too.
   */
  private static boolean isOutside(NumberField part, NumberField whole) {
    List<BigInteger> g = part.root().minpoly();
    List<BigInteger> f = whole.root().minpoly();
    List<BigInteger> slope = IntegerPolynomials.derivative(f);
    for (BigInteger p = BigInteger.TWO; p.intValue() < LARGEST_WITNESS; p = p.nextProbablePrime()) {
      if (g.get(part.degree()).mod(p).signum() != 0
          && roots(g, p).isEmpty()
          && !roots(slope, p).containsAll(roots(f, p))) {
        return true;
      }
    }
    return false;
  }

  private static List<Integer> roots(List<BigInteger> polynomial, BigInteger modulus) {
    int p = modulus.intValue();
    int[] residues = polynomial.stream().mapToInt(c -> c.mod(modulus).intValue()).toArray();
    List<Integer> roots = new ArrayList<>();
    for (int t = 0; t < p; t++) {
      int value = 0;
      for (int k = residues.length - 1; k >= 0; k--) {
        value = (value * t + residues[k]) % p;
      }
      if (value == 0) {
        roots.add(t);
      }
    }
    return roots;
  }

  /** Remembers that a field lies in another, with all that follows by transitivity. */
  void embed(Extension extension) {
    above(extension.from());
    List<Extension> higher = List.copyOf(above(extension.to()).values());
    spend((long) embeddings.size() * higher.size());
    for (Map<NumberField, Extension> known : embeddings.values()) {
      Extension below = known.get(extension.from());
      for (Extension onward : higher) {
        if (below != null && !known.containsKey(onward.to())) {
          known.put(onward.to(), below.then(extension).then(onward));
        }
      }
    }
  }

  private Map<NumberField, Extension> above(NumberField field) {
    return embeddings.computeIfAbsent(
        field, unseen -> new LinkedHashMap<>(Map.of(field, Extension.identity(field))));
  }

  /** Returns a number as an element of a field that {@link #common} gave for its own. */
  Scalar into(NumberField field, Scalar number) {
    if (number.isRational() || number.field().equals(field)) {
      return number;
    }
    spend(2L * number.field().degree() * field.degree() * field.degree());
    return Objects.requireNonNull(above(number.field()).get(field)).map(number);
  }

  /** Returns each of some irrational numbers as an element of the least field that holds them. */
  Map<Scalar, Scalar> inLeastField(Set<Scalar> numbers) {
    Map<NumberField, List<Scalar>> byField = new LinkedHashMap<>();
    numbers.forEach(
        number -> byField.computeIfAbsent(number.field(), field -> new ArrayList<>()).add(number));
    Map<Scalar, Scalar> images = new HashMap<>();
    NumberField field = NumberField.RATIONALS;
    for (List<Scalar> group : byField.values()) {
      Subfield least = Subfield.generatedBy(group, run());
      group.forEach(number -> images.put(number, least.express(number)));
      field = common(field, least.field());
    }
    NumberField all = field;
    images.replaceAll((number, image) -> into(all, image));
    if (byField.size() > 1) {
      // The common field may be a larger one that was met on the way.
      Subfield least = Subfield.generatedBy(numbers.stream().map(images::get).toList(), run());
      images.replaceAll((number, image) -> least.express(image));
    }
    return images;
  }
}
