package org.exactsdp.format.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.exactsdp.LimitException;
import org.exactsdp.format.InputException;

/** From bytes to text: gzip, byte-order marks, and encodings that carry no mark. */
public final class Decoding {
  private Decoding() {}

  /** Reads a whole stream, gunzipped, up to the limit on size. */
  public static byte[] bytes(InputStream in, String name) {
    byte[] bytes;
    try {
      bytes = gunzipped(in).readNBytes(InputLimits.BYTES + 1);
    } catch (IOException failure) {
      throw unreadable(name, failure);
    }
    if (bytes.length > InputLimits.BYTES) {
      throw new LimitException(
          name + ": the input is past the limit of " + (InputLimits.BYTES >> 20) + " MiB");
    }
    return bytes;
  }

  /** Reads a whole stream as text. */
  public static String text(InputStream in, String name) {
    return text(in, name, note -> {});
  }

  /** Reads a whole stream as text, and says so if its encoding had to be guessed. */
  public static String text(InputStream in, String name, Consumer<String> notes) {
    String text = decode(bytes(in, name), name, notes);
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          name + ": this is binary data, not text; give a text file, or its gzip");
    }
    return text;
  }

  /** Returns the stream itself, or its content if it starts as gzip does. */
  public static InputStream gunzipped(InputStream in) throws IOException {
    PushbackInputStream peekable =
        new PushbackInputStream(in, 2) {
          // GZIPInputStream looks for a further member only if bytes are said to be available,
          // which a slow pipe would deny.
          @Override
          public int available() {
            return 1;
          }
        };
    byte[] head = peekable.readNBytes(2);
    peekable.unread(head);
    return startsWith(head, 0x1f, 0x8b) ? new GZIPInputStream(peekable) : peekable;
  }

  /** Words a failure to open or read a file. */
  public static InputException unreadable(String name, IOException failure) {
    String cause;
    if (failure instanceof NoSuchFileException) {
      cause = "there is no such file";
    } else if (failure instanceof AccessDeniedException) {
      cause = "permission denied";
    } else {
      cause = Objects.requireNonNullElse(failure.getMessage(), "it is cut short");
    }
    return new InputException(name + ": cannot read it: " + cause);
  }

  /** Returns the Unicode encoding that the first four bytes show, by a mark or by their zeros. */
  public static Charset unicodeOf(byte[] head) {
    if (startsWith(head, 0xff, 0xfe, 0, 0) || startsWith(head, -1, 0, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(head, 0, 0, 0xfe, 0xff) || startsWith(head, 0, 0, 0)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(head, 0xff, 0xfe) || startsWith(head, -1, 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(head, 0xfe, 0xff) || startsWith(head, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  private static String decode(byte[] bytes, String name, Consumer<String> notes) {
    Charset charset = unicodeOf(bytes);
    // This takes a third of a decoder's memory, and marks what is malformed.
    String text = new String(bytes, charset);
    if (text.indexOf('\ufffd') < 0) {
      return text;
    }
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException malformed) {
      if (!charset.equals(StandardCharsets.UTF_8)) {
        throw new InputException(
            name + ": this is binary data or damaged " + charset + " text; save it as UTF-8");
      }
      notes.accept(name + " is not UTF-8, so it is read as Windows-1252");
      // The code pages agree on ASCII, which is all that the grammars need outside comments.
      int start = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
      return new String(bytes, start, bytes.length - start, Charset.forName("windows-1252"));
    }
  }

  /** A negative entry of the prefix matches any byte. */
  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (prefix[i] >= 0 && (bytes[i] & 0xff) != prefix[i])) {
        return false;
      }
    }
    return true;
  }
}
