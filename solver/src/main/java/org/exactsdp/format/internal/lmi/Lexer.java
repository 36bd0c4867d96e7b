package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.lmi.Token.Kind;
import org.exactsdp.format.internal.text.Numerals;
import org.exactsdp.format.internal.text.Source;

/** Cuts text into tokens on demand, so that a large input is never held as tokens. */
final class Lexer {
  private static final int LOOKAHEAD = 100_000;
  private static final int LONGEST_NAME = 200;
  private static final Pattern INDEX =
      Pattern.compile(
          "\\[\\[[\\d, ]{1,30}]]|\\[[\\d, ]{1,30}]|\\([\\d, ]{1,30}\\)|\\{[\\w, ]{1,30}}");
  private static final Pattern SPACED_LIST = Pattern.compile("\\w +\\w");
  private static final Pattern LATEX =
      Pattern.compile(
          "\\\\(?:(begin|end)\\{(\\w{1,20})\\*?}(?:\\{[lcr|]{1,999}})?"
              + "|(?:text|mathrm|mbox|operatorname)\\{([\\w .:]{0,30})}|([a-zA-Z]{1,30}|.))");

  private final Source source;
  private final String text;
  private final List<Token> ahead = new ArrayList<>();
  private int taken;
  private int position;
  private int line = 1;
  private boolean spaced;
  private boolean lineIsBlank = true;
  private int latexMatrices;

  Lexer(Source source) {
    this.source = source;
    this.text = source.text();
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int distance) {
    if (distance > LOOKAHEAD) {
      throw source.limit(line, "the number of symbols in one entry or row", LOOKAHEAD);
    }
    while (ahead.size() <= taken + distance) {
      scan();
    }
    return ahead.get(taken + distance);
  }

  Token next() {
    Token token = peek();
    if (++taken > ahead.size() / 2) {
      ahead.subList(0, taken).clear();
      taken = 0;
    }
    return token;
  }

