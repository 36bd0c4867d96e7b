package org.exactsdp.internal.model;

import java.util.function.LongConsumer;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.run.Run;

/** The parts of one model, each of which uses only those above it. */
public final class ModelParts {
  public final AlgebraicArithmetic numbers;
  public final Radicals radicals;
  public final Variables variables;
  public final Polynomials polynomials;
  public final Products products;
  public final MatrixArithmetic algebra;
  public final Rearrangement arrangement;
  public final PolynomialCalculus calculus;
  public final Epigraphs epigraphs;
  public final GeometricMeans means;
  public final Powers powers;
  public final Statements statements;
  public final PolynomialProgram polynomialProgram;

  public ModelParts(LongConsumer meter, SolverOptions limits) {
    numbers = new AlgebraicArithmetic(meter);
    radicals = new Radicals(numbers);
    variables = new Variables(numbers);
    polynomials = new Polynomials(numbers);
    products = new Products(numbers, variables, polynomials);
    algebra = new MatrixArithmetic(numbers, products);
    arrangement = new Rearrangement(numbers);
    calculus = new PolynomialCalculus(numbers, polynomials, products);
    ConicForm cones = new ConicForm(numbers, variables);
    Convexity convexity = new Convexity(numbers, variables, products, cones);
    epigraphs = new Epigraphs(numbers, products, algebra, convexity, cones);
    means = new GeometricMeans(numbers, products, convexity, cones);
    powers = new Powers(radicals, algebra, products, convexity, cones, epigraphs, means);
    statements = new Statements(numbers, variables, polynomials, convexity, means, cones);
    polynomialProgram =
        new PolynomialProgram(
            numbers,
            variables,
            polynomials,
            convexity,
            cones,
            statements,
            new Run(limits.withThreads(1)));
  }
}
