package org.exactsdp.bench.store;

import com.google.flatbuffers.FlatBufferBuilder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exactsdp.bench.store.generated.Kind;
import org.exactsdp.bench.store.generated.StoredCase;

/** The finished cases of sweeps, one file each, in a folder that shards may share. */
public final class CaseStore {
  private final Path folder;

  /**
   * A finished case.
   *
   * @param key names everything that the result depends on, and the file
   * @param cells its CSV row, by column
   * @param prime the modulus of the parametrization; 0 if there is none
   * @param parametrization the curve's, flat
   */
  public record Entry(
      String key, Map<String, String> cells, int prime, List<Integer> parametrization) {}

  /** Opens the folder, making it if need be. */
  public CaseStore(Path folder) throws IOException {
    AtomicFile.createFolder(folder);
    this.folder = folder;
  }

  /** Returns a case if it has been finished. */
  public Optional<Entry> find(String key) throws IOException {
    Path file = file(key);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    String remedy = "delete this file and run again to recompute it";
    Entry entry =
        StoreFile.open(
            file.toString(), Files.readAllBytes(file), Kind.SWEEP_CASE, remedy, CaseStore::decode);
    if (!key.equals(entry.key())) {
      throw new StoreException(file.toString(), "holds the case " + entry.key() + "; " + remedy);
    }
    return Optional.of(entry);
  }

  /** Keeps a case. Once this returns, killing the process does not lose it. */
  public void save(Entry entry) throws IOException {
    FlatBufferBuilder builder = new FlatBufferBuilder();
    int[] parametrization = entry.parametrization().stream().mapToInt(c -> c).toArray();
    int root =
        StoredCase.createStoredCase(
            builder,
            builder.createString(entry.key()),
            StoreFile.vector(builder, List.copyOf(entry.cells().keySet())),
            StoreFile.vector(builder, List.copyOf(entry.cells().values())),
            entry.prime(),
            StoredCase.createParametrizationVector(builder, parametrization));
    AtomicFile.write(file(entry.key()), StoreFile.seal(Kind.SWEEP_CASE, builder, root));
  }

  /** Deletes every case, and the folder if nothing else is in it. */
  public void delete() throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "{*.case,.partial-*}")) {
      for (Path file : files) {
        Files.delete(file);
      }
    }
    try (DirectoryStream<Path> others = Files.newDirectoryStream(folder)) {
      if (others.iterator().hasNext()) {
        return;
      }
    }
    Files.delete(folder);
  }

  private Path file(String key) {
    return folder.resolve(key + ".case");
  }

  private static Entry decode(ByteBuffer payload) {
    StoredCase stored = StoredCase.getRootAsStoredCase(payload);
    Map<String, String> cells = new LinkedHashMap<>();
    for (int i = 0; i < stored.columnsLength(); i++) {
      cells.put(stored.columns(i), stored.cells(i));
    }
    return new Entry(
        stored.key(),
        cells,
        stored.prime(),
        StoreFile.list(stored.parametrizationLength(), stored::parametrization));
  }
}
