package org.exactsdp.format.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.exactsdp.format.internal.lexer.Lexer;
import org.exactsdp.format.internal.lexer.Page;
import org.exactsdp.format.internal.lexer.Token;
import org.exactsdp.format.internal.lexer.Token.Gap;
import org.exactsdp.format.internal.lexer.Token.Kind;
import org.exactsdp.format.internal.lexer.Usage;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.syntax.ExpressionParser.Spacing;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Statement.Sign;
import org.exactsdp.format.internal.text.InputLimits;

/** Reads the statements of a program. Its keywords are such only where no variable could stand. */
public final class ProgramParser {
  private static final Set<String> BLOCK_ENDS = Set.of("end", "endfor", "endif", "od", "fi");

  /** Commands that prepare a session of another system, and say nothing of the program. */
  private static final Set<String> HOUSEKEEPING =
      Set.of(
          "clear",
          "clearvars",
          "clc",
          "close",
          "format",
          "restart",
          "tic",
          "toc",
          "cvx_end",
          "cvx_clear",
          "cvx_solver",
          "cvx_precision",
          "cvx_quiet");

  private final Page page;
  private final Usage usage;
  private final Lexer tokens;
  private final Doubts doubts;
  private final ExpressionParser expressions;
  private final DeclarationParser declarations;
  private final ConstraintParser constraints;
  private int depth;

  private ProgramParser(Page page, Usage usage) {
    this.page = page;
    this.usage = usage;
    tokens = new Lexer(page, usage);
    doubts = new Doubts(page, usage);
    expressions = new ExpressionParser(page, tokens, usage, doubts);
    declarations = new DeclarationParser(page, tokens, usage, expressions.operands());
    constraints = new ConstraintParser(page, tokens, usage, expressions, declarations);
  }

  /** Returns the statements, and records what the text shows of its names. */
  public static List<Statement> parse(Page page, Usage usage) {
    ProgramParser parser = new ProgramParser(page, usage);
    List<Statement> statements = parser.block();
    if (parser.tokens.peek().kind() != Kind.END) {
      throw page.error(
          parser.tokens.peek().from(),
          parser.tokens.peek().describe() + " closes no loop or branch; remove it");
    }
    statements.addAll(0, parser.constraints.memberships());
    return statements;
  }

  private List<Statement> block() {
    if (++depth > InputLimits.NESTING) {
      throw page.limit(
          tokens.peek().from(), "the nesting of loops and branches", InputLimits.NESTING);
    }
    List<Statement> statements = new ArrayList<>();
    while (true) {
      for (int count; (count = separator()) > 0; ) {
        while (count-- > 0) {
          tokens.next();
        }
      }
      if (endsBlock()) {
        depth--;
        return statements;
      }
      statements.addAll(statement());
      if (separator() == 0 && !endsBlock() && tokens.peek().gap() != Gap.COLUMN) {
        throw tokens.peek().is("||") || tokens.peek().isWord("or")
            ? page.error(
                tokens.peek().from(), "'or' is not convex; solve one program for each case")
            : tokens.unexpected("an operator or the end of the statement");
      }
    }
  }

  /** Returns how many tokens make up a separator of statements that starts here, or 0. */
  private int separator() {
    Token token = tokens.peek();
    if (token.kind() == Kind.END) {
      return 0;
    }
    boolean link =
        switch (token.word()) {
          case "and", "where", "with", "st" -> startsStatement(1) || tokens.peek(1).endsStatement();
          default ->
              token.endsStatement()
                  || token.is("&&")
                  || (token.is(".") && tokens.peek(1).endsLine());
        };
    return link ? 1 : Words.connective(tokens);
  }

  /** Tells whether an expression starts at some distance, and cannot go on from the word before. */
  private boolean startsStatement(int distance) {
    Token token = tokens.peek(distance);
    return token.spaced()
        && (token.startsOperand() || (token.is("-") && !tokens.peek(distance + 1).spaced()));
  }

