package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.VariableGroup.Shape;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.scope.Binding;
import org.exactsdp.format.internal.scope.Binding.Role;
import org.exactsdp.format.internal.scope.Scope;
import org.exactsdp.format.internal.scope.Scope.Spelling;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Kind;
import org.exactsdp.format.internal.scope.Value.Rank;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Numeral;
import org.exactsdp.format.internal.syntax.Node.Rows;
import org.exactsdp.format.internal.syntax.Statement;
import org.exactsdp.format.internal.text.InputLimits;
import org.exactsdp.format.internal.text.Source;

/** Makes the variables, indeterminates and unknown polynomials that a text declares. */
final class Declarations {
  private static final Set<String> MIRRORED =
      Set.of("symmetric", "hermitian", "semidefinite", "psd");

  /** The work allowed for stating constraints on each declared entry. */
  private static final long WORK_PER_ENTRY = 400;

  private final Evaluator evaluator;
  private final Page page;
  private final Scope scope;
  private final Model model;
  private final GivenValues given;

  /** The sdpvars of a script that are variables of its polynomials. */
  private final Set<String> indeterminates;

  Declarations(Evaluator evaluator, GivenValues given, Set<String> indeterminates) {
    this.evaluator = evaluator;
    this.page = evaluator.page;
    this.scope = evaluator.scope;
    this.model = evaluator.model;
    this.given = given;
    this.indeterminates = indeterminates;
  }

  void declare(Statement.Declaration declaration) {
    for (Node node : declaration.variables()) {
      evaluator.relations.stated(node, () -> declare(node, declaration)).impose();
    }
  }

  private void declare(Node node, Statement.Declaration declaration) {
    Set<String> words = declaration.words();
    Name name = node instanceof Call call ? call.name() : (Name) node;
    List<Node> sizes = node instanceof Call ? node.parts() : List.of();
    if (hasAny(words, "polynomial", "polynomials")) {
      polynomial(name, sizes, words);
    } else if (node instanceof Call call && isEntry(call, declaration)) {
      scalar(evaluator.indexing.spelling(call), node, words);
    } else if (!words.contains("dual")) {
      variable(name, sizes, words);
    }
  }

  private static boolean hasAny(Set<String> words, String... wanted) {
    return !Collections.disjoint(words, List.of(wanted));
  }

  /** In a plain list x(2) names one variable, unless the text shows that x is a whole vector. */
  private boolean isEntry(Call call, Statement.Declaration declaration) {
    Set<String> words = declaration.words();
    String stem = call.name().text();
    boolean cvx =
        page.isScript() || (words.contains("variable") && declaration.variables().size() == 1);
    return words.size() == 1
        && Words.isDeclaration(words.iterator().next())
        && (call.square()
            || (stem.length() == 1
                && !cvx
                && !evaluator.survey.isBare(stem)
                && call.parts().stream().allMatch(index -> index instanceof Numeral)));
  }

  private void scalar(Spelling spelling, Node node, Set<String> words) {
    Binding known = scope.find(spelling.key());
    if (known == null) {
      scope.requireFree(spelling, node);
      scope.requireUnmixed(spelling, node);
    } else if (!known.isVariable() || known.isMatrix()) {
      throw inUse(known, node);
    }
    String name = known == null ? spelling.name() : known.name;
    Expression variable = known == null ? model.scalar(name) : known.entry(0);
    bind(
        new Spelling(spelling.key(), name, spelling.stem()),
        new Array(variable),
        role(words),
        node);
    constrain(variable, words);
  }

  private Role role(Set<String> words) {
    boolean symbol = words.contains("syms") || words.contains("sdpvar");
    return !symbol
        ? Role.DECLARED
        : page.dialect() == Dialect.YALMIP || words.contains("assigned")
            ? Role.ASSIGNED
            : Role.SYMBOL;
  }

  private Binding bind(Spelling spelling, Array value, Role role, Span where) {
    scope.rank(spelling.name());
    return scope.bind(spelling, value, role, where);
  }

  private InputException inUse(Binding known, Span where) {
    return page.error(
        where,
        "%s is in use since line %s; declare it once, before that line, or choose another name"
            .formatted(known.name, page.line(known.where.from())));
  }

  private Spelling newName(Name name) {
    Spelling spelling = evaluator.names.spelling(name);
    scope.requireFree(spelling, name);
    scope.requireUnmixed(spelling, name);
    Binding known = scope.find(spelling.key());
    if (known != null) {
      throw inUse(known, name);
    }
    return spelling;
  }

