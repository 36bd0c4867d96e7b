package org.exactsdp.format.internal.lexer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exactsdp.format.internal.dialect.Comments;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.lexer.Token.Gap;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.text.Numerals;
import org.exactsdp.format.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** Cuts a text into tokens, and adds them to a list. */
final class Lexer {
  private static final int MOST_TOKENS = 30_000_000;
  private static final int LONGEST_NAME = 200;
  private static final List<String> PROMPTS =
      List.of("julia> ", "octave> ", "sage: ", ">>> ", ">> ");
  private static final String[] BRACKETS = "( ) [ ] { } , ;".split(" ");

  private final Page page;
  private final String text;
  private final Comments comments;
  private final List<Token> tokens;

  /** The font of each name; a name's one string is shared by all its tokens. */
  private final Map<String, String[]> namesAndFonts = new HashMap<>();

  private @Nullable Latex latex;
  private Token last = new Token(Kind.NEWLINE, "", 0, 0, Gap.NONE);
  private Gap gap = Gap.NONE;
  private int emitted;
  private int position;
  private int start;
  private int lineEnd = -1;
  private boolean lineHasLatex;

  Lexer(Page page, List<Token> tokens) {
    this.page = page;
    this.text = page.source().text();
    this.comments = new Comments(page);
    this.tokens = tokens;
  }

  /** Adds a token for the text from the start of this scan up to an offset. */
  void emit(Kind kind, String word, int end) {
    if (++emitted > MOST_TOKENS) {
      throw page.limit(start, "the number of symbols", MOST_TOKENS);
    }
    position = end;
    last = new Token(kind, word, start, end, gap);
    tokens.add(last);
    gap = kind == Kind.NEWLINE ? Gap.SPACE : Gap.NONE;
  }

  /** Passes over text that counts as white space of at least some width. */
  void skipTo(int end, Gap width) {
    position = end;
    gap = gap.compareTo(width) > 0 ? gap : width;
  }

  /** Reads one token, a few, or some white space. */
  void scan() {
    start = position;
    if (position >= text.length()) {
      emit(Kind.END, "", position);
      return;
    }
    int c = text.codePointAt(position);
    int commentEnd = comments.end(position, last.kind() == Kind.NEWLINE);
    int bracket = "()[]{},;".indexOf(c);
    if (last.kind() == Kind.NEWLINE) {
      refusePrompt();
    }
    if (commentEnd > position) {
      if (c == '%' && last.kind() != Kind.NEWLINE) {
        checkPercent(Span.of(last.from(), commentEnd));
      }
      skipTo(commentEnd, Gap.SPACE);
    } else if (c == '\n' && last.kind() != Kind.NEWLINE) {
      emit(Kind.NEWLINE, "", position + 1);
    } else if (c == ' ' || c == '\n') {
      skipTo(position + 1, at("  ") ? Gap.SPACES : Gap.SPACE);
    } else if (c == ',' && !page.isScript() && Spellings.listDotsEnd(text, position) > 0) {
      emit(Kind.SYMBOL, Token.DOTS, Spellings.listDotsEnd(text, position));
    } else if (bracket >= 0) {
      emit(Kind.SYMBOL, BRACKETS[bracket], position + 1);
    } else if (c != '-' && c != '+' && Numerals.decimalEnd(text, position, "") > position) {
      scanNumber();
    } else if (c == '_'
        && gap == Gap.NONE
        && (last.endsOperand() || last.is(Token.SUM) || last.is("||"))) {
      emit(Kind.SYMBOL, "_", position + 1);
    } else if (c == '_' || (Character.isLetter(c) && Spellings.continuesName(c))) {
      scanName("", "", position);
    } else if (c == '\'' || c == '"' || c == '\u2018' || c == '\u2019' || c == '\u2032') {
      scanQuote(c);
    } else if (at("...") || at("\\\n")) {
      continueLine();
    } else {
      scanSymbol(c);
    }
  }

  private boolean at(String prefix) {
    return text.startsWith(prefix, position);
  }

  private void refusePrompt() {
    for (String prompt : PROMPTS) {
      if (at(prompt) && (emitted == 0 || !prompt.equals(">> "))) {
        throw page.error(
            position, Source.quote(prompt.strip()) + " is a prompt; remove it from each line");
      }
    }
  }

  private void checkPercent(Span comment) {
    String rest = comments.line(position + 1);
    if (last.isNumber() && gap == Gap.NONE && !page.isScript()) {
      throw page.error(position, "% starts a comment; put a space before it, or write /100");
    }
    if (!last.endsOperand()) {
      if (!last.endsStatement() && !last.opens()) {
        page.permit(Difference.PERCENT_AFTER_OPERATOR, comment);
      }
    } else if (!rest.isEmpty()
        && !rest.matches("(?s)\\p{L}+ (?!(for|if|in|and|or|else)\\b)\\p{L}.*")) {
      page.permit(Difference.PERCENT_AFTER_OPERAND, comment);
      if (!page.isScript() && rest.matches("(?s)(\\d+|\\p{L}) *([-+*/)\\]<>=].*)?")) {
        page.note(comment, "% starts a comment; for a remainder, write mod(a, b)");
      }
    }
  }