  private boolean endsBlock() {
    String word = tokens.peek().word();
    Token next = tokens.peek(1);
    return tokens.peek().kind() == Kind.END
        || (BLOCK_ENDS.contains(word) && (next.endsStatement() || next.isName()))
        || (depth > 1 && (word.equals("else") || word.equals("elseif") || word.equals("elif")));
  }

  /** Passes over the "p* =" that gives the optimal value a name. */
  private void skipValueName() {
    int distance = 1;
    while (distance < 5
        && !tokens.peek(distance).endsStatement()
        && !tokens.peek(distance).isRelation()
        && !tokens.peek(distance).is(":=")) {
      distance++;
    }
    Token sign = tokens.peek(distance);
    if ((sign.is("=") || sign.is(":="))
        && tokens.peek().isName()
        && !Words.isSense(tokens.peek().text())
        && Words.isSense(tokens.peek(distance + 1).word())
        && !tokens.peek(distance + 2).opens()) {
      String name = tokens.peek().text();
      page.note(
          tokens.peek().from(),
          name + " is read as a name for the optimal value, and defines nothing");
      while (distance-- >= 0) {
        tokens.next();
      }
    }
  }

  private List<Statement> statement() {
    skipValueName();
    Token first = tokens.peek();
    String word = first.word();
    if (startsObjective()) {
      return objective();
    }
    if (declarations.starts(0)) {
      return List.of(declarations.read());
    }
    if (word.equals("for") && tokens.peek(1).isName()) {
      return List.of(loop(tokens.next().from()));
    }
    if (word.equals("if") && tokens.peek(1).startsOperand()) {
      return List.of(branch());
    }
    if (word.equals("cvx_begin")) {
      usage.add(Trait.MATLAB);
      return List.of(new Statement.CvxBegin(words().contains("sdp"), first.from()));
    }
    if (HOUSEKEEPING.contains(word)
        && (tokens.peek(1).isName()
            || tokens.peek(1).endsLine()
            || tokens.peek(1).is(";")
            || tokens.peek(1).is(":"))) {
      words();
      return List.of();
    }
    if (word.equals("find") && tokens.peek(1).isName()) {
      tokens.next();
      if (!reachesRelation(false)) {
        constraints.subjects(Spacing.STATEMENT);
        return List.of();
      }
    }
    refuseForeign(first);
    doubts.start(tokens);
    List<Statement> statements =
        constraints.predicate(constraints.subjects(Spacing.STATEMENT), Spacing.STATEMENT);
    while (startsQuantifier()) {
      statements = List.of(quantified(statements, first.from()));
    }
    return statements;
  }

  private List<String> words() {
    List<String> words = new ArrayList<>();
    while (tokens.peek().isName()) {
      words.add(tokens.next().word());
    }
    return words;
  }

  private void refuseForeign(Token first) {
    Token next = tokens.peek(1);
    if (first.isWord("for") && next.is("(") && next.spaced()) {
      throw page.error(
          first.from(),
          "a loop has one counter, as in for k = 1:3; for pairs, put them in the rows of a matrix E, and use E(k,1) and E(k,2)");
    }
    if (first.is(">>") || first.is(">")) {
      throw page.error(
          first.from(),
          "a statement cannot start with "
              + first.describe()
              + "; if it is a prompt, remove it from each line");
    }
    if (first.is("@")) {
      throw page.error(
          first.from(),
          "macros such as JuMP's are not supported; declare with 'symmetric X(3)', and write each constraint by itself");
    }
    if (first.isName()
        && startsStatement(1)
        && next.isName()
        && Words.FOREIGN.contains(first.word())) {
      throw page.error(
          first.from(),
          first.describe()
              + " is not supported; a program has declarations, definitions, constraints, for and if");
    }
  }