  private void variable(Name name, List<Node> sizes, Set<String> words) {
    if (sizes.size() > 2) {
      throw new IllegalArgumentException(
          "arrays of more than two dimensions are not supported; declare one matrix for each, as X{i} in a loop");
    }
    boolean square =
        !Collections.disjoint(words, MIRRORED) || hasAny(words, "matrix", "diagonal", "sdpvar");
    if (sizes.isEmpty() && (square || words.contains("vector")) && !words.contains("sdpvar")) {
      throw new IllegalArgumentException(
          "a size is needed, as in 'symmetric X(3)' or 'vector x(3)'");
    }
    int rows = sizes.isEmpty() ? 1 : evaluator.whole(sizes.get(0));
    int columns = sizes.size() == 2 ? evaluator.whole(sizes.get(1)) : square ? rows : 1;
    if (words.contains("vector") && rows > 1 && columns > 1) {
      throw new IllegalArgumentException("a vector has one size; write 'matrix' for more");
    }
    Array value = given.inPlaceOfVariable(name, rows, columns);
    if (value != null) {
      constrain(value.expression(), words);
    } else if (hasAny(words, "expression", "expressions")) {
      scope.bind(newName(name), new Array(evaluator.zeros(rows, columns)), Role.ASSIGNED, name);
    } else if (hasAny(words, "indeterminate", "indeterminates")
        || indeterminates.contains(name.text())) {
      indeterminate(newName(name), name, rows, columns, role(words));
    } else if (sizes.isEmpty() && !hasAny(words, "complex", "assigned")) {
      scalar(evaluator.names.spelling(name), name, words);
    } else {
      matrix(newName(name), name, rows, columns, words);
    }
  }

  private void indeterminate(Spelling spelling, Name name, int rows, int columns, Role role) {
    if (Math.min(rows, columns) != 1) {
      throw new IllegalArgumentException(
          "a matrix cannot be a variable of the polynomials; if it is an unknown, list it as the fourth argument of solvesos");
    }
    int count = rows * columns;
    List<Expression> entries =
        IntStream.rangeClosed(1, count)
            .mapToObj(k -> model.indeterminate(spelling.name() + (count > 1 ? "[" + k + "]" : "")))
            .toList();
    scope.bind(spelling, new Array(evaluator.row(entries).reshape(rows, columns)), role, name);
  }

  private void matrix(Spelling spelling, Name name, int rows, int columns, Set<String> words) {
    boolean complex = words.contains("complex") || words.contains("hermitian");
    if (complex && words.contains("symmetric")) {
      throw new IllegalArgumentException(
          "complex symmetric matrices are not supported; write hermitian, or add the equation X == X.'");
    }
    boolean yalmip = words.contains("sdpvar");
    boolean mirrored =
        !Collections.disjoint(words, MIRRORED)
            || (words.contains("diagonal") && !complex)
            || (yalmip && rows == columns && rows > 1 && !hasAny(words, "full", "skew_symmetric"));
    Shape shape =
        mirrored
            ? (complex ? Shape.HERMITIAN : Shape.SYMMETRIC)
            : complex ? Shape.COMPLEX : Shape.REAL;
    evaluator.meter.grant(
        WORK_PER_ENTRY * Math.min(Math.abs((long) rows * columns), InputLimits.COUNT));
    Expression variable =
        yalmip && rows == 1 && columns == 1 && shape == Shape.REAL
            ? model.scalar(spelling.name())
            : model.matrix(spelling.name(), shape, rows, columns);
    if (words.contains("diagonal")) {
      Expression diagonal = variable.diagonal().diagonal();
      model.zero(variable.minus(diagonal));
      variable = diagonal;
    }
    Array value = new Array(variable, Kind.MATRIX, mirrored ? Rank.TWO : Rank.UNSAID);
    bind(spelling, value, role(words), name).indexed = true;
    constrain(variable, words);
  }

  private void constrain(Expression variable, Set<String> words) {
    for (String word : new TreeSet<>(words)) {
      switch (word) {
        case "semidefinite", "psd" -> model.semidefinite(variable);
        case "definite" -> model.definite(variable);
        case "nonnegative" -> model.nonNegative(variable);
        case "nonpositive" -> model.nonNegative(variable.negate());
        case "positive" -> model.positive(variable);
        case "negative" -> model.positive(variable.negate());
        case "skew_symmetric" -> model.zero(variable.plus(variable.transpose()));
        default -> {
          if (Words.STRUCTURES.contains(word)) {
            model.zero(variable.minus(structured(variable, word)));
          }
        }
      }
    }
  }

