package org.exactsdp.format.internal.lmi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.exactsdp.Expression;
import org.exactsdp.LimitException;
import org.exactsdp.Model;
import org.exactsdp.Program;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.InputException;
import org.exactsdp.format.Reading;
import org.exactsdp.format.internal.lexer.Page;
import org.exactsdp.format.internal.lexer.Usage;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.scope.Context;
import org.exactsdp.format.internal.scope.Scope;
import org.exactsdp.format.internal.scope.Slips;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Conditions;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.ProgramParser;
import org.exactsdp.format.internal.syntax.Statement;
import org.exactsdp.format.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** Reads a program: parses its statements, and runs them against a model. */
public final class LmiParser {
  private final Context reading;
  private final Scope scope;
  private final Evaluator evaluator;
  private final Declarations declarations;
  private final Assignments assignments;
  private Statement.@Nullable Objective objective;
  private boolean constrained;
  private int at;

  private LmiParser(Page page, Usage usage, boolean script) {
    reading = new Context(page, usage, script);
    scope = new Scope(reading);
    evaluator = new Evaluator(reading, scope);
    declarations = new Declarations(evaluator);
    assignments = new Assignments(evaluator, declarations);
  }

  /**
   * Returns the program. In a text that is no script, "h = 1/3" is an equation in a variable h, if
   * the rest can be read that way; else it defines h, which gives the same optimum.
   */
  public static Reading parse(
      Source source, Optional<Dialect> dialect, Map<String, Function<Model, Expression>> values) {
    Page page = new Page(source, false);
    Usage usage = new Usage();
    List<Statement> statements = ProgramParser.parse(page, usage);
    LmiParser first = new LmiParser(page, usage, usage.has(Trait.SCRIPT));
    try {
      return first.read(statements, values);
    } catch (InputException refusal) {
      if (first.reading.script || !first.assignments.tookAsEquation()) {
        throw refusal;
      }
      return new LmiParser(page, usage, true).read(statements, values);
    }
  }

  /** Returns the value of a constant expression in a model. */
  public static Expression constant(String name, String text, Model model) {
    return model.constant(new Source(name, text, note -> {}, false).number(text, 1));
  }

  private Reading read(
      List<Statement> statements, Map<String, Function<Model, Expression>> values) {
    values.forEach(
        (name, value) ->
            scope.bind(
                Scope.Spelling.of(name),
                new Value.Array(value.apply(reading.model)),
                Scope.Role.ASSIGNED,
                new Name(name, Node.Origin.AUTHOR, 0, 0)));
    return new Reading(program(statements), Dialect.PLAIN, reading.model.statedConstraints());
  }

  private Program program(List<Statement> statements) {
    try {
      run(statements);
      assignments.requireAllUsed();
      evaluator.relations.checkOrders();
      Program program = reading.model.program(scope.order());
      if (objective == null && !constrained && program.constraints().isEmpty()) {
        throw reading
            .page
            .source()
            .error("the program is empty; give an objective or a constraint");
      }
      new Slips(reading, scope, program).check(objective == null ? List.of() : objective.over());
      reading.giveNotes();
      return program;
    } catch (LimitException limit) {
      throw reading.page.located(at, limit);
    }
  }

  private void run(List<Statement> statements) {
    for (Statement statement : statements) {
      at = statement.from();
      reading.spend(4);
      if (statement instanceof Statement.Requirement requirement) {
        reading.model.labelled("", reading.page.line(at), () -> require(requirement.value()));
      } else if (statement instanceof Statement.Objective stated) {
        optimize(stated);
      } else if (statement instanceof Statement.Declaration declaration) {
        declarations.declare(declaration);
      } else if (statement instanceof Statement.Assignment assignment
          && isOptimize(assignment.value())) {
        require(assignment.value());
      } else if (statement instanceof Statement.Assignment assignment) {
        constrained |= assignments.run(assignment);
      } else if (statement instanceof Statement.Loop loop) {
        evaluator.forEach(loop.counter(), loop.values(), () -> run(loop.body()));
      } else if (statement instanceof Statement.Branch branch) {
        boolean taken =
            branch.alternatives().stream()
                .anyMatch(tests -> tests.stream().allMatch(evaluator.relations::holds));
        run(taken ? branch.then() : branch.otherwise());
      } else if (statement instanceof Statement.CvxBegin begin) {
        if (constrained || objective != null) {
          throw reading.page.error(at, "cvx_begin starts a second program; keep one in a file");
        }
        evaluator.relations.beginCvx(begin.semidefinite());
      }
    }
  }

  private static boolean isOptimize(Node node) {
    return node instanceof Node.Call call
        && !call.square()
        && (call.name().text().equals("optimize") || call.name().text().equals("solvesdp"));
  }

  private void require(Node node) {
    if (isOptimize(node)) {
      yalmip((Node.Call) node);
      return;
    }
    if (node instanceof Node.Call call && call.name().text().matches("with|yalmip")) {
      return;
    }
    boolean unknown = node instanceof Name name && scope.find(name.text()) == null;
    Value value = unknown ? new Value.Ignored() : evaluator.value(node);
    if (!(value instanceof Conditions conditions)) {
      throw reading.error(
          node,
          "expected an operator, >=, <= or == after "
              + reading.quote(node)
              + "; a comment starts with #");
    }
    constrained = true;
    conditions.each().forEach(Runnable::run);
  }

  /** YALMIP's optimize(constraints, objective, settings) minimises. */
  private void yalmip(Node.Call call) {
    if (objective != null || constrained || call.arguments().isEmpty()) {
      throw reading.error(
          call,
          "one call of optimize takes all the constraints and the objective; put the others in its list");
    }
    List<Node> arguments = call.arguments();
    evaluator
        .relations
        .joined(List.of(evaluator.value(arguments.get(0))), arguments)
        .each()
        .forEach(Runnable::run);
    constrained = true;
    if (arguments.size() > 1
        && !(arguments.get(1) instanceof Node.Rows rows && rows.rows().isEmpty())) {
      optimize(new Statement.Objective(false, arguments.get(1), List.of(), call.from()));
    }
  }

  private void optimize(Statement.Objective stated) {
    if (objective != null) {
      throw reading.page.error(
          stated.from(),
          "there is already an objective on line "
              + reading.page.line(objective.from())
              + "; keep one");
    }
    objective = stated;
    Expression value = evaluator.array(stated.value()).expression();
    try {
      if (stated.maximize()) {
        reading.model.maximize(value);
      } else {
        reading.model.minimize(value);
      }
    } catch (IllegalArgumentException misfit) {
      throw evaluator.located(stated.value(), misfit);
    }
  }
}
