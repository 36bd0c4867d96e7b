package org.exactsdp.internal.exact.definite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntegerRowsTest {
  @Test
  void scalarProductsAreExact() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      BigInteger[][] rows = new BigInteger[2][];
      for (int i = 0; i < 2; i++) {
        int bits = random.nextInt(300);
        boolean extreme = round < 8;
        boolean negative = (round >> i) % 2 == 1;
        rows[i] = new BigInteger[extreme ? 20_000 : random.nextInt(12)];
        for (int k = 0; k < rows[i].length; k++) {
          BigInteger size =
              extreme
                  ? BigInteger.ONE.shiftLeft(143).subtract(BigInteger.ONE)
                  : new BigInteger(bits, random);
          rows[i][k] = (extreme ? negative : random.nextBoolean()) ? size.negate() : size;
        }
      }
      BigInteger sum = BigInteger.ZERO;
      for (int k = 0; k < Math.min(rows[0].length, rows[1].length); k++) {
        sum = sum.add(rows[0][k].multiply(rows[1][k]));
      }
      assertEquals(sum, new IntegerRows(rows).dot(0, 1), "round " + round);
    }
  }
}
