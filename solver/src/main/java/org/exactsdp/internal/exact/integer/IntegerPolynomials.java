package org.exactsdp.internal.exact.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Polynomials over Z, constant first. Results have no leading zeros, and zero is the empty list.
 */
public final class IntegerPolynomials {
  private static final int SCHOOLBOOK_TERMS = 24;

  private IntegerPolynomials() {}

  public static List<BigInteger> trim(List<BigInteger> f) {
    int size = f.size();
    while (size > 0 && f.get(size - 1).signum() == 0) {
      size--;
    }
    return List.copyOf(f.subList(0, size));
  }

  /** Returns the greatest bit length of a coefficient's absolute value. */
  public static int height(List<BigInteger> f) {
    int bits = 0;
    for (BigInteger coefficient : f) {
      bits = Math.max(bits, coefficient.abs().bitLength());
    }
    return bits;
  }

  /** Returns the gcd of the coefficients, which is never negative. */
  public static BigInteger content(List<BigInteger> f) {
    BigInteger content = BigInteger.ZERO;
    for (int i = f.size() - 1; i >= 0 && !content.equals(BigInteger.ONE); i--) {
      content = BigIntegers.gcd(content, f.get(i));
    }
    return content;
  }

  /** Divides by the content, and makes the leading coefficient positive. */
  public static List<BigInteger> primitivePart(List<BigInteger> f) {
    List<BigInteger> trimmed = trim(f);
    if (trimmed.isEmpty()) {
      return trimmed;
    }
    BigInteger content = content(trimmed);
    BigInteger divisor = trimmed.get(trimmed.size() - 1).signum() < 0 ? content.negate() : content;
    return divisor.equals(BigInteger.ONE)
        ? trimmed
        : trimmed.stream().map(coefficient -> coefficient.divide(divisor)).toList();
  }

  public static List<BigInteger> derivative(List<BigInteger> f) {
    List<BigInteger> result = new ArrayList<>();
    for (int i = 1; i < f.size(); i++) {
      result.add(f.get(i).multiply(BigInteger.valueOf(i)));
    }
    return trim(result);
  }

  public static List<BigInteger> add(List<BigInteger> f, List<BigInteger> g) {
    List<BigInteger> sum = new ArrayList<>();
    for (int i = 0; i < Math.max(f.size(), g.size()); i++) {
      sum.add(coefficient(f, i).add(coefficient(g, i)));
    }
    return trim(sum);
  }

  public static List<BigInteger> subtract(List<BigInteger> f, List<BigInteger> g) {
    return add(f, scale(g, BigInteger.ONE.negate()));
  }

  public static List<BigInteger> scale(List<BigInteger> f, BigInteger factor) {
    return multiply(f, List.of(factor));
  }

  public static List<BigInteger> multiply(List<BigInteger> f, List<BigInteger> g) {
    int shorter = Math.min(f.size(), g.size());
    if (shorter == 0) {
      return List.of();
    }
    BigInteger[] product = new BigInteger[f.size() + g.size() - 1];
    long slot = height(f) + height(g) + 33L - Integer.numberOfLeadingZeros(shorter);
    if (shorter > SCHOOLBOOK_TERMS && slot * product.length < 1 << 30) {
      // Kronecker substitution: each coefficient of the product fits its slot, sign included.
      BigInteger packed = BigIntegers.multiply(pack(f, (int) slot), pack(g, (int) slot));
      unpack(packed, (int) slot, product, 0, product.length);
    } else {
      Arrays.fill(product, BigInteger.ZERO);
      for (int i = 0; i < f.size(); i++) {
        for (int j = 0; j < g.size(); j++) {
          product[i + j] = product[i + j].add(BigIntegers.multiply(f.get(i), g.get(j)));
        }
      }
    }
    return trim(Arrays.asList(product));
  }

  /** Returns f / g if that lies in Z[t]. The divisor must not be zero. */
  public static Optional<List<BigInteger>> exactQuotient(List<BigInteger> f, List<BigInteger> g) {
    List<BigInteger> divisor = trim(g);
    int degree = divisor.size() - 1;
    BigInteger[] rest = trim(f).toArray(new BigInteger[0]);
    BigInteger[] quotient = new BigInteger[Math.max(0, rest.length - degree)];
    for (int i = quotient.length - 1; i >= 0; i--) {
      BigInteger[] division = rest[i + degree].divideAndRemainder(divisor.get(degree));
      if (division[1].signum() != 0) {
        return Optional.empty();
      }
      quotient[i] = division[0];
      rest[i + degree] = BigInteger.ZERO;
      for (int j = 0; j < degree; j++) {
        rest[i + j] = rest[i + j].subtract(BigIntegers.multiply(quotient[i], divisor.get(j)));
      }
    }
    return trim(Arrays.asList(rest)).isEmpty() ? Optional.of(List.of(quotient)) : Optional.empty();
  }

  /** Returns f(2^slot). */
  public static BigInteger pack(List<BigInteger> f, int slot) {
    if (f.size() <= 1) {
      return coefficient(f, 0);
    }
    int half = f.size() / 2;
    return pack(f.subList(half, f.size()), slot)
        .shiftLeft(half * slot)
        .add(pack(f.subList(0, half), slot));
  }

  /** Returns so many coefficients of f from f(2^slot); each must be below 2^(slot - 1) in size. */
  public static List<BigInteger> unpack(BigInteger packed, int slot, int count) {
    BigInteger[] f = new BigInteger[count];
    unpack(packed, slot, f, 0, count);
    return Arrays.asList(f);
  }

  private static void unpack(BigInteger packed, int slot, BigInteger[] into, int from, int count) {
    if (count == 1) {
      into[from] = packed;
      return;
    }
    int half = count / 2;
    BigInteger high = packed.shiftRight(half * slot - 1).add(BigInteger.ONE).shiftRight(1);
    unpack(packed.subtract(high.shiftLeft(half * slot)), slot, into, from, half);
    unpack(high, slot, into, from + half, count - half);
  }

  private static BigInteger coefficient(List<BigInteger> f, int index) {
    return index < f.size() ? f.get(index) : BigInteger.ZERO;
  }
}
