package org.exactsdp.format.internal.lmi;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.format.internal.lmi.Expressions.Spacing;
import org.exactsdp.format.internal.lmi.Token.Kind;
import org.exactsdp.format.internal.text.Affine;
import org.exactsdp.format.internal.text.Draft;
import org.exactsdp.format.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** Reads the statements of a program: its objective, constraints, declarations and definitions. */
public final class LmiParser {
  private static final Set<String> DISCRETE =
      Set.of("int", "integer", "integers", "binary", "bin", "intvar", "binvar");

  private final Source source;
  private final Lexer tokens;
  private final Names names;
  private final Draft draft;
  private final Arithmetic arithmetic;
  private final Expressions expressions;
  private final Map<String, Value> definitions = new HashMap<>();
  private final Map<String, Integer> unusedDefinitions = new LinkedHashMap<>();
  private Program.Sense sense = Program.Sense.MINIMIZE;
  private Affine objective = new Affine();
  private int objectiveLine;
  private boolean constrained;

  private LmiParser(Source source) {
    this.source = source;
    tokens = new Lexer(source);
    names = new Names(source);
    draft = new Draft(source);
    arithmetic = new Arithmetic(source);
    expressions = new Expressions(source, tokens, names, this::lookUp);
  }

  public static Program parse(Source source) {
    return new LmiParser(source).program();
  }

  /** Returns how many tokens make up a "subject to" that starts here, or 0. */
  static int connective(Lexer tokens) {
    return switch (tokens.peek().word()) {
      case "s.t." -> 1;
      case "subject" -> tokens.peek(1).word().equals("to") ? 2 : 0;
      case "such" -> tokens.peek(1).word().equals("that") ? 2 : 0;
      default -> 0;
    };
  }

  private Program program() {
    while (tokens.peek().kind() != Kind.END) {
      if (isSeparator()) {
        for (int i = Math.max(1, connective(tokens)); i > 0; i--) {
          tokens.next();
        }
        continue;
      }
      int line = tokens.peek().line();
      statement();
      draft.requireRoom(names.count(), line);
      if (!isSeparator() && tokens.peek().kind() != Kind.END) {
        throw tokens.unexpected("an operator or the end of the statement");
      }
    }
    unusedDefinitions.forEach(
        (name, line) -> {
          throw source.error(
              line, name + " is defined but never used; to constrain it, add " + name + " >= 0");
        });
    if (objectiveLine == 0 && !constrained) {
      throw source.error("the program is empty; give an objective or a constraint");
    }
    return names.build(draft, sense, objective);
  }

  private boolean isSeparator() {
    Token token = tokens.peek();
    return token.kind() == Kind.NEWLINE
        || token.is(";")
        || token.is(",")
        || token.is(":")
        || token.is(Token.ROW_BREAK)
        || (token.is(".") && tokens.peek(1).text().isEmpty())
        || connective(tokens) > 0;
  }

  private void statement() {
    Token first = tokens.peek();
    String word = first.word();
    boolean beforeName = tokens.peek(1).kind() == Kind.NAME;
    if (Names.MINIMIZE.contains(word) || Names.MAXIMIZE.contains(word)) {
      readObjective(tokens.next());
    } else if (Names.DECLARE.contains(word)) {
      tokens.next();
      tokens.accept(":");
      while (tokens.peek().kind() == Kind.NAME) {
        refuseDiscrete(tokens.peek());
        names.declare(tokens.next());
        tokens.accept(",");
      }
    } else if (beforeName && DISCRETE.contains(word)) {
      refuseDiscrete(first);
    } else if (!word.isEmpty() && !names.has(first.text()) && isDefinition()) {
      readDefinition(tokens.next());
    } else {
      readConstraint();
    }
  }

  private void refuseDiscrete(Token token) {
    if (DISCRETE.contains(token.word())) {
      throw source.error(
          token.line(), "integer variables are not supported; remove this to solve the relaxation");
    }
  }

