package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.exactsdp.Rational;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.lexer.Lexer;
import org.exactsdp.format.internal.lexer.Page;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.lexer.Usage;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.syntax.ExpressionParser.Spacing;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Style;
import org.exactsdp.format.internal.syntax.Statement.Sign;
import org.jspecify.annotations.Nullable;

/** Reads the statements that start with an expression: constraints and assignments. */
final class ConstraintParser {
  private final Page page;
  private final Lexer tokens;
  private final Usage usage;
  private final ExpressionParser expressions;
  private final DeclarationParser declarations;
  private final Set<String> assigned = new HashSet<>();

  /** Declarations by a set come last on paper, but hold from the start. */
  private final List<Statement> memberships = new ArrayList<>();

  private Node.@Nullable Chain lastChain;

  ConstraintParser(
      Page page,
      Lexer tokens,
      Usage usage,
      ExpressionParser expressions,
      DeclarationParser declarations) {
    this.page = page;
    this.tokens = tokens;
    this.usage = usage;
    this.expressions = expressions;
    this.declarations = declarations;
  }

  List<Statement> memberships() {
    return memberships;
  }

  /** Reads an expression, or several variables with commas between them. */
  List<Node> subjects(Spacing spacing) {
    List<Node> subjects = new ArrayList<>(List.of(expressions.sum(spacing)));
    while (tokens.peek().is(",")
        && tokens.peek(1).isName()
        && Doubts.isVariable(subjects.get(subjects.size() - 1))) {
      tokens.next();
      subjects.add(expressions.sum(spacing));
    }
    return subjects;
  }

  /** Reads what is said of the subjects, as in "x, y &gt;= 0". */
  List<Statement> predicate(List<Node> subjects, Spacing spacing) {
    Node last = subjects.get(subjects.size() - 1);
    if (subjects.size() > 1 && !Doubts.isVariable(last)) {
      throw noRelation(subjects.get(0));
    }
    if (tokens.peek().kind() == Kind.NEWLINE && tokens.peek(1).isRelation()) {
      tokens.next();
    }
    Token sign = tokens.peek();
    if (sign.kind() == Kind.SET) {
      return membership(subjects);
    }
    if (tokens.accept("in") || tokens.acceptWord("in")) {
      return interval(subjects, spacing);
    }
    if (subjects.size() == 1 && (sign.is(":=") || sign.is("+=") || sign.is("-="))) {
      return List.of(explicitAssignment(last, spacing));
    }
    if (!sign.isRelation()) {
      return List.of(command(subjects));
    }
    int mentions = usage.count(page.source().text().substring(last.from(), last.to()));
    Node.Chain chain = (Node.Chain) expressions.chain(last, spacing);
    if (sign.is("=") && Doubts.isVariable(last)) {
      return List.of(assignment(subjects, chain, mentions));
    }
    if (sign.is("=")
        && last instanceof Node.Rows targets
        && targets.rows().size() == 1
        && chain.sides().get(1) instanceof Node.Call call
        && call.name().text().equals("size")) {
      return sizes(targets.rows().get(0), call);
    }
    return requirements(subjects, chain);
  }

  /** Reads MATLAB's [m, n] = size(A). */
  private List<Statement> sizes(List<Node> targets, Node.Call call) {
    usage.add(Trait.SCRIPT);
    List<Statement> each = new ArrayList<>();
    for (Node target : targets) {
      if (!(target instanceof Name) || targets.size() != 2 || call.arguments().size() != 1) {
        throw page.error(call, "write this as [m, n] = size(A)");
      }
      Node which = new Node.Numeral(Rational.of(each.size() + 1), false, call.from(), call.to());
      Node size =
          new Node.Call(
              call.name(), List.of(call.arguments().get(0), which), false, call.from(), call.to());
      each.add(new Statement.Assignment(target, size, Sign.EQUALS, target.from()));
    }
    return each;
  }

  private List<Statement> requirements(List<Node> subjects, Node.Chain chain) {
    if (lastChain != null && subjects.size() == 1) {
      Doubts.refuseBox(page, lastChain, chain);
    } else if (lastChain != null
        && Doubts.opensBox(lastChain)
        && page.source()
            .text()
            .substring(lastChain.to(), subjects.get(0).from())
            .strip()
            .equals(",")) {
      throw Doubts.box(page, lastChain.from(), chain.to());
    }
    lastChain = chain;
    List<Statement> each = new ArrayList<>();
    for (Node subject : subjects) {
      List<Node> sides = new ArrayList<>(chain.sides());
      sides.set(0, subject);
      each.add(
          new Statement.Requirement(
              new Node.Chain(sides, chain.signs(), subject.from(), chain.to()), subject.from()));
    }
    return each;
  }

