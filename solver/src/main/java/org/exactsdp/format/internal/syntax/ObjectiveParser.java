package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Token.Gap;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.lexer.Tokens;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.syntax.ExpressionParser.Spacing;
import org.exactsdp.format.internal.syntax.Node.Rows;
import org.exactsdp.format.internal.syntax.Node.Style;

/** Reads an objective, with what a typeset page puts under its min or max. */
final class ObjectiveParser {
  private final ExpressionParser expressions;
  private final ConstraintParser constraints;
  private final Page page;
  private final Tokens tokens;

  ObjectiveParser(ExpressionParser expressions, ConstraintParser constraints) {
    this.expressions = expressions;
    this.constraints = constraints;
    this.page = expressions.page;
    this.tokens = expressions.tokens;
  }

  /** Tells whether an objective starts here, and not a constraint such as max(x, y) &lt;= 1. */
  boolean starts() {
    String word = tokens.peek().word();
    int underscore = word.indexOf('_');
    if (underscore > 0 && Words.isSense(word.substring(0, underscore))) {
      Token end =
          tokens.peek(
              tokens.find(
                  1,
                  token ->
                      token.isRelation()
                          || token.is(":=")
                          || token.endsStatement()
                          || token.text().matches("s\\.t\\.|subject|such")));
      return tokens.peek(1).spaced() && !end.isRelation() && !end.is(":=") && !page.isScript();
    }
    if (!Words.isSense(word)) {
      return word.equals("underset") && tokens.peek(1).is("{");
    }
    if (word.length() > 3 || !tokens.peek(1).is("(") || tokens.peek(1).spaced()) {
      return !tokens.peek(1).is("=");
    }
    return !tokens
        .peek(
            tokens.find(
                1,
                token ->
                    token.isRelation()
                        || token.endsStatement()
                        || token.text().matches("s\\.t\\.|subject|such")
                        || token.gap() == Gap.COLUMN))
        .isRelation();
  }

  List<Statement> read() {
    Token first = tokens.peek();
    List<Statement> statements = new ArrayList<>();
    boolean underset = tokens.acceptWord("underset");
    if (underset) {
      subscript(statements);
      tokens.expect("{");
      if (!Words.isSense(tokens.peek().text())) {
        throw tokens.unexpected("minimize or maximize");
      }
    }
    boolean maximize = tokens.next().word().startsWith("max");
    if (underset) {
      tokens.expect("}");
    } else if (tokens.accept("_")) {
      subscript(statements);
    }
    tokens.accept(":");
    Node value = expressions.sum(Spacing.STATEMENT);
    if (tokens.peek().isRelation()) {
      throw page.error(
          first,
          "the objective must be one scalar expression, with no relation; put ; or a line end before a constraint");
    }
    expressions.stray.checkEnd(value, true);
    statements.add(new Statement.Objective(maximize, value, first.from()));
    return statements;
  }

  /** Reads what stands under min or max: variables, their sets, or constraints. */
  private void subscript(List<Statement> statements) {
    if (tokens.peek().isName()) {
      tokens.next();
      return;
    }
    tokens.expect("{");
    do {
      List<Node> subjects = constraints.subjects(Spacing.FREE);
      if (subjects.get(0) instanceof Rows tuple
          && tuple.style() == Style.TUPLE
          && !tokens.peek().isRelation()) {
        subjects = tuple.parts();
        if (tokens.peek().kind() == Kind.SET && tokens.peek().text().equals("R")) {
          tokens.skip(tokens.peek(1).is("^") ? 3 : 1);
        }
      }
      if (!(tokens.peek().is("}") || tokens.peek().is(Token.DOTS))
          || !StrayText.isVariable(subjects.get(subjects.size() - 1))) {
        statements.addAll(constraints.predicate(subjects, Spacing.FREE));
      }
    } while (tokens.accept(",")
        || tokens.accept(";")
        || tokens.accept(":")
        || (tokens.peek(2).is("}") && tokens.accept(Token.DOTS)));
    tokens.expect("}");
  }
}
