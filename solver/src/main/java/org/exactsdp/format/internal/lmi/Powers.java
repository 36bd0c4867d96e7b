package org.exactsdp.format.internal.lmi;

import java.util.List;
import org.exactsdp.Expression;
import org.exactsdp.Rational;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.internal.dialect.Difference;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.scope.Binding;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Kind;
import org.exactsdp.format.internal.scope.Value.Rank;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Numeral;
import org.exactsdp.format.internal.syntax.Node.Origin;

/** Powers, and transposes, which print also writes as superscripts. */
final class Powers {
  private final Evaluator evaluator;
  private final Page page;

  Powers(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.page = evaluator.page;
  }

  Value power(Node.Power power) {
    Node written =
        power.exponent() instanceof Node.Group ? power.exponent().parts().get(0) : power.exponent();
    String letters = written instanceof Name name && !page.isScript() ? name.text() : "";
    boolean transposes = letters.equals("T") || letters.equals("H");
    if (power.base() instanceof Name name
        && name.text().equalsIgnoreCase("e")
        && evaluator.scope.find(name.text()) == null
        && !transposes
        && !(written instanceof Numeral)) {
      return evaluator.value(
          new Call(
              Name.of("exp", Origin.SIGN, name),
              List.of(written),
              false,
              power.from(),
              power.to()));
    }
    Array base = evaluator.array(power.base());
    if (transposes) {
      Binding binding = evaluator.scope.find(letters);
      if (binding == null
          || binding.isVariable()
          || binding.isMatrix()
          || (base.isVector() && !base.isScalar())) {
        return transposed(base, power.base(), letters.equals("H"));
      }
      if (!base.isScalar()) {
        throw new IllegalArgumentException(
            "this may be a power or a transpose; write ' for a transpose, or rename " + letters);
      }
    }
    Array exponent = evaluator.array(written);
    if (!exponent.expression().isConstant()) {
      String remedy =
          letters.matches("T_.*|\u0393|Gamma")
              ? "; write partial_transpose(M, [2 2], 2)"
              : letters.matches("[TH].+") ? "; put a space after a transpose" : "";
      throw new IllegalArgumentException(
          "the power is not linear, as its exponent is no integer or fraction" + remedy);
    }
    if (base.expression().hasIndeterminates()
        && (!Arithmetic.isWhole(exponent) || exponent.expression().signum().orElse(0) < 0)) {
      throw new IllegalArgumentException(
          Arithmetic.isWhole(exponent)
              ? Arithmetic.DIVIDES_BY_VARIABLE
              : "the exponent of a polynomial must be an integer");
    }
    if (power.sign().equals("^") && Arithmetic.isWhole(base) && Arithmetic.isWhole(exponent)) {
      page.permit(Difference.CARET_BETWEEN_INTEGERS, power);
    }
    if (power.sign().equals(".^") || (base.isScalar() && exponent.isScalar())) {
      return evaluator.arithmetic.pairwise(
          base, exponent, (a, b) -> raised(a, evaluator.rational(b, written), power));
    }
    if (base.isEntrywise()) {
      throw new IllegalArgumentException(
          "a power works entry by entry in NumPy and Mathematica; write .^ for that, or A @ A");
    }
    return base.with(base.expression().power(evaluator.rational(exponent.expression(), written)));
  }

  private Expression raised(Expression base, Rational exponent, Node.Power power) {
    if (!base.isConstant()
        && exponent.denominator().bitLength() > 1
        && exponent.denominator().testBit(0)) {
      page.permit(Difference.ODD_ROOT_OF_VARIABLE, power);
    }
    return base.power(exponent);
  }

  Array transposed(Array matrix, Node node, boolean conjugate) {
    evaluator.names.requireDeclared(node);
    if (node instanceof Numeral one
        && one.value().equals(Rational.ONE)
        && !one.imaginary()
        && !page.isScript()) {
      throw page.error(
          node, "1 is a number here, and no vector of ones; write sum(x), or ones(1, n)");
    }
    evaluator.hasComputed = true;
    Expression entries = conjugate ? matrix.expression().conjugate() : matrix.expression();
    if (matrix.isFlat() && matrix.isEntrywise() && page.dialect() == Dialect.PYTHON) {
      return matrix.with(entries);
    }
    return new Array(
        entries.transpose(),
        matrix.isEntrywise() ? Kind.ENTRYWISE : Kind.MATRIX,
        matrix.isFlat() ? Rank.UNSAID : matrix.rank());
  }
}
