package org.exactsdp.bench.plot;

/** A table lacks what a figure needs. */
public final class FigureException extends RuntimeException {
  private static final long serialVersionUID = 1;

  FigureException(String message) {
    super(message);
  }
}
