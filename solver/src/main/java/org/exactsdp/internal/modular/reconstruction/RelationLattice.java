package org.exactsdp.internal.modular.reconstruction;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.exactsdp.internal.exact.integer.BigIntegers;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.residues.Moduli;
import org.exactsdp.internal.run.Run;

/**
 * Finds the common denominator of a short rational vector (1, a1, ..., ak) from its images.
 *
 * <p>It keeps a short basis of the integer rows c with c . a = 0 modulo every prime so far. That
 * lattice has determinant M, so its basis grows like M^(1/(k+1)), until the k relations that hold
 * over Q come into view and stop growing. For h-bit entries this needs (1 + 1/k) h bits of primes,
 * where one fraction alone needs 2h. A wrong image only multiplies the answer by its prime.
 */
final class RelationLattice {
  /** Rows below this size survive one more prime within a word. */
  private static final int WORD_ROW_BITS = 25;

  private static final int LEAF_PRIMES = 12;
  private static final int LEADING_BITS = 44;

  private final int size;
  private final Run run;
  private BigInteger[][] basis = new BigInteger[0][];
  private double modulusBits;
  private int primes;

  RelationLattice(int size, Run run) {
    this.size = size;
    this.run = run;
  }

  int primes() {
    return primes;
  }

  /** Takes the images modulo some more primes. */
  void add(List<PrimeField> fields, List<double[]> points) {
    advance(new Congruences.Coprime(fields, points), 0);
  }

  /** Takes all that is known, which starts with what the lattice has had. */
  void extendTo(Congruences all) {
    advance(all, primes);
  }

  private void advance(Congruences congruences, int done) {
    basis = primes == 0 ? relations(congruences) : refine(basis, congruences, done);
    for (int step = done; step < congruences.count(); step++, primes++) {
      modulusBits += Moduli.bits(congruences.field(step));
    }
  }

  /** Returns the denominator, once M exceeds what its relations need by this many bits. */
  Optional<BigInteger> denominator(int spareBits) {
    BigInteger[][] rows = basis.clone();
    Arrays.sort(rows, Comparator.comparingInt(RelationLattice::bitLength));
    double needed = size == 1 ? 0 : logNorm(rows[size - 2]);
    BigInteger[][] minor = new BigInteger[size - 1][];
    for (int i = 0; i < size - 1; i++) {
      needed += logNorm(rows[i]);
      minor[i] = Arrays.copyOfRange(rows[i], 1, size);
    }
    // The vector orthogonal to k rows is made of their minors.
    return modulusBits - needed < spareBits
        ? Optional.empty()
        : Optional.of(absoluteDeterminant(minor)).filter(d -> d.signum() != 0);
  }

  private BigInteger[][] relations(Congruences congruences) {
    int count = congruences.count();
    int done = count / 2;
    BigInteger[][] first;
    if (count > LEAF_PRIMES) {
      run.checkAlive();
      first = relations(congruences.first(done));
    } else {
      long[][] rows = new long[size][size];
      for (int i = 0; i < size; i++) {
        rows[i][i] = 1;
      }
      for (done = 0; done < count && fitWords(rows); done++) {
        restrict(rows, congruences.field(done), congruences.values(done, rows));
      }
      first = toBig(rows, 0);
    }
    return done == count ? first : refine(first, congruences, done);
  }

  /** A combination of the rows is a relation if its coefficients are one for the rows' values. */
  private BigInteger[][] refine(BigInteger[][] rows, Congruences congruences, int done) {
    return shorten(multiply(relations(congruences.after(done, rows, run)), rows));
  }

  /** Passes to the sublattice on which a linear map, with these values at the rows, is 0. */
  private void restrict(long[][] rows, PrimeField field, double[] values) {
    int pivot = 0;
    while (pivot < size && values[pivot] == 0) {
      pivot++;
    }
    if (pivot < size) {
      double inverse = field.inverse(values[pivot]);
      for (int i = pivot + 1; i < size; i++) {
        WordLll.subtract(rows[i], (long) field.multiply(values[i], inverse), rows[pivot]);
      }
      WordLll.subtract(rows[pivot], 1 - field.prime(), rows[pivot]);
      WordLll.reduce(rows);
    }
  }

  private static boolean fitWords(long[][] rows) {
    long all = 0;
    for (long[] row : rows) {
      for (long entry : row) {
        all |= Math.abs(entry);
      }
    }
    return all >> WORD_ROW_BITS == 0;
  }

  /**
   * A product of short bases is a little skew, and the leading bits tell how to mend it. Rows far
   * shorter than the longest have stopped growing, and stay as they are.
   */
  private BigInteger[][] shorten(BigInteger[][] rows) {
    Arrays.sort(rows, Comparator.comparingInt(RelationLattice::bitLength));
    int top = bitLength(rows[size - 1]);
    int first = 0;
    while (bitLength(rows[first]) < top - LEADING_BITS / 2) {
      first++;
    }
    int count = size - first;
    long[][] leading = new long[count][size + count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < size; j++) {
        leading[i][j] = rows[first + i][j].shiftRight(top - LEADING_BITS).longValue();
      }
      leading[i][size + i] = 1;
    }
    WordLll.reduce(leading);
    BigInteger[][] mended = multiply(toBig(leading, size), Arrays.copyOfRange(rows, first, size));
    System.arraycopy(mended, 0, rows, first, count);
    return rows;
  }

  private static BigInteger[][] toBig(long[][] rows, int from) {
    BigInteger[][] big = new BigInteger[rows.length][rows[0].length - from];
    for (int i = 0; i < big.length; i++) {
      for (int j = 0; j < big[i].length; j++) {
        big[i][j] = BigInteger.valueOf(rows[i][from + j]);
      }
    }
    return big;
  }

  private static BigInteger[][] multiply(BigInteger[][] left, BigInteger[][] right) {
    BigInteger[][] product = new BigInteger[left.length][right[0].length];
    for (int i = 0; i < left.length; i++) {
      Arrays.fill(product[i], BigInteger.ZERO);
      for (int k = 0; k < right.length; k++) {
        for (int j = 0; left[i][k].signum() != 0 && j < product[i].length; j++) {
          product[i][j] = product[i][j].add(BigIntegers.multiply(left[i][k], right[k][j]));
        }
      }
    }
    return product;
  }

  /** Expands along rows, which needs no long division: minors[s] is that of the columns in s. */
  private static BigInteger absoluteDeterminant(BigInteger[][] matrix) {
    BigInteger[] minors = new BigInteger[1 << matrix.length];
    minors[0] = BigInteger.ONE;
    for (int set = 1; set < minors.length; set++) {
      BigInteger[] row = matrix[Integer.bitCount(set) - 1];
      minors[set] = BigInteger.ZERO;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int column = Integer.numberOfTrailingZeros(rest);
        minors[set] =
            BigIntegers.multiply(row[column], minors[set ^ (1 << column)]).subtract(minors[set]);
      }
    }
    return minors[minors.length - 1].abs();
  }

  private static int bitLength(BigInteger[] row) {
    int bits = 0;
    for (BigInteger entry : row) {
      bits = Math.max(bits, entry.bitLength());
    }
    return bits;
  }

  private static double logNorm(BigInteger[] row) {
    int shift = Math.max(0, bitLength(row) - LEADING_BITS);
    double square = 0;
    for (BigInteger entry : row) {
      double leading = entry.shiftRight(shift).doubleValue();
      square += leading * leading;
    }
    return shift + Math.log(square) / Math.log(4);
  }
}
