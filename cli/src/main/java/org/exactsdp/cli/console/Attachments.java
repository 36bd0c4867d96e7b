package org.exactsdp.cli.console;

import java.util.Map;
import java.util.Optional;

/** The files that came with a request to {@code serve}. They are never written to a disk. */
public final class Attachments {
  private static final ThreadLocal<Map<String, byte[]>> FILES = ThreadLocal.withInitial(Map::of);

  private Attachments() {}

  /** Lets the commands of this thread open these contents by name. */
  public static void attach(Map<String, byte[]> files) {
    FILES.set(files);
  }

  static Optional<byte[]> find(String name) {
    return Optional.ofNullable(FILES.get().get(name));
  }
}
