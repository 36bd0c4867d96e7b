package org.exactsdp.format.internal.dialect;

/** Finds the comments of every language that a text may come from. */
public final class Comments {
  private final Page page;
  private final String text;

  /** The next {@code =#}, kept so that many a {@code #=} costs one search. */
  private int blockEnd;

  public Comments(Page page) {
    this.page = page;
    this.text = page.source().text();
  }

  /** Returns where the comment that starts here ends, which is the start if there is none. */
  public int end(int at, boolean startsLine) {
    return switch (text.charAt(at)) {
      case '#', '%' -> afterSign(at, startsLine);
      case '/' ->
          text.startsWith("/*", at)
              ? closed(at, "/*", "*/", false)
              : startsLine && text.startsWith("//", at) ? lineEnd(at) : at;
      case '(' -> text.startsWith("(*", at) ? closed(at, "(*", "*)", true) : at;
      case '"' -> text.startsWith("\"\"\"", at) ? closed(at, "\"\"\"", "\"\"\"", false) : at;
      case '\'' -> startsLine && text.startsWith("'''", at) ? closed(at, "'''", "'''", false) : at;
      case '`' -> startsLine && line(at).matches("```\\w*") ? lineEnd(at) : at;
      case '\\' ->
          text.startsWith("\\begin{comment}", at)
              ? closed(at, "\\begin{comment}", "\\end{comment}", false)
              : at;
      default -> at;
    };
  }

  public int lineEnd(int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  /** Returns the rest of a line, without the spaces at its ends. */
  public String line(int at) {
    return text.substring(at, lineEnd(at)).strip();
  }

  private int afterSign(int at, boolean startsLine) {
    if (startsLine && text.startsWith("{", at + 1) && isAlone(at, '{')) {
      return matlabBlock(at);
    }
    boolean block = text.startsWith("#=", at) && !page.hasTheirs(Difference.HASH_EQUALS);
    return block ? juliaBlock(at) : lineEnd(at);
  }

  private boolean isAlone(int at, char brace) {
    return line(at).equals("%" + brace) || line(at).equals("#" + brace);
  }

  private int matlabBlock(int start) {
    int depth = 0;
    for (int at = start; at < text.length(); at = lineEnd(at) + 1) {
      depth += isAlone(at, '{') ? 1 : isAlone(at, '}') ? -1 : 0;
      if (depth == 0) {
        return lineEnd(at);
      }
    }
    throw page.error(start, "this block comment is never closed; put %} on a line by itself");
  }

  /** A rule such as #===== is one line of comment, and does not pair with a later rule. */
  private int juliaBlock(int start) {
    if (blockEnd >= 0 && blockEnd < start + 2) {
      blockEnd = text.indexOf("=#", start + 2);
    }
    if (blockEnd < 0) {
      return lineEnd(start);
    }
    int lastLine = blockEnd < lineEnd(start) ? -1 : text.lastIndexOf('\n', blockEnd);
    if (lastLine >= 0 && text.substring(lastLine, blockEnd).matches("(?s)[^#%]*[#%].*")) {
      boolean rule = text.startsWith("#==", start) || text.startsWith("#=-", start);
      if (rule && !page.hasTheirs(Difference.BLOCK_COMMENT_ENDS_IN_COMMENT)) {
        return lineEnd(start);
      }
      page.permit(Difference.BLOCK_COMMENT_ENDS_IN_COMMENT, Span.of(start, lineEnd(start)));
    }
    return closed(start, "#=", "=#", true);
  }

  private int closed(int start, String open, String close, boolean nests) {
    int depth = 1;
    for (int at = start + open.length(); at < text.length(); at++) {
      if (text.startsWith(close, at)) {
        at += close.length() - 1;
        if (--depth == 0) {
          return at + 1;
        }
      } else if (nests && text.startsWith(open, at)) {
        at += open.length() - 1;
        depth++;
      }
    }
    throw page.error(start, "this comment is never closed with " + close);
  }
}
