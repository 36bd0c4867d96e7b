package org.exactsdp.format.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.format.Terms;
import org.exactsdp.internal.exact.integer.Fractions;

/** Exact numbers for formats that have decimals but no fractions. */
public final class WrittenScale {
  private static final int SHORT_SCALE_BITS = 32;
  private static final BigInteger FIVE = BigInteger.valueOf(5);
  private static final double BITS_OF_FIVE = Math.log(5) / Math.log(2);

  private WrittenScale() {}

  /**
   * Returns 1 if all the numbers are decimals, and otherwise a factor that makes them integers. If
   * that would be long it only makes them decimals, since floating-point solvers read the result.
   */
  public static Rational factor(Stream<Rational> numbers) {
    Set<BigInteger> seen = new HashSet<>();
    BigInteger common =
        Fractions.commonDenominator(numbers.filter(x -> seen.add(x.denominator())).toList());
    BigInteger rest = common.divide(common.gcd(BigInteger.TEN.pow(common.bitLength())));
    boolean whole = !rest.equals(BigInteger.ONE) && common.bitLength() <= SHORT_SCALE_BITS;
    return Rational.of(whole ? common : rest);
  }

  /** Returns a positive multiple of the pencil whose entries are decimals. */
  public static Pencil decimal(Pencil pencil) {
    Rational factor = factor(entries(pencil));
    return factor.equals(Rational.ONE) ? pencil : mapped(pencil, factor::multiply);
  }

  /** Changes each entry that is not 0. */
  public static Pencil mapped(Pencil pencil, UnaryOperator<Rational> change) {
    Map<Integer, SymmetricMatrix> matrices = pencil.nonZeros();
    matrices.replaceAll(
        (i, matrix) -> {
          Map<Integer, Rational> entries = matrix.nonZeros();
          entries.replaceAll((place, entry) -> change.apply(entry));
          return SymmetricMatrix.sparse(pencil.size(), entries);
        });
    return Pencil.sparse(pencil.size(), pencil.variableCount(), matrices);
  }

  /** Returns the entries that are not 0. */
  public static Stream<Rational> entries(Pencil pencil) {
    return pencil.nonZeros().values().stream().flatMap(a -> a.nonZeros().values().stream());
  }

  /** Returns the decimal that is exactly this number, if there is one. */
  public static Optional<BigDecimal> asDecimal(Rational number) {
    int twos = number.denominator().getLowestSetBit();
    BigInteger odd = number.denominator().shiftRight(twos);
    int fives = (int) Math.round((odd.bitLength() - 0.5) / BITS_OF_FIVE);
    if (!FIVE.pow(fives).equals(odd)) {
      return Optional.empty();
    }
    int scale = Math.max(twos, fives);
    BigInteger digits =
        number.numerator().shiftLeft(scale - twos).multiply(FIVE.pow(scale - fives));
    return Optional.of(new BigDecimal(digits, scale));
  }

  /** Says how a program's value follows from that of the file written for it. */
  public static String valueMap(Rational scale, Rational shift) {
    StringBuilder formula = new StringBuilder();
    Terms.append(formula, scale.toString(), "v", "*");
    Terms.append(formula, shift.toString(), "", "*");
    return "if v is this file's optimal value, the original program's is " + formula;
  }
}
