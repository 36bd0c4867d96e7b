package org.exactsdp.format;

/** How to read a decimal that may be a rounded number. */
public enum DecimalReading {
  /** Exactly as written: 0.333333 is not 1/3. A note says if some decimal looks rounded. */
  AS_WRITTEN,

  /**
   * A decimal of six or more significant digits is the simplest fraction that rounds to it, or to
   * the same double, if that is much shorter. A note says what was changed.
   */
  SNAPPED
}
