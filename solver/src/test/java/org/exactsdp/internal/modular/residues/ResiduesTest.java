package org.exactsdp.internal.modular.residues;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.TestData;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResiduesTest {
  /** The rows reach the plain, table, Horner and block routes, and the tree on the way back. */
  @ParameterizedTest
  @CsvSource({
    "3, 5, 40",
    "4, 30, 80",
    "40, 3, 800",
    "600, 100, 12000",
    "400, 300, 8700",
    "3100, 2, 69200",
    "2530, 100, 56000"
  })
  void residuesAgreeWithBigIntegerAndLiftBack(int primeCount, int count, int bits) {
    Random random = new Random(primeCount);
    Primes primes = new Primes(random);
    List<PrimeField> fields = Stream.generate(primes::next).limit(primeCount).toList();
    List<BigInteger> values = TestData.integers(random, count, bits);
    values.set(0, BigInteger.ONE.shiftLeft(bits).negate());
    values.addAll(
        List.of(BigInteger.ZERO, BigInteger.valueOf(-1), BigInteger.ONE.shiftLeft(bits / 2)));
    Run run = TestData.run(1, 2);
    int[][] table = Residues.of(fields, values, run);
    for (int i = 0; i < primeCount; i += 1 + primeCount / 30) {
      for (int j = 0; j < values.size(); j++) {
        assertEquals((int) fields.get(i).of(values.get(j)), table[i][j]);
      }
    }
    ChineseRemainder remainder = new ChineseRemainder(fields, BigInteger.ONE, values.size(), run);
    assertEquals(values, remainder.lift(table, 0, values.size(), run));
  }

  @Test
  void residuesExtendToOtherPrimesWithoutTheIntegers() {
    for (int primeCount : new int[] {1, 11, 12, 700}) {
      Random random = new Random(primeCount);
      Primes primes = new Primes(random);
      List<PrimeField> known = Stream.generate(primes::next).limit(primeCount).toList();
      List<PrimeField> others = Stream.generate(primes::next).limit(60).toList();
      BigInteger third = Moduli.product(known).divide(BigInteger.valueOf(3));
      List<BigInteger> values = TestData.integers(random, 40, third.bitLength() - 1);
      values.addAll(List.of(third, third.negate(), BigInteger.ZERO));
      Run run = TestData.run(1, 2);
      int[][] table = BlockResidues.extend(known, Residues.of(known, values, run), others, run);
      for (int i = 0; i < table.length; i++) {
        assertArrayEquals(
            Arrays.stream(Residues.of(others.get(i), values)).mapToInt(x -> (int) x).toArray(),
            table[i],
            primeCount + " primes");
      }
    }
  }

  @Test
  void listsOfLongIntegersPrintAsEachAloneDoes() {
    Random random = new Random(11);
    DecimalPrinter printer = new DecimalPrinter(Run.plain());
    for (int bits : new int[] {3000, 2990, 9000, 2600}) {
      BigInteger power = BigInteger.TEN.pow(bits * 3 / 10);
      List<BigInteger> values =
          new ArrayList<>(List.of(BigInteger.ZERO, power, power.subtract(BigInteger.ONE).negate()));
      values.add(BigInteger.ONE.shiftLeft(bits).negate());
      while (values.size() < 100) {
        values.add(new BigInteger(bits, random).subtract(new BigInteger(bits, random)));
      }
      assertEquals(values.stream().map(BigInteger::toString).toList(), printer.print(values));
    }
  }
}
