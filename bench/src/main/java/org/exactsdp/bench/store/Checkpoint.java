package org.exactsdp.bench.store;

import com.google.flatbuffers.FlatBufferBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.exactsdp.ImageStore;
import org.exactsdp.bench.store.generated.Kind;
import org.exactsdp.bench.store.generated.StoredImages;

/**
 * A solve's modular images in a folder: a subfolder for each reconstruction, and a file for each
 * batch of primes. Files are never changed once written, so shards share the folder with no lock.
 * Failures reach the solve as {@link UncheckedIOException}.
 */
public final class Checkpoint implements ImageStore {
  private static final String ENDING = ".images";
  private static final String OWNER = "owner" + ENDING;

  private final Path folder;
  private final String digest;
  private final Shard shard;
  private final Set<Path> known = new HashSet<>();

  private record Batch(String digest, Map<Integer, int[]> images) {}

  private Checkpoint(Path folder, String digest, Shard shard) {
    this.folder = folder;
    this.digest = digest;
    this.shard = shard;
  }

  /**
   * Opens or makes a checkpoint, as shard number {@code shard} (from 1) of {@code shards}.
   *
   * @param programIdentity any text that differs whenever the images would
   * @throws StoreException if the folder holds the images of another program
   */
  public static Checkpoint open(Path folder, String programIdentity, int shard, int shards)
      throws IOException {
    Checkpoint checkpoint =
        new Checkpoint(folder, digest(programIdentity), new Shard(shard, shards));
    AtomicFile.createFolder(folder);
    // An empty batch claims the folder, so that a wrong one is refused before any work.
    Path owner = folder.resolve(OWNER);
    if (!Files.exists(owner)) {
      AtomicFile.write(owner, checkpoint.encode(Map.of()));
    }
    checkpoint.read(owner);
    return checkpoint;
  }

  @Override
  public synchronized Map<Integer, int[]> load(String key) {
    return readAll(subfolder(key), known);
  }

  @Override
  public List<Map<Integer, int[]>> matching(String keyPattern) {
    try (Stream<Path> subfolders = Files.list(folder)) {
      return subfolders
          .filter(subfolder -> subfolder.getFileName().toString().matches(keyPattern))
          .sorted()
          .map(subfolder -> readAll(subfolder, new HashSet<>()))
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
  }

  /** Reads the files that are not among those seen, and adds them there. */
  private Map<Integer, int[]> readAll(Path subfolder, Set<Path> seen) {
    Map<Integer, int[]> images = new HashMap<>();
    if (!Files.isDirectory(subfolder)) {
      return images;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(subfolder)) {
      for (Path file : files) {
        if (file.toString().endsWith(ENDING) && seen.add(file)) {
          images.putAll(read(file));
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
    return images;
  }

  @Override
  public synchronized void save(String key, Map<Integer, int[]> images) {
    if (images.isEmpty()) {
      return;
    }
    // Named by its primes, so a batch can only ever replace its own copy.
    String primes = new TreeSet<>(images.keySet()).toString();
    Path file = subfolder(key).resolve(digest(primes).substring(0, 16) + ENDING);
    try {
      AtomicFile.createFolder(subfolder(key));
      AtomicFile.write(file, encode(images));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
    known.add(file);
  }

  @Override
  public boolean owns(int primeIndex) {
    return shard.owns(primeIndex);
  }

  private Path subfolder(String key) {
    if (!key.matches("[A-Za-z0-9-]+")) {
      throw new IllegalArgumentException("a key has letters, digits and hyphens, unlike " + key);
    }
    return folder.resolve(key);
  }

  private Map<Integer, int[]> read(Path file) throws IOException {
    Batch batch =
        StoreFile.open(
            file.toString(),
            Files.readAllBytes(file),
            Kind.IMAGES,
            "delete this file and run again to recompute it",
            Checkpoint::decode);
    if (!batch.digest().equals(digest)) {
      throw new StoreException(
          folder.toString(),
          "holds the images of another program, or of other options; use another folder");
    }
    return batch.images();
  }

  private byte[] encode(Map<Integer, int[]> images) {
    Map<Integer, int[]> sorted = new TreeMap<>(images);
    int[] primes = sorted.keySet().stream().mapToInt(prime -> prime).toArray();
    int[] lengths = sorted.values().stream().mapToInt(image -> image.length).toArray();
    int[] residues = sorted.values().stream().flatMapToInt(Arrays::stream).toArray();
    FlatBufferBuilder builder = new FlatBufferBuilder(Integer.BYTES * residues.length + 1024);
    int root =
        StoredImages.createStoredImages(
            builder,
            builder.createString(digest),
            StoredImages.createPrimesVector(builder, primes),
            StoredImages.createLengthsVector(builder, lengths),
            StoredImages.createResiduesVector(builder, residues));
    return StoreFile.seal(Kind.IMAGES, builder, root);
  }

  private static Batch decode(ByteBuffer payload) {
    StoredImages stored = StoredImages.getRootAsStoredImages(payload);
    Map<Integer, int[]> images = new HashMap<>();
    int available = Math.min(stored.residuesLength(), payload.limit());
    int start = 0;
    for (int i = 0; i < stored.primesLength(); i++) {
      Objects.checkFromIndexSize(start, stored.lengths(i), available);
      int[] image = new int[stored.lengths(i)];
      for (int j = 0; j < image.length; j++) {
        image[j] = stored.residues(start++);
      }
      images.put(stored.primes(i), image);
    }
    return new Batch(Objects.requireNonNull(stored.program()), images);
  }

  private static String digest(String text) {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      return HexFormat.of().formatHex(sha.digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JDK has SHA-256", impossible);
    }
  }
}
