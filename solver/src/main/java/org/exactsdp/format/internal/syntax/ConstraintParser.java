package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.lexer.Tokens;
import org.exactsdp.format.internal.syntax.ExpressionParser.Spacing;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Chain;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Numeral;
import org.exactsdp.format.internal.syntax.Node.Order;
import org.exactsdp.format.internal.syntax.Node.Rows;
import org.exactsdp.format.internal.syntax.Node.Sign;
import org.exactsdp.format.internal.syntax.Node.Style;
import org.jspecify.annotations.Nullable;

/** Reads the statements that start with an expression: constraints and assignments. */
final class ConstraintParser {
  private final ExpressionParser expressions;
  private final DeclarationParser declarations;
  private final Page page;
  private final Tokens tokens;

  /** Declarations by a set come last on paper, but hold from the start. */
  final List<Statement> memberships = new ArrayList<>();

  private @Nullable Chain lastChain;

  ConstraintParser(ExpressionParser expressions, DeclarationParser declarations) {
    this.expressions = expressions;
    this.declarations = declarations;
    this.page = expressions.page;
    this.tokens = expressions.tokens;
  }

  /** Reads an expression, or several variables with commas between them. */
  List<Node> subjects(Spacing spacing) {
    List<Node> subjects = new ArrayList<>(List.of(expressions.sum(spacing)));
    while (!page.isScript()
        && tokens.peek().is(",")
        && tokens.peek(1).isName()
        && StrayText.isVariable(subjects.get(subjects.size() - 1))) {
      tokens.next();
      subjects.add(expressions.sum(spacing));
    }
    return subjects;
  }

  /** Reads what is said of the subjects, as in "x, y &gt;= 0". */
  List<Statement> predicate(List<Node> subjects, Spacing spacing) {
    Node last = subjects.get(subjects.size() - 1);
    if (!page.isScript()
        && tokens.peek().kind() == Kind.NEWLINE
        && tokens.peek(1).isRelation()
        && !last.head().equals("sos")) {
      tokens.next();
    }
    Token sign = tokens.peek();
    if (sign.kind() == Kind.SET) {
      return membership(subjects);
    }

    boolean assignable = StrayText.isVariable(last) || (page.isScript() && last instanceof Call);
    boolean outputs =
        last instanceof Rows
            && tokens.peek(1).text().matches("size|polynomial|optimize|solvesdp|solvesos");
    if (sign.is(":=")
        || sign.is("+=")
        || sign.is("-=")
        || (sign.is("=") && (assignable || outputs))) {
      if (!assignable && !outputs) {
        throw page.error(
            last,
            "only a name or an entry can stand before %s; write == for an equation"
                .formatted(sign.text()));
      }
      return List.of(assignment(subjects, tokens.next(), spacing));
    }
    if (sign.is("=")) {
      page.permit(Difference.EQUALS_AS_EQUATION, Span.over(last, sign));
    }
    if (sign.isRelation() || sign.is("in") || sign.isWord("in")) {
      return relation(subjects, spacing);
    }
    if (DeclarationParser.makesSymbols(last)) {
      return List.of(declarations.symbols(List.of(), (Call) last));
    }
    if (subjects.size() > 1
        || !(last instanceof Name
            || last instanceof Call
            || last instanceof Rows
            || last instanceof Node.Group)) {
      throw noRelation(subjects.get(0));
    }
    return List.of(new Statement.Requirement(last, null, last.from()));
  }

