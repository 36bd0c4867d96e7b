package org.exactsdp.format.internal.lexer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.lexer.Token.Gap;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.text.InputLimits;
import org.exactsdp.format.internal.text.Numerals;
import org.exactsdp.format.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** Cuts text into tokens on demand. */
public final class Lexer {
  private static final int MOST_TOKENS = 30_000_000;
  private static final int LONGEST_NAME = 200;
  private static final List<String> PROMPTS = List.of("julia> ", "octave> ", "sage: ", ">>> ");
  private static final String[] LONE_SYMBOLS = "( ) [ ] { } , ;".split(" ");

  private static final Pattern ELLIPSIS =
      Pattern.compile("(\\.\\.\\.|\\. \\. \\.|\u2026|\\\\[lc]?dots) ?,");
  private static final Pattern CELL = Pattern.compile("\\{\\w{1,20}(, ?\\w{1,20}){0,3}}");

  private final Page page;
  private final String text;
  private final Usage usage;
  private final Comments comments;
  private final List<Token> ahead = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();
  private @Nullable Latex latex;
  private Token last = new Token(Kind.NEWLINE, "", 0, 0, Gap.NONE);
  private Token previous = last;
  private Gap gap = Gap.NONE;
  private int taken;
  private int emitted;
  private int start;
  private int position;

  public Lexer(Page page, Usage usage) {
    this.page = page;
    this.text = page.source().text();
    this.usage = usage;
    this.comments = new Comments(page, usage);
  }

  public Token peek() {
    return peek(0);
  }

  public Token peek(int distance) {
    while (ahead.size() <= taken + distance) {
      scan();
    }
    return ahead.get(taken + distance);
  }

  public Token next() {
    Token token = peek();
    previous = token.kind() == Kind.NEWLINE ? previous : token;
    if (++taken > 256 && taken > ahead.size() / 2) {
      ahead.subList(0, taken).clear();
      taken = 0;
    }
    return token;
  }

  /** Returns the last token taken, line ends aside. */
  public Token previous() {
    return previous;
  }

  /** Returns the offset where that token ends. */
  public int end() {
    return previous.to();
  }

  /** Takes the next token if it is this symbol. */
  public boolean accept(String symbol) {
    boolean found = peek().is(symbol);
    if (found) {
      next();
    }
    return found;
  }

  public boolean acceptWord(String word) {
    boolean found = peek().isWord(word);
    if (found) {
      next();
    }
    return found;
  }

