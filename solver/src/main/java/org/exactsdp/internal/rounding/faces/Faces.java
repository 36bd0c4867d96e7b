package org.exactsdp.internal.rounding.faces;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.lattice.Recogniser;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.run.Run;

/**
 * Exact faces over one field.
 *
 * @param extension leads to that field from the one in which the search began
 * @param list the faces
 */
public record Faces(Extension extension, List<Face> list) {
  private static final int GUARD_BITS = 24;

  /** Guesses the faces of some blocks, in the least field that holds their entries. */
  public static Optional<Faces> recognise(
      NumberField base, List<BlockDigits> blocks, int likelyDegree, Run run) {
    List<BlockDigits> proper =
        blocks.stream().filter(b -> 0 < b.rank() && b.rank() < b.size()).toList();
    return (proper.isEmpty()
            ? Optional.of(new Faces(Extension.identity(base), List.of()))
            : ofProper(base, proper, likelyDegree, run))
        .map(found -> found.among(blocks));
  }

  /** Adds the faces of the blocks that are 0 or definite. */
  private Faces among(List<BlockDigits> blocks) {
    Iterator<Face> proper = list.iterator();
    List<Face> all = new ArrayList<>();
    for (BlockDigits block : blocks) {
      Face whole = Face.whole(block.size());
      all.add(
          block.rank() == 0
              ? whole.complement()
              : block.rank() == block.size() ? whole : proper.next());
    }
    return new Faces(extension, all);
  }

  private static Optional<Faces> ofProper(
      NumberField base, List<BlockDigits> blocks, int likelyDegree, Run run) {
    int gap = blocks.get(0).digits().precision();
    int bits = gap + GUARD_BITS;
    List<ApproximateRange> spans = new ArrayList<>();
    for (BlockDigits block : blocks) {
      Optional<ApproximateRange> span = ApproximateRange.of(block, bits, run);
      if (span.isEmpty()) {
        return Optional.empty();
      }
      spans.add(span.get());
      gap = Math.min(gap, span.get().gap());
    }
    int accuracy = Math.max(1, gap - 4 - Math.min(32, gap / 16));
    Recogniser recogniser =
        new Recogniser(base, bits, accuracy, likelyDegree, Integer.MAX_VALUE, run);
    List<Face> faces = new ArrayList<>();
    for (ApproximateRange span : spans) {
      Optional<Face> face = read(span, recogniser, faces, run);
      if (face.isEmpty()) {
        return Optional.empty();
      }
      faces.add(face.get());
    }
    return Optional.of(new Faces(recogniser.extension(), faces));
  }

  /** Reads one more face, and takes the earlier ones along if the field grows. */
  private static Optional<Face> read(
      ApproximateRange span, Recogniser recogniser, List<Face> earlier, Run run) {
    List<Scalar> entries = new ArrayList<>();

    for (int j = 0; j < span.nullity(); j++) {
      run.checkAlive();
      for (BigInteger digits : span.column(j)) {
        Optional<Scalar> entry = recogniser.read(digits);
        if (entry.isPresent()) {
          entries.add(entry.get());
          continue;
        }
        Optional<Fields.Adjoined> larger = recogniser.adjoin(digits);
        if (larger.isEmpty()) {
          return Optional.empty();
        }
        earlier.replaceAll(face -> face.over(larger.get().extension()));
        entries.replaceAll(larger.get().extension()::map);
        entries.addAll(larger.get().values());
      }
    }
    int rank = span.rank();
    return Optional.of(
        span.face(Matrix.of(rank, span.nullity(), (i, j) -> entries.get(j * rank + i))));
  }
}
