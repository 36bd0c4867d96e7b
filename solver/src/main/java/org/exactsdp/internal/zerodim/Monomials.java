package org.exactsdp.internal.zerodim;

import java.util.Arrays;
import java.util.Random;

/**
 * Numbers the monomials met while learning. A term's monomial has a generator; a multiplier has
 * none. The order is graded reverse lexicographic, then by generator.
 */
final class Monomials {
  static final int NO_GENERATOR = -1;

  private final int variables;
  private final long[] variableHashes;
  private final long generatorHash;
  private final int[] scratch;
  private int count;
  private short[] exponents;
  private int[] generators = new int[256];
  private int[] degrees = new int[256];
  private long[] hashes = new long[256];
  private long[] masks = new long[256];
  private int[] slots = new int[1024];

  Monomials(int variables, Random random) {
    this.variables = variables;
    this.variableHashes = random.longs(variables).toArray();
    this.generatorHash = random.nextLong();
    this.scratch = new int[variables];
    this.exponents = new short[256 * variables];
  }

  int count() {
    return count;
  }

  int degree(int monomial) {
    return degrees[monomial];
  }

  int generator(int monomial) {
    return generators[monomial];
  }

  int exponent(int monomial, int variable) {
    return exponents[monomial * variables + variable];
  }

  int of(PolynomialSystem.Term term) {
    for (int i = 0; i < variables; i++) {
      scratch[i] = term.exponents().get(i);
    }
    return intern(term.generator());
  }

  /** Returns the product of the listed variables and a generator, or a multiplier. */
  int of(int generator, int... factors) {
    return of(PolynomialSystem.Term.of(variables, generator, factors));
  }

  int product(int multiplier, int monomial) {
    // Hashes add, so a product that is already known costs one look-up.
    int known = slots[slot(hashes[multiplier] + hashes[monomial])];
    if (known != 0) {
      return known - 1;
    }
    for (int i = 0; i < variables; i++) {
      scratch[i] = exponent(multiplier, i) + exponent(monomial, i);
    }
    return intern(generators[monomial]);
  }

  int quotient(int monomial, int divisor) {
    for (int i = 0; i < variables; i++) {
      scratch[i] = exponent(monomial, i) - exponent(divisor, i);
    }
    return intern(NO_GENERATOR);
  }

  int lcm(int a, int b) {
    for (int i = 0; i < variables; i++) {
      scratch[i] = Math.max(exponent(a, i), exponent(b, i));
    }
    return intern(generators[a]);
  }

  boolean divides(int divisor, int monomial) {
    if ((masks[divisor] & ~masks[monomial]) != 0 || generators[divisor] != generators[monomial]) {
      return false;
    }
    for (int i = 0; i < variables; i++) {
      if (exponent(divisor, i) > exponent(monomial, i)) {
        return false;
      }
    }
    return true;
  }

  int compare(int a, int b) {
    if (degrees[a] != degrees[b]) {
      return degrees[a] - degrees[b];
    }
    for (int i = variables - 1; i >= 0; i--) {
      int difference = exponent(b, i) - exponent(a, i);
      if (difference != 0) {
        return difference;
      }
    }
    return generators[a] - generators[b];
  }

  /**
   * A 64-bit random hash stands for the monomial. A collision would fail the trace's confirmation.
   */
  private int slot(long hash) {
    int slot = (int) (hash >>> 32) & (slots.length - 1);
    while (slots[slot] != 0 && hashes[slots[slot] - 1] != hash) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private int intern(int generator) {
    long hash = generatorHash * (generator + 1);
    for (int i = 0; i < variables; i++) {
      hash += variableHashes[i] * scratch[i];
    }
    int known = slots[slot(hash)];
    if (known != 0) {
      return known - 1;
    }
    if (count == degrees.length) {
      grow();
    }
    int bitsEach = Math.max(1, Long.SIZE / variables);
    for (int i = 0; i < variables; i++) {
      exponents[count * variables + i] = (short) scratch[i];
      degrees[count] += scratch[i];
      for (int bit = 0; bit < Math.min(bitsEach, scratch[i]); bit++) {
        masks[count] |= 1L << ((i * bitsEach + bit) % Long.SIZE);
      }
    }
    generators[count] = generator;
    hashes[count] = hash;
    slots[slot(hash)] = ++count;
    return count - 1;
  }

  private void grow() {
    exponents = Arrays.copyOf(exponents, 2 * count * variables);
    generators = Arrays.copyOf(generators, 2 * count);
    degrees = Arrays.copyOf(degrees, 2 * count);
    hashes = Arrays.copyOf(hashes, 2 * count);
    masks = Arrays.copyOf(masks, 2 * count);
    slots = new int[8 * count];
    for (int monomial = 0; monomial < count; monomial++) {
      slots[slot(hashes[monomial])] = monomial + 1;
    }
  }
}
