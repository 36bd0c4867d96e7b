package org.exactsdp.format.internal.json;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.DualCertificate;
import org.exactsdp.Interval;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Ray;
import org.exactsdp.Solution;
import org.exactsdp.internal.integer.BigIntegers;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Builds the tree of a result. Long integers become text on all of the run's threads. */
public final class Encoder {
  /** The version of the fields. */
  static final int FORMAT = 1;

  private final int digits;
  private final Run run;

  public Encoder(int digits, Run run) {
    this.digits = digits;
    this.run = run;
  }

  /** Returns the verdict's name in JSON. */
  public static String status(Solution solution) {
    if (solution instanceof Solution.Optimal) {
      return "optimal";
    }
    if (solution instanceof Solution.Unattained) {
      return "unattained";
    }
    return solution instanceof Solution.Unbounded ? "unbounded" : "infeasible";
  }

  /** Returns the kind of proof's name in JSON. */
  public static String proof(Solution solution) {
    return solution.certified() ? "certified" : "probabilistic";
  }

  public Map<String, Object> result(Program program, Solution solution) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("status", status(solution));
    tree.put("proof", proof(solution));
    if (solution instanceof Solution.Optimal optimal) {
      tree.put("value", number(optimal.value()));
    } else if (solution instanceof Solution.Unattained unattained) {
      tree.put("value", number(unattained.value()));
    }
    tree.put("variables", program.variables());
    if (solution instanceof Solution.Optimal optimal) {
      Map<String, Object> point = point(optimal.point(), null);
      point.put("decimal", optimal.point().decimals(digits));
      tree.put("point", point);
      tree.put("ranks", optimal.ranks());
      optimal.certificate().ifPresent(dual -> tree.put("certificate", dual(dual, optimal.point())));
    } else if (solution instanceof Solution.Infeasible infeasible) {
      infeasible.certificate().ifPresent(dual -> tree.put("certificate", dual(dual, null)));
    } else if (solution instanceof Solution.Unbounded unbounded) {
      unbounded.ray().ifPresent(ray -> tree.put("certificate", ray(ray)));
    }
    tree.put("seed", solution.seed());
    tree.put("format", FORMAT);
    return tree;
  }

  public Map<String, Object> number(AlgebraicNumber number) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("minpoly", polynomial(number.minpoly()));
    tree.put("interval", interval(number.interval()));
    tree.put("decimal", number.decimal(digits));
    return tree;
  }

  /** Leaves out each of q, q0 and the interval that is the base's. */
  public Map<String, Object> point(AlgebraicPoint point, @Nullable AlgebraicPoint base) {
    Map<String, Object> tree = new LinkedHashMap<>();
    if (base == null || !base.q().equals(point.q())) {
      tree.put("q", polynomial(point.q()));
    }
    if (base == null || !base.q0().equals(point.q0())) {
      tree.put("q0", polynomial(point.q0()));
    }
    tree.put("coordinates", point.coordinates().stream().map(this::polynomial).toList());
    if (base == null || !base.interval().equals(point.interval())) {
      tree.put("interval", interval(point.interval()));
    }
    return tree;
  }

  public List<String> polynomial(List<BigInteger> coefficients) {
    if (coefficients.isEmpty()) {
      return List.of("0");
    }
    boolean worthThreads = coefficients.stream().mapToLong(BigInteger::bitLength).sum() > 200_000;
    return worthThreads
        ? run.parallel(coefficients.size(), i -> BigIntegers.toDecimal(coefficients.get(i)))
        : coefficients.stream().map(BigInteger::toString).toList();
  }

  private Map<String, Object> dual(DualCertificate dual, @Nullable AlgebraicPoint point) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("reductions", dual.reductions().stream().map(Encoder::rationals).toList());
    tree.put("multiplier", point(dual.multiplier(), point));
    return tree;
  }

  private Map<String, Object> ray(Ray ray) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("origin", point(ray.origin(), null));
    tree.put("direction", point(ray.direction(), null));
    return tree;
  }

  private static List<String> interval(Interval interval) {
    return rationals(List.of(interval.low(), interval.high()));
  }

  private static List<String> rationals(List<Rational> numbers) {
    return numbers.stream().map(Rational::toString).toList();
  }
}
