package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.internal.dialect.DialectMarks;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Token.Gap;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.lexer.Tokens;
import org.exactsdp.format.internal.syntax.ExpressionParser.Spacing;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Chain;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Sign;
import org.exactsdp.format.internal.text.InputLimits;

/** Reads the statements of a program. Its keywords are such only where no variable could stand. */
public final class ProgramParser {
  private static final Set<String> BLOCK_ENDS = Set.of("end", "endfor", "endif", "od", "fi");
  private static final Set<String> BRANCHES = Set.of("else", "elseif", "elif");

  /**
   * A text as a tree.
   *
   * @param suspects for some names, a refusal for each occurrence that may be no variable
   */
  public record Tree(List<Statement> statements, Map<String, List<String>> suspects) {}

  private final Page page;
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final DeclarationParser declarations;
  private final ConstraintParser constraints;
  private final ObjectiveParser objectives;
  private final ForeignCommands commands;
  private int depth;
  private boolean ended;

  private ProgramParser(Page page) {
    this.page = page;
    expressions = new ExpressionParser(page);
    tokens = expressions.tokens;
    declarations = new DeclarationParser(expressions);
    constraints = new ConstraintParser(expressions, declarations);
    objectives = new ObjectiveParser(expressions, constraints);
    commands = new ForeignCommands(expressions);
  }

  /** Reads a program; of a script, the part up to cvx_end or optimize. */
  public static Tree program(Page page) {
    ProgramParser parser = new ProgramParser(page);
    List<Statement> statements = parser.block();
    if (!parser.ended && parser.tokens.peek().kind() != Kind.END) {
      throw page.error(
          parser.tokens.peek(),
          parser.tokens.peek().describe() + " closes no loop or branch; remove it");
    }
    statements.addAll(0, parser.constraints.memberships);
    return new Tree(statements, parser.expressions.stray.suspects());
  }

  /** Reads a text that is one expression or one chain of relations. */
  public static Node expression(Page page) {
    ExpressionParser parser = new ExpressionParser(page);
    Node node = parser.chain(parser.sum(Spacing.FREE), Spacing.FREE);
    if (parser.tokens.peek().kind() != Kind.END) {
      throw parser.tokens.unexpected("an operator");
    }
    return node;
  }

  /** Reads a text that is a list of relations, such as "x, y &gt;= 0; x + y = 1". */
  public static List<Chain> relations(Page page) {
    ProgramParser parser = new ProgramParser(page);
    Tokens tokens = parser.tokens;
    List<Chain> chains = new ArrayList<>();
    do {
      List<Node> subjects = parser.constraints.subjects(Spacing.FREE);
      for (Statement statement : parser.constraints.relation(subjects, Spacing.FREE)) {
        chains.add((Chain) ((Statement.Requirement) statement).value());
      }
    } while (tokens.accept(",")
        || tokens.accept(";")
        || tokens.accept("&&")
        || tokens.acceptWord("and"));
    if (tokens.peek().kind() != Kind.END) {
      throw tokens.unexpected("an operator");
    }
    return chains;
  }

  private List<Statement> block() {
    deepen();
    List<Statement> statements = new ArrayList<>();
    while (!ended) {
      while (separator() > 0) {
        tokens.skip(separator());
      }
      if (page.dialect() == Dialect.CVX && tokens.acceptWord("cvx_end")) {
        endScript("cvx_end");
      } else if (endsBlock()) {
        break;
      } else {
        statement(statements);
      }
      if (!ended && separator() == 0 && !endsBlock() && tokens.peek().gap() != Gap.COLUMN) {
        throw tokens.peek().is("||") || tokens.peek().is("|") || tokens.peek().isWord("or")
            ? page.error(tokens.peek(), "'or' is not convex; solve one program for each case")
            : tokens.unexpected("an operator or the end of the statement");
      }
    }
    depth--;
    return statements;
  }

  private void deepen() {
    if (++depth > InputLimits.NESTING) {
      throw page.limit(
          tokens.peek().from(), "the nesting of loops and branches", InputLimits.NESTING);
    }
  }

  private void endScript(String last) {
    if (depth > 1) {
      throw page.error(
          tokens.previous(),
          last
              + " stands in a loop or a branch; keep one program in a file, and vary its data with --sweep");
    }
    DialectMarks.leaveRest(page, tokens.end(), last);
    ended = true;
  }

