package org.exactsdp.format.internal.json;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Approach;
import org.exactsdp.DualCertificate;
import org.exactsdp.Enclosure;
import org.exactsdp.Interval;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Ray;
import org.exactsdp.Solution;
import org.exactsdp.Unattainment;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.modular.residues.DecimalPrinter;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.Verdicts;
import org.jspecify.annotations.Nullable;

/** Builds the tree of a result. Long integers become text on all of the run's threads. */
public final class Encoder {
  /** The newest version of the fields. A result is marked with the oldest that can hold it. */
  static final int FORMAT = 3;

  private final int digits;
  private final DecimalPrinter decimals;
  private int format = 1;

  public Encoder(int digits, Run run) {
    this.digits = digits;
    decimals = new DecimalPrinter(run);
  }

  static String proof(boolean certified) {
    return certified ? "certified" : "probabilistic";
  }

  public Map<String, Object> result(Program program, Solution solution) {
    Map<String, Object> tree = head(Enclosure.Status.of(solution).label(), solution.certified());
    verdict(program, solution, tree);
    markShortForm(program, Verdicts.certificate(solution));
    return signed(tree, solution.seed());
  }

  public Map<String, Object> result(Program program, Enclosure enclosure) {
    Map<String, Object> tree = head(enclosure.status().label(), enclosure.certified());
    enclosure.lower().ifPresent(lower -> tree.put("lower", lower.toString()));
    enclosure.upper().ifPresent(upper -> tree.put("upper", upper.toString()));
    enclosure.decimal(digits).ifPresent(decimal -> tree.put("decimal", decimal));
    if (enclosure.solution().isPresent()) {
      verdict(program, enclosure.solution().get(), tree);
    } else {
      tree.put("variables", program.variables());
      enclosure.point().ifPresent(point -> tree.put("point", withDecimals(point)));
      enclosure
          .certificate()
          .ifPresent(dual -> tree.put("certificate", dual(dual, enclosure.point().orElse(null))));
    }
    if (enclosure.solution().isEmpty() || enclosure.lower().isPresent()) {
      format = 2;
    }
    markShortForm(program, Verdicts.certificate(enclosure));
    return signed(tree, enclosure.seed());
  }

  private void markShortForm(Program program, Optional<DualCertificate> certificate) {
    if (certificate.isPresent()
        && Programs.isShortForm(program, certificate.get().multiplier().coordinates().size())) {
      format = 3;
    }
  }

  private static Map<String, Object> head(String status, boolean certified) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("status", status);
    tree.put("proof", proof(certified));
    return tree;
  }

  private Map<String, Object> signed(Map<String, Object> tree, long seed) {
    tree.put("seed", seed);
    tree.put("format", format);
    return tree;
  }

  private void verdict(Program program, Solution solution, Map<String, Object> tree) {
    if (solution instanceof Solution.Optimal optimal) {
      tree.put("value", number(optimal.value()));
    } else if (solution instanceof Solution.Unattained unattained) {
      tree.put("value", number(unattained.value()));
    }
    tree.put("variables", program.variables());
    if (solution instanceof Solution.Optimal optimal) {
      tree.put("point", withDecimals(optimal.point()));
      tree.put("ranks", optimal.ranks());
      optimal.certificate().ifPresent(dual -> tree.put("certificate", dual(dual, optimal.point())));
    } else if (solution instanceof Solution.Infeasible infeasible) {
      infeasible.certificate().ifPresent(dual -> tree.put("certificate", dual(dual, null)));
    } else if (solution instanceof Solution.Unbounded unbounded) {
      unbounded
          .ray()
          .map(this::ray)
          .or(() -> unbounded.approach().map(this::approach))
          .ifPresent(witness -> tree.put("certificate", witness));
    } else if (solution instanceof Solution.Unattained unattained) {
      unattained.certificate().ifPresent(witness -> tree.put("certificate", unattainment(witness)));
    }
  }

  Map<String, Object> withDecimals(AlgebraicPoint point) {
    Map<String, Object> tree = point(point, null);
    tree.put("decimal", decimals(point));
    return tree;
  }

  List<String> decimals(AlgebraicPoint point) {
    return point.decimals(digits);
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
    return decimals.print(coefficients);
  }

  Map<String, Object> dual(DualCertificate dual, @Nullable AlgebraicPoint point) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("reductions", dual.reductions().stream().map(Encoder::rationals).toList());
    if (!dual.algebraicReductions().isEmpty()) {
      format = 2;
      tree.put("algebraic_reductions", points(dual.algebraicReductions()));
    }
    tree.put("multiplier", point(dual.multiplier(), point));
    return tree;
  }

  private Map<String, Object> approach(Approach approach) {
    format = 2;
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("interior", point(approach.interior(), null));
    tree.put("directions", points(approach.directions()));
    return tree;
  }

  private Map<String, Object> unattainment(Unattainment witness) {
    Map<String, Object> tree = approach(witness.approach());
    tree.put("limit", point(witness.limit(), null));
    tree.put("exclusion", dual(witness.exclusion(), null));
    return tree;
  }

  private List<Map<String, Object>> points(List<AlgebraicPoint> points) {
    return points.stream().map(point -> point(point, null)).toList();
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
