package org.exactsdp.format.internal.lmi;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.exactsdp.Expression;
import org.exactsdp.LimitException;
import org.exactsdp.Model;
import org.exactsdp.Program;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.Reading;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.scope.Binding;
import org.exactsdp.format.internal.scope.Binding.Role;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Constraints;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.ProgramParser;
import org.exactsdp.format.internal.syntax.Statement;
import org.exactsdp.format.internal.syntax.Survey;
import org.exactsdp.format.internal.syntax.YalmipIndeterminates;
import org.exactsdp.internal.run.Run;

/** Runs the statements of a program against a model. */
final class Interpreter {
  private final Page page;
  private final ProgramParser.Tree tree;
  private final Evaluator evaluator;
  private final Model model;
  private final GivenValues given;
  private final Declarations declarations;
  private final Assignments assignments;
  private int objectiveAt = -1;
  private boolean constrained;
  private boolean inCvx;
  private int at;

  Interpreter(
      Page page,
      ProgramParser.Tree tree,
      Map<String, Function<Model, Expression>> values,
      Run run) {
    this.page = page;
    this.tree = tree;
    WorkMeter meter = new WorkMeter(page.source().text().length(), run);
    model = new Model(meter, run.options());
    evaluator =
        new Evaluator(
            page, new Survey(page, tree.statements(), values.keySet()), meter, model, false);
    given = new GivenValues(evaluator, values);
    declarations =
        new Declarations(
            evaluator,
            given,
            page.dialect() == Dialect.YALMIP
                ? YalmipIndeterminates.of(tree.statements())
                : Set.of());
    assignments = new Assignments(evaluator, declarations, given);
  }

  Reading read() {
    try {
      run(tree.statements());
      evaluator.names.checkTails();
      refuseStrayWords();
      assignments.requireAllUsed();
      given.requireAllUsed();
      Comparator<String> order = evaluator.scope.order();
      Program program = model.program(order);
      if (objectiveAt < 0 && !constrained && program.constraints().isEmpty()) {
        throw page.source().error("the program is empty; give an objective or a constraint");
      }
      evaluator.undeclared.check(program, evaluator.hasComputed, objectiveAt >= 0);
      return new Reading(
          program, page.dialect(), model.statedConstraints(), model.interpretation(order));
    } catch (LimitException limit) {
      throw page.located(at, limit);
    } catch (IllegalArgumentException misfit) {
      throw page.error(at, String.valueOf(misfit.getMessage()));
    }
  }

  private void refuseStrayWords() {
    tree.suspects()
        .forEach(
            (name, refusals) -> {
              for (Binding binding :
                  refusals.size() >= evaluator.survey.count(name)
                      ? evaluator.scope.all()
                      : List.<Binding>of()) {
                if (binding.role == Role.IMPLICIT
                    && (binding.name.equals(name) || binding.name.startsWith(name + "("))) {
                  throw page.error(binding.where, refusals.get(0));
                }
              }
            });
  }

  private void run(List<Statement> statements) {
    for (Statement statement : statements) {
      at = statement.from();
      evaluator.meter.accept(4);
      if (statement instanceof Statement.Requirement requirement) {
        require(requirement);
      } else if (statement instanceof Statement.Assignment assignment) {
        evaluator.at(
            Span.over(assignment.target(), assignment.value()), () -> assignments.run(assignment));
      } else if (statement instanceof Statement.Declaration declaration) {
        declarations.declare(declaration);
      } else if (statement instanceof Statement.Objective objective) {
        optimize(objective.value(), objective.maximize());
      } else if (statement instanceof Statement.Loop loop) {
        evaluator.count(
            loop.counter(),
            rounds(loop.values()),
            Difference.COUNTER_AFTER_LOOP.in(page.dialect()),
            () -> run(loop.body()));
      } else if (statement instanceof Statement.Branch branch) {
        run(evaluator.relations.holds(branch.condition()) ? branch.then() : branch.otherwise());
      } else if (statement instanceof Statement.Optimize optimize) {
        yalmip(new Arguments(evaluator, optimize.call()));
      } else if (statement instanceof Statement.CvxBegin begin) {
        if (inCvx || constrained || objectiveAt >= 0) {
          throw page.error(at, "cvx_begin starts a second program; keep one in a file");
        }
        inCvx = true;
        evaluator.relations.cvxSemidefinite = begin.semidefinite();
      } else if (evaluator.scope.all().stream().anyMatch(binding -> binding.where.to() > 0)) {
        throw page.error(at, "this command would forget the names above it; remove it, or them");
      }
    }
  }

  private List<Expression> rounds(Node values) {
    if (values instanceof Node.Range) {
      return evaluator.values(values);
    }
    Array array = evaluator.array(values);
    if (array.rows() > 1 && page.takesTheirs(Difference.LOOP_OVER_COLUMN, values)) {
      int[] rows = IntStream.range(0, array.rows()).toArray();
      return IntStream.range(0, array.columns())
          .mapToObj(j -> array.expression().select(rows, new int[] {j}))
          .toList();
    }
    return evaluator.values(array, values);
  }

  private void require(Statement.Requirement requirement) {
    Node node = requirement.value();
    boolean unknown = node instanceof Name name && evaluator.scope.find(name.text()) == null;
    Value value = unknown ? new Value.Opaque() : evaluator.value(node);
    if (value instanceof Array && node instanceof Name && page.isScript()) {
      return; // MATLAB only shows the value.
    }
    if (!(value instanceof Constraints constraints)) {
      throw page.error(
          node,
          "expected an operator, >=, <= or == after %s; a comment starts with #"
              .formatted(page.quote(node)));
    }
    page.permit(Difference.CONSTRAINT_BY_ITSELF, node);
    constrained = true;
    Name label = requirement.label();
    model.labelled(
        label == null ? "" : evaluator.names.spelling(label).name(),
        page.line(at),
        constraints::impose);
  }

  /** YALMIP's optimize(constraints, objective, settings, parameters) minimises. */
  private void yalmip(Arguments call) {
    Node constraints = call.require(1, 4).node(0);
    evaluator
        .relations
        .joined(List.of(evaluator.value(constraints)), List.of(constraints))
        .impose();
    constrained = true;
    if (call.count() > 1) {
      Array objective = call.array(1);
      if (objective.count() > 0) {
        optimize(call.node(1), objective.expression(), false);
      }
    }
  }

  private void optimize(Node node, boolean maximize) {
    optimize(node, evaluator.array(node).expression(), maximize);
  }

  private void optimize(Node node, Expression value, boolean maximize) {
    if (objectiveAt >= 0) {
      throw page.error(
          at, "there is already an objective on line " + page.line(objectiveAt) + "; keep one");
    }
    objectiveAt = at;
    evaluator.at(node, maximize ? () -> model.maximize(value) : () -> model.minimize(value));
  }
}
