package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.exactsdp.Expression;
import org.exactsdp.Model;

/** The linear maps on polynomials, and lists of monomials. */
final class PolynomialFunctions {
  static final Set<String> NAMES =
      Set.of(
          "diff jacobian hessian subs replace integral coefficient monomials monolist".split(" "));

  private PolynomialFunctions() {}

  static Expression apply(String name, List<Expression> arguments, Model model) {
    return switch (name) {
      case "diff" -> derivative(arguments);
      case "jacobian" -> {
        require(arguments, 2, 2, "jacobian(f, [x y])");
        yield arguments.get(0).jacobian(arguments.get(1));
      }
      case "hessian" -> {
        require(arguments, 2, 2, "hessian(p, [x y])");
        yield arguments.get(0).jacobian(arguments.get(1)).jacobian(arguments.get(1));
      }
      case "subs", "replace" -> {
        require(arguments, 3, 3, name + "(p, x, 1) or " + name + "(p, [x y], [1 2])");
        yield arguments.get(0).substitute(arguments.get(1), arguments.get(2));
      }
      case "integral" -> {
        require(arguments, 4, 4, "integral(p, x, a, b)");
        yield arguments.get(0).integral(arguments.get(1), arguments.get(2), arguments.get(3));
      }
      case "coefficient" -> {
        require(arguments, 2, 2, "coefficient(p, x^2*y)");
        yield arguments.get(0).coefficient(arguments.get(1));
      }
      case "monolist" -> {
        require(arguments, 2, 3, "monolist([x y], highest) or monolist([x y], highest, lowest)");
        int lowest = arguments.size() == 3 ? ConvexFunctions.whole(arguments.get(2)) : 0;
        yield model.monomials(arguments.get(0), lowest, ConvexFunctions.whole(arguments.get(1)));
      }
      default -> monomials(arguments, model);
    };
  }

  private static Expression derivative(List<Expression> arguments) {
    require(arguments, 2, 3, "diff(p, x), or diff(p, x, 2) for a second derivative");
    int times = arguments.size() == 3 ? ConvexFunctions.whole(arguments.get(2)) : 1;
    if (times < 1) {
      throw new IllegalArgumentException("the order of a derivative is 1 or more");
    }
    Expression derivative = arguments.get(0).derivative(arguments.get(1));
    for (int k = 1; k < times && !derivative.isZero(); k++) {
      derivative = derivative.derivative(arguments.get(1));
    }
    return derivative;
  }

  /** Takes exactly the degrees that are listed, as SOSTOOLS does. */
  private static Expression monomials(List<Expression> arguments, Model model) {
    require(arguments, 2, 2, "monomials([x y], 0:2)");
    Expression degrees = arguments.get(1);
    int count = degrees.rows() * degrees.columns();
    int[] listed =
        IntStream.range(0, count)
            .map(k -> ConvexFunctions.whole(degrees.reshape(count, 1).entry(k, 0)))
            .toArray();
    List<List<Expression>> columns = new ArrayList<>();
    // A range is counted as a whole before any of it is built.
    int first = 0;
    for (int k = 0; k < count; k++) {
      if (k + 1 == count || listed[k + 1] != listed[k] + 1) {
        columns.add(List.of(model.monomials(arguments.get(0), listed[first], listed[k])));
        first = k + 1;
      }
    }
    return model.blocks(columns);
  }

  private static void require(List<Expression> arguments, int fewest, int most, String example) {
    if (arguments.size() < fewest || arguments.size() > most) {
      throw new IllegalArgumentException("this needs other arguments; write it as " + example);
    }
  }
}