  /** Returns how many tokens make up a separator of statements that starts here, or 0. */
  private int separator() {
    Token token = tokens.peek();
    boolean separates =
        switch (token.word()) {
          case "and", "where", "with", "st" -> startsStatement(1) || tokens.peek(1).endsStatement();
          default ->
              token.endsStatement()
                  || (token.is("&&") && !page.isScript())
                  || (token.is(".") && tokens.peek(1).endsLine());
        };
    return token.kind() == Kind.END ? 0 : separates ? 1 : tokens.subjectTo();
  }

  /** Tells whether an expression starts at some distance, and cannot go on from the word before. */
  private boolean startsStatement(int distance) {
    Token token = tokens.peek(distance);
    return token.spaced()
        && (token.startsOperand() || (token.is("-") && !tokens.peek(distance + 1).spaced()));
  }

  private boolean endsBlock() {
    String word = tokens.peek().word();
    return tokens.peek().kind() == Kind.END
        || (BLOCK_ENDS.contains(word)
            && (tokens.peek(1).endsStatement() || tokens.peek(1).isName()))
        || (depth > 1 && BRANCHES.contains(word));
  }

  private void statement(List<Statement> statements) {
    Token first = tokens.peek();
    if (commands.accept(statements)) {
      return;
    }
    if (objectives.starts()) {
      statements.addAll(objectives.read());
    } else if (declarations.starts()) {
      statements.add(declarations.read());
    } else if (first.isWord("for")
        && (tokens.peek(1).isName() || (tokens.peek(1).is("(") && tokens.peek(1).spaced()))) {
      statements.add(loop(tokens.next().from()));
    } else if (first.isWord("if")
        && (tokens.peek(1).startsOperand()
            || tokens.peek(1).is("~")
            || tokens.peek(1).is("!")
            || startsStatement(1))) {
      statements.add(branch());
    } else if (first.is("@")) {
      throw page.error(
          first,
          "macros such as JuMP's are not supported; declare with 'symmetric X(3)', and write each constraint by itself");
    } else {
      statements.addAll(simpleStatement());
    }
  }

  /** Reads a constraint or an assignment, with its label and its "for". */
  private List<Statement> simpleStatement() {
    int from = tokens.peek().from();
    expressions.stray.checkStart(tokens);
    List<Node> subjects = constraints.subjects(Spacing.STATEMENT);
    Name label = null;
    if (subjects.size() == 1 && subjects.get(0) instanceof Name name && tokens.accept(":")) {
      label = name;
      subjects = constraints.subjects(Spacing.STATEMENT);
    }
    List<Statement> statements = constraints.predicate(subjects, Spacing.STATEMENT);
    if (label == null
        && tokens.peek().is(":")
        && expressions.dualVariables.contains(tokens.peek(1).text())) {
      tokens.next();
      label = expressions.operands.named(Spacing.STATEMENT) instanceof Name name ? name : null;
    }
    if (label != null) {
      statements = labelled(statements, label);
    }
    if (statements.size() == 1
        && optimization(statements.get(0)) instanceof Statement.Optimize optimize) {
      endScript(optimize.call().name().text());
      return List.of(optimize);
    }
    return startsQuantifier() ? List.of(quantified(statements, from)) : statements;
  }

