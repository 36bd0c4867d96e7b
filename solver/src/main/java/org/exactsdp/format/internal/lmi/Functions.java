package org.exactsdp.format.internal.lmi;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.Rational;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.scope.Context;
import org.exactsdp.format.internal.scope.Scope;
import org.exactsdp.format.internal.scope.Scope.Binding;
import org.exactsdp.format.internal.scope.Slips;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Operator;
import org.exactsdp.format.internal.syntax.Node.Origin;
import org.exactsdp.format.internal.text.Source;

/** The functions of matrices, under the names that they have in the systems that we read. */
final class Functions {
  private static final Set<String> NAMES =
      Set.of(
          ("ctranspose adjoint conjugatetranspose transpose conj conjugate real re imag im trace tr"
                  + " diag diagm diagonalmatrix blkdiag sum eye identity identitymatrix"
                  + " identity_matrix zeros ones kron kroneckerproduct vec reshape sparse dot inv"
                  + " inverse partial_trace partial_transpose size length numel matrix array"
                  + " asarray matrixform bmat block vector sdpsettings cell partialtrace partialtranspose")
              .split(" "));

  private static final List<Set<String>> ALL =
      List.of(NAMES, ScalarFunctions.NAMES, Norms.NAMES, Patterns.NAMES);

  private final Evaluator evaluator;
  private final Context reading;
  private final Model model;
  private final Node.Call call;
  private final List<Node> arguments;
  private final boolean python;

  private Functions(Evaluator evaluator, Node.Call call) {
    this.evaluator = evaluator;
    this.reading = evaluator.reading;
    this.model = reading.model;
    this.call = call;
    this.arguments = call.arguments();
    this.python = call.name().origin() == Origin.LIBRARY;
  }

  static boolean isKnown(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    return ALL.stream().anyMatch(names -> names.contains(word));
  }

  static Value call(Evaluator evaluator, Node.Call call) {
    String word = call.name().text().toLowerCase(Locale.ROOT);
    if (!Words.isConstructor(word)) {
      evaluator.reading.markComputing();
    }
    if (Norms.NAMES.contains(word)) {
      return new Norms(evaluator, call).value(word);
    }
    if (Patterns.NAMES.contains(word)) {
      return new Patterns(evaluator, call).value(word);
    }
    return ScalarFunctions.NAMES.contains(word)
        ? new ScalarFunctions(evaluator, call).value(word)
        : new Functions(evaluator, call).value(word);
  }

  static void requireArguments(Context reading, Node.Call call, int least, int most) {
    int count = call.arguments().size();
    if (count < least || count > most) {
      throw reading.error(
          call,
          call.name().text()
              + " takes "
              + least
              + (most > least ? " to " + most : "")
              + (most == 1 ? " argument" : " arguments")
              + " here, not "
              + count);
    }
  }

  private Array argument(int place, int least, int most) {
    requireArguments(reading, call, least, most);
    return evaluator.array(arguments.get(place));
  }

  /** Returns the first argument, which a name without a size cannot be. */
  private Array matrix(int least, int most) {
    Array matrix = argument(0, least, most);
    evaluator.references.refuseUndeclared(arguments.get(0));
    return matrix;
  }