  public void expect(String symbol) {
    if (!accept(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
  }

  public InputException unexpected(String wanted) {
    if (peek().is(Token.DOTS)) {
      return page.error(peek().from(), Comments.ELLIPSIS);
    }
    if (peek().kind() == Kind.NUMBER && previous.kind() == Kind.NUMBER) {
      return page.error(
          peek().from(),
          "expected "
              + wanted
              + " between the numbers in "
              + page.quote(previous.from(), peek().to())
              + "; write a number with no spaces, and a mixed one as 1 + 1/2");
    }
    return page.error(peek().from(), "expected " + wanted + " but found " + peek().describe());
  }

  public void skipNewlines() {
    while (peek().kind() == Kind.NEWLINE) {
      next();
    }
  }

  /** Adds a token for the text from the start of this scan up to an offset. */
  void emit(Kind kind, String word, int end) {
    if (++emitted > MOST_TOKENS) {
      throw page.limit(start, "the number of symbols", MOST_TOKENS);
    }
    position = end;
    last = new Token(kind, word, start, end, gap);
    ahead.add(last);
    gap = kind == Kind.NEWLINE ? Gap.SPACE : Gap.NONE;
  }

  /** Passes over text that counts as white space of at least some width. */
  void skipTo(int end, Gap width) {
    position = end;
    gap = gap.compareTo(width) > 0 ? gap : width;
  }

  private void scan() {
    start = position;
    if (position >= text.length()) {
      emit(Kind.END, "", position);
      return;
    }
    if (last.kind() == Kind.NEWLINE) {
      refusePrompt();
    }
    int c = text.codePointAt(position);
    int commentEnd = comments.end(position, last.kind() == Kind.NEWLINE);
    int lone = "()[]{},;".indexOf(c);
    if (commentEnd > position) {
      if (c == '%' && last.kind() == Kind.NUMBER) {
        checkPercent(commentEnd);
      }
      skipTo(commentEnd, Gap.SPACE);
    } else if (c == '\n' && last.kind() != Kind.NEWLINE) {
      emit(Kind.NEWLINE, "", position + 1);
    } else if (c == ' ' || c == '\n' || c == '$' || (c == '~' && !at("~="))) {
      skipTo(position + 1, at("  ") ? Gap.SPACES : Gap.SPACE);
    } else if (c == ',' && ellipsisEnd() > 0) {
      emit(Kind.SYMBOL, Token.DOTS, ellipsisEnd());
    } else if (lone >= 0) {
      emit(Kind.SYMBOL, LONE_SYMBOLS[lone], position + 1);
    } else if (c != '-' && c != '+' && Numerals.decimalEnd(text, position, "") > position) {
      scanNumber();
    } else if (c == '_' && gap == Gap.NONE && takesSubscript(last)) {
      emit(Kind.SYMBOL, "_", position + 1);
    } else if (c == '_' || (Character.isLetter(c) && Spellings.continuesName(c))) {
      scanName("", position);
    } else if (c == '\'' || c == '"' || c == '\u2018' || c == '\u2019' || c == '\u2032') {
      scanQuote(c);
    } else {
      scanSymbol(c);
    }
  }

  /** Returns where the ", ...," of a list such as 1, ..., n ends, or 0 if none starts here. */
  private int ellipsisEnd() {
    int dots = position + (at(", ") ? 2 : 1);
    if (dots >= text.length() || ".\\\u2026".indexOf(text.charAt(dots)) < 0) {
      return 0;
    }
    Matcher found = ELLIPSIS.matcher(text).region(dots, text.length());
    return found.lookingAt() ? found.end() : 0;
  }

  private static boolean takesSubscript(Token token) {
    return token.kind() == Kind.SYMBOL
        ? token.closes() || token.is(Token.SUM) || token.is("||") || token.is("'")
        : token.kind() != Kind.NEWLINE;
  }

  private void refusePrompt() {
    for (String prompt : PROMPTS) {
      if (at(prompt)) {
        throw page.error(
            position, Source.quote(prompt.strip()) + " is a prompt; remove it from each line");
      }
    }
  }

  private boolean at(String prefix) {
    return text.startsWith(prefix, position);
  }

  private void checkPercent(int commentEnd) {
    if (gap == Gap.NONE) {
      throw page.error(position, "% starts a comment; put a space before it, or write /100");
    }
    if (text.substring(position + 1, commentEnd).matches(" ?\\d+ *([-+*/)\\]<>=].*)?")) {
      if (usage.has(Usage.Trait.PYTHON)) {
        throw page.error(position, "% starts a comment; for a remainder, write mod(a, b)");
      }
      page.note(position, "% starts a comment; for a remainder, write mod(a, b)");
    }
  }

  private void scanNumber() {
    String literal = "";
    int end = position;
    while (true) {
      // Python and Julia group digits as in 1_000.
      int from = end;
      end = Numerals.decimalEnd(text, from, "eE");
      literal = literal.concat(text.substring(from, end));
      if (literal.length() > InputLimits.DIGITS
          || !text.startsWith("_", end)
          || Numerals.digitsEnd(text, end + 1) == end + 1) {
        break;
      }
      end++;
    }
    boolean dotFollows = end < text.length() && "*/^'.".indexOf(text.charAt(end)) >= 0;
    if (dotFollows && literal.endsWith(".") && !text.startsWith("*^", end)) {
      literal = text.startsWith("**", end) ? literal : literal.substring(0, literal.length() - 1);
      end -= literal.endsWith(".") ? 0 : 1;
    }
    int fortranEnd = literal.contains(".") ? Numerals.decimalEnd(text, start, "dD") : 0;
    if (fortranEnd > end) {
      throw page.error(
          start,
          page.quote(start, fortranEnd)
              + " is ambiguous; write e for an exponent, or * for a product");
    }
    // Mathematica marks precision with a backquote, and writes 1.5*^-3 for 1.5e-3.
    while (text.startsWith("`", end)) {
      end =
          Math.max(
              end + 1,
              text.startsWith("`-", end) || text.startsWith("`+", end)
                  ? 0
                  : Numerals.decimalEnd(text, end + 1, ""));
    }
    if (text.startsWith("*^", end)) {
      int exponentEnd = Numerals.decimalEnd(text, end + 2, "");
      literal += "e" + text.substring(end + 2, exponentEnd);
      end = exponentEnd;
    }
    if (text.startsWith("...", end) && literal.matches("\\d*\\.\\d{3,}") && !goesOn(end + 3)) {
      throw page.error(
          start,
          page.quote(start, end + 3)
              + " is not exact; write the fraction, or put a space before dots that continue the line");
    }
    if (!Numerals.isNumber(literal)) {
      throw page.error(start, page.quote(start, end) + " is not a number");
    }
    emit(Kind.NUMBER, literal, end);
  }

  /** Tells whether the text from here on can only be the rest of an expression. */
  private boolean goesOn(int from) {
    return text.substring(from, Math.min(from + 80, text.length()))
        .matches("(?s)\\s*([+*/;,\\]<>=]|- ).*");
  }

  /** Reads a name, or the rest of one whose first part LaTeX spelled. */
  void scanName(String prefix, int from) {
    if (prefix.isEmpty()
        && text.regionMatches(true, from, "s.t", 0, 3)
        && nameEnd(from + 3) == from + 3) {
      emit(Kind.NAME, "s.t.", from + (text.startsWith(".", from + 3) ? 4 : 3));
      return;
    }
    int end = nameEnd(from);
    String name = prefix.concat(Spellings.plain(text.substring(from, end)));
    Kind kind = Kind.NAME;
    while (Spellings.isLibrary(name) && text.startsWith(".", end) && nameEnd(end + 1) > end + 1) {
      usage.add(Usage.Trait.PYTHON);
      kind = Kind.LIBRARY;
      name = text.substring(end + 1, nameEnd(end + 1));
      end = nameEnd(end + 1);
    }
    if (text.startsWith("{", end)
        && !name.endsWith("_")
        && !Words.isReserved(name)
        && !Words.isFunction(name)) {
      // One of MATLAB's cells, as in A{i}.
      Matcher cell = CELL.matcher(text).region(end, text.length());
      if (cell.lookingAt()) {
        name += cell.group().replace(" ", "");
        end = cell.end();
      }
    }
    if (name.length() > LONGEST_NAME) {
      throw page.limit(start, "the length of the name " + Source.quote(name), LONGEST_NAME);
    }
    if (name.endsWith("_") && (text.startsWith("{", end) || text.startsWith("\\", end))) {
      latex().subscripted(name, end);
    } else if (name.equals("import") || name.equals("using") || name.equals("from")) {
      scanImport(name, end);
    } else {
      String known = names.putIfAbsent(name, name);
      emit(kind, known == null ? name : known, end);
    }
  }

  private void scanImport(String word, int end) {
    String rest = text.substring(end, comments.lineEnd(end));
    if (last.kind() == Kind.NEWLINE
        && rest.matches(" +[A-Za-z][\\w., ]*(import [*(\\w, )]+)?(#.*)?")
        && (!word.equals("from") || rest.contains(" import "))) {
      usage.add(word.equals("using") ? Usage.Trait.JULIA : Usage.Trait.PYTHON);
      skipTo(end + rest.length(), Gap.SPACE);
    } else {
      emit(Kind.NAME, word, end);
    }
  }

  private int nameEnd(int from) {
    int end = from;
    while (end < text.length() && Spellings.continuesName(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private void scanQuote(int c) {
    boolean afterOperand =
        last.kind() == Kind.SYMBOL
            ? last.closes() || last.is("'") || last.is(".'")
            : last.kind() != Kind.NEWLINE;
    if (c != '"' && gap == Gap.NONE && afterOperand) {
      emit(Kind.SYMBOL, "'", position + 1);
      return;
    }
    int close = text.indexOf(c == '\u2018' ? '\u2019' : c, position + 1);
    if (close < 0 || close > comments.lineEnd(position)) {
      throw page.error(
          start, "this quote is never closed; for a transpose, put no space before it");
    }
    emit(Kind.STRING, text.substring(position + 1, close), close + 1);
  }

  private void scanSymbol(int c) {
    List<String> symbol = Spellings.symbolAt(text, position);
    if (c == '=' && (at("=L=") || at("=G=") || at("=E=") || at("=l=") || at("=g=") || at("=e="))) {
      throw page.error(start, "the relations of GAMS are not supported; write <=, >= or ==");
    } else if (c == '\u2200') {
      emit(Kind.NAME, "for", position + 1);
    } else if (!symbol.isEmpty()) {
      emit(Kind.SYMBOL, symbol.get(1), position + symbol.get(0).length());
    } else if (c == '\\' || c == '&' || c == '\u2208' || at("^\\") || at("^{\\")) {
      latex().scan(position);
    } else if (at("-- ") && gap != Gap.NONE) {
      throw page.error(start, "-- does not start a comment; write #");
    } else if (at("<- ") && last.isName()) {
      throw page.error(start, "<- is ambiguous; write = to define a name, or < - to compare");
    } else if ("+-*/^:=<>.@|".indexOf(c) >= 0) {
      emit(Kind.SYMBOL, String.valueOf((char) c), position + 1);
    } else if (Spellings.isFraction(c)) {
      emit(Kind.NUMBER, Spellings.plain(Character.toString(c)), position + 1);
    } else if (Spellings.isSuperscript(c)) {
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
    } else {
      throw page.error(start, Spellings.refusal(c));
    }
  }

  /** Made on demand, since compiling its patterns would slow the start on plain text. */
  private Latex latex() {
    if (latex == null) {
      latex = new Latex(page, this, usage);
    }
    return latex;
  }
}
