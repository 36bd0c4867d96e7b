package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.lexer.Lexer;
import org.exactsdp.format.internal.lexer.Page;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Usage;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.syntax.ExpressionParser.Spacing;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Origin;
import org.exactsdp.format.internal.text.Source;

/** Reads declarations: ours, those of CVX, YALMIP and SymPy, and membership in a set. */
final class DeclarationParser {
  private final Page page;
  private final Lexer tokens;
  private final Usage usage;
  private final Operands operands;

  DeclarationParser(Page page, Lexer tokens, Usage usage, Operands operands) {
    this.page = page;
    this.tokens = tokens;
    this.usage = usage;
    this.operands = operands;
  }

  /** Tells whether a declaration starts at some distance. */
  boolean starts(int distance) {
    Token first = tokens.peek(distance);
    return first.isName() && (Words.isDeclaration(first.text()) || isAttributeBeforeName(distance));
  }

  private boolean isAttributeBeforeName(int distance) {
    String word = tokens.peek(distance).word();
    return (Words.ATTRIBUTES.contains(word) || Words.DISCRETE.contains(word))
        && tokens.peek(distance + 1).isName();
  }

  Statement read() {
    int from = tokens.peek().from();
    Set<String> words = new HashSet<>();
    boolean keyword = false;
    while (starts(0) && !(keyword && Words.isDeclaration(tokens.peek().text()))) {
      refuseUnsupported(tokens.peek(), false);
      keyword |= Words.isDeclaration(tokens.peek().text());
      words.add(tokens.next().word());
    }
    tokens.accept(":");
    List<Node> variables = new ArrayList<>();
    boolean afterVariable = false;
    while (tokens.peek().isName()
        && (afterVariable || variables.isEmpty() || !isAttributeBeforeName(0))) {
      refuseUnsupported(tokens.peek(), afterVariable);
      if (afterVariable && Words.ATTRIBUTES.contains(tokens.peek().word())) {
        words.add(tokens.next().word());
      } else {
        variables.add(variable());
      }
      afterVariable =
          !(tokens.peek().is(",") && tokens.peek(1).isName() && !isAttributeBeforeName(1));
      if (!afterVariable) {
        tokens.next();
      }
    }
    if (words.contains("hermitian") || words.contains("complex")) {
      usage.add(Trait.COMPLEX);
    }
    if (words.size() > 1 || !keyword) {
      usage.add(Trait.SCRIPT);
    }
    return new Statement.Declaration(variables, words, from);
  }

  private Node variable() {
    Node variable = operands.named(Spacing.SEPARATES);
    return variable instanceof Name name && tokens.accept("(")
        ? new Node.Call(name, operands.arguments(")"), false, name.from(), tokens.end())
        : variable;
  }

  private void refuseUnsupported(Token token, boolean afterVariable) {
    if (Words.DISCRETE.contains(token.word())) {
      throw integers(token.from());
    }
    if (afterVariable && Words.OTHER_STRUCTURES.contains(token.word())) {
      throw page.error(
          token.from(),
          "the structure "
              + token.describe()
              + " is not supported; remove it, and write its equations");
    }
    if (afterVariable && Words.isLink(token.text())) {
      throw page.error(
          token.from(),
          token.describe() + " is no part of a declaration; list only the names, with commas");
    }
  }

  InputException integers(int at) {
    return page.error(
        at, "integer variables are not supported; remove this to solve the relaxation");
  }

  /** Reads the set that some names belong to, such as the symmetric matrices of size 3. */
  Statement membership(List<Node> members) {
    Token set = tokens.next();
    List<Node> sizes = sizes(set);
    boolean mirrored = set.text().matches("[SH].*");
    Set<String> words = new HashSet<>();
    words.add(
        switch (set.text().charAt(0)) {
          case 'R' -> "real";
          case 'C' -> "complex";
          case 'S' -> "symmetric";
          case 'H' -> "hermitian";
          default -> throw integers(set.from());
        });
    if (set.text().matches("[CH].*")) {
      usage.add(Trait.COMPLEX);
    }
    if (set.text().endsWith("+")) {
      boolean strict = set.text().endsWith("++");
      words.add(
          mirrored
              ? (strict ? "definite" : "semidefinite")
              : (strict ? "positive" : "nonnegative"));
    }
    List<Node> variables = new ArrayList<>();
    for (Node member : members) {
      if (member instanceof Name name && !sizes.isEmpty()) {
        variables.add(new Node.Call(name, sizes, false, name.from(), set.to()));
      } else if (member instanceof Name) {
        variables.add(member);
      } else {
        throw page.error(
            member, "only a name can be declared by a set; write a constraint, such as M >= 0");
      }
    }
    return new Statement.Declaration(variables, words, members.get(0).from());
  }

  List<Node> sizes(Token set) {
    List<Node> sizes = new ArrayList<>();
    while (tokens.peek().is("^") && tokens.peek().to() == set.to()) {
      tokens.next();
      sizes.add(operands.argument());
    }
    return sizes;
  }

  /** Tells whether a call is Sage's var('x y') or SymPy's symbols('x y'). */
  static boolean makesSymbols(Node node) {
    return node instanceof Node.Call call
        && call.name().text().matches("var|symbols|Symbol")
        && !call.arguments().isEmpty()
        && call.arguments().get(0) instanceof Node.Quoted;
  }

  /** Declares the targets of such a call, or the names in its string if there are none. */
  Statement symbols(List<Node> targets, Node.Call call) {
    usage.add(Trait.PYTHON);
    Set<String> words = new HashSet<>(Set.of("syms"));
    for (Node argument : call.arguments().subList(1, call.arguments().size())) {
      if (!(argument instanceof Node.Option option
          && option.name().matches("real|positive|negative|nonnegative|nonpositive")
          && page.quote(option.value()).equals("'True'"))) {
        throw page.error(
            argument,
            page.quote(argument) + " is not supported; remove it, and write it as a constraint");
      }
      words.add(option.name());
    }
    List<Node> variables = new ArrayList<>(targets);
    if (targets.isEmpty()) {
      for (String name :
          ((Node.Quoted) call.arguments().get(0)).text().strip().split("[ ,]+", -1)) {
        if (!name.matches("\\p{L}[\\p{L}\\d_]{0,100}")) {
          throw page.error(call, Source.quote(name) + " is not a name; list the variables in full");
        }
        variables.add(new Name(name, Origin.AUTHOR, call.from(), call.to()));
      }
    }
    return new Statement.Declaration(variables, words, call.from());
  }
}
