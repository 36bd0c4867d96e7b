package org.exactsdp.format.internal.dialect;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.exactsdp.LimitException;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.dialect.Difference.Meaning;
import org.exactsdp.format.internal.text.Source;

/** A text with its dialect, and the messages about places in it. */
public final class Page {
  private static final int MOST_NOTES = 12;

  private final Source source;
  private final Dialect dialect;
  private final boolean byCharacter;
  private final int[] lineStarts;
  private final Map<String, Integer> notes = new LinkedHashMap<>();

  /** Messages name the character if that is asked, as suits an argument, and else the line. */
  public Page(Source source, Dialect dialect, boolean byCharacter) {
    this.source = source;
    this.dialect = dialect;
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

  public Dialect dialect() {
    return dialect;
  }

  /** Tells whether the whole text is MATLAB, and not only its data. */
  public boolean isScript() {
    return dialect == Dialect.CVX || dialect == Dialect.YALMIP;
  }

  /** Tells whether a construct has its other meaning here, without refusing it. */
  public boolean hasTheirs(Difference construct) {
    return construct.in(dialect) == Meaning.THEIRS;
  }

  /** Tells whether a construct that occurs has its other meaning, or refuses it. */
  public boolean takesTheirs(Difference construct, Span where) {
    permit(construct, where);
    return hasTheirs(construct);
  }

  /** Refuses a construct that occurs, unless the dialect has a meaning for it. */
  public void permit(Difference construct, Span where) {
    if (construct.in(dialect) == Meaning.REFUSED) {
      throw refusal(construct, where);
    }
  }

  public InputException refusal(Difference construct, Span where) {
    String readAs = dialect == Dialect.PLAIN ? "" : " (the text is read as " + dialect + ")";
    return error(where, "in " + quote(where) + ", " + construct.refusal() + readAs);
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

  public InputException error(Span where, String cause) {
    return error(where.from(), cause);
  }

  public LimitException limit(int at, String what, long limit) {
    return source.limit(line(at), what, limit);
  }

  /** Puts a place before the message of a limit that was passed there, unless it has one. */
  public LimitException located(int at, LimitException limit) {
    String message = String.valueOf(limit.getMessage());
    return message.startsWith(source.name())
        ? limit
        : new LimitException(String.valueOf(error(at, message).getMessage()));
  }

  /** Keeps a remark until the reading has succeeded. */
  public void note(Span where, String remark) {
    if (notes.size() < MOST_NOTES) {
      notes.putIfAbsent(remark, where.from());
    }
  }

  public void giveNotes() {
    notes.forEach((remark, at) -> source.note(line(at), remark));
  }

  /** Returns a part of the text as its author wrote it, on one line and in quotes. */
  public String quote(Span part) {
    String piece = source.text().substring(part.from(), Math.min(part.to(), part.from() + 400));
    return Source.quote(piece.replaceAll("\\s+", " "));
  }
}
