package org.exactsdp.internal.numeric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.exact.lattice.Lattice;
import org.exactsdp.internal.exact.rational.Echelon;
import org.exactsdp.internal.exact.rational.Matrices;
import org.exactsdp.internal.exact.rational.Vectors;
import org.exactsdp.internal.run.Run;

/**
 * Guesses integer relations between real numbers. A number x is given as the integer nearest to x
 * times 2^bits.
 */
public final class Relations {
  /** The lattice takes in this many bits at a time, few enough for doubles to reduce it. */
  private static final int FEED_BITS = 20;

  private final int bits;
  private final Run run;

  public Relations(int bits, Run run) {
    this.bits = bits;
    this.run = run;
  }

  public BigInteger product(BigInteger a, BigInteger b) {
    return a.multiply(b).shiftRight(bits);
  }

  /** Returns 1, t, ..., t^(count - 1). */
  public List<BigInteger> powers(BigInteger t, int count) {
    List<BigInteger> powers = new ArrayList<>(List.of(BigInteger.ONE.shiftLeft(bits)));
    while (powers.size() < count) {
      powers.add(product(powers.get(powers.size() - 1), t));
    }
    return powers;
  }

  /** Returns what seems to be the minimal polynomial of t, if its degree is at most this. */
  public Optional<List<BigInteger>> polynomial(BigInteger t, int degree) {
    List<List<BigInteger>> found = among(powers(t, degree + 1));
    // The polynomial's multiples by t, t^2 and so on are relations too: one for each spare degree.
    return found.size() > 1
        ? polynomial(t, degree + 1 - found.size())
        : found.stream()
            .map(IntegerPolynomials::primitivePart)
            .filter(q -> q.size() > 1)
            .findFirst();
  }

  /**
   * Returns independent integer vectors whose products with the numbers seem to be 0. The lattice
   * sees at most two thirds of the bits, so the next ones are a test that chance will not pass.
   */
  public List<List<BigInteger>> among(List<BigInteger> numbers) {
    int size = numbers.size();
    // A row is a vector, and then its product with the numbers.
    BigInteger[][] rows = new BigInteger[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = Vectors.primitive(Vectors.unit(size + 1, i));
      rows[i][size] = numbers.get(i);
    }
    List<List<BigInteger>> found = new ArrayList<>();
    int hidden = IntegerPolynomials.height(numbers);
    // Go on while relations appear, since those of one length need not all show at once.
    int before = -1;
    while ((found.isEmpty() || found.size() > before) && hidden > bits / 3) {
      run.checkAlive();
      hidden -= FEED_BITS;
      rows = combine(reduction(rows, hidden), rows);
      before = found.size();
      found.clear();
      for (BigInteger[] row : rows) {
        List<BigInteger> vector = Arrays.asList(row).subList(0, size);
        if (row[size].bitLength() - IntegerPolynomials.height(vector) < bits / 4) {
          found.add(vector);
        }
      }
    }
    return found;
  }

  /** Returns a change that reduces the rows, with so many bits of their last entries left out. */
  private BigInteger[][] reduction(BigInteger[][] rows, int hidden) {
    int size = rows.length;
    BigFloat[][] seen = new BigFloat[size][size + 1];
    int shortest = Integer.MAX_VALUE;
    int longest = 0;
    for (int i = 0; i < size; i++) {
      int length = 0;
      for (int j = 0; j <= size; j++) {
        seen[i][j] = new BigFloat(rows[i][j], j < size ? 0 : -hidden);
        length = Math.max(length, seen[i][j].magnitude());
      }
      shortest = Math.min(shortest, length);
      longest = Math.max(longest, length);
    }
    int dropped = shortest - 2 * FEED_BITS;
    if (longest - shortest <= FEED_BITS) {
      double[][] rough = new double[size][size + 1];
      for (int i = 0; i < size; i++) {
        BigFloat[] row = seen[i];
        Arrays.setAll(rough[i], j -> row[j].shift(-dropped).doubleValue());
      }
      return RoughLattice.reduce(rough);
    }
    // Rows of very different lengths are beyond doubles.
    List<List<Rational>> leading = new ArrayList<>();
    for (BigFloat[] row : seen) {
      leading.add(
          Arrays.stream(row).map(entry -> Rational.of(entry.shift(-dropped).floor())).toList());
    }
    return Lattice.reduce(Matrices.gram(leading), run::checkAlive)
        .orElseGet(new Echelon(size)::kernel)
        .stream()
        .map(Vectors::primitive)
        .toArray(BigInteger[][]::new);
  }

  private static BigInteger[][] combine(BigInteger[][] change, BigInteger[][] rows) {
    BigInteger[][] combined = new BigInteger[rows.length][rows.length + 1];
    for (int i = 0; i < rows.length; i++) {
      Arrays.fill(combined[i], BigInteger.ZERO);
      for (int k = 0; k < rows.length; k++) {
        for (int j = 0; j <= rows.length && change[i][k].signum() != 0; j++) {
          combined[i][j] = combined[i][j].add(rows[k][j].multiply(change[i][k]));
        }
      }
    }
    return combined;
  }
}
