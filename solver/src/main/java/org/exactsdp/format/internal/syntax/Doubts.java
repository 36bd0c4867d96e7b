package org.exactsdp.format.internal.syntax;

import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.lexer.Lexer;
import org.exactsdp.format.internal.lexer.Page;
import org.exactsdp.format.internal.lexer.Spellings;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.lexer.Usage;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.text.Numerals;

/**
 * Spellings that parse, but may not mean what their author does. Each is refused, noted, or left
 * for when it is known whether a name is a variable elsewhere.
 */
final class Doubts {
  private final Page page;
  private final String text;
  private final Usage usage;
  private boolean listStarted;

  Doubts(Page page, Usage usage) {
    this.page = page;
    this.text = page.source().text();
    this.usage = usage;
  }

  /** Looks at letters that touch a number, as in 0x1F, 1f-3 or 10L. */
  void suffix(Token number, Token name) {
    String letters = name.text();
    if (letters.length() <= 20
        && "xXbBoOfFdDeElLrRnkKMuU".indexOf(letters.charAt(0)) >= 0
        && isNumberSuffix(number.text(), letters, name.to())) {
      usage.suspect(
          letters,
          page.quote(number.from(), name.to())
              + " looks like a number of another language; write it in decimal, with e for an"
              + " exponent, or put * before a variable");
    }
  }

  private boolean isNumberSuffix(String number, String letters, int end) {
    if (number.equals("0") && letters.matches("[xX]\\p{XDigit}+(p\\d*)?|[bB][01]+|[oO][0-7]+")) {
      return true;
    }
    boolean signedDigits =
        end < text.length()
            && "+-".indexOf(text.charAt(end)) >= 0
            && Numerals.digitsEnd(text, end + 1) > end + 1;
    return letters.length() == 1
        ? (signedDigits && "fdD".contains(letters))
            || (letters.equals("L") && !number.contains("."))
        : "fdD".indexOf(letters.charAt(0)) >= 0
            && Numerals.digitsEnd(letters, 1) == letters.length();
  }

  /** Looks at a number that a space may have cut from its exponent, as in 1.5 E-3. */
  void splitExponent(Token number, Token letter) {
    int end = Numerals.digitsEnd(text, letter.to() + 1);
    if (end > letter.to() + 1 && "+-".indexOf(text.charAt(letter.to())) >= 0) {
      usage.suspect(
          letter.text(),
          page.quote(number.from(), end)
              + " is ambiguous; remove the space before an exponent, or put * before a variable");
    }
  }

  /** SymPy writes the fraction 1/2 as S(1)/2. */
  void sympyNumber(Node.Call call) {
    usage.suspect("S", page.quote(call) + " is a number in SymPy; write the fraction as 1/2");
  }

  /** Looks at Julia's fraction 7//2, which is 3 in Python. */
  void doubleSlash(Token slash) {
    if (usage.has(Usage.Trait.PYTHON)) {
      throw page.error(
          slash.from(), "// rounds down in Python; write floor(a/b), or a/b for the fraction");
    }
    int line = text.indexOf('\n', slash.to());
    String rest =
        text.substring(slash.to(), Math.min(line < 0 ? text.length() : line, slash.to() + 80));
    if (slash.spaced() && rest.matches(" \\p{L}+( \\p{L}.*| *)")) {
      throw page.error(
          slash.from(),
          "// after an expression is Julia's fraction, and no comment or postfix call; write # for a comment, or / to divide");
    }
    if (slash.spaced()) {
      page.note(
          slash.from(), "// is read as a fraction, as in Julia; for Python's, write floor(a/b)");
    }
  }

  /** MATLAB reads a^b^c from the left, and everyone else from the right. */
  void tower(Node.Power power, Token caret) {
    if (usage.has(Usage.Trait.MATLAB)) {
      throw page.error(
          power, page.quote(power) + " needs brackets, as MATLAB reads it from the left");
    }
    if (!text.startsWith("**", caret.from())) {
      page.note(power.from(), page.quote(power) + " is read as a^(b^c), where MATLAB has (a^b)^c");
    }
  }

