package org.exactsdp.format.internal.lexer;

/** Finds the comments of every language that a text may come from. */
final class Comments {
  static final String ELLIPSIS =
      "dots do not stand for the terms between; write them out, or use a loop or sum(x(i) for i ="
          + " 1:5)";

  private final Page page;
  private final String text;
  private final Usage usage;
  private boolean juliaCommentsEnd = true;

  Comments(Page page, Usage usage) {
    this.page = page;
    this.text = page.source().text();
    this.usage = usage;
  }

  /** Returns where the comment that starts here ends, which is the start if there is none. */
  int end(int at, boolean lineIsBlank) {
    return switch (text.charAt(at)) {
      case '#', '%' -> afterMark(at, lineIsBlank);
      case '/' ->
          text.startsWith("/*", at)
              ? closed(at, "/*", "*/", false)
              : lineIsBlank && text.startsWith("//", at) ? lineEnd(at) : at;
      case '(' -> text.startsWith("(*", at) ? closed(at, "(*", "*)", true) : at;
      case '"' -> text.startsWith("\"\"\"", at) ? closed(at, "\"\"\"", "\"\"\"", false) : at;
      case '\'' -> lineIsBlank && text.startsWith("'''", at) ? closed(at, "'''", "'''", false) : at;
      case '`' ->
          lineIsBlank && text.substring(at, lineEnd(at)).matches("```\\w* *") ? lineEnd(at) : at;
      case '.' -> text.startsWith("...", at) ? continuation(at) : at;
      case '\\' ->
          text.startsWith("\\begin{comment}", at)
              ? closed(at, "\\begin{comment}", "\\end{comment}", false)
              : text.startsWith("\\\n", at) ? at + 2 : at;
      default -> at;
    };
  }

  int lineEnd(int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private int afterMark(int at, boolean lineIsBlank) {
    if (lineIsBlank && text.startsWith("{", at + 1) && isAlone(at, '{')) {
      return matlabBlock(at);
    }
    return text.startsWith("#=", at) && juliaCommentsEnd ? juliaBlock(at) : lineEnd(at);
  }

  private boolean isAlone(int at, char brace) {
    String line = text.substring(at, lineEnd(at)).strip();
    return line.equals("%" + brace) || line.equals("#" + brace);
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
    int close = text.indexOf("=#", start + 2);
    juliaCommentsEnd = close >= 0;
    if (close < 0) {
      return lineEnd(start);
    }
    if (text.startsWith("#==", start)) {
      int nextRule = text.indexOf("#=", start + 2);
      boolean commented = text.startsWith("#", text.lastIndexOf('\n', close) + 1);
      if (commented || (nextRule >= 0 && nextRule < close)) {
        return lineEnd(start);
      }
    }
    usage.add(Usage.Trait.JULIA);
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

  /** MATLAB drops the rest of the line, but a person who writes x1 + ... + x5 means it. */
  private int continuation(int at) {
    String rest = text.substring(at + 3, lineEnd(at)).strip();
    if (!rest.isEmpty() && !rest.matches("[%#].*|\\p{L}{2}[^<>=]*")) {
      throw page.error(at, ELLIPSIS);
    }
    return Math.min(lineEnd(at) + 1, text.length());
  }
}
