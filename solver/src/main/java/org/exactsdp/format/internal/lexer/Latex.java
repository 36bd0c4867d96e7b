package org.exactsdp.format.internal.lexer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.lexer.Token.Gap;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.text.InputLimits;
import org.exactsdp.format.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** The part of the lexer that reads LaTeX: commands, environments, subscripts and sets. */
final class Latex {
  private static final String FONT =
      "\\\\(?:text(?:rm|bf|it|sf|normal|up)?|math(?:rm|bf|it|sf|cal|bb|op)|bm|boldsymbol|mbox|operatorname\\*?)";
  private static final Pattern ENVIRONMENT =
      Pattern.compile("\\\\(begin|end) ?\\{(\\w{1,20})\\*?}");
  private static final Pattern POSITION = Pattern.compile("\\[[tcblr]]");
  private static final Pattern COLUMNS =
      Pattern.compile("\\s{0,80}\\{(?:[^{}]|\\{[^{}]{0,40}}){1,200}}");
  private static final Pattern WORDS = Pattern.compile(FONT + " ?\\{([\\\\\\w .:,~]{0,40})}");
  private static final Pattern COMMAND = Pattern.compile("(?s)\\\\([a-zA-Z]{1,30}|.)");
  private static final Pattern UNSEEN =
      Pattern.compile(
          "\\\\(?:(?:label|tag|vspace|[hv]?phantom)\\*?\\{[^{}]{0,80}}|(?:left|right)\\.|left\\\\\\{(?=\\s{0,80}\\\\begin))");
  private static final Pattern WIDE =
      Pattern.compile("\\\\(?:q?quad(?![a-zA-Z])|hspace\\*?\\{[^{}]{0,20}})");
  private static final Pattern ROW_GAP =
      Pattern.compile(
          "\\\\\\\\\\*?(?: ?\\[ ?[-+]?[\\d.,]{0,8} ?(?:ex|em|pt|mm|cm|in|bp|pc|dd|cc|sp|mu|\\\\[a-z]{3,15}) ?])?");
  private static final Pattern TRANSPOSE =
      Pattern.compile(
          "\\^(\\{)?(?:" + FONT + "\\{)?\\\\(top|intercal|dagger|ast|prime)(?![a-zA-Z])");
  private static final Pattern SUBSCRIPT =
      Pattern.compile(
          "\\{(?:"
              + FONT
              + "\\{(\\w{1,30})}|\\\\([a-z]{2,10})|([\\w, ]{1,30}))}|\\\\([a-z]{2,10})");
  private static final Pattern STATEMENT =
      Pattern.compile(
          "[<>=\u2264\u2265\u2aaf\u2ab0]|\\\\(?:[gl]eq?\\b|[gl]eqslant|succ|prec|in\\b)|(?i:m(?:in|ax)(?:imi[sz]e)?)(?![a-zA-Z}])|[mM](?:in|ax)imi");
  private static final Pattern SET =
      Pattern.compile(
          " *(?:"
              + FONT
              + " ?\\{?([RCSHZN])(?:(?<=\\{.)})?|([RCSHZN\u211d\u2102\u211d\u210d\u2124\u2115\\x{1d54a}])(?![a-zA-Z]))"
              + "(?:_\\{?(\\+\\+?)}?)?(?:\\^(?:\\{ ?(\\w+)(?: ?(?:\\\\times|\u00d7) ?(\\w+))? ?}|(\\w))|([\u00b2\u00b3\u2074-\u2079]))?(?:_\\{?(\\+\\+?)}?)?");

  private final Page page;
  private final String text;
  private final Lexer lexer;

  /** For each open environment, whether it is a matrix and not a table of statements. */
  private final Deque<Boolean> open = new ArrayDeque<>();

  Latex(Page page, Lexer lexer) {
    this.page = page;
    this.text = page.source().text();
    this.lexer = lexer;
  }

