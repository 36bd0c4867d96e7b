package org.exactsdp.format.internal.system;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.exactsdp.Program;
import org.exactsdp.format.Terms;

/**
 * Equations whose solutions include a program's optimum. The last unknown equals the objective, so
 * the eliminant in it is a multiple of the value's minimal polynomial.
 *
 * @param variables the unknowns' names
 * @param equations primitive polynomials over Z, in the graded reverse lexicographic order
 */
public record CriticalSystem(
    List<String> variables, List<MultivariatePolynomial<BigInteger>> equations) {
  /** Returns the equations of the critical points of every rank. */
  public static CriticalSystem kkt(Program program) {
    return new SystemBuilder(program, SystemBuilder.Form.KKT, List.of()).build();
  }

  /** Adds the minors that bound the ranks, one for each constraint but the equalities. */
  public static CriticalSystem minors(Program program, List<Integer> ranks) {
    return new SystemBuilder(program, SystemBuilder.Form.MINORS, ranks).build();
  }

  /** Imposes those ranks by a chart of the kernels. */
  public static CriticalSystem chart(Program program, List<Integer> ranks) {
    return new SystemBuilder(program, SystemBuilder.Form.CHART, ranks).build();
  }

  /** Returns the input of msolve, over Q. */
  public String toMsolve() {
    return String.join(",", variables) + "\n0\n" + equationsAsText() + "\n";
  }

  /** Returns a script for Singular that prints the eliminant over Q. */
  public String toSingular() {
    String equations = equationsAsText();
    return """
        // Prints the polynomial whose roots are the critical values.
        LIB "modular.lib";
        ring r = 0, (UNKNOWNS), dp;
        ideal critical =
        EQUATIONS;

        // Modulo one prime: a Groebner basis, then the first relation among powers of the value.
        proc eliminant(ideal equations)
        {
          ideal basis = std(equations);
          if (dim(basis) < 0) { return(ideal(1)); }
          if (dim(basis) > 0) { return(ideal(0)); }
          poly last = var(nvars(basering));
          ideal powers = 1;
          int d = vdim(basis);
          for (int k = 1; k <= d; k++) { powers[k + 1] = reduce(last * powers[k], basis); }
          module relations = syz(coeffs(powers, kbase(basis)));
          poly found = 0;
          for (k = 1; k <= ncols(relations); k++)
          {
            poly relation = 0;
            for (int j = 0; j <= d; j++) { relation = relation + relations[k][j + 1] * last^j; }
            found = gcd(found, relation);
            kill relation, j;
          }
          return(ideal(found / leadcoef(found)));
        }

        // A bad prime spoils every later reconstruction. The primes start at a place that depends
        // on the equations, and start afresh as soon as two images differ in degree.
        system("--random", SEED);
        int imageDegree;
        int spoilt;
        proc witness(ideal image)
        {
          if (imageDegree == -2) { imageDegree = deg(image[1]); }
          if (imageDegree != deg(image[1])) { spoilt = 1; }
        }
        proc anyPrime(int p, alias list args) { return(1); }
        proc noneUnlucky(alias list images)
        {
          for (int k = 1; k <= size(images); k++) { witness(images[k]); }
          return(list());
        }

        // Without a test on a fresh prime, modular returns its very first reconstruction.
        proc holdsModulo(string command, alias list args, alias def found, int p)
        {
          def overQ = basering;
          ideal given = args[1];
          ideal claimed = cleardenom(found[1]);
          list description = ringlist(overQ);
          description[1] = p;
          def modP = ring(description);
          setring modP;
          ideal image = eliminant(fetch(overQ, given));
          ideal expected = simplify(fetch(overQ, claimed), 1);
          int same = image[1] == expected[1];
          witness(image);
          setring overQ;
          return(same || spoilt);
        }

        poly values;
        spoilt = 1;
        while (spoilt)
        {
          imageDegree = -2;
          spoilt = 0;
          values = modular("eliminant", list(critical), anyPrime, noneUnlucky, holdsModulo,
            random(2000000000, 2147483647))[1];
        }
        short = 0;
        if (values == 0) { print("the system has infinitely many solutions"); }
        else { print(string(cleardenom(values))); }
        quit;
        """
        .replace("SEED", String.valueOf(1 + Math.floorMod(equations.hashCode(), 1 << 30)))
        .replace("UNKNOWNS", String.join(",", variables))
        .replace("EQUATIONS", equations);
  }

  private String equationsAsText() {
    return equations.stream().map(this::text).collect(Collectors.joining(",\n"));
  }

  private String text(MultivariatePolynomial<BigInteger> polynomial) {
    StringBuilder sum = new StringBuilder();
    for (Monomial<BigInteger> term : polynomial) {
      List<String> factors = new ArrayList<>();
      for (int i = 0; i < variables.size(); i++) {
        if (term.exponents[i] > 0) {
          factors.add(variables.get(i) + (term.exponents[i] > 1 ? "^" + term.exponents[i] : ""));
        }
      }
      Terms.append(sum, term.coefficient.toString(), String.join("*", factors), "*");
    }
    return sum.toString().replace(" ", "");
  }
}
