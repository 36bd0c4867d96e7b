package org.exactsdp.internal.homotopy.curve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.BivariatePolynomial;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.homotopy.sampling.ParametricSet;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.kernels.Echelon;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.modular.reconstruction.Reconstruction;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The equation of a curve's image in the plane of its two variables. Its leading monomial is the
 * first, by degree, whose values on the curve depend linearly on those of the earlier ones.
 */
final class PlaneEquation {
  private final PrimeField field;
  private final List<QuotientRing> rings;
  private final List<double[][]> coordinates;
  private final int points;

  private PlaneEquation(PrimeField field, List<Parametrization> fibres) {
    this.field = field;
    rings = fibres.stream().map(fibre -> new QuotientRing(field, fibre.q())).toList();
    coordinates = fibres.stream().map(Parametrization::coordinates).toList();
    points = fibres.get(0).degree();
  }

  /** Takes a bound on the degree. No branch may stand still. */
  static BivariatePolynomial of(
      Function<PrimeField, ParametricSet> fibres, int points, int degreeBound, Run run) {
    List<BigInteger> falling =
        Reconstruction.primitiveVectors(
                run,
                "the plane curve",
                field -> List.of(modulo(field, fibres.apply(field), points, degreeBound, run)))
            .get(0);
    List<List<BigInteger>> coefficients = new ArrayList<>();
    for (int degree = 0, next = falling.size() - 1; next >= 0; degree++) {
      coefficients.add(new ArrayList<>());
      for (int i = 0; i <= degree && next >= 0; i++) {
        coefficients.get(i).add(falling.get(next--));
      }
    }
    return new BivariatePolynomial(coefficients);
  }

  private static double[] modulo(
      PrimeField field, ParametricSet family, int points, int degreeBound, Run run) {
    Random random = new Random(field.prime());
    int monomials = SymmetricMatrix.index(degreeBound + 1, 0);
    List<Parametrization> fibres = new ArrayList<>();
    for (int count = monomials / points + 3; ; count *= 2) {
      while (fibres.size() < count) {
        fibres.add(family.at(field.randomUnit(random)));
      }
      Optional<double[]> found = new PlaneEquation(field, fibres).firstRelation(monomials, run);
      if (found.isPresent()) {
        return found.get();
      }
    }
  }

  /**
   * Returns the relation from its leading coefficient, 1, down. The last fibre has no say in it,
   * and if it disagrees the others were too few.
   */
  private Optional<double[]> firstRelation(int monomials, Run run) {
    int values = rings.size() * points;
    double[] matrix = valuesOfMonomials(monomials, run);
    Echelon echelon = new Echelon();
    int rank = echelon.reduce(field, matrix, values, monomials, run::checkAlive);
    int[] rowOf = new int[monomials];
    Arrays.fill(rowOf, -1);
    IntStream.range(0, rank).forEach(row -> rowOf[echelon.pivot(row)] = row);
    for (int lead = 0; lead < monomials; lead++) {
      if (rowOf[lead] < 0) {
        double[] relation = new double[lead + 1];
        for (int k = 0; k <= lead; k++) {
          relation[k] = k == 0 ? 1 : matrix[rowOf[lead - k] * monomials + lead];
        }
        return Optional.of(relation);
      }
      if (echelon.origin(rowOf[lead]) >= values - points) {
        return Optional.empty();
      }
    }
    throw new UnluckyException("the plane curve has a higher degree than the curve above it");
  }

  /** Returns a matrix with a column for each monomial, and a row for each value in each fibre. */
  private double[] valuesOfMonomials(int monomials, Run run) {
    double[] one = new double[rings.size() * points];
    IntStream.range(0, rings.size()).forEach(fibre -> one[fibre * points] = 1);
    double[] matrix = new double[Math.multiplyExact(one.length, monomials)];
    int column = 0;
    for (List<double[]> level = List.of(one); column < monomials; level = next(level)) {
      run.checkAlive();
      for (double[] monomial : level) {
        for (int row = 0; row < one.length; row++) {
          matrix[row * monomials + column] = monomial[row];
        }
        column++;
      }
    }
    return matrix;
  }

  /** Returns the monomials of the next degree, by rising power of the first variable. */
  private List<double[]> next(List<double[]> level) {
    return Stream.concat(
            Stream.of(times(level.get(0), 1)), level.stream().map(monomial -> times(monomial, 0)))
        .toList();
  }

  private double[] times(double[] monomial, int variable) {
    double[] product = new double[monomial.length];
    for (int fibre = 0; fibre < rings.size(); fibre++) {
      double[] part = Arrays.copyOfRange(monomial, fibre * points, (fibre + 1) * points);
      part = rings.get(fibre).multiply(part, coordinates.get(fibre)[variable]);
      System.arraycopy(part, 0, product, fibre * points, part.length);
    }
    return product;
  }
}