  private Value value(String word) {
    return switch (word) {
      case "t", "h" -> attribute(word.equals("h"));
      case "transpose" -> evaluator.operators.transposed(matrix(1, 1), arguments.get(0), false);
      case "ctranspose", "adjoint", "conjugatetranspose" -> adjoint();
      case "conj", "conjugate" -> each(Expression::conjugate);
      case "real", "re" -> each(Expression::real);
      case "imag", "im" -> each(Expression::imaginary);
      case "trace", "tr" -> trace();
      case "diag", "diagm", "diagonalmatrix" -> diagonal();
      case "blkdiag" -> blockDiagonal();
      case "sum" -> sum();
      case "eye", "identity", "identitymatrix", "identity_matrix" -> identity();
      case "zeros", "ones" -> filled(word.equals("ones") ? 1 : 0);
      case "kron", "kroneckerproduct" -> kronecker();
      case "vec" -> new Array(matrix(1, 1).column());
      case "reshape" -> reshaped();
      case "sparse" -> sparse();
      case "dot" -> dot();
      case "inv", "inverse" -> each(matrix -> matrix.power(Rational.of(-1)));
      case "partial_trace", "partial_transpose" -> partial(word.endsWith("trace"), 1, 2);
      case "partialtrace", "partialtranspose" -> qetlab(word.endsWith("trace"));
      case "size", "length", "numel" -> size(word);
      case "matrix", "array", "asarray", "matrixform", "bmat", "block", "vector" ->
          new Constructor(evaluator, call).value(word);
      case "sdpsettings", "cell" -> new Value.Ignored();
      default -> throw unknown(word);
    };
  }

  private InputException unknown(String word) {
    String name = Source.quote(call.name().text());
    return reading.error(
        call,
        switch (word) {
          case "variable", "semidef" ->
              "CVXPY and Convex.jl are not read; declare a matrix as in 'symmetric X(3)'";
          case "intvar", "binvar" ->
              "integer variables are not supported; write sdpvar to solve the relaxation";
          case "disp", "print", "println", "fprintf", "value", "double", "display", "show" ->
              "the function "
                  + name
                  + " is not supported; remove this, as the answer shows every variable";
          case "quad_form", "quad_over_lin", "matrix_frac", "square", "sum_square", "sum_squares" ->
              "the function " + name + " is not supported" + Slips.QUADRATIC;
          case "he", "sym", "herm" ->
              "the function "
                  + name
                  + " has several meanings; write a symmetric part out, as (M + M')/2, and a number plainly";
          case "float", "evalf", "vpa", "big", "bigfloat", "qq", "integer" ->
              "numbers are exact as written; remove the call of " + name;
          case "eig", "eigvals", "eigenvalues" ->
              "eigenvalues are not affine; write lambda_max(M), lambda_min(M) or M >= 0";
          case "tr_a", "tr_b", "tr_1", "tr_2", "ptrace", "trx" ->
              "write a partial trace as partial_trace(M, [2 2], 2)";
          case "rank" -> "the rank is not convex; its usual relaxation is norm(M, 'nuc')";
          case "rand", "randn", "randi", "random" ->
              "random data are not supported; write the numbers out";
          case "log",
              "ln",
              "log2",
              "log10",
              "log_det",
              "logdet",
              "det",
              "erf",
              "gamma",
              "zeta",
              "arcsin",
              "arccos",
              "arctan",
              "sinh",
              "cosh",
              "tanh" ->
              "the function "
                  + name
                  + " is not supported: entries must be affine, with rational or algebraic coefficients";
          default -> name + " is not a known function or a declared matrix; " + remedy(word);
        });
  }

  private String remedy(String word) {
    Optional<String> like =
        ALL.stream()
            .flatMap(Set::stream)
            .sorted()
            .filter(known -> word.length() > 3 && Slips.resembles(word, known))
            .findFirst();
    if (like.isPresent()) {
      return "is it a slip for " + like.get() + "?";
    }
    boolean indices =
        !arguments.isEmpty()
            && arguments.size() < 3
            && arguments.stream().allMatch(this::mayBeIndex);
    return indices
        ? "declare it first, as in '"
            + (arguments.size() == 1 ? "vector " : "symmetric ")
            + call.name().text()
            + "(3)', or write * for a product"
        : "write * for a product, or see docs/language.md for the functions";
  }

  private boolean mayBeIndex(Node node) {
    Binding binding = node instanceof Node.Name name ? evaluator.scope.find(name.text()) : null;
    return binding == null
        ? node instanceof Node.Numeral || node instanceof Node.Range
        : binding.role == Scope.Role.COUNTER;
  }