  /**
   * Looks at an objective or the last side of a relation, for a unit or an equation's number after
   * it.
   */
  void lastSide(Node side, boolean objective) {
    Node last = side instanceof Node.Sum sum ? sum.terms().get(sum.terms().size() - 1) : side;
    last = last instanceof Node.Negation negation ? negation.operand() : last;
    if (!(last instanceof Node.Product product)) {
      return;
    }
    Node.Factor factor = product.rest().get(product.rest().size() - 1);
    Node operand = factor.operand();
    if (factor.operator() != Node.Operator.UNWRITTEN) {
      return;
    }
    boolean bracketed = text.startsWith(" (", operand.from() - 2);
    if (operand instanceof Node.Name name) {
      if (bracketed || (!objective && !(side instanceof Node.Sum))) {
        word(name, bracketed);
      }
    } else if (bracketed
        && (operand instanceof Node.Numeral
            || (text.startsWith("  (", operand.from() - 3)
                && page.quote(operand).matches("'[\\d.]+[a-z]'")))) {
      throw page.error(operand, label(operand.from() - 1, operand.to() + 1));
    }
  }

  private void word(Node.Name name, boolean bracketed) {
    if (bracketed
        || (name.text().matches("\\p{L}{2,}")
            && !Spellings.isGreek(name.text())
            && (text.charAt(name.from() - 1) == ' ' || text.charAt(name.from()) == '\\'))) {
      usage.suspect(
          name.text(),
          page.quote(name)
              + " only ever trails a constraint; put # before a comment, or * before a variable");
    }
  }

  private String label(int from, int to) {
    return page.quote(from, to) + " may number the line or multiply it; remove it, or write *";
  }

  /** Looks at the start of a statement, for the "(2)" or "2." of a numbered list. */
  void start(Lexer tokens) {
    Token first = tokens.peek();
    boolean bracketed =
        first.is("(") && tokens.peek(1).kind() == Kind.NUMBER && tokens.peek(2).is(")");
    int length = bracketed ? 3 : 1;
    Token next = tokens.peek(length);
    boolean signed = (next.is("-") || next.is("+")) && !tokens.peek(length + 1).spaced();
    if (next.spaced() && (next.startsOperand() || signed)) {
      if (bracketed || (listStarted && first.text().equals("2."))) {
        throw page.error(first.from(), label(first.from(), tokens.peek(length - 1).to()));
      }
      listStarted |= first.text().equals("1.");
    }
  }

  /** The middle of a chain may be the end of one constraint and the start of the next. */
  void middle(Node left, Node side, boolean turns) {
    String written = text.substring(side.from(), side.to());
    Node first = side instanceof Node.Sum sum ? sum.terms().get(0) : side;
    boolean afterVariable = !isNumber(left);
    String ambiguous =
        page.quote(side) + " may end one constraint and start the next; put ; between them";
    if (written.contains("\\quad")
        || written.contains("\\qquad")
        || (written.contains("&") && !written.contains("\\begin"))) {
      throw page.error(side, ambiguous);
    }
    if (afterVariable
        && written.matches("(?s)-?[\\d./]+ +[-\\p{L}(\\[\\\\].*")
        && !written.matches("(?s)\\S+ +- .*")) {
      if (turns
          || written.matches("(?s)(-?[01]\\.? |\\S+  ).*")
          || !(first instanceof Node.Product)) {
        throw page.error(side, ambiguous + ", or write the product with *");
      }
      page.note(
          side.from(), page.quote(side) + " is read as a product in one chain of inequalities");
    }
  }

  /** On paper, "0 &lt;= x, y &lt;= 1" bounds both variables on both sides. */
  static void refuseBox(Page page, Node.Chain before, Node.Chain after) {
    if (after.signs().size() == 1
        && isVariable(after.sides().get(0))
        && opensBox(before)
        && after.signs().get(0).contains(before.signs().get(0).contains("<") ? "<" : ">")
        && page.source().text().substring(before.to(), after.from()).strip().equals(",")
        && !page.quote(before.sides().get(1)).equals(page.quote(after.sides().get(0)))) {
      throw box(page, before.from(), after.to());
    }
  }

  static boolean opensBox(Node.Chain chain) {
    return chain.signs().size() == 1
        && chain.signs().get(0).matches(".*[<>].*")
        && (isNumber(chain.sides().get(0)) || chain.sides().get(0) instanceof Node.Negation)
        && isVariable(chain.sides().get(1));
  }

  static InputException box(Page page, int from, int to) {
    return page.error(
        from,
        page.quote(from, to)
            + " is ambiguous; write both bounds for each variable, or put ; between two constraints");
  }

  static boolean isVariable(Node node) {
    return node instanceof Node.Name
        || (node instanceof Node.Call call && !Words.isFunction(call.name().text()));
  }

  private static boolean isNumber(Node node) {
    if (node instanceof Node.Product product) {
      return isNumber(product.first())
          && product.rest().stream().allMatch(f -> isNumber(f.operand()));
    }
    return node instanceof Node.Negation negation
        ? isNumber(negation.operand())
        : node instanceof Node.Numeral;
  }
}
