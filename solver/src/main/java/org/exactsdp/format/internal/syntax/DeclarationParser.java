package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Tokens;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.syntax.ExpressionParser.Spacing;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Origin;
import org.exactsdp.format.internal.text.Source;

/** Reads declarations: ours, those of CVX, YALMIP and SymPy, and membership in a set. */
final class DeclarationParser {
  private final ExpressionParser expressions;
  private final Page page;
  private final Tokens tokens;

  DeclarationParser(ExpressionParser expressions) {
    this.expressions = expressions;
    this.page = expressions.page;
    this.tokens = expressions.tokens;
  }

  /** Tells whether a declaration starts here. */
  boolean starts() {
    return (Words.isDeclaration(tokens.peek().word()) && !tokens.peek(1).is("(")) || isKeyword(0);
  }

  /** These words may also name variables, so they are keywords only before a name. */
  private boolean isKeyword(int distance) {
    String word = tokens.peek(distance).word();
    boolean listed =
        Words.ATTRIBUTES.contains(word)
            || Words.DISCRETE.contains(word)
            || Words.KINDS.contains(word);
    return listed && tokens.peek(distance + 1).isName();
  }

  Statement read() {
    int from = tokens.peek().from();
    Set<String> words = new HashSet<>();
    for (boolean keyword = false; keyword ? isKeyword(0) && !page.isScript() : starts(); ) {
      keyword |= Words.isDeclaration(tokens.peek().word());
      words.add(attribute());
    }
    tokens.accept(":");
    List<Node> variables = new ArrayList<>();
    do {
      variables.add(variable());
      while (tokens.peek().isName() && isAttribute(words, variables)) {
        words.add(attribute());
      }
    } while (tokens.peek().isName() || acceptComma());
    if (words.contains("dual")) {
      variables.forEach(variable -> expressions.dualVariables.add(variable.head()));
    }
    return new Statement.Declaration(variables, words, from);
  }

  /** In MATLAB a comma ends a command. */
  private boolean acceptComma() {
    return !page.isScript()
        && tokens.peek().is(",")
        && tokens.peek(1).isName()
        && !isKeyword(1)
        && tokens.accept(",");
  }

  /** After the "variable X(2, 2)" of CVX, every word is meant as one. */
  private boolean isAttribute(Set<String> words, List<Node> variables) {
    String word = tokens.peek().word();
    if (Words.ATTRIBUTES.contains(word)
        || Words.DISCRETE.contains(word)
        || Words.STRUCTURES.contains(word)) {
      return true;
    }
    if ((word.equals("upper") || word.equals("lower"))
        && Words.STRUCTURES.contains(word + "_" + tokens.peek(1).word())) {
      return true;
    }
    if (Words.isLink(word)
        || (words.contains("variable")
            && (page.isScript() || (variables.get(0) instanceof Call && word.length() > 3)))) {
      throw page.error(
          tokens.peek(),
          tokens.peek().describe()
              + " is no attribute that is supported; write it as constraints, and list names after 'variables'");
    }
    return false;
  }

  private String attribute() {
    Token token = tokens.next();
    if (Words.DISCRETE.contains(token.word())) {
      throw integers(token);
    }
    return token.isWord("upper") || token.isWord("lower")
        ? token.word() + "_" + tokens.next().word()
        : token.word();
  }

  private Node variable() {
    if (!tokens.peek().isName()) {
      throw tokens.unexpected("the name of a variable");
    }
    Node variable = expressions.operands.named(Spacing.SEPARATES);
    return variable instanceof Name name && tokens.accept("(")
        ? new Call(name, expressions.operands.arguments(")"), false, name.from(), tokens.end())
        : variable;
  }

  InputException integers(Span where) {
    return page.error(
        where, "integer variables are not supported; remove this to solve the relaxation");
  }

  /** Reads the set that some names belong to, such as the symmetric matrices of size 3. */
  Statement.Declaration membership(List<Node> members) {
    Token set = tokens.next();
    List<Node> sizes = sizes(set);
    Set<String> words = new HashSet<>();
    words.add(
        switch (set.text().charAt(0)) {
          case 'R' -> "real";
          case 'C' -> "complex";
          case 'S' -> "symmetric";
          case 'H' -> "hermitian";
          default -> throw integers(set);
        });
    if (set.text().endsWith("+")) {
      boolean strict = set.text().endsWith("++");
      words.add(
          set.text().matches("[SH].*")
              ? (strict ? "definite" : "semidefinite")
              : (strict ? "positive" : "nonnegative"));
    }
    List<Node> variables = new ArrayList<>();
    for (Node member : members) {
      if (!(member instanceof Name name)) {
        throw page.error(
            member, "only a name can be declared by a set; write a constraint, such as M >= 0");
      }
      variables.add(sizes.isEmpty() ? name : new Call(name, sizes, false, name.from(), set.to()));
    }
    return new Statement.Declaration(variables, words, members.get(0).from());
  }

  List<Node> sizes(Token set) {
    List<Node> sizes = new ArrayList<>();
    while (tokens.peek().is("^") && tokens.peek().to() == set.to()) {
      tokens.next();
      sizes.add(expressions.operands.argument());
    }
    return sizes;
  }

  /** Tells whether a call is Sage's var('x y') or SymPy's symbols('x y'). */
  static boolean makesSymbols(Node node) {
    return node instanceof Call call
        && List.of("var", "symbols", "Symbol").contains(call.name().text())
        && !call.parts().isEmpty()
        && call.parts().get(0) instanceof Node.Quoted;
  }

  /** Declares the targets of such a call, or the names in its string if there are none. */
  Statement symbols(List<Node> targets, Call call) {
    Set<String> words = new HashSet<>(Set.of("syms"));
    for (Node argument : call.parts().subList(1, call.parts().size())) {
      if (!(argument instanceof Node.Option option
          && option.name().matches("real|positive|negative|nonnegative|nonpositive")
          && option.value() instanceof Name value
          && value.text().equals("True"))) {
        throw page.error(
            argument,
            page.quote(argument) + " is not supported; remove it, and write it as a constraint");
      }
      words.add(option.name());
    }
    List<Node> names = new ArrayList<>();
    for (String name : ((Node.Quoted) call.parts().get(0)).text().strip().split("[ ,]+", -1)) {
      names.add(Name.of(name, Origin.AUTHOR, call));
      if (targets.size() < 2 && !name.matches("\\\\?\\p{L}[\\p{L}\\d_{}]{0,100}")) {
        throw page.error(call, Source.quote(name) + " is not a name; list the variables in full");
      }
    }
    if (targets.size() == 1 && names.size() > 1) {
      throw page.error(call, "this makes several variables; put a name for each before the =");
    }
    return new Statement.Declaration(targets.isEmpty() ? names : targets, words, call.from());
  }
}