  private Array each(UnaryOperator<Expression> change) {
    Array matrix = argument(0, 1, 1);
    return matrix.with(change.apply(matrix.expression()));
  }

  /** A.T is NumPy's transpose, and in Maple and Mathematica the product with a matrix T. */
  private Array attribute(boolean conjugate) {
    Binding other = evaluator.scope.find(call.name().text());
    if (other != null && other.isMatrix() && !reading.usage.has(Trait.PYTHON)) {
      throw reading.error(
          call,
          reading.quote(call)
              + " is ambiguous; write ' for a transpose, or spaces around the dot for a product");
    }
    return evaluator.operators.transposed(matrix(1, 1), arguments.get(0), conjugate);
  }

  private Array adjoint() {
    if (call.name().text().equals("Adjoint")) {
      throw reading.error(
          call,
          "Maple's Adjoint is the adjugate, which is not supported; write ' for the conjugate transpose");
    }
    return evaluator.operators.transposed(matrix(1, 1), arguments.get(0), true);
  }

  /**
   * The trace of a product needs only the diagonal, and so time that follows the sparser factor.
   */
  private Array trace() {
    requireArguments(reading, call, 1, 1);
    if (!(arguments.get(0) instanceof Node.Product product)) {
      return new Array(matrix(1, 1).expression().trace());
    }
    int more = product.rest().size() - 1;
    Node.Factor last = product.rest().get(more);
    Node leftNode =
        more == 0
            ? product.first()
            : new Node.Product(
                product.first(),
                product.rest().subList(0, more),
                product.from(),
                product.rest().get(more - 1).operand().to());
    Value left = evaluator.operators.product(product, more);
    Value right = evaluator.value(last.operand());
    boolean written = last.operator() == Operator.TIMES || last.operator() == Operator.UNWRITTEN;
    if (left instanceof Array a
        && right instanceof Array b
        && a.isSquare()
        && b.isSquare()
        && a.rows() == b.rows()
        && (a.expression().isConstant() || b.expression().isConstant())
        && (last.operator() == Operator.MATRIX_TIMES
            || (written && !a.has(Array.ENTRYWISE) && !b.has(Array.ENTRYWISE)))) {
      boolean turnsLeft = a.expression().isConstant();
      return new Array(
          (turnsLeft ? a : b)
              .expression()
              .transpose()
              .timesEntrywise((turnsLeft ? b : a).expression())
              .sum());
    }
    return new Array(
        evaluator
            .array(evaluator.operators.apply(left, leftNode, last, right), product)
            .expression()
            .trace());
  }

  private Array diagonal() {
    Array first = arguments.size() > 1 ? evaluator.array(arguments.get(0)) : matrix(1, 1);
    if (arguments.size() == 1) {
      Array diagonal = first.derived(first.expression().diagonal());
      return first.has(Array.SYSTEM) && !first.isVector()
          ? new Array(diagonal.expression(), diagonal.marks() | Array.FLAT)
          : diagonal;
    }
    if (arguments.size() > 2
        || first.isScalar()
        || evaluator.array(arguments.get(1)).expression().rational().isEmpty()) {
      return blockDiagonal();
    }
    throw reading.error(
        call,
        "diag with an offset is not supported; pick the entries in a loop, and write blkdiag for blocks");
  }

  private Array blockDiagonal() {
    Expression all = argument(0, 1, Math.max(1, arguments.size())).expression();
    Expression zero = reading.number(0);
    for (Node node : arguments.subList(1, arguments.size())) {
      Expression next = evaluator.array(node).expression();
      all =
          model.blocks(
              List.of(
                  List.of(all, model.filled(all.rows(), next.columns(), zero)),
                  List.of(model.filled(next.rows(), all.columns(), zero), next)));
    }
    return new Array(all, Array.BOXED);
  }