  private @Nullable Matcher match(Pattern pattern, int at) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    return matcher.lookingAt() ? matcher : null;
  }

  /** Reads what starts with a backslash, a caret, an ampersand or the sign for membership. */
  void scan(int at) {
    char first = text.charAt(at);
    if (first == '&' && Boolean.TRUE.equals(open.peek())) {
      lexer.emit(Kind.SYMBOL, "&", at + 1);
    } else if (first == '&') {
      lexer.skipTo(at + 1, Gap.COLUMN);
    } else if (first == '\u2208') {
      membership(at + 1);
    } else if (first == '^') {
      superscript(at);
    } else if (!scanSpace(at) && !scanGroup(at)) {
      Matcher command = match(COMMAND, at);
      if (command == null) {
        throw page.error(at, "the input ends with a backslash");
      }
      command(command.group(1), at, command.end());
    }
  }

  private boolean scanSpace(int at) {
    Matcher found = match(ROW_GAP, at);
    if (found != null) {
      lexer.emit(Kind.SYMBOL, Token.ROW_BREAK, found.end());
    } else if ((found = match(UNSEEN, at)) != null) {
      lexer.skipTo(found.end(), Gap.NONE);
    } else if ((found = match(WIDE, at)) != null) {
      lexer.skipTo(found.end(), Gap.COLUMN);
    }
    return found != null;
  }

  private boolean scanGroup(int at) {
    Matcher found = match(ENVIRONMENT, at);
    if (found != null) {
      environment(found.group(1).equals("begin"), found.group(2), at, found.end());
    } else if ((found = match(WORDS, at)) != null) {
      words(found.group(1), font(found.group()), found.end());
    }
    return found != null;
  }

  private void superscript(int at) {
    Matcher found = match(TRANSPOSE, at);
    if (found == null) {
      lexer.emit(Kind.SYMBOL, "^", at + 1);
      return;
    }
    int end = found.end();
    for (int i = found.group().indexOf('{'); i >= 0; i = found.group().indexOf('{', i + 1)) {
      if (!text.startsWith("}", end++)) {
        throw page.error(at, "put nothing else in the superscript of a transpose");
      }
    }
    lexer.emit(Kind.SYMBOL, found.group(2).matches("top|intercal") ? ".'" : "'", end);
  }

  /** Returns the font that a command sets; upright and italic letters count as the usual ones. */
  private static String font(String command) {
    return command.matches("\\\\(mathbf|textbf|bm|boldsymbol).*")
        ? "BOLD"
        : command.matches("\\\\math(cal|bb|sf).*") ? command.substring(0, 7) : "";
  }

  private void words(String content, String font, int end) {
    String[] words =
        content
            .replaceAll("\\\\(rm|bf|it|sf|q?quad)(?![a-zA-Z])", " ")
            .replaceAll("(?i)\\b(min|max)\\.", "$1")
            .replaceAll("[\\\\ :,~]+", " ")
            .strip()
            .split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      lexer.skipTo(end, i > 0 || content.startsWith(" ") ? Gap.SPACE : Gap.NONE);
      if (words[i].matches("\\d+")) {
        if (!words[i].equals("0")) {
          throw page.error(
              end - 1, "write a number in plain type, and a vector of ones as ones(3, 1)");
        }
        lexer.emit(Kind.NUMBER, "0", end);
      } else if (words[i].matches("(?i)s\\.t\\.?")) {
        lexer.emit(Kind.NAME, "s.t.", end);
      } else if (i == words.length - 1 && !words[i].isEmpty() && text.startsWith("_", end)) {
        lexer.scanName(words[i], font, end);
      } else if (!words[i].isEmpty()) {
        lexer.emitName(words[i], words[i].length() == 1 ? font : "", end);
      }
    }
  }

  /** A plain subscript joins the name, as x_{1,2} is x_1_2; any other is left to the parser. */
  void subscripted(String name, String font, int at) {
    String stem = name.substring(0, name.length() - 1);
    Matcher found = Words.isSense(stem) ? null : match(SUBSCRIPT, at);
    String subscript = "";
    for (int group = 1; found != null && group <= found.groupCount(); group++) {
      subscript += Objects.requireNonNullElse(found.group(group), "");
    }
    if (found == null || subscript.matches(".*\\w +\\w.*")) {
      lexer.emit(Kind.NAME, stem, at - 1);
      lexer.emit(Kind.SYMBOL, "_", at);
    } else {
      lexer.emitName(name + subscript.replace(" ", "").replace(',', '_'), font, found.end());
    }
  }

  private void environment(boolean begins, String name, int at, int end) {
    boolean matrix = name.matches("[pbB]?(small)?matrix|array");
    if (!matrix
        && !name.matches(
            "(fl)?align(ed)?(at)?|equation|gather(ed)?|split|cases|eqnarray|displaymath|multline|subequations")) {
      throw page.error(
          at,
          name.equals("vmatrix")
              ? "vmatrix is a determinant, which is not linear; write pmatrix for a matrix"
              : "the LaTeX environment " + Source.quote(name) + " is not supported; remove it");
    }
    if (begins) {
      Matcher position = match(POSITION, end);
      end = position == null ? end : position.end();
      if (name.matches("array|align(ed)?at")) {
        Matcher columns = match(COLUMNS, end);
        if (columns == null) {
          throw page.error(at, "the columns of this " + name + " are missing, as in {cc}");
        }
        end = columns.end();
      }
      open.push(matrix && !holdsStatements(name, end));
    }
    if (Boolean.TRUE.equals(begins ? open.peek() : open.poll())) {
      lexer.emit(Kind.SYMBOL, begins ? Token.BEGIN : Token.FINISH, end);
    } else {
      lexer.skipTo(end, Gap.SPACE);
    }
  }

  /** An array lays out a program if it has a relation or an objective, as no matrix does. */
  private boolean holdsStatements(String name, int from) {
    if (open.size() > InputLimits.NESTING) {
      throw page.limit(from, "the nesting of environments", InputLimits.NESTING);
    }
    Matcher next = ENVIRONMENT.matcher(text).region(from, text.length());
    int depth = 0;
    while (name.matches("array|matrix") && depth >= 0 && next.find()) {
      depth += next.group(1).equals("begin") ? 1 : -1;
    }
    return depth < 0
        && STATEMENT
            .matcher(text.substring(from, next.start()).replaceAll("%.*|_\\{?\\\\\\w+", ""))
            .find();
  }

  private void membership(int at) {
    Matcher set = match(SET, at);
    if (set == null) {
      lexer.emit(Kind.SYMBOL, "in", at);
      return;
    }

    String cone =
        Objects.requireNonNullElse(set.group(3), Objects.requireNonNullElse(set.group(8), ""));
    lexer.emit(
        Kind.SET, Spellings.plain(set.group(set.group(1) == null ? 2 : 1)) + cone, set.end());
    for (int group = 4; group <= 7; group++) {
      if (set.group(group) != null) {
        String size = Spellings.plain(set.group(group));
        lexer.emit(Kind.SYMBOL, "^", set.end());
        lexer.emit(size.matches("\\d+") ? Kind.NUMBER : Kind.NAME, size, set.end());
      }
    }
  }

  private void command(String name, int at, int end) {
    String symbol = symbol(name);
    if (symbol != null) {
      lexer.emit(Kind.SYMBOL, symbol, end);
      if (symbol.equals(Token.FRACTION)
          && text.substring(end, Math.min(end + 2, text.length())).matches("\\d\\d")) {
        lexer.emit(Kind.NUMBER, text.substring(end, end + 1), end + 1);
        lexer.emit(Kind.NUMBER, text.substring(end + 1, end + 2), end + 2);
      }
    } else if (name.matches("left|right|[bB]igg?[lr]?|(no)?limits|nonumber|notag|hline")) {
      lexer.skipTo(end, name.equals("left") ? Gap.SPACE : Gap.NONE);
    } else if (name.equals("[") && match(Pattern.compile("[A-Z][a-z]+]"), end) != null) {
      String letter = text.substring(end, text.indexOf(']', end)).toLowerCase(Locale.ROOT);
      if (!Spellings.isGreek(letter)) {
        throw page.error(
            at, page.quote(Span.of(at, end + letter.length() + 1)) + " is not supported");
      }
      lexer.scanName(letter, "", end + letter.length() + 1);
    } else if (name.matches("(display|text)style|[,;! :\\[\\]()]")) {
      lexer.skipTo(end, Gap.SPACE);
    } else if (name.equals("forall")) {
      lexer.emit(Kind.NAME, "for", end);
    } else if (name.equals("in")) {
      membership(end);
    } else if (name.matches("min|max|inf|sup|minimi[sz]e|maximi[sz]e")) {
      lexer.emit(Kind.NAME, name.replace("inf", "min").replace("sup", "max"), end);
    } else if (name.matches("cos|sin|tan|exp|[tT]r|trace|diag|Re|Im|underset|st")) {
      lexer.emit(Kind.NAME, name.equals("st") ? "s.t." : name, end);
    } else if (Spellings.isGreek(name) || name.equals("ell")) {
      lexer.scanName(name, "", end);
    } else {
      throw page.error(at, refusal(name));
    }
  }

  private static @Nullable String symbol(String command) {
    return switch (command) {
      case "succeq", "succcurlyeq" -> ">>";
      case "preceq", "preccurlyeq" -> "<<";
      case "geq", "ge", "geqslant", "geqq" -> "\\ge";
      case "leq", "le", "leqslant", "leqq" -> "\\le";
      case "gt" -> ">";
      case "lt" -> "<";
      case "neq", "ne" -> "!=";
      case "coloneqq" -> ":=";
      case "cdot", "times", "ast", "star" -> "*";
      case "div" -> "/";
      case "|", "Vert", "lVert", "rVert" -> "||";
      case "vert", "lvert", "rvert" -> "|";
      case "frac", "tfrac", "dfrac" -> Token.FRACTION;
      case "succ", "prec", "sqrt", "sum", "langle", "rangle", "otimes", "bullet" -> "\\" + command;
      default -> null;
    };
  }

  private static String refusal(String command) {
    return switch (command) {
      case "dots", "ldots", "cdots", "vdots", "ddots" -> Spellings.ELLIPSIS;

      case "%" -> "for a percentage, write /100";
      case "text", "mbox", "textrm", "textit" ->
          "this text is no part of a program; remove it, or put % before it";
      case "infty" -> Spellings.refusal('\u221e');
      case "pm", "mp" -> Spellings.refusal('\u00b1');
      case "{", "}" ->
          "sets are not supported, and neither are integer variables; write the constraints one to a line, with no brace";
      case "hat", "bar", "tilde", "dot", "vec", "overline" ->
          "accents are not supported; write a name such as xbar, or conj(x) for a conjugate";
      default ->
          command.length() == 1
              ? "left division is not supported; for A\\b, write inv(A)*b"
              : "the command "
                  + Source.quote("\\" + command)
                  + " is not supported; write it in plain text";
    };
  }
}
