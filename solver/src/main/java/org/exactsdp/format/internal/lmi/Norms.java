package org.exactsdp.format.internal.lmi;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.exactsdp.Expression;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Rank;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Origin;

/** The convex and concave functions whose meaning depends on the dialect. */
final class Norms {
  static final Set<String> NAMES = Set.of("abs", "norm", "max", "min", "maximum", "minimum");

  private final Arguments call;
  private final Evaluator evaluator;
  private final Page page;

  Norms(Arguments call) {
    this.call = call;
    this.evaluator = call.evaluator;
    this.page = call.page;
  }

  Array value() {
    return switch (call.function) {
      case "abs" -> absolute();
      case "norm" -> new Array(norm());
      default ->
          extreme(
              call.function.startsWith("max")
                  ? Expression::max
                  : entries -> entries.negate().max().negate());
    };
  }

  private Array absolute() {
    Array argument = call.only();
    if (argument.expression().hasIndeterminates()) {
      throw new IllegalArgumentException(
          "abs is no polynomial; square both sides, or take each sign in turn");
    }
    if (!argument.isScalar() && call.call.name().origin() == Origin.SIGN) {
      throw new IllegalArgumentException(
          "bars around a matrix may be a determinant or a norm; write norm(...) or abs(...)");
    }
    if (!argument.isScalar() && !argument.isEntrywise()) {
      page.permit(Difference.MODULUS, call.call);
    }
    return evaluator.eachEntry(argument, Expression::norm);
  }

  private String kind() {
    if (call.count() == 1) {
      return "";
    }
    Node which =
        call.node(1) instanceof Node.Option option && option.name().equals("ord")
            ? option.value()
            : call.node(1);
    boolean word = which instanceof Name name && evaluator.scope.find(name.text()) == null;
    String kind =
        which instanceof Node.Quoted quoted
            ? quoted.text()
            : word ? ((Name) which).text() : String.valueOf(evaluator.whole(which));
    return kind.toLowerCase(Locale.ROOT);
  }

  private Expression norm() {
    Array argument = call.require(1, 2).matrix(0);
    Expression matrix = argument.expression();
    String kind = kind();
    boolean foreign = call.isPython() || Character.isUpperCase(call.call.name().text().charAt(0));
    if (kind.isEmpty() && (foreign || !argument.isVector() || argument.isScalar())) {
      page.permit(
          !argument.isVector()
              ? Difference.NORM_OF_MATRIX
              : foreign ? Difference.NORM_WITHOUT_KIND : Difference.MODULUS,
          call.call);
    }
    if (kind.matches("fro(benius)?|f") || (kind.matches("2?") && argument.isVector())) {
      return matrix.norm();
    }
    if (kind.matches("nuc(lear)?|tr(ace)?")) {
      return matrix.nuclearNorm();
    }
    if (!kind.matches("[12]?|inf(inity)?")) {
      throw new IllegalArgumentException("the norms are those for 1, 2 and inf, 'fro' and 'nuc'");
    }
    if (!argument.isVector() && call.call.name().origin() == Origin.SIGN && !kind.matches("2?")) {
      throw new IllegalArgumentException(
          "in print this may be the induced norm, that of the entries or that of the singular values; write norm(M, 1), norm(M(:), 1) or norm(M, 'nuc')");
    } else if (!argument.isVector()) {
      page.permit(Difference.INDUCED_NORM, call.call);
    } else if (argument.columns() > 1 && (foreign || argument.isEntrywise())) {
      page.permit(Difference.NORM_OF_ONE_ROW, call.call);
    }
    if (kind.matches("2?")) {
      List<Expression> top = List.of(evaluator.zeros(matrix.rows(), matrix.rows()), matrix);
      List<Expression> bottom =
          List.of(matrix.adjoint(), evaluator.zeros(matrix.columns(), matrix.columns()));
      return call.model.blocks(List.of(top, bottom)).largestEigenvalue();
    }
    Expression sizes = evaluator.eachEntry(argument, Expression::norm).expression();
    if (argument.isVector()) {
      return kind.equals("1") ? sizes.sum() : sizes.max();
    }
    return eachColumn(kind.equals("1") ? sizes : sizes.transpose(), Expression::sum).max();
  }

  private Expression eachColumn(Expression matrix, UnaryOperator<Expression> function) {
    int[] rows = IntStream.range(0, matrix.rows()).toArray();
    return evaluator.row(
        IntStream.range(0, matrix.columns())
            .mapToObj(j -> function.apply(matrix.select(rows, new int[] {j})))
            .toList());
  }

  /**
   * Takes the largest or least of one vector, of each column or row, or of each pair of entries.
   */
  private Array extreme(UnaryOperator<Expression> pick) {
    boolean along = call.require(1, Integer.MAX_VALUE).count() == 3 && call.isOmitted(1);
    if (call.isNumpy()) {
      int count = call.function.length() > 3 ? 2 : 1;
      call.require(count, count);
    }
    if (call.count() == 1 || along) {
      Array matrix = call.matrix(0);
      if (!along
          && (call.isNumpy()
              || (matrix.isVector() && !(matrix.isEntrywise() && matrix.rank() == Rank.TWO)))) {
        return new Array(pick.apply(matrix.expression()));
      }
      page.permit(Difference.MAX_OF_MATRIX, call.call);
      int dimension = along ? call.whole(2) : 1;
      if (dimension != 1 && dimension != 2) {
        throw new IllegalArgumentException("the dimension is 1 for columns, or 2 for rows");
      }
      return new Array(
          dimension == 1
              ? eachColumn(matrix.expression(), pick)
              : eachColumn(matrix.expression().transpose(), pick).transpose());
    }
    if (call.count() == 2 && !call.call.square() && page.dialect() != Dialect.MAPLE) {
      if (call.array(0).isList()) {
        page.permit(Difference.LIST_ARITHMETIC, call.call);
      }
      return evaluator.arithmetic.pairwise(
          call.array(0), call.array(1), (a, b) -> pick.apply(evaluator.row(List.of(a, b))));
    }
    if (!IntStream.range(0, call.count()).allMatch(place -> call.array(place).isScalar())) {
      throw new IllegalArgumentException(
          call.function
              + " takes one vector or several scalars here; write M(:) for all entries of a matrix");
    }
    return new Array(pick.apply(evaluator.row(call.all())));
  }
}