  /** The sum of a matrix is that of each column in MATLAB, and of all entries elsewhere. */
  private Value sum() {
    if (arguments.size() == 1 && arguments.get(0) instanceof Node.Series series) {
      return evaluator.series(series);
    }
    boolean nested = reading.page.source().text().startsWith("sum(sum", call.from() - 4);
    Array matrix = matrix(1, 2);
    boolean foreign =
        python || call.name().origin() == Origin.SYMBOL || matrix.has(Array.FROM_ZERO);
    if (arguments.size() == 1
        ? matrix.isVector() || foreign || reading.usage.has(Trait.JULIA)
        : arguments.get(1) instanceof Node.Quoted all && all.text().equals("all")) {
      return new Array(matrix.expression().sum());
    }
    Node along =
        arguments.size() == 1
            ? null
            : arguments.get(1) instanceof Node.Option option && option.name().equals("dims")
                ? option.value()
                : arguments.get(1);
    int dimension =
        along == null
            ? 1
            : foreign
                    || along instanceof Node.Option
                    || along instanceof Node.Chain
                    || along instanceof Node.Rows
                ? 0
                : evaluator.whole(along);
    if (dimension != 1 && dimension != 2) {
      throw reading.error(
          call,
          "write sum(M, 1) for the sums of columns, sum(M, 2) for those of rows, or sum(x(i) for i = 1:3)");
    }
    if (along == null && !nested && !reading.usage.has(Trait.MATLAB)) {
      reading.note(
          call.from(),
          reading.quote(call)
              + " sums each column, as in MATLAB; write sum(M, 1) to say so, or sum(M(:)) for all entries");
    }
    Expression one = reading.number(1);
    return new Array(
        dimension == 1
            ? model.filled(1, matrix.rows(), one).times(matrix.expression())
            : matrix.expression().times(model.filled(matrix.columns(), 1, one)));
  }

  /** Returns the sizes in zeros(2), zeros(2, 3), zeros(size(A)) or np.zeros((2, 3)). */
  private int[] sizes(int first) {
    requireArguments(reading, call, first + 1, first + 2);
    int[] sizes =
        arguments.subList(first, arguments.size()).stream()
            .flatMapToInt(node -> IntStream.of(evaluator.wholes(node)))
            .toArray();
    if (sizes.length < 1 || sizes.length > 2) {
      throw reading.error(call, reading.quote(call) + " needs one or two sizes");
    }
    return sizes;
  }

  /** Tells whether the call makes an array of NumPy, and not a matrix of SymPy. */
  private int system() {
    return !python ? 0 : reading.charAt(call.from()) == 'n' ? Array.SYSTEM : Array.FROM_ZERO;
  }

  private Array identity() {
    int[] sizes = sizes(0);
    int columns = sizes[sizes.length - 1];
    Expression identity = model.identity(Math.max(sizes[0], columns));
    if (sizes[0] != columns) {
      identity =
          identity.select(
              IntStream.range(0, sizes[0]).toArray(), IntStream.range(0, columns).toArray());
    }
    return new Array(identity, system() | Array.IDENTITY);
  }

  private Array filled(int entry) {
    int[] sizes = sizes(0);
    boolean flat = sizes.length == 1 && system() == Array.SYSTEM;
    int columns =
        flat || (sizes.length == 1 && reading.usage.has(Trait.JULIA)) ? 1 : sizes[sizes.length - 1];
    return new Array(
        model.filled(sizes[0], columns, reading.number(entry)), system() | (flat ? Array.FLAT : 0));
  }

  private Array kronecker() {
    Array product = matrix(2, Math.max(2, arguments.size()));
    for (Node node : arguments.subList(1, arguments.size())) {
      Array next = evaluator.array(node);
      evaluator.references.refuseUndeclared(node);
      product =
          new Array(
              product.expression().kronecker(next.expression()),
              ((product.marks() | next.marks()) & Array.SYSTEM)
                  | (product.marks() & next.marks() & Array.FLAT));
    }
    return product;
  }

