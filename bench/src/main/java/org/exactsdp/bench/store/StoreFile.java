package org.exactsdp.bench.store;

import com.google.flatbuffers.FlatBufferBuilder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.zip.CRC32C;
import org.exactsdp.bench.store.generated.Envelope;
import org.exactsdp.bench.store.generated.Kind;

/** The envelope that every file of the store has: identifier, version, kind and checksum. */
final class StoreFile {
  /** The newest version, which adds sparse programs and those beyond plain ones over Q. */
  static final int VERSION = 2;

  /** What needs nothing newer is written in this version, so that every release reads it. */
  static final int FIRST_VERSION = 1;

  private static final int HEADER_BYTES = 8;

  private StoreFile() {}

  static boolean hasIdentifier(byte[] content) {
    return content.length >= HEADER_BYTES
        && Envelope.EnvelopeBufferHasIdentifier(ByteBuffer.wrap(content));
  }

  /** Finishes the builder at its root table and returns the whole file. */
  static byte[] seal(int kind, FlatBufferBuilder builder, int root) {
    builder.finish(root);
    return seal(FIRST_VERSION, kind, builder.sizedByteArray());
  }

  static byte[] seal(int version, int kind, byte[] payload) {
    FlatBufferBuilder builder = new FlatBufferBuilder(payload.length + 64);
    int bytes = builder.createByteVector(payload);
    long checksum = checksum(ByteBuffer.wrap(payload));
    Envelope.finishEnvelopeBuffer(
        builder, Envelope.createEnvelope(builder, version, kind, checksum, bytes));
    return builder.sizedByteArray();
  }

  /**
   * Checks the envelope and decodes its payload.
   *
   * @param remedy what the user should do if the file is damaged
   */
  static <T> T open(
      String name, byte[] content, int kind, String remedy, Function<ByteBuffer, T> decoder)
      throws StoreException {
    if (!hasIdentifier(content)) {
      throw new StoreException(name, "damaged, or not a file of the store; " + remedy);
    }
    try {
      Envelope envelope = Envelope.getRootAsEnvelope(ByteBuffer.wrap(content));
      if (envelope.version() < FIRST_VERSION || envelope.version() > VERSION) {
        throw new StoreException(
            name,
            "has format version %d and this release reads versions 1 to %d; %s"
                .formatted(envelope.version(), VERSION, remedy));
      }
      ByteBuffer payload = envelope.payloadAsByteBuffer().slice().order(ByteOrder.LITTLE_ENDIAN);
      if (checksum(payload.duplicate()) != envelope.checksum()) {
        throw new StoreException(name, "damaged (its checksum is wrong); " + remedy);
      }
      if (envelope.kind() != kind) {
        throw new StoreException(
            name, "holds " + describe(envelope.kind()) + ", not " + describe(kind));
      }
      return decoder.apply(payload);
    } catch (RuntimeException malformed) {
      // The FlatBuffers runtime has no verifier: a bad offset surfaces as any unchecked exception.
      throw new StoreException(name, "damaged or cut short; " + remedy);
    }
  }

  /** Writes strings as a vector and returns its offset. */
  static int vector(FlatBufferBuilder builder, List<?> values) {
    return builder.createVectorOfTables(
        values.stream().mapToInt(value -> builder.createString(value.toString())).toArray());
  }

  /** Reads a vector, growing as it goes so that a false length allocates nothing. */
  static <T> List<T> list(int length, IntFunction<T> element) {
    List<T> values = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      values.add(element.apply(i));
    }
    return values;
  }

  private static long checksum(ByteBuffer bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return crc.getValue();
  }

  private static String describe(int kind) {
    return switch (kind) {
      case Kind.PROGRAM -> "a program";
      case Kind.IMAGES -> "modular images";
      case Kind.SWEEP_CASE -> "a case of a sweep";
      default -> "unknown data";
    };
  }
}
