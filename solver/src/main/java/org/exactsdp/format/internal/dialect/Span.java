package org.exactsdp.format.internal.dialect;

/** A part of a text, between two offsets. */
public interface Span {
  int from();

  int to();

  /** Two offsets and nothing more. */
  record Offsets(int from, int to) implements Span {}

  static Span of(int from, int to) {
    return new Offsets(from, to);
  }

  static Span over(Span first, Span last) {
    return new Offsets(first.from(), last.to());
  }
}
