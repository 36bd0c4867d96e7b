package org.exactsdp.format.internal.lexer;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.exactsdp.LimitException;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.text.Source;

/** An input in which a place is an offset, and the messages about such places. */
public final class Page {
  private final Source source;
  private final boolean byCharacter;
  private final int[] lineStarts;
  private final Set<String> noted = new HashSet<>();

  /** Messages name the character if that is asked, as suits an argument, and else the line. */
  public Page(Source source, boolean byCharacter) {
    this.source = source;
    this.byCharacter = byCharacter;
    int[] starts = new int[64];
    int count = 1;
    String text = source.text();
    int end = text.indexOf('\n');
    for (; end >= 0 && end + 1 < text.length(); end = text.indexOf('\n', end + 1)) {
      starts = count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
      starts[count++] = end + 1;
    }
    lineStarts = Arrays.copyOf(starts, count);
  }

  public Source source() {
    return source;
  }

  public int line(int at) {
    int found = Arrays.binarySearch(lineStarts, at);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public InputException error(int at, String cause) {
    return byCharacter
        ? source.error("character " + (at + 1) + ": " + cause)
        : source.error(line(at), cause);
  }

  public InputException error(Node node, String cause) {
    return error(node.from(), cause);
  }

  public LimitException limit(int at, String what, long limit) {
    return source.limit(line(at), what, limit);
  }

  /** Puts a place before the message of a limit that was passed there. */
  public LimitException located(int at, LimitException limit) {
    return new LimitException(
        String.valueOf(error(at, String.valueOf(limit.getMessage())).getMessage()));
  }

  /** Makes a remark, unless it has been made before. */
  public void note(int at, String remark) {
    if (noted.add(remark)) {
      source.note(line(at), remark);
    }
  }

  /** Returns a part of the input as its author wrote it, on one line and in quotes. */
  public String quote(int from, int to) {
    String piece = source.text().substring(from, Math.min(to, from + 400));
    return Source.quote(piece.replaceAll("\\s+", " "));
  }

  public String quote(Node node) {
    return quote(node.from(), node.to());
  }
}