  private List<Statement> membership(List<Node> subjects) {
    Node first = subjects.get(0);
    if (subjects.size() == 1 && !(first instanceof Name) && tokens.peek().text().matches("S\\++")) {
      Token cone = tokens.next();
      declarations.sizes(cone);
      Node zero = new Node.Numeral(Rational.ZERO, false, cone.from(), cone.to());
      return requirements(
          subjects,
          new Node.Chain(
              List.of(first, zero),
              List.of(cone.text().endsWith("++") ? ">" : ">>"),
              first.from(),
              cone.to()));
    }
    Statement.Declaration declaration = (Statement.Declaration) declarations.membership(subjects);
    if (declaration.variables().get(0) instanceof Node.Call call
        && call.arguments().stream().allMatch(size -> size instanceof Node.Numeral)) {
      memberships.add(declaration);
      return List.of();
    }
    return List.of(declaration);
  }

  private List<Statement> interval(List<Node> subjects, Spacing spacing) {
    Token open = tokens.peek();
    if (open.is("{")) {
      throw declarations.integers(open.from());
    }
    if (!(open.is("[")
        && expressions.sum(spacing) instanceof Node.Rows ends
        && ends.style() == Style.LIST
        && ends.rows().get(0).size() == 2)) {
      throw page.error(
          open.from(),
          "this set is not supported; write it as constraints, such as X >= 0 or 0 <= x <= 1");
    }
    List<Statement> each = new ArrayList<>();
    for (Node subject : subjects) {
      List<Node> sides = List.of(ends.rows().get(0).get(0), subject, ends.rows().get(0).get(1));
      each.add(
          new Statement.Requirement(
              new Node.Chain(sides, List.of("<=", "<="), subject.from(), ends.to()),
              subject.from()));
    }
    return each;
  }

  private Statement explicitAssignment(Node target, Spacing spacing) {
    Token sign = tokens.next();
    if (!Doubts.isVariable(target)) {
      throw page.error(
          target,
          "only a name or an entry can stand before " + sign.text() + "; write == for an equation");
    }
    Node value = expressions.sum(spacing);
    if (!sign.is(":=")) {
      usage.add(Trait.SCRIPT);
      Node change = sign.is("+=") ? value : new Node.Negation(value, value.from(), value.to());
      value = new Node.Sum(List.of(target, change), target.from(), value.to());
    }
    return new Statement.Assignment(
        target, value, sign.is(":=") ? Sign.DEFINES : Sign.UPDATES, target.from());
  }

  private Statement assignment(List<Node> targets, Node.Chain chain, int earlierMentions) {
    Node target = targets.get(0);
    Node value = chain.sides().get(1);
    if (DeclarationParser.makesSymbols(value)) {
      return declarations.symbols(targets, (Node.Call) value);
    }
    if (targets.size() > 1) {
      throw page.error(target, "assign to one name at a time, or write == for equations");
    }
    int count = chain.signs().size();
    if (count > 1) {
      value =
          new Node.Chain(
              chain.sides().subList(1, count + 1),
              chain.signs().subList(1, count),
              value.from(),
              chain.to());
    } else if (tokens.peek().is(":") && !tokens.peek(1).spaced() && !tokens.peek(1).endsLine()) {
      value = expressions.rangeFrom(value, Spacing.STATEMENT);
    }
    if (target instanceof Name name
        && !assigned.add(name.text())
        && usage.count(name.text()) > earlierMentions
        && !usage.has(Trait.SCRIPT)) {
      usage.add(Trait.SCRIPT);
      page.note(name.from(), name.text() + " is assigned anew here; for an equation, write ==");
    }
    return new Statement.Assignment(target, value, Sign.EQUALS, target.from());
  }

  /** A statement without a relation may be a call, or a list of constraints. */
  private Statement command(List<Node> subjects) {
    Node node = subjects.get(0);
    if (DeclarationParser.makesSymbols(node)) {
      return declarations.symbols(List.of(), (Node.Call) node);
    }
    if (tokens.peek().is(":") && node instanceof Name && !tokens.peek(1).endsLine()) {
      throw page.error(
          node,
          "labels are not supported; remove " + page.quote(node) + ", or put # before a comment");
    }
    if (subjects.size() > 1
        || !(node instanceof Name || node instanceof Node.Call || node instanceof Node.Rows)) {
      throw noRelation(node);
    }
    return new Statement.Requirement(node, node.from());
  }

  private InputException noRelation(Node node) {
    if (tokens.peek().is(Token.DOTS)) {
      return tokens.unexpected("a relation");
    }
    if (node instanceof Node.Numeral && page.source().text().startsWith("(", node.from() - 1)) {
      return page.error(
          node, page.quote(node.from() - 1, node.to() + 1) + " numbers a line; remove it");
    }
    if (node instanceof Node.Numeral && page.source().text().startsWith(",", node.from() - 1)) {
      return page.error(
          node,
          "expected an operator before "
              + page.quote(node)
              + ", as a comma ends a statement; write a number with a decimal point and no commas");
    }
    return page.error(
        tokens.peek().from(),
        "expected an operator, >=, <= or == after "
            + page.quote(node)
            + " but found "
            + tokens.peek().describe()
            + "; a comment starts with #, and a line goes on after an operator");
  }
}
