package org.exactsdp.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.Rational;

/** The coordinates of a dual matrix: its blocks' lower triangles, one after another. */
final class Triangles {
  private record Place(int block, int row, int column) {}

  private final Embedding embedding;
  private final List<Place> places = new ArrayList<>();
  private final List<Dense> spreads = new ArrayList<>();

  Triangles(Embedding embedding) {
    this.embedding = embedding;
    for (int b = 0; b < embedding.tauBlock(); b++) {
      for (int row = 0; row < embedding.sizes[b]; row++) {
        for (int column = 0; column <= row; column++) {
          places.add(new Place(b, row, column));
        }
      }
    }
    for (int b = 0; b < embedding.tauBlock(); b++) {
      spreads.add(buildSpread(b));
    }
  }

  private Dense buildSpread(int b) {
    int m = embedding.sizes[b];
    return embedding.precision.matrix(
        m * m,
        count(),
        (i, e) -> {
          Place place = places.get(e);
          boolean same = i == place.row * m + place.column || i == place.column * m + place.row;
          return place.block == b && same ? Rational.ONE : Rational.ZERO;
        });
  }

  int count() {
    return places.size();
  }

  /** Returns the matrix that takes the coordinates to all the entries of one block. */
  Dense spread(int b) {
    return spreads.get(b);
  }

  Dense block(int b, Dense coordinates) {
    return spread(b).times(coordinates).reshape(embedding.sizes[b], embedding.sizes[b]);
  }

  /** Returns the coordinates of the blocks, as a column. */
  Dense of(List<Dense> blocks) {
    List<Dense> entries = new ArrayList<>();
    for (Place place : places) {
      entries.add(blocks.get(place.block).select(new int[] {place.row}, new int[] {place.column}));
    }
    return Dense.stack(entries);
  }

  /** Returns the exponent that takes a scaled coordinate to the program's. */
  int unit(int coordinate) {
    Place place = places.get(coordinate);
    return embedding.scaling.dual(place.block, place.row, place.column);
  }
}
