package org.exactsdp.format.internal.dialect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** Finds the dialect of a text from the words and signs, outside comments, that only it has. */
public final class DialectMarks {
  /** Whole programs, which exclude each other; a dialect wins over those after it. */
  private static final List<Dialect> LANGUAGES =
      List.of(
          Dialect.CVX, Dialect.YALMIP, Dialect.MATLAB, Dialect.SAGE, Dialect.PYTHON, Dialect.JULIA);

  private static final Set<String> MATHEMATICA_FUNCTIONS =
      Set.of(
          ("Sqrt Cos Sin Tan Exp Abs Tr Transpose ConjugateTranspose Conjugate Inverse Dot Re Im"
                  + " Max Min Mod Floor Binomial Rational Power Surd CubeRoot IdentityMatrix"
                  + " DiagonalMatrix KroneckerProduct MatrixForm")
              .split(" "));
  private static final Set<String> PROGRAM_WORDS =
      Set.of("cvx_begin optimize solvesdp solvesos minimize maximize minimise maximise".split(" "));
  private static final int MOST_BAD_COMMENTS = 100;

  private final String text;
  private final Comments comments;
  private boolean startsLine = true;
  private int badComments;

  private DialectMarks(Page page) {
    text = page.source().text();
    comments = new Comments(page);
  }

  /** Returns the dialect, and refuses a text with the marks of two programming languages. */
  public static Dialect of(Source source) {
    Page page = new Page(source, Dialect.PLAIN, false);
    DialectMarks marks = new DialectMarks(page);
    Map<Dialect, Integer> found = new HashMap<>();
    boolean latex = false;
    for (int at = marks.skip(0); at < marks.text.length(); at = marks.next(at)) {
      Dialect mark = marks.markAt(at);
      if (mark != null) {
        found.putIfAbsent(mark, at);
        latex |= mark == Dialect.TYPESET && marks.text.charAt(at) == '\\';
      }
    }
    Dialect first = null;
    for (Dialect language : LANGUAGES) {
      Integer at = found.get(language);
      if (at != null && first == null) {
        first = language;
      } else if (at != null && first != null && !includes(first, language)) {
        throw page.error(
            at,
            "this line is %s, and others are %s; keep to one, or choose with --dialect"
                .formatted(language, first));
      }
    }
    if (first != null || latex) {
      return first == null ? Dialect.TYPESET : first;
    }
    for (Dialect notation : List.of(Dialect.MATHEMATICA, Dialect.MAPLE, Dialect.TYPESET)) {
      if (found.containsKey(notation)) {
        return notation;
      }
    }
    return Dialect.PLAIN;
  }

  private static boolean includes(Dialect whole, Dialect part) {
    return part == Dialect.MATLAB || (whole == Dialect.SAGE && part == Dialect.PYTHON);
  }

  /** Says that the rest of a script is not read, and refuses it if it goes on with a program. */
  public static void leaveRest(Page page, int from, String last) {
    DialectMarks marks = new DialectMarks(page);
    marks.startsLine = false;
    for (int at = marks.skip(from); at < marks.text.length(); at = marks.next(at)) {
      String word = marks.text.substring(at, marks.wordEnd(at));
      if (PROGRAM_WORDS.contains(word) && (marks.startsLine || !word.startsWith("m"))) {
        throw page.error(
            at, word + " after " + last + " starts a second program; keep one in a file");
      }
      if (!word.equals(";")) {
        page.note(
            Span.of(at, at),
            "what comes after " + last + " is no part of the program, and is not read");
      }
    }
  }

  private int next(int at) {
    startsLine = false;
    return skip(wordEnd(at));
  }