  /** MATLAB drops the rest of the line, but a person who writes x1 + ... + x5 means it. */
  private void continueLine() {
    String rest = at("...") ? comments.line(position + 3) : "";
    if (!rest.isEmpty() && !rest.matches("[%#].*|\\p{L}{2}[^<>=]*")) {
      throw page.error(position, Spellings.ELLIPSIS);
    }
    skipTo(Math.min(comments.lineEnd(position) + 1, text.length()), Gap.SPACE);
  }

  private void scanNumber() {
    int end = Numerals.decimalEnd(text, start, "eE");
    // Python and Julia group digits as in 1_000.
    while (text.startsWith("_", end) && Numerals.digitsEnd(text, end + 1) > end + 1) {
      end = Numerals.decimalEnd(text, end + 1, "eE");
    }
    char after = end < text.length() ? text.charAt(end) : ' ';
    boolean dotOfOperator =
        "*/^".indexOf(after) >= 0
            && !text.startsWith("*^", end)
            && !page.hasTheirs(Difference.DOT_AFTER_NUMBER);
    if (text.charAt(end - 1) == '.'
        && (dotOfOperator || after == '.' || after == '\'')
        && !text.startsWith("**", end)) {
      end--;
    }
    String literal = text.substring(start, end).replace("_", "");
    int fortranEnd = literal.contains(".") ? Numerals.decimalEnd(text, start, "dD") : 0;
    if (fortranEnd > end) {
      throw page.error(
          start,
          page.quote(Span.of(start, fortranEnd))
              + " is ambiguous; write e for an exponent, or * for a product");
    }
    // Mathematica marks precision with backquotes, and writes 1.5*^-3 for 1.5e-3.
    while (text.startsWith("`", end)) {
      boolean signed = text.startsWith("`-", end) || text.startsWith("`+", end);
      end = signed ? end + 1 : Numerals.decimalEnd(text, end + 1, "");
    }
    if (text.startsWith("*^", end)) {
      int exponentEnd = Numerals.decimalEnd(text, end + 2, "");
      literal += "e" + text.substring(end + 2, exponentEnd);
      end = exponentEnd;
    }
    if (text.startsWith("...", end)
        && !page.isScript()
        && literal.matches("\\d*\\.\\d{3,}")
        && !goesOn(end + 3)) {
      throw page.error(
          start,
          page.quote(Span.of(start, end + 3))
              + " is not exact; write the fraction, or put a space before dots that continue the line");
    }
    if (!Numerals.isNumber(literal)) {
      throw page.error(start, page.quote(Span.of(start, end)) + " is not a number");
    }
    emit(Kind.NUMBER, literal, end);
  }

  /** Tells whether the text from here on can only be the rest of an expression. */
  private boolean goesOn(int from) {
    return text.substring(from, Math.min(from + 80, text.length()))
        .matches("(?s)\\s*([+*/;,\\]<>=]|- ).*");
  }

  /** Reads a name, or the rest of one whose first part LaTeX spelled in some font. */
  void scanName(String prefix, String font, int from) {
    if (prefix.isEmpty()
        && text.regionMatches(true, from, "s.t", 0, 3)
        && nameEnd(from + 3) == from + 3
        && !text.startsWith("s.T", from)) {
      emit(Kind.NAME, "s.t.", from + (text.startsWith(".", from + 3) ? 4 : 3));
      return;
    }
    int end = nameEnd(from);
    if (text.startsWith(".", end) && Words.isLibrary(text.substring(from, end))) {
      while (text.startsWith(".", end) && nameEnd(end + 1) > end + 1) {
        end = nameEnd(end + 1);
      }
    }
    String name = prefix.concat(Spellings.plain(text.substring(from, end)));
    if (name.length() > LONGEST_NAME) {
      throw page.limit(start, "the length of the name " + Source.quote(name), LONGEST_NAME);
    }
    String ownFont = prefix.isEmpty() ? Spellings.font(text.codePointAt(from)) : font;
    if (name.endsWith("_") && (text.startsWith("{", end) || text.startsWith("\\", end))) {
      latex().subscripted(name, ownFont, end);
    } else {
      emitName(name, ownFont, end);
    }
  }