  private List<Statement> labelled(List<Statement> statements, Name label) {
    List<Statement> labelled = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Requirement requirement) {
        labelled.add(new Statement.Requirement(requirement.value(), label, statement.from()));
      } else if (statement instanceof Statement.Assignment equation
          && equation.mode() == Statement.Mode.EQUALS
          && !page.isScript()) {
        Node chain =
            new Chain(
                List.of(equation.target(), equation.value()),
                List.of(Sign.EQUAL),
                equation.from(),
                equation.value().to());
        labelled.add(new Statement.Requirement(chain, label, statement.from()));
      }
    }
    if (labelled.isEmpty()
        || (page.isScript() && !expressions.dualVariables.contains(label.text()))) {
      throw page.error(
          label,
          page.quote(label)
              + (page.isScript()
                  ? " is no dual variable; declare it, or remove it"
                  : " labels no constraint; remove it, or put # before a comment"));
    }
    return labelled;
  }

  /** Returns a call of YALMIP's optimize as a statement of its own, and any other as it is. */
  private Statement optimization(Statement statement) {
    Node value =
        statement instanceof Statement.Requirement requirement
            ? requirement.value()
            : statement instanceof Statement.Assignment assignment ? assignment.value() : null;
    return page.dialect() == Dialect.YALMIP
            && value instanceof Call call
            && call.name().text().matches("optimize|solvesdp|solvesos")
        ? new Statement.Optimize(call, statement.from())
        : statement;
  }

  /** Tells whether "for i = 1:3", "for all i" or ", i = 1, ..., 3" follows a constraint. */
  private boolean startsQuantifier() {
    int at = tokens.peek().is(",") ? 1 : 0;
    if (page.isScript()) {
      return false;
    }
    if (tokens.peek(at).isWord("for")) {
      // After a comma, the plain word starts a loop of its own.
      Token word = tokens.peek(at);
      return at == 0
          || word.to() - word.from() != 3
          || tokens.peek(2).word().matches("all|each")
          || listsValues(2);
    }
    return (at == 1 || tokens.peek().gap() == Gap.COLUMN) && listsValues(at);
  }

  private boolean listsValues(int at) {
    if (!expressions.operands.startsCounter(at)) {
      return false;
    }
    int end = tokens.find(at + 2, token -> token.is(Token.DOTS) || token.endsStatement());
    return tokens.peek(end).is(Token.DOTS)
        || (tokens.peek(end).is(",") && tokens.peek(end + 2).is(Token.DOTS));
  }

  private Statement quantified(List<Statement> body, int from) {
    tokens.accept(",");
    tokens.acceptWord("for");
    tokens.skip(tokens.peek().word().matches("all|each") ? 1 : 0);
    Name counter = expressions.operands.counter();
    Node values = expressions.counted(Spacing.STATEMENT);
    if (startsQuantifier() || startsNextCounter()) {
      throw page.error(
          from, "only one 'for' may follow a constraint; write nested loops before it");
    }
    return new Statement.Loop(counter, values, body, from);
  }

  private Statement loop(int from) {
    Name counter;
    Node values;
    if (tokens.peek().is("(")) {
      throw page.error(
          from,
          "a loop has one counter, as in for k = 1:3; for pairs, put them in the rows of a matrix E, and use E(k,1) and E(k,2)");
    } else if (tokens.peek(1).isWord("from")) {
      counter = expressions.operands.name(tokens.next());
      tokens.next();
      Node first = expressions.sum(Spacing.STATEMENT);
      if (!tokens.acceptWord("to")) {
        throw tokens.unexpected("'to'");
      }
      values =
          new Node.Range(
              List.of(first, expressions.sum(Spacing.STATEMENT)), first.from(), tokens.end());
    } else {
      counter = expressions.operands.counter();
      values = expressions.counted(Spacing.STATEMENT);
    }
    if (startsNextCounter()
        && !page.takesTheirs(Difference.SECOND_COUNTER, Span.of(from, tokens.peek(2).to()))) {
      tokens.next();
      deepen();
      Statement inner = loop(from);
      depth--;
      return new Statement.Loop(counter, values, List.of(inner), from);
    }
    if (!tokens.acceptWord("do")
        && (!tokens.peek().endsStatement()
            || (tokens.peek().is(":") && !tokens.peek(1).endsLine()))) {
      throw tokens.unexpected("a comma or a line end before the body of the loop");
    }
    List<Statement> body = block();
    close(from, "loop");
    return new Statement.Loop(counter, values, body, from);
  }

  /** Julia's "for i = 1:3, j = 1:3" differs from "for i = 1:3, j = 2*i;" by its colon. */
  private boolean startsNextCounter() {
    return tokens.peek().is(",")
        && expressions.operands.startsCounter(1)
        && (!tokens.peek(2).is("=") || tokens.peek(tokens.find(3, Token::endsStatement)).is(":"));
  }

  private Statement branch() {
    int from = tokens.next().from();
    Node condition = expressions.condition(Spacing.STATEMENT);
    if (!tokens.acceptWord("then") && !tokens.peek().endsStatement()) {
      throw tokens.unexpected("&&, || or the end of the condition");
    }
    List<Statement> then = block();
    if (tokens.peek().isWord("elseif") || tokens.peek().isWord("elif")) {
      deepen();
      Statement next = branch();
      depth--;
      return new Statement.Branch(condition, then, List.of(next), from);
    }
    List<Statement> otherwise = tokens.acceptWord("else") ? block() : List.of();
    close(from, "branch");
    return new Statement.Branch(condition, then, otherwise, from);
  }

  private void close(int from, String what) {
    if (!BLOCK_ENDS.contains(tokens.next().word())) {
      throw page.error(from, "this " + what + " is never closed; put 'end' after its body");
    }
    if (tokens.peek().word().matches("do|for|if") && tokens.peek(1).endsStatement()) {
      tokens.next();
    }
  }
}