  /** Takes the next token if it is this symbol. */
  boolean accept(String symbol) {
    boolean found = peek().is(symbol);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String symbol) {
    if (!accept(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
  }

  InputException unexpected(String wanted) {
    return source.error(peek().line(), "expected " + wanted + " but found " + peek().describe());
  }

  void skipNewlines() {
    while (peek().kind() == Kind.NEWLINE) {
      next();
    }
  }

  private void emit(Kind kind, String word) {
    source.spend(1, line);
    ahead.add(new Token(kind, word, line, spaced));
    spaced = kind == Kind.NEWLINE;
    lineIsBlank = spaced;
  }

  private void scan() {
    if (position >= text.length()) {
      line -= text.endsWith("\n") && position++ == text.length() ? 1 : 0;
      emit(Kind.END, "");
      return;
    }
    int c = text.codePointAt(position);
    if (c == '\n') {
      if (!lineIsBlank) {
        emit(Kind.NEWLINE, "");
      }
      position++;
      line++;
    } else if (c == ' ' || c == '$' || (c == '&' && latexMatrices == 0 && !at("&&"))) {
      skipTo(position + 1);
    } else if (c == '#' || c == '%' || (lineIsBlank && at("//"))) {
      skipTo(lineEnd());
    } else if (at("...") || at("\\\n")) {
      skipTo(Math.min(lineEnd() + 1, text.length()));
    } else if (at("(*")) {
      int end = text.indexOf("*)", position + 2);
      if (end < 0) {
        throw source.error(line, "this comment is never closed with *)");
      }
      skipTo(end + 2);
    } else if (c != '-' && c != '+' && Numerals.decimalEnd(text, position, "") > position) {
      scanNumber();
    } else if (Character.isLetter(c) || c == '_') {
      scanName("");
    } else {
      scanSymbol(c);
    }
  }

  private boolean at(String prefix) {
    return text.startsWith(prefix, position);
  }

  private int lineEnd() {
    int end = text.indexOf('\n', position);
    return end < 0 ? text.length() : end;
  }

  private void skipTo(int end) {
    for (; position < end; position++) {
      line += text.charAt(position) == '\n' ? 1 : 0;
    }
    spaced = true;
  }

  private String takeWhile(IntPredicate wanted) {
    int start = position;
    while (position < text.length() && wanted.test(text.codePointAt(position))) {
      position += Character.charCount(text.codePointAt(position));
    }
    return text.substring(start, position);
  }

  private void scanNumber() {
    int start = position;
    position = Numerals.decimalEnd(text, start, "eE");
    String literal = text.substring(start, position);
    int fortranEnd = Numerals.decimalEnd(text, start, "dD");
    if (fortranEnd > position && literal.contains(".")) {
      throw source.error(
          line,
          Source.quote(text.substring(start, fortranEnd))
              + " is ambiguous; write e for an exponent, or * for a product");
    }
    if (at("%")) {
      throw source.error(line, "% starts a comment; put a space before it, or write /100");
    }
    // Mathematica marks precision with a backquote, and writes 1.5*^-3 for 1.5e-3.
    if (at("`")) {
      takeWhile(c -> c == '`' || c == '.' || (c >= '0' && c <= '9'));
    }
    if (at("*^")) {
      int end = Numerals.decimalEnd(text, position + 2, "");
      literal += "e" + text.substring(position + 2, end);
      position = end;
      if (!Numerals.isNumber(literal)) {
        throw source.error(line, "*^ needs a whole exponent");
      }
    }
    emit(Kind.NUMBER, literal);
  }

  private void scanName(String prefix) {
    if (text.regionMatches(true, position, "s.t.", 0, 4)) {
      position += 4;
      emit(Kind.NAME, "s.t.");
      return;
    }
    String name = prefix + Spellings.plain(takeWhile(Lexer::continuesName));
    if ((name.equals("np") || name.equals("numpy") || name.equals("sympy")) && at(".")) {
      position++;
      return;
    }
    if (name.length() > LONGEST_NAME) {
      throw source.limit(line, "the length of the name " + Source.quote(name), LONGEST_NAME);
    }
    emit(Kind.NAME, name + index(name));
  }

  private static boolean continuesName(int c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || Spellings.isSubscript(c)
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  /** Takes the index of x[1], x[[1]], x(1) or x_{1}, which is part of the name. */
  private String index(String name) {
    boolean possible =
        at("[")
            ? !Names.isReserved(name)
            : at("(") ? name.length() == 1 : at("{") && name.endsWith("_");
    if (!possible) {
      return "";
    }
    source.spend(16, line);
    Matcher index = INDEX.matcher(text).region(position, text.length());
    if (!index.lookingAt() || SPACED_LIST.matcher(index.group()).find()) {
      return "";
    }
    position = index.end();
    String written = index.group().replace(" ", "").replace("[[", "[").replace("]]", "]");
    return written.startsWith("{")
        ? written.substring(1, written.length() - 1).replace(',', '_')
        : written;
  }

  private void scanSymbol(int c) {
    List<String> symbol = Spellings.symbolAt(text, position);
    if (!symbol.isEmpty()) {
      position += symbol.get(0).length();
      emit(Kind.SYMBOL, symbol.get(1));
    } else if ("+-*/^()[]{},;:=<>&.".indexOf(c) >= 0) {
      position++;
      emit(Kind.SYMBOL, String.valueOf((char) c));
    } else if (Spellings.isFraction(c)) {
      position++;
      emit(Kind.NUMBER, Spellings.plain(Character.toString(c)));
    } else if (Spellings.isSuperscript(c)) {
      String exponent = Spellings.plain(takeWhile(Spellings::isSuperscript));
      if (!Numerals.isNumber(exponent)) {
        throw source.error(line, "cannot read the exponent " + Source.quote(exponent));
      }
      emit(Kind.SYMBOL, "^");
      emit(Kind.NUMBER, exponent);
    } else if (c == '\\') {
      scanLatex();
    } else if (c >= '\u221a' && c <= '\u221c') {
      throw source.error(line, Names.notRational("a root sign"));
    } else {
      throw source.error(
          line,
          String.format(
              Locale.ROOT,
              "the character %s (U+%04X) has no meaning in a program",
              Source.quote(Character.toString(c)),
              c));
    }
  }

  private void scanLatex() {
    source.spend(8, line);
    Matcher found = LATEX.matcher(text).region(position, text.length());
    if (!found.lookingAt()) {
      throw source.error(line, "the input ends with a backslash");
    }
    position = found.end();
    if (found.group(1) != null) {
      environment(found.group(1).equals("begin"), found.group(2));
    } else if (found.group(3) != null) {
      for (String word : found.group(3).split("[ :]", -1)) {
        if (!word.isEmpty()) {
          emit(Kind.NAME, word);
        }
      }
    } else {
      command(found.group(4));
    }
  }

  private void environment(boolean begins, String name) {
    if (name.matches("[pb]?matrix|smallmatrix|array")) {
      latexMatrices += begins ? 1 : -1;
      emit(Kind.SYMBOL, begins ? Token.BEGIN : Token.FINISH);
    } else if (!name.matches("align(ed)?|equation|gather(ed)?|split")) {
      throw source.error(line, "the LaTeX environment " + Source.quote(name) + " is not supported");
    }
  }

  private void command(String name) {
    String symbol = Spellings.latex(name);
    if (symbol != null) {
      if (!symbol.isEmpty()) {
        emit(Kind.SYMBOL, symbol);
      }
    } else if (name.equals("min") || name.equals("max")) {
      emit(Kind.NAME, name);
    } else if (Spellings.isGreek(name)) {
      scanName(name);
    } else {
      throw source.error(line, Names.notRational("the command " + Source.quote("\\" + name)));
    }
  }
}
