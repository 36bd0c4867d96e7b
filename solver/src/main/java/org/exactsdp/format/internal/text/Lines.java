package org.exactsdp.format.internal.text;

import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lines of a numeric format, without the blank ones and the comments. */
public final class Lines {
  private final Source source;
  private final Iterator<String> rest;
  private int number;
  private @Nullable Line next;

  public Lines(Source source) {
    this.source = source;
    this.rest = source.text().lines().iterator();
  }

  /** Tells whether a stripped line is neither empty, nor a comment, nor Markdown's code fence. */
  public static boolean hasContent(String line) {
    return !line.isEmpty()
        && "#%\"*!".indexOf(line.charAt(0)) < 0
        && !line.startsWith("//")
        && !line.startsWith("```");
  }

  public boolean hasNext() {
    while (next == null && rest.hasNext()) {
      String text = rest.next().strip();
      number++;
      source.spend(1, number);
      if (hasContent(text)) {
        next = new Line(source, text, number);
      }
    }
    return next != null;
  }

  /** Takes the next line; {@code what} names its content, for the message if there is none. */
  public Line next(String what) {
    if (!hasNext()) {
      throw source.error(number, "the input ends before " + what + "; is the file cut short?");
    }
    Line line = Objects.requireNonNull(next);
    next = null;
    return line;
  }
}