  /** Returns the matrix with one of CVX's structures that has the same first entries. */
  private Expression structured(Expression variable, String structure) {
    int rows = variable.rows();
    int last = variable.columns() - 1;
    int below =
        structure.matches("upper_(tri|bi).*")
            ? 0
            : structure.matches("tri.*|lower_bi.*|upper_h.*") ? 1 : rows;
    int above =
        structure.matches("lower_(tri|bi).*")
            ? 0
            : structure.matches("tri.*|upper_bi.*|lower_h.*") ? 1 : last;
    IntBinaryOperator source =
        switch (structure) {
          case "toeplitz" -> (i, j) -> i >= j ? i - j : (j - i) * rows;
          case "hankel" -> (i, j) -> i + j <= last ? (i + j) * rows : i + j - last + last * rows;
          case "scaled_identity" -> (i, j) -> i == j ? 0 : -1;
          default -> (i, j) -> i - j <= below && j - i <= above ? i + j * rows : -1;
        };
    return Patterns.laidOut(
        evaluator, variable.reshape(rows * (last + 1), 1), rows, last + 1, source);
  }

  /** Declares V(4), V(2:4) or V(2:4, [x y]); a symmetric one has its size first. */
  private void polynomial(Name name, List<Node> arguments, Set<String> words) {
    int first = words.contains("symmetric") ? 1 : 0;
    if (words.size() > first + 1 || arguments.size() <= first || arguments.size() > first + 2) {
      throw new IllegalArgumentException(
          "write polynomial V(4), V(2:4) or V(2:4, [x y]), or symmetric polynomial M(2, 4) for a size and a degree");
    }
    Spelling spelling = newName(name);
    int size = first == 1 ? evaluator.whole(arguments.get(0)) : 1;
    Node degrees = arguments.get(first);
    Expression in =
        arguments.size() > first + 1
            ? evaluator.array(arguments.get(first + 1)).expression()
            : model.indeterminates();
    Expression monomials =
        degrees instanceof Node.Range || degrees instanceof Rows
            ? PolynomialFunctions.apply(
                "monomials", List.of(in, evaluator.array(degrees).expression()), model)
            : model.monomials(in, 0, evaluator.whole(degrees));
    Expression polynomial =
        model.polynomial(
            spelling.name(), first == 1 ? Shape.SYMMETRIC : Shape.REAL, size, size, monomials);
    bind(spelling, new Array(polynomial), Role.DECLARED, name);
  }

  /** Declares YALMIP's [p, c, v] = polynomial(x, highest, lowest), and returns the three. */
  List<Expression> yalmipPolynomial(Name name, Arguments call) {
    Expression monomials =
        model.monomials(
            call.require(2, 3).array(0).expression(),
            call.count() == 3 ? call.whole(2) : 0,
            call.whole(1));
    String shown = evaluator.names.spelling(name).name();
    Expression polynomial = model.polynomial(shown, monomials);
    scope.rank(shown);
    return List.of(polynomial, polynomial.coefficient(monomials), monomials);
  }

  /** Declares P = sdpvar(2, 2), where a square matrix is symmetric unless it is 'full'. */
  void sdpvar(Name name, List<Node> arguments) {
    Set<String> words = new HashSet<>(Set.of("sdpvar", "assigned"));
    List<Node> sizes = new ArrayList<>();
    for (Node argument : arguments) {
      if (argument instanceof Node.Quoted quoted) {
        words.add(
            Stream.of(
                    "full",
                    "symmetric",
                    "hermitian",
                    "diagonal",
                    "complex",
                    "real",
                    "toeplitz",
                    "hankel",
                    "skew_symmetric")
                .filter(word -> !quoted.text().isEmpty() && word.startsWith(quoted.text()))
                .findFirst()
                .orElseThrow(
                    () ->
                        page.error(
                            quoted,
                            "the structure %s is not supported; write 'full', and add its equations"
                                .formatted(Source.quote(quoted.text())))));
      } else {
        sizes.add(argument);
      }
    }
    // YALMIP's matrices are real unless they are also called complex.
    if (!words.contains("complex") && words.remove("hermitian")) {
      words.add("symmetric");
    }
    evaluator.relations.stated(name, () -> variable(name, sizes, words)).impose();
  }
}
