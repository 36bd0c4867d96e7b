package org.exactsdp.format.internal.lmi;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Kind;
import org.exactsdp.format.internal.scope.Value.Rank;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Origin;
import org.exactsdp.format.internal.syntax.Node.Rows;
import org.jspecify.annotations.Nullable;

/** One call of a function. Each argument is evaluated once, when it is first asked for. */
final class Arguments {
  final Evaluator evaluator;
  final Page page;
  final Model model;
  final Call call;

  /** The function's name, in lower case. */
  final String function;

  private final @Nullable Array[] arrays;

  Arguments(Evaluator evaluator, Call call) {
    this.evaluator = evaluator;
    this.page = evaluator.page;
    this.model = evaluator.model;
    this.call = call;
    this.function = call.name().text().toLowerCase(Locale.ROOT);
    this.arrays = new Array[call.parts().size()];
  }

  int count() {
    return arrays.length;
  }

  boolean isNumpy() {
    return call.name().origin() == Origin.NUMPY;
  }

  /**
   * Tells whether the function is spelled as only Python would: with its library, or as a method.
   */
  boolean isPython() {
    return !call.name().origin().isAuthor() && call.name().origin() != Origin.SIGN;
  }

  Arguments require(int least, int most) {
    if (count() < least || count() > most) {
      String range = most == Integer.MAX_VALUE ? " or more" : most > least ? " to " + most : "";
      throw page.error(
          call,
          "%s takes %s%s%s here, not %s"
              .formatted(
                  call.name().text(),
                  least,
                  range,
                  most == 1 ? " argument" : " arguments",
                  count()));
    }
    return this;
  }

  Node node(int place) {
    return call.parts().get(place);
  }

  Array array(int place) {
    Array array = arrays[place];
    if (array == null) {
      array = evaluator.array(node(place));
      array = isNumpy() ? array.asNumpy() : array;
      arrays[place] = array;
    }
    return array;
  }

  /** Returns an argument that a name without a size cannot be. */
  Array matrix(int place) {
    Array matrix = array(place);
    evaluator.names.requireDeclared(node(place));
    return matrix;
  }

  /** Returns the one argument that there must be. */
  Array only() {
    return require(1, 1).array(0);
  }

  List<Expression> all() {
    return IntStream.range(0, count()).mapToObj(place -> array(place).expression()).toList();
  }

  int whole(int place) {
    return evaluator.whole(array(place).expression(), node(place));
  }

  int[] wholes(int place) {
    return evaluator.wholes(evaluator.values(array(place), node(place)), node(place));
  }

  /** Returns the numbers in all arguments from one on, as in zeros(2, 3) or zeros(size(A)). */
  int[] sizes(int first) {
    require(first + 1, first + 2);
    int[] sizes =
        IntStream.range(first, count()).flatMap(place -> IntStream.of(wholes(place))).toArray();
    if (sizes.length < 1 || sizes.length > 2) {
      throw new IllegalArgumentException("one or two sizes are needed");
    }
    return sizes;
  }

  /** Tells whether an argument is the [] that MATLAB has for one that is left out. */
  boolean isOmitted(int place) {
    return node(place) instanceof Rows rows && rows.rows().isEmpty();
  }

  /**
   * Returns a result as an array of NumPy or Mathematica, if the function or an argument was
   * theirs.
   */
  Array inKind(Array result) {
    boolean entrywise =
        isNumpy()
            || call.square()
            || Arrays.stream(arrays).anyMatch(array -> array != null && array.isEntrywise());
    return entrywise
        ? new Array(
            result.expression(),
            Kind.ENTRYWISE,
            result.rank() == Rank.UNSAID && !result.isScalar() ? Rank.TWO : result.rank())
        : result;
  }
}
