package org.exactsdp.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import org.exactsdp.Program;
import org.exactsdp.format.internal.json.JsonTree;
import org.exactsdp.format.internal.json.ProgramDecoder;
import org.exactsdp.format.internal.json.ProgramEncoder;
import org.exactsdp.format.internal.text.Decoding;

/**
 * A program as plain sparse data, which any JSON library reads. Nothing is reordered or scaled, so
 * a result's certificate applies to the data as they stand.
 */
public final class ProgramJson {
  private ProgramJson() {}

  /** Streams the JSON, and leaves the writer open. */
  public static void write(Program program, Writer out) throws IOException {
    JsonTree.write(ProgramEncoder.tree(program), out);
  }

  /**
   * Reads a stream to its end. The name appears in messages.
   *
   * @throws InputException if a field is missing, unknown or misshapen, or contradicts another
   */
  public static Program read(InputStream in, String name) {
    return ProgramDecoder.parse(Decoding.text(in, name), name);
  }
}
