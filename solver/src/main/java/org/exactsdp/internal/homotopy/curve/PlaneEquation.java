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
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.polynomials.Polynomials;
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
    Kernels kernels = Kernels.forWork((long) monomials * monomials * values);
    List<double[]> echelon = new ArrayList<>();
    List<Integer> pivots = new ArrayList<>();
    double[] one = new double[values];
    IntStream.range(0, rings.size()).forEach(fibre -> one[fibre * points] = 1);
    for (List<double[]> level = List.of(one); echelon.size() < monomials; level = next(level)) {
      run.checkAlive();
      for (double[] monomial : level) {
        // Past its values, a row says which combination of the monomials it is.
        double[] row = Arrays.copyOf(monomial, values + echelon.size() + 1);
        row[row.length - 1] = 1;
        for (int k = 0; k < echelon.size(); k++) {
          double[] earlier = echelon.get(k);
          kernels.addMultiple(field, row, 0, earlier.length, -row[pivots.get(k)], earlier, 0);
        }
        int pivot = 0;
        while (row[pivot] == 0) {
          pivot++;
        }
        if (pivot >= values - points) {
          return pivot < values
              ? Optional.empty()
              : Optional.of(
                  Arrays.copyOf(Polynomials.reverse(row, row.length), row.length - values));
        }
        echelon.add(Polynomials.scale(field, row, field.inverse(row[pivot])));
        pivots.add(pivot);
      }
    }
    throw new UnluckyException("the plane curve has a higher degree than the curve above it");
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
