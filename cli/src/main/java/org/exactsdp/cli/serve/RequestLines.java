package org.exactsdp.cli.serve;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.exactsdp.LimitException;
import org.exactsdp.format.InputException;

/** The lines of the input that are not blank. A line that fails to be read costs no other line. */
final class RequestLines {
  private static final int MOST_MEBIBYTES = 256;

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int end;
  private boolean insideLine;

  RequestLines(InputStream in) {
    this.in = in;
  }

  /** Drops what is left of the last line, and waits for the start of the next. */
  boolean hasNext() throws IOException {
    for (; fill(); position++) {
      byte next = buffer[position];
      if (next == '\n') {
        insideLine = false;
      } else if (!insideLine && next != ' ' && next != '\t' && next != '\r') {
        insideLine = true;
        return true;
      }
    }
    return false;
  }

  String next() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    while (fill() && buffer[position] != '\n') {
      int start = position;
      while (position < end && buffer[position] != '\n') {
        position++;
      }
      if (line.size() + position - start > MOST_MEBIBYTES << 20) {
        throw new LimitException(
            "the request is past the limit of " + MOST_MEBIBYTES + " MiB; name a \"file\" in it");
      }
      line.write(buffer, start, position - start);
    }
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(line.toByteArray()))
          .toString();
    } catch (CharacterCodingException other) {
      throw new InputException("the request is not UTF-8");
    }
  }

  private boolean fill() throws IOException {
    if (position == end) {
      position = 0;
      end = in.read(buffer);
    }
    return end > 0;
  }
}
