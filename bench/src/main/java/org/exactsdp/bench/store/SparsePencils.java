package org.exactsdp.bench.store;

import com.google.flatbuffers.FlatBufferBuilder;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.bench.store.generated.StoredPencil;

/** Pencils as {@link StoredPencil} tables, whose size follows their non-zeros. */
final class SparsePencils {
  private static final int LONG_INTEGER = 255;

  private SparsePencils() {}

  /** Writes a pencil and returns its offset. */
  static int add(FlatBufferBuilder builder, Pencil pencil) {
    Map<Integer, SymmetricMatrix> matrices = pencil.nonZeros();
    IntStream.Builder counts = IntStream.builder();
    IntStream.Builder places = IntStream.builder();
    ByteArrayOutputStream numbers = new ByteArrayOutputStream();
    for (SymmetricMatrix matrix : matrices.values()) {
      Map<Integer, Rational> entries = matrix.nonZeros();
      counts.add(entries.size());
      entries.forEach(
          (place, value) -> {
            places.add(place);
            write(value.numerator(), numbers);
            write(value.denominator(), numbers);
          });
    }
    return StoredPencil.createStoredPencil(
        builder,
        StoredPencil.createMatricesVector(
            builder, matrices.keySet().stream().mapToInt(i -> i).toArray()),
        StoredPencil.createCountsVector(builder, counts.build().toArray()),
        StoredPencil.createPlacesVector(builder, places.build().toArray()),
        builder.createByteVector(numbers.toByteArray()));
  }

  /** Reads a pencil of m rows in n variables. */
  static Pencil read(StoredPencil stored, int m, int n) {
    Map<Integer, SymmetricMatrix> matrices = new HashMap<>();
    ByteBuffer numbers = stored.numbersAsByteBuffer().order(ByteOrder.BIG_ENDIAN);
    int next = 0;
    for (int k = 0; k < stored.matricesLength(); k++) {
      Map<Integer, Rational> entries = new HashMap<>();
      for (int left = stored.counts(k); left > 0; left--) {
        entries.put(stored.places(next++), new Rational(integer(numbers), integer(numbers)));
      }
      matrices.put(stored.matrices(k), SymmetricMatrix.sparse(m, entries));
    }
    return Pencil.sparse(m, n, matrices);
  }

  private static void write(BigInteger integer, ByteArrayOutputStream out) {
    byte[] bytes = integer.toByteArray();
    out.write(Math.min(bytes.length, LONG_INTEGER));
    if (bytes.length >= LONG_INTEGER) {
      out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    }
    out.writeBytes(bytes);
  }

  private static BigInteger integer(ByteBuffer in) {
    int mark = Byte.toUnsignedInt(in.get());
    int length = mark == LONG_INTEGER ? in.getInt() : mark;
    byte[] bytes = new byte[Objects.checkIndex(length, in.remaining() + 1)];
    in.get(bytes);
    // A shared 1 halves the memory of a program of integers.
    return length == 1 ? BigInteger.valueOf(bytes[0]) : new BigInteger(bytes);
  }
}
