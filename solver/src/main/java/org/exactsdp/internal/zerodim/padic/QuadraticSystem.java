package org.exactsdp.internal.zerodim.padic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.exactsdp.internal.floating.fourier.ProductSums;

/**
 * As many equations as unknowns, each a sum of products of two affine functions. The first unknown
 * is the parameter t.
 *
 * @param factors the affine functions: an integer for 1, and one for each unknown
 * @param equations their products, by index
 */
public record QuadraticSystem(
    List<List<BigInteger>> factors, List<List<ProductSums.Term>> equations) {
  public int unknowns() {
    return equations.size();
  }

  public int products() {
    return equations.stream().mapToInt(List::size).sum();
  }

  /** Returns the polynomials that are multiplied: the factors, then q, then a quotient for each. */
  int operands() {
    return factors.size() + 1 + unknowns();
  }

  /** Returns each equation plus q times its own operand. */
  ProductSums withMultiplesOfQ() {
    List<List<ProductSums.Term>> sums = new ArrayList<>();
    for (List<ProductSums.Term> equation : equations) {
      List<ProductSums.Term> terms = new ArrayList<>(equation);
      terms.add(new ProductSums.Term(factors.size(), factors.size() + 1 + sums.size()));
      sums.add(terms);
    }
    return new ProductSums(sums);
  }
}
