package org.exactsdp.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.exactsdp.format.internal.text.Decoding;

/**
 * Takes in a user's file as the readers do, for formats of the caller's own. Gzip is unpacked, and
 * input past the limit on size gives a {@link org.exactsdp.LimitException}. The name appears in
 * messages.
 */
public final class InputFiles {
  private InputFiles() {}

  /** Reads a stream to its end. */
  public static byte[] bytes(InputStream in, String name) {
    return Decoding.bytes(in, name);
  }

  /** Reads a stream to its end as UTF-8, UTF-16 or UTF-32 text, or with a note as Windows-1252. */
  public static String text(InputStream in, String name, Consumer<String> notes) {
    return Decoding.text(in, name, notes);
  }

  /** Words a failure to open or read a file. */
  public static InputException unreadable(String name, IOException failure) {
    return Decoding.unreadable(name, failure);
  }
}