  /** Passes over white space and comments. */
  private int skip(int from) {
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      startsLine |= c == '\n';
      int end = c == ' ' || c == '\n' ? at + 1 : commentEnd(at);
      if (end == at) {
        break;
      }
      at = end;
    }
    return at;
  }

  /** What is no proper comment is for the lexer to refuse, once it knows the dialect. */
  private int commentEnd(int at) {
    try {
      return text.startsWith("...", at) && !text.startsWith("...,", at)
          ? comments.lineEnd(at)
          : comments.end(at, startsLine);
    } catch (InputException malformed) {
      return ++badComments > MOST_BAD_COMMENTS ? text.length() : comments.lineEnd(at);
    }
  }

  private int wordEnd(int at) {
    int end = at;
    while (end < text.length() && isWordCharacter(text.charAt(end), end > at)) {
      end++;
    }
    return Math.max(end, at + 1);
  }

  private static boolean isWordCharacter(char c, boolean inside) {
    return c < 128 && (Character.isLetter(c) || (inside && (c == '_' || Character.isDigit(c))));
  }

  private @Nullable Dialect markAt(int at) {
    char c = text.charAt(at);
    if (c >= 128) {
      return Character.isAlphabetic(c) && Character.getType(c) != Character.MODIFIER_LETTER
          ? null
          : Dialect.TYPESET;
    }
    int end = wordEnd(at);
    if (c == '\\') {
      return text.startsWith("[", end)
              && isCapital(end + 1)
              && text.startsWith("]", wordEnd(end + 1))
          ? Dialect.MATHEMATICA
          : text.startsWith("\n", end) ? null : Dialect.TYPESET;
    }
    if (!Character.isLetter(c)) {
      boolean braces = c == '{' && text.startsWith("{", skipSpaces(end));
      return braces || text.startsWith("*^", at) ? Dialect.MATHEMATICA : null;
    }
    if (text.startsWith(".", at - 1)) {
      return null;
    }
    return text.startsWith("[[", end) ? Dialect.MATHEMATICA : markOf(text.substring(at, end), end);
  }

  private @Nullable Dialect markOf(String word, int end) {
    int next = skipSpaces(end);
    boolean call = text.startsWith("(", next);
    boolean command =
        startsLine && next > end && next < text.length() && Character.isLetter(text.charAt(next));
    return switch (word) {
      case "cvx_begin", "cvx_end" -> Dialect.CVX;
      case "optimize", "solvesdp", "solvesos" -> call ? Dialect.YALMIP : null;
      case "sdpvar" -> Dialect.MATLAB;
      case "syms" -> command ? Dialect.MATLAB : null;
      case "using" -> command ? Dialect.JULIA : null;
      case "import", "from" -> command ? imported(next) : null;
      case "np", "numpy", "sp", "sympy", "scipy", "math", "cmath" ->
          text.startsWith(".", end)
                  && end + 1 < text.length()
                  && Character.isLetter(text.charAt(end + 1))
              ? Dialect.PYTHON
              : null;
      case "symbols", "Symbol" -> call ? Dialect.PYTHON : null;
      case "var", "identity_matrix", "matrix", "vector" -> call ? Dialect.SAGE : null;
      case "Matrix", "Vector" -> call ? constructor(skipSpaces(next + 1)) : null;
      case "Norm", "Adjoint" ->
          call ? Dialect.MAPLE : text.startsWith("[", end) ? Dialect.MATHEMATICA : null;
      case "with" -> call && isCapital(next + 1) && startsLine ? Dialect.MAPLE : null;
      case "od", "fi" ->
          text.startsWith(";", end) || text.startsWith(":", end) ? Dialect.MAPLE : null;
      default ->
          text.startsWith("[", end) && MATHEMATICA_FUNCTIONS.contains(word)
              ? Dialect.MATHEMATICA
              : null;
    };
  }

  /** Python's modules are in lower case, and Julia's are not. */
  private Dialect imported(int module) {
    return text.startsWith("sage", module)
        ? Dialect.SAGE
        : isCapital(module) ? Dialect.JULIA : Dialect.PYTHON;
  }

  private Dialect constructor(int first) {
    boolean hasRing = first < text.length() && isSageRing(text.substring(first, wordEnd(first)));
    return hasRing ? Dialect.SAGE : Dialect.MAPLE;
  }

  public static boolean isSageRing(String word) {
    return List.of("QQ", "ZZ", "SR", "AA", "QQbar", "RR", "RDF", "CC", "CDF").contains(word);
  }

  private boolean isCapital(int at) {
    return at < text.length() && Character.isUpperCase(text.charAt(at));
  }

  private int skipSpaces(int from) {
    int at = from;
    while (text.startsWith(" ", at)) {
      at++;
    }
    return at;
  }
}