  /** A name in two fonts may be two names, or one that was typed in haste. */
  void emitName(String name, String font, int end) {
    String[] known = namesAndFonts.get(name);
    if (known == null) {
      known = new String[] {name, font};
      namesAndFonts.put(name, known);
    } else if (!known[1].equals(font)) {
      throw page.error(
          start,
          name
              + " is written in two fonts; use one font for one name, and other letters for another");
    }
    emit(
        Spellings.isLoweredDigit(text.charAt(end - 1)) ? Kind.SUBSCRIPTED_NAME : Kind.NAME,
        known[0],
        end);
  }

  private int nameEnd(int from) {
    int end = from;
    while (end < text.length() && Spellings.continuesName(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private void scanQuote(int c) {
    if (c != '"' && gap == Gap.NONE && last.endsOperand()) {
      emit(Kind.SYMBOL, "'", position + 1);
      return;
    }
    int close = text.indexOf(c == '\u2018' ? '\u2019' : c, position + 1);
    if (close < 0 || text.substring(position, close).contains("\n")) {
      throw page.error(
          start, "this quote is never closed; for a transpose, put no space before it");
    }
    emit(Kind.STRING, text.substring(position + 1, close), close + 1);
  }

  private void scanSymbol(int c) {
    Span around = Span.of(last.kind() == Kind.NEWLINE ? start : last.from(), start + 1);
    List<String> symbol = Spellings.symbolAt(text, position);
    if (c == '$' || (c == '~' && (!at("~=") || isInLatex()))) {
      scanSpaceOfLatex(c, around);
    } else if (c == '\u2200') {
      emit(Kind.NAME, "for", position + 1);
    } else if (!symbol.isEmpty()) {
      if ("\u00b7\u22c5\u00d7\u00f7".indexOf(c) >= 0) {
        page.permit(Difference.TYPESET_OPERATOR, around);
      }
      emit(Kind.SYMBOL, symbol.get(1), position + symbol.get(0).length());
    } else if (c == '&' && !page.hasTheirs(Difference.AMPERSAND)) {
      emit(Kind.SYMBOL, "&&", position + 1);
    } else if (c == '\\' && page.hasTheirs(Difference.BACKSLASH)) {
      emit(Kind.SYMBOL, "\\", position + 1);
    } else if (c == '\\' || c == '&' || c == '\u2208' || at("^\\") || at("^{\\")) {
      latex().scan(position);
    } else if (at("-- ") && gap != Gap.NONE) {
      throw page.error(start, "-- does not start a comment; write #");
    } else if (at("<- ") && last.isName()) {
      throw page.error(start, "<- is ambiguous; write = to define a name, or < - to compare");
    } else if ("+-*/^:=<>.@|!".indexOf(c) >= 0) {
      if (at("++") || at("--")) {
        page.permit(Difference.DOUBLE_SIGN, around);
      }
      emit(Kind.SYMBOL, String.valueOf((char) c), position + 1);
    } else if (Spellings.isFraction(c)) {
      emit(Kind.NUMBER, Spellings.plain(Character.toString(c)), position + 1);
    } else if (Spellings.isSuperscript(c)) {
      scanExponent();
    } else {
      throw page.error(start, Spellings.refusal(c));
    }
  }

  /** Both signs are operators elsewhere, so a typeset text has them only on lines of LaTeX. */
  private void scanSpaceOfLatex(int c, Span around) {
    if (!page.takesTheirs(c == '$' ? Difference.DOLLAR : Difference.TILDE, around)) {
      emit(Kind.SYMBOL, "~", position + 1);
    } else if (isInLatex()
        || (c == '$' && (last.kind() == Kind.NEWLINE || lineEnd <= position + 2))) {
      skipTo(position + 1, Gap.SPACE);
    } else {
      throw page.error(start, Spellings.refusal(c));
    }
  }

  private boolean isInLatex() {
    if (position > lineEnd) {
      lineEnd = comments.lineEnd(position);
      String line = text.substring(text.lastIndexOf('\n', position) + 1, lineEnd);
      lineHasLatex =
          page.hasTheirs(Difference.TILDE) && line.matches("[^#%]*(\\\\|(?<!&)&(?!&)).*");
    }
    return lineHasLatex;
  }

  private void scanExponent() {
    int end = position;
    while (end < text.length() && Spellings.isSuperscript(text.charAt(end))) {
      end++;
    }
    String exponent = Spellings.plain(text.substring(position, end));
    if (!Numerals.isNumber(exponent)) {
      throw page.error(start, "cannot read the exponent " + Source.quote(exponent));
    }
    emit(Kind.SYMBOL, "^", end);
    emit(Kind.NUMBER, exponent, end);
  }

  /** Made on demand, since compiling its patterns would slow the start on plain text. */
  private Latex latex() {
    if (latex == null) {
      latex = new Latex(page, this);
    }
    return latex;
  }
}