  /** A plain equals sign defines a name only as a matrix; with a scalar it is an equation. */
  private boolean isDefinition() {
    return tokens.peek(1).is(":=")
        || (tokens.peek(1).is("=")
            && !definitions.containsKey(tokens.peek().text())
            && ((tokens.peek(2).opens() && !tokens.peek(2).is("("))
                || Names.MATRIX.contains(tokens.peek(2).word())));
  }

  private void readDefinition(Token name) {
    tokens.next();
    Value value = expressions.sum(Spacing.STATEMENT);
    if (names.has(name.text()) || definitions.put(name.text(), value) != null) {
      throw source.error(name.line(), name.describe() + " is already in use; choose another name");
    }
    unusedDefinitions.put(name.text(), name.line());
  }

  private @Nullable Value lookUp(String name) {
    unusedDefinitions.remove(name);
    return definitions.get(name);
  }

  private void readObjective(Token keyword) {
    if (objectiveLine != 0) {
      throw source.error(
          keyword.line(), "there is already an objective on line " + objectiveLine + "; keep one");
    }
    objectiveLine = keyword.line();
    sense =
        Names.MAXIMIZE.contains(keyword.word()) ? Program.Sense.MAXIMIZE : Program.Sense.MINIMIZE;
    tokens.accept(":");
    Value value = expressions.sum(Spacing.STATEMENT);
    if (value.isMatrix() || tokens.peek().isRelation()) {
      throw source.error(
          keyword.line(), "the objective must be one scalar expression, with no relation");
    }
    objective = value.entry(0, 0);
  }

  /** Reads a relation, or a chain such as 0 &lt;= x &lt;= 1. */
  private void readConstraint() {
    int line = tokens.peek().line();
    Value left = expressions.sum(Spacing.STATEMENT);
    if (tokens.peek().kind() == Kind.NEWLINE && tokens.peek(1).isRelation()) {
      tokens.next();
    }
    if (!tokens.peek().isRelation()) {
      throw tokens.unexpected("an operator, >=, <= or == (a comment starts with #)");
    }
    while (tokens.peek().isRelation()) {
      Token relation = tokens.next();
      if (relation.is(">") || relation.is("<") || relation.is("!=")) {
        throw source.error(
            relation.line(),
            "the strict relation " + relation.text() + " is not supported; write >= or <=");
      }
      Value right = expressions.sum(Spacing.STATEMENT);
      Value gap = relation.is("<=") ? minus(right, left, line) : minus(left, right, line);
      constrain(gap, relation.is("==") || relation.is("="), line);
      left = right;
    }
  }

  /** The scalar 0 also stands for a zero matrix. */
  private Value minus(Value left, Value right, int line) {
    if (right.isNumber() && right.number().isZero()) {
      return left;
    }
    if (left.isNumber() && left.number().isZero()) {
      return arithmetic.negate(right, line);
    }
    return arithmetic.addTo(arithmetic.copy(left, line), right, true, line);
  }

  private void constrain(Value gap, boolean equality, int line) {
    constrained = true;
    requireSymmetric(gap, line);
    Constraint.Kind kind = gap.isMatrix() ? Constraint.Kind.MATRIX : Constraint.Kind.INEQUALITY;
    Draft.Block block = equality ? null : draft.add(kind, gap.size(), line);
    for (int row = 0; row < gap.size(); row++) {
      for (int column = 0; column <= row; column++) {
        if (block == null) {
          draft.add(Constraint.Kind.EQUALITY, 1, line).set(0, 0, gap.entry(row, column));
        } else {
          block.set(row, column, gap.entry(row, column));
        }
      }
    }
  }

  private void requireSymmetric(Value matrix, int line) {
    for (int row = 0; row < matrix.size(); row++) {
      for (int column = 0; column < row; column++) {
        if (!matrix.entry(row, column).terms().equals(matrix.entry(column, row).terms())) {
          throw source.error(
              line,
              String.format(
                  Locale.ROOT,
                  "the matrix is not symmetric: entries (%1$d,%2$d) and (%2$d,%1$d) differ",
                  column + 1,
                  row + 1));
        }
      }
    }
  }
}
