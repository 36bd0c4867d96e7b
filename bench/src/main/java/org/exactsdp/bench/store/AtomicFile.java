package org.exactsdp.bench.store;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: a reader sees the old content or the new, never a part. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes text as UTF-8. */
  public static void write(Path file, String text) throws IOException {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes bytes beside the file, flushes them to the disk, and renames them into place. */
  public static void write(Path file, byte[] content) throws IOException {
    checkWritable(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device must be written to, not replaced.
        Files.write(file, content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException failure) {
      throw new IOException("cannot write " + file + ": " + reason(failure), failure);
    }
  }

  /** Fails now, before any long work, if the file plainly cannot be written. */
  public static void checkWritable(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new IOException("cannot write " + file + ": it is a folder; name a file");
    }
    if (!Files.isDirectory(folder)) {
      throw new IOException("cannot write " + file + ": there is no folder " + folder);
    }
    if (!Files.exists(file) && !Files.isWritable(folder)) {
      throw new IOException("cannot write " + file + ": its folder is read-only");
    }
  }

  /** Makes a folder and its parents. */
  public static void createFolder(Path folder) throws IOException {
    try {
      Files.createDirectories(folder);
    } catch (IOException failure) {
      String cause = Files.exists(folder) ? "a file has that name" : reason(failure);
      throw new IOException("cannot make the folder " + folder + ": " + cause, failure);
    }
  }

  private static void replace(Path target, byte[] content) throws IOException {
    long unique = ThreadLocalRandom.current().nextLong();
    Path partial = target.resolveSibling(".partial-" + Long.toHexString(unique));
    try {
      // On Ctrl-C no finally block runs.
      partial.toFile().deleteOnExit();
      try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
        out.write(content);
        out.getFD().sync();
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static String reason(IOException failure) {
    return failure instanceof NoSuchFileException
        ? "no such file or folder"
        : String.valueOf(failure.getMessage());
  }
}