  /** Reads a predicate that must be a relation or an interval, and returns its requirements. */
  List<Statement> relation(List<Node> subjects, Spacing spacing) {
    if (tokens.accept("in") || tokens.acceptWord("in")) {
      return interval(subjects, spacing);
    }
    Node last = subjects.get(subjects.size() - 1);
    if (subjects.size() > 1 && !StrayText.isVariable(last)) {
      throw noRelation(subjects.get(0));
    }
    if (!(expressions.chain(last, spacing) instanceof Chain chain)) {
      throw tokens.unexpected(">=, <= or ==");
    }
    if (lastChain != null && !page.isScript()) {
      expressions.stray.checkComma(lastChain, subjects, chain);
    }
    lastChain = chain;
    List<Statement> each = new ArrayList<>();
    for (Node subject : subjects) {
      List<Node> sides = new ArrayList<>(chain.parts());
      sides.set(0, subject);
      each.add(requirement(sides, chain.signs(), subject));
    }
    return each;
  }

  private Statement requirement(List<Node> sides, List<Sign> signs, Node subject) {
    return new Statement.Requirement(
        new Chain(sides, signs, subject.from(), tokens.end()), null, subject.from());
  }

  private List<Statement> membership(List<Node> subjects) {
    Node first = subjects.get(0);
    Token set = tokens.peek();
    if (subjects.size() == 1 && !(first instanceof Name) && set.text().matches("S\\++")) {
      declarations.sizes(tokens.next());
      Sign sign = new Sign(1, set.text().endsWith("++"), Order.SEMIDEFINITE);
      return List.of(requirement(List.of(first, Numeral.of(0, set)), List.of(sign), first));
    }
    Statement.Declaration declaration = declarations.membership(subjects);
    if (declaration.variables().get(0) instanceof Call call
        && call.parts().stream().allMatch(size -> size instanceof Numeral)) {
      memberships.add(declaration);
      return List.of();
    }
    return List.of(declaration);
  }

  private List<Statement> interval(List<Node> subjects, Spacing spacing) {
    Token open = tokens.peek();
    if (open.is("{")) {
      throw declarations.integers(open);
    }
    if (!(open.is("[")
        && expressions.sum(spacing) instanceof Rows ends
        && ends.style() == Style.LIST
        && ends.parts().size() == 2)) {
      throw page.error(
          open,
          "this set is not supported; write it as constraints, such as X >= 0 or 0 <= x <= 1");
    }
    List<Sign> signs = List.of(Sign.of("<="), Sign.of("<="));
    return subjects.stream()
        .map(
            subject ->
                requirement(
                    List.of(ends.parts().get(0), subject, ends.parts().get(1)), signs, subject))
        .toList();
  }

  private Statement assignment(List<Node> targets, Token sign, Spacing spacing) {
    Node target = targets.get(0);
    Node value = expressions.any(spacing);
    if (sign.is("=") && DeclarationParser.makesSymbols(value)) {
      return declarations.symbols(targets, (Call) value);
    }
    if (targets.size() > 1) {
      throw page.error(target, "assign to one name at a time, or write == for equations");
    }
    if (sign.is("=")) {
      expressions.stray.checkEnd(value, false);
      return new Statement.Assignment(target, value, Statement.Mode.EQUALS, target.from());
    }
    if (sign.is(":=")) {
      return new Statement.Assignment(target, value, Statement.Mode.DEFINES, target.from());
    }
    Node change = sign.is("+=") ? value : Node.Negation.of(value, value.from());
    Node sum = new Node.Sum(List.of(target, change), target.from(), value.to());
    return new Statement.Assignment(target, sum, Statement.Mode.UPDATES, target.from());
  }

  private InputException noRelation(Node node) {
    if (tokens.peek().is(Token.DOTS)) {
      return tokens.unexpected("a relation");
    }
    if (node instanceof Numeral && page.source().text().startsWith(",", node.from() - 1)) {
      return page.error(
          node,
          "expected an operator before %s, as a comma ends a statement; write a number with a decimal point and no commas"
              .formatted(page.quote(node)));
    }
    return page.error(
        tokens.peek(),
        "expected an operator, >=, <= or == after %s but found %s; a comment starts with #, and a line goes on after an operator"
            .formatted(page.quote(node), tokens.peek().describe()));
  }
}