  private boolean startsObjective() {
    Token first = tokens.peek();
    if (first.isWord("underset")) {
      return tokens.peek(1).is("{");
    }
    int underscore = first.isName() ? first.text().indexOf('_') : -1;
    if (underscore > 0 && Words.isSense(first.text().substring(0, underscore))) {
      return startsStatement(1) && !reachesRelation(false);
    }
    boolean call = tokens.peek(1).is("(") && !tokens.peek(1).spaced();
    return first.isName() && Words.isSense(first.text()) && !(call && reachesRelation(true));
  }

  /** Tells whether a relation comes in this statement, or right after its first bracket. */
  private boolean reachesRelation(boolean afterBracket) {
    int open = 0;
    for (int distance = 1; tokens.peek(distance).kind() != Kind.END; distance++) {
      Token token = tokens.peek(distance);
      if (open == 0
          && (token.isRelation()
              || token.endsStatement()
              || token.text().matches("s\\.t\\.|subject|such")
              || (afterBracket && distance > 1))) {
        return token.isRelation();
      }
      open += token.opens() ? 1 : token.closes() ? -1 : 0;
    }
    return false;
  }

  private List<Statement> objective() {
    int from = tokens.peek().from();
    List<Statement> statements = new ArrayList<>();
    List<Name> over = new ArrayList<>();
    boolean underset = tokens.acceptWord("underset");
    if (underset) {
      subscript(statements, over);
      tokens.expect("{");
      if (!Words.isSense(tokens.peek().text())) {
        throw tokens.unexpected("minimize or maximize");
      }
    }
    boolean maximize = tokens.next().word().startsWith("max");
    if (underset) {
      tokens.expect("}");
    } else if (tokens.accept("_")) {
      subscript(statements, over);
    }
    if (tokens.peek().is("[") && tokens.peek(1).is("{")) {
      throw page.error(
          from,
          "write the objective after 'minimize' or 'maximize' without brackets, and each constraint on a line below");
    }
    tokens.accept(":");
    Node value = expressions.sum(Spacing.STATEMENT);
    if (value instanceof Name name && (tokens.accept("=") || tokens.accept(":="))) {
      statements.add(
          new Statement.Assignment(name, expressions.sum(Spacing.STATEMENT), Sign.DEFINES, from));
    }
    if (tokens.peek().isRelation()) {
      throw page.error(
          from,
          "the objective must be one scalar expression, with no relation; put ; or a line end before a constraint");
    }
    doubts.lastSide(value, true);
    statements.add(new Statement.Objective(maximize, value, over, from));
    return statements;
  }

  /** Reads what stands under min or max: variables, their sets, or constraints. */
  private void subscript(List<Statement> statements, List<Name> over) {
    if (tokens.peek().isName()) {
      over.add(expressions.operands().name(tokens.next(), false));
      return;
    }
    tokens.expect("{");
    do {
      List<Node> subjects = constraints.subjects(Spacing.FREE);
      if (subjects.get(0) instanceof Node.Rows tuple
          && tuple.style() == Node.Style.BRACES
          && !tokens.peek().isRelation()) {
        subjects = tuple.rows().get(0);
        if (tokens.peek().kind() == Kind.SET && tokens.peek().text().equals("R")) {
          declarations.sizes(tokens.next());
        }
      }
      for (Node subject : subjects) {
        if (subject instanceof Name name) {
          over.add(name);
        } else if (subject instanceof Node.Call call) {
          over.add(call.name());
        }
      }
      if (!(tokens.peek().is("}") || tokens.peek().is(Token.DOTS))
          || !Doubts.isVariable(subjects.get(subjects.size() - 1))) {
        statements.addAll(constraints.predicate(subjects, Spacing.FREE));
      }
    } while (tokens.accept(",")
        || tokens.accept(";")
        || tokens.accept(":")
        || (tokens.peek(2).is("}") && tokens.accept(Token.DOTS)));
    tokens.expect("}");
  }

