package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.lexer.Spellings;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Tokens;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Chain;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Numeral;
import org.exactsdp.format.internal.syntax.Node.Operator;
import org.exactsdp.format.internal.text.Numerals;

/**
 * Since factors need no sign between them, a unit, the number of an equation or a second constraint
 * can parse as a product. This refuses them.
 */
final class StrayText {
  private final Page page;
  private final String text;

  /** For some names, what else each of their occurrences may be. */
  private final Map<String, List<String>> suspects = new HashMap<>();

  private boolean listStarted;

  StrayText(Page page) {
    this.page = page;
    this.text = page.source().text();
  }

  Map<String, List<String>> suspects() {
    return suspects;
  }

  /** Keeps a refusal for the case that the name never stands where only a variable could. */
  void suspect(String name, String refusal) {
    suspects.computeIfAbsent(name, unseen -> new ArrayList<>()).add(refusal);
  }

  /** Looks at a name after a number, as in 0x1F, 1f-3, 10L or 1.5 E-3. */
  void checkSuffix(Token number, Token name) {
    String letters = name.text();
    if (letters.length() > 20 || "xXbBoOfFdDeEL".indexOf(letters.charAt(0)) < 0) {
      return;
    }
    int end = Numerals.digitsEnd(text, name.to() + 1);
    boolean signed = end > name.to() + 1 && "+-".indexOf(text.charAt(name.to())) >= 0;
    if (name.spaced() && signed && name.isWord("e")) {
      suspect(
          letters,
          page.quote(Span.of(number.from(), end))
              + " is ambiguous; remove the space before an exponent, or put * before a variable");
    } else if (!name.spaced()
        && (number.text().equals("0") || letters.charAt(0) != 'x')
        && (number.text() + letters + (signed ? "-" : ""))
            .matches(
                "0([xX]\\p{XDigit}+(p\\d*)?|[bB][01]+|[oO][0-7]+)-?|\\d+L-?|.*[\\d.][fdD](-|\\d+-?)")) {
      suspect(
          letters,
          page.quote(Span.over(number, name))
              + " looks like a number of another language; write it in decimal, with e for an exponent, or put * before a variable");
    }
  }

  /** Looks at an objective or the last side of a relation, for a word or a number after it. */
  void checkEnd(Node side, boolean objective) {
    Node term = side instanceof Node.Sum ? last(side.parts()) : side;
    term = term instanceof Node.Negation ? term.parts().get(0) : term;
    if (!(term instanceof Node.Product product)
        || last(product.operators()) != Operator.UNWRITTEN) {
      return;
    }
    Node factor = last(product.parts());
    boolean spaced = factor.from() > product.parts().get(product.parts().size() - 2).to();
    Node inner = factor instanceof Node.Group && spaced ? factor.parts().get(0) : factor;
    if (inner instanceof Name name) {
      boolean word =
          spaced
              && !objective
              && !(side instanceof Node.Sum)
              && name.text().matches("\\p{L}{2,}")
              && !Spellings.isGreek(name.text());
      if (word || factor instanceof Node.Group) {
        suspect(
            name.text(),
            page.quote(name)
                + " only ever trails a constraint; put # before a comment, or * before a variable");
      }
    } else if (factor instanceof Node.Group
        && spaced
        && (inner instanceof Numeral
            || text.substring(factor.from() - 2, factor.to()).matches("  \\([\\d.]+[a-z]\\)"))) {
      throw lineNumber(factor);
    }
  }

  private static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }

  private InputException lineNumber(Span number) {
    return page.error(
        number, page.quote(number) + " may number the line or multiply it; remove it, or write *");
  }

  /** Looks at the start of a statement, for the "(2)" or "2." of a numbered list. */
  void checkStart(Tokens tokens) {
    Token first = tokens.peek();
    boolean bracketed = first.is("(") && tokens.peek(1).isNumber() && tokens.peek(2).is(")");
    if (!bracketed && !first.isNumber()) {
      return;
    }
    int length = bracketed ? 3 : 1;
    Token next = tokens.peek(length);
    boolean signed = (next.is("-") || next.is("+")) && !tokens.peek(length + 1).spaced();
    if ((bracketed && next.endsLine()) || (next.spaced() && (next.startsOperand() || signed))) {
      if (bracketed || (listStarted && first.text().equals("2."))) {
        throw lineNumber(Span.over(first, tokens.peek(length - 1)));
      }
      listStarted |= first.text().equals("1.");
    }
  }

  /** The middle of a chain may be the end of one constraint and the start of the next. */
  void checkMiddle(Node left, Node side, boolean apart) {
    String written = text.substring(side.from(), side.to());
    boolean twoParts =
        !isNumber(left) && written.matches("(?s)-?[\\d./]+ +(?!- )[-\\p{L}(\\[\\\\].*");
    boolean quad =
        apart && written.matches("(?s).*(\\\\q?quad|&).*") && !written.contains("\\begin");
    if (quad || (twoParts && (apart || written.matches("(?s)(-?[01]\\.? |\\S+  |\\S+ -).*")))) {
      throw page.error(
          side,
          page.quote(side)
              + " may end one constraint and start the next; put ; between them, or write the product with *");
    }
    if (twoParts) {
      page.note(side, page.quote(side) + " is read as a product in one chain of inequalities");
    }
  }

  /** On paper, "0 &lt;= x, y &lt;= 1" bounds both variables on both sides. */
  void checkComma(Chain before, List<Node> subjects, Chain after) {
    Node subject = subjects.get(0);
    Node bounded = before.parts().get(1);
    int direction = before.signs().get(0).direction();
    if (before.signs().size() == 1
        && direction != 0
        && (isNumber(before.parts().get(0)) || before.parts().get(0) instanceof Node.Negation)
        && isVariable(bounded)
        && isVariable(subject)
        && (subjects.size() > 1
            || (after.signs().size() == 1
                && after.signs().get(0).direction() == direction
                && !page.quote(bounded).equals(page.quote(subject))))
        && text.substring(before.to(), subject.from()).strip().equals(",")) {
      throw page.error(
          before,
          page.quote(Span.over(before, after))
              + " is ambiguous; write both bounds for each variable, or put ; between two constraints");
    }
  }

  /** Tells whether an expression is a name or an entry. */
  static boolean isVariable(Node node) {
    return node instanceof Name
        || (node instanceof Call call
            && call.name().origin().isAuthor()
            && !Words.isFunction(call.name().text()));
  }

  private static boolean isNumber(Node node) {
    return node.unsigned() instanceof Node.Product product
        ? product.parts().stream().allMatch(StrayText::isNumber)
        : node.unsigned() instanceof Numeral;
  }
}
