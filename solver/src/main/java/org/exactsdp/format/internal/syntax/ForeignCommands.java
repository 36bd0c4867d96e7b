package org.exactsdp.format.internal.syntax;

import java.util.List;
import java.util.Set;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Tokens;

/** Reads the commands that set up a session of another system, and say nothing of the program. */
final class ForeignCommands {
  private static final Set<String> CLEARING = Set.of("clear", "clearvars", "restart");
  private static final Set<String> SETTINGS =
      Set.of(
          "clc close format tic toc warning cvx_clear cvx_solver cvx_precision cvx_quiet cvx_expert"
              .split(" "));
  private static final Set<String> OUTPUT = Set.of("disp", "display", "fprintf", "yalmip");
  private static final Set<String> KEYWORDS =
      Set.of(
          "while function def return break continue switch find param var let global local load"
              .split(" "));

  private final ExpressionParser expressions;
  private final Page page;
  private final Tokens tokens;

  ForeignCommands(ExpressionParser expressions) {
    this.expressions = expressions;
    this.page = expressions.page;
    this.tokens = expressions.tokens;
  }

  /** Reads such a command, if one starts here, and adds its effect if it has any. */
  boolean accept(List<Statement> statements) {
    Token first = tokens.peek();
    String word = first.word();
    if (word.isEmpty()) {
      return false;
    }
    Token next = tokens.peek(1);
    boolean command = next.isName() || (next.endsStatement() && !next.is(","));
    boolean isCall =
        next.is("(") && tokens.peek(tokens.find(2, token -> false) + 1).endsStatement();
    if (word.equals("cvx_begin") && page.dialect() == Dialect.CVX) {
      statements.add(cvxBegin());
    } else if ((CLEARING.contains(word) || SETTINGS.contains(word))
        && (command || page.isScript())
        && !next.is("=")
        && !next.is("(")) {
      while (tokens.peek().isName()) {
        tokens.next();
      }
      if (CLEARING.contains(word)) {
        statements.add(new Statement.Clear(first.from()));
      }
    } else if (isCall
        && (word.equals("with") || OUTPUT.contains(word) || SETTINGS.contains(word))) {
      tokens.skip(tokens.find(2, token -> false) + 1);
    } else if (next.isName()
        && (word.equals("import") || word.equals("using") || word.equals("from"))) {
      readImport();
    } else if (KEYWORDS.contains(word)
        && (next.isName() ? next.spaced() : next.endsLine() || next.is(";"))) {
      throw page.error(
          first,
          first.describe()
              + " is not supported; a program has declarations, definitions, constraints, for and if");
    } else {
      return false;
    }
    return true;
  }

  private Statement cvxBegin() {
    int from = tokens.next().from();
    boolean semidefinite = false;
    while (tokens.peek().isName()) {
      semidefinite |= tokens.peek().isWord("sdp");
      if (!tokens.acceptWord("sdp") && !tokens.acceptWord("quiet")) {
        throw page.error(
            from,
            "the mode %s is not supported; write cvx_begin or cvx_begin sdp"
                .formatted(tokens.peek().describe()));
      }
    }
    return new Statement.CvxBegin(semidefinite, from);
  }

  /** Notes the names that come from NumPy, whose functions are not ours. */
  private void readImport() {
    boolean names = tokens.next().isWord("from");
    boolean numpy = names && tokens.peek().text().matches("(numpy|scipy).*");
    while (!tokens.peek().endsLine() && !tokens.peek().is(";")) {
      Token token = tokens.peek();
      if (token.isRelation() || token.isNumber() || (names && token.isWord("as"))) {
        throw tokens.unexpected("the name of a module or a function");
      }
      if (numpy) {
        expressions.operands.fromNumpy.add(token.text());
      }
      tokens.next();
    }
  }
}