  /** Tells whether "for i = 1:3", "for all i" or ", i = 1, ..., 3" follows a constraint. */
  private boolean startsQuantifier() {
    int at = tokens.peek().is(",") ? 1 : 0;
    if (tokens.peek(at).isWord("for")) {
      // After a comma, a plain "for" starts a loop of its own.
      return at == 0
          || tokens.peek(2).word().matches("all|each")
          || page.source().text().charAt(tokens.peek(1).from()) != 'f'
          || listsValues(2);
    }
    return (at == 1 || tokens.peek().gap() == Gap.COLUMN) && listsValues(at);
  }

  private boolean listsValues(int at) {
    if (!expressions.operands().startsCounter(at)) {
      return false;
    }
    int distance = at + 2;
    while (!tokens.peek(distance).is(Token.DOTS)
        && !tokens.peek(distance).endsStatement()
        && distance < at + 8) {
      distance++;
    }
    return tokens.peek(distance).is(Token.DOTS)
        || (tokens.peek(distance).is(",") && tokens.peek(distance + 2).is(Token.DOTS));
  }

  private Statement quantified(List<Statement> body, int from) {
    tokens.accept(",");
    tokens.acceptWord("for");
    if (tokens.peek().word().matches("all|each")) {
      tokens.next();
    }
    Name counter = expressions.operands().counter();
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
    if (tokens.peek(1).isWord("from")) {
      usage.add(Trait.SCRIPT);
      counter = expressions.operands().name(tokens.next(), true);
      tokens.next();
      Node first = expressions.sum(Spacing.STATEMENT);
      if (!tokens.acceptWord("to")) {
        throw tokens.unexpected("'to'");
      }
      values =
          new Node.Range(
              List.of(first, expressions.sum(Spacing.STATEMENT)), first.from(), tokens.end());
    } else {
      counter = expressions.operands().counter();
      values = expressions.counted(Spacing.STATEMENT);
    }
    if (depth < InputLimits.NESTING && startsNextCounter()) {
      tokens.next();
      depth++;
      Statement inner = loop(from);
      depth--;
      return new Statement.Loop(counter, values, List.of(inner), from);
    }
    if (!tokens.acceptWord("do") && !tokens.peek().endsStatement()) {
      throw tokens.unexpected("a comma or a line end before the body of the loop");
    }
    List<Statement> body = block();
    close(from, "loop");
    return new Statement.Loop(counter, values, body, from);
  }

  /** Julia's "for i = 1:3, j = 1:3" differs from MATLAB's "for i = 1:3, j = 2*i;" by its colon. */
  private boolean startsNextCounter() {
    if (!tokens.peek().is(",") || !expressions.operands().startsCounter(1)) {
      return false;
    }
    int distance = 3;
    for (int open = 0;
        tokens.peek(distance).kind() != Kind.END
            && (open > 0 || !tokens.peek(distance).endsStatement());
        distance++) {
      open += tokens.peek(distance).opens() ? 1 : tokens.peek(distance).closes() ? -1 : 0;
    }
    return tokens.peek(distance).is(":");
  }

  private Statement branch() {
    int from = tokens.next().from();
    usage.add(Trait.SCRIPT);
    List<List<Node>> alternatives = new ArrayList<>();
    do {
      List<Node> tests = new ArrayList<>();
      do {
        tests.add(expressions.chain(expressions.sum(Spacing.STATEMENT), Spacing.STATEMENT));
      } while (tokens.accept("&&") || tokens.acceptWord("and"));
      alternatives.add(tests);
    } while (tokens.accept("||") || tokens.acceptWord("or"));
    if (!tokens.acceptWord("then") && !tokens.peek().endsStatement()) {
      throw tokens.unexpected("&&, || or the end of the condition");
    }
    List<Statement> then = block();
    if (tokens.peek().isWord("elseif") || tokens.peek().isWord("elif")) {
      depth++;
      Statement next = branch();
      depth--;
      return new Statement.Branch(alternatives, then, List.of(next), from);
    }
    List<Statement> otherwise = tokens.acceptWord("else") ? block() : List.of();
    close(from, "branch");
    return new Statement.Branch(alternatives, then, otherwise, from);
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