  private Array reshaped() {
    Array matrix = matrix(2, 3);
    int[] sizes = sizes(1);
    if (python || matrix.has(Array.FROM_ZERO) || sizes.length != 2) {
      throw reading.error(
          call,
          "reshape takes two sizes, and fills columns as in MATLAB, not rows as in NumPy; write the matrix out");
    }
    return new Array(matrix.expression().reshape(sizes[0], sizes[1]));
  }

  /** MATLAB's sparse(rows, columns, values, m, n); a single value serves for all. */
  private Array sparse() {
    Array values = argument(2, 5, 5);
    int[] rows = IntStream.of(evaluator.wholes(arguments.get(0))).map(index -> index - 1).toArray();
    int[] columns =
        IntStream.of(evaluator.wholes(arguments.get(1))).map(index -> index - 1).toArray();
    Expression all =
        values.isScalar() ? model.filled(rows.length, 1, values.expression()) : values.expression();
    return new Array(
        model.sparse(
            evaluator.whole(arguments.get(3)),
            evaluator.whole(arguments.get(4)),
            rows,
            columns,
            all),
        Array.BOXED);
  }

  private Value dot() {
    Array left = matrix(2, 2);
    Array right = evaluator.array(arguments.get(1));
    if (python || call.square() || call.name().origin() == Origin.SYMBOL) {
      return evaluator.operators.apply(
          left, arguments.get(0), new Node.Factor(Operator.MATRIX_TIMES, arguments.get(1)), right);
    }
    if (!left.isVector() && !reading.usage.has(Trait.JULIA)) {
      throw reading.error(
          call, "dot of two matrices differs from system to system; write trace(A'*B)");
    }
    return evaluator.operators.inner(left, arguments.get(0), right, arguments.get(1));
  }

  /**
   * QETLAB names the factor before the sizes; other libraries have other orders, or count from 0.
   */
  private Array qetlab(boolean traces) {
    if (!Character.isUpperCase(call.name().text().charAt(0))
        || call.square()
        || arguments.size() != 3
        || evaluator.wholes(arguments.get(2)).length < 2) {
      throw reading.error(
          call,
          "write "
              + (traces ? "partial_trace" : "partial_transpose")
              + "(M, [2 2], 2): the sizes of the factors, and which one, counted from 1");
    }
    return partial(traces, 2, 1);
  }

  private Array partial(boolean traces, int sizesPlace, int factorsPlace) {
    Array matrix = matrix(3, 3);
    int[] sizes = evaluator.wholes(arguments.get(sizesPlace));
    int[] factors =
        IntStream.of(evaluator.wholes(arguments.get(factorsPlace))).sorted().distinct().toArray();
    Expression result = matrix.expression();
    for (int factor : factors) {
      result =
          traces
              ? result.partialTrace(sizes, factor - 1)
              : result.partialTranspose(sizes, factor - 1);
      sizes[factor - 1] = traces ? 1 : sizes[factor - 1];
    }
    return matrix.derived(result);
  }

  private Array size(String word) {
    Array matrix = matrix(1, word.equals("size") ? 2 : 1);
    if (word.equals("size") && !python) {
      Expression both = model.constant(new long[] {matrix.rows(), matrix.columns()});
      return new Array(
          arguments.size() == 1 ? both : both.entry(0, evaluator.whole(arguments.get(1)) - 1));
    }
    if (!word.equals("numel") && !matrix.isVector() && !reading.usage.has(Trait.MATLAB)) {
      throw reading.error(
          call,
          reading.quote(call) + " differs from system to system for a matrix; write size(M, 1)");
    }
    return new Array(
        reading.number(
            word.equals("numel")
                ? matrix.column().rows()
                : Math.max(matrix.rows(), matrix.columns())));
  }
}
