package org.exactsdp.format.internal.json;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Approach;
import org.exactsdp.DualCertificate;
import org.exactsdp.Enclosure;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.Ray;
import org.exactsdp.Solution;
import org.exactsdp.Unattainment;
import org.exactsdp.format.internal.text.Source;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Reads the exact fields of a result. It judges their shape, and nothing else. */
final class Decoder {
  private final Run run;

  Decoder(Run run) {
    this.run = run;
  }

  Solution solution(JsonNode result) {
    long seed = seed(result);
    Optional<JsonNode> certificate = result.find("certificate");
    JsonNode status = result.get("status");
    switch (status.text()) {
      case "optimal" -> {
        AlgebraicPoint point = point(result.get("point"), null);
        return new Solution.Optimal(
            number(result.get("value")),
            point,
            result.get("ranks").list(rank -> (int) rank.small(31)),
            certificate.map(field -> dual(field, point)),
            seed);
      }
      case "unattained" -> {
        forbid(result, "point", "ranks");
        return new Solution.Unattained(
            number(result.get("value")), seed, certificate.map(this::unattainment));
      }
      case "unbounded" -> {
        forbid(result, "value", "point", "ranks");
        boolean chain = certificate.flatMap(field -> field.find("directions")).isPresent();
        if (chain && certificate.get().find("origin").isPresent()) {
          throw certificate.get().fault("is both a ray and a chain of directions");
        }
        return chain
            ? new Solution.Unbounded(Optional.empty(), seed, certificate.map(this::approach))
            : new Solution.Unbounded(certificate.map(this::ray), seed);
      }
      case "infeasible" -> {
        forbid(result, "value", "point", "ranks");
        return new Solution.Infeasible(certificate.map(field -> dual(field, null)), seed);
      }
      default -> throw status.fault("names no verdict: " + Source.quote(status.text()));
    }
  }

  /** Reads any result: an exact verdict is an enclosure with or without bounds. */
  Enclosure enclosure(JsonNode result) {
    JsonNode named = result.get("status");
    Enclosure.Status status =
        Stream.of(Enclosure.Status.values())
            .filter(candidate -> candidate.label().equals(named.text()))
            .findAny()
            .orElseThrow(() -> named.fault("names no verdict: " + Source.quote(named.text())));
    Optional<Rational> lower = result.find("lower").map(JsonNode::rational);
    Optional<Rational> upper = result.find("upper").map(JsonNode::rational);
    boolean boundsAlone =
        status == Enclosure.Status.FINITE
            || status == Enclosure.Status.UNKNOWN
            || (status == Enclosure.Status.OPTIMAL
                && lower.isPresent()
                && result.find("value").isEmpty());
    if (!boundsAlone) {
      Solution solution = solution(result);
      Optional<AlgebraicPoint> point =
          solution instanceof Solution.Optimal optimal
              ? Optional.of(optimal.point())
              : Optional.empty();
      return new Enclosure(
          status, lower, upper, point, Optional.empty(), Optional.of(solution), solution.seed());
    }
    forbid(result, "value", "ranks");
    Optional<AlgebraicPoint> point = result.find("point").map(field -> point(field, null));
    Optional<DualCertificate> certificate =
        result.find("certificate").map(field -> dual(field, point.orElse(null)));
    return new Enclosure(status, lower, upper, point, certificate, Optional.empty(), seed(result));
  }

  private static long seed(JsonNode result) {
    return result.find("seed").map(field -> field.small(63)).orElse(0L);
  }

  static void forbid(JsonNode result, String... keys) {
    for (String key : keys) {
      if (result.find(key).isPresent()) {
        throw result.get(key).fault("contradicts the status " + result.get("status").text());
      }
    }
  }

  AlgebraicNumber number(JsonNode field) {
    return new AlgebraicNumber(polynomial(field.get("minpoly")), interval(field.get("interval")));
  }

  AlgebraicPoint point(JsonNode field, @Nullable AlgebraicPoint base) {
    return new AlgebraicPoint(
        base != null && field.find("q").isEmpty() ? base.q() : polynomial(field.get("q")),
        base != null && field.find("q0").isEmpty() ? base.q0() : polynomial(field.get("q0")),
        field.get("coordinates").list(this::polynomial),
        base != null && field.find("interval").isEmpty()
            ? base.interval()
            : interval(field.get("interval")));
  }

  DualCertificate dual(JsonNode field, @Nullable AlgebraicPoint point) {
    return new DualCertificate(
        field.get("reductions").list(reduction -> reduction.list(JsonNode::rational)),
        point(field.get("multiplier"), point),
        field.find("algebraic_reductions").map(this::points).orElse(List.of()));
  }

  private Approach approach(JsonNode field) {
    return new Approach(point(field.get("interior"), null), points(field.get("directions")));
  }

  private Unattainment unattainment(JsonNode field) {
    return new Unattainment(
        approach(field), point(field.get("limit"), null), dual(field.get("exclusion"), null));
  }

  private List<AlgebraicPoint> points(JsonNode field) {
    return field.list(item -> point(item, null));
  }

  private Ray ray(JsonNode field) {
    return new Ray(point(field.get("origin"), null), point(field.get("direction"), null));
  }

  private List<BigInteger> polynomial(JsonNode field) {
    List<JsonNode> items = field.items();
    return items.size() < 32
        ? field.list(JsonNode::integer)
        : run.parallel(items.size(), i -> items.get(i).integer());
  }

  private static Interval interval(JsonNode field) {
    List<Rational> ends = field.list(JsonNode::rational);
    if (ends.size() != 2 || ends.get(0).compareTo(ends.get(1)) > 0) {
      throw field.fault("is not two ends in ascending order");
    }
    return new Interval(ends.get(0), ends.get(1));
  }
}
