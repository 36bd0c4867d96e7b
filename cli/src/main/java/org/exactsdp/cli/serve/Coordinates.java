package org.exactsdp.cli.serve;

import com.google.gson.Gson;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.Output;
import org.exactsdp.format.SolutionJson;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.homotopy.limits.ObjectiveValues;
import org.exactsdp.internal.run.Run;

/** Gives a client more digits of a result's vector, or each entry's minimal polynomial. */
final class Coordinates {
  private Coordinates() {}

  static IntSupplier command(Json request) {
    request.allow("id", "command", "vector", "digits");
    Json vector = request.get("vector");
    vector.allow("q", "q0", "coordinates", "interval", "decimal");
    AlgebraicPoint point =
        new AlgebraicPoint(
            vector.get("q").list(Json::integer),
            vector.get("q0").list(Json::integer),
            vector.get("coordinates").list(polynomial -> polynomial.list(Json::integer)),
            vector.get("interval").interval());
    int digits =
        request.has("digits") ? request.get("digits").within(1, SolutionJson.MOST_DIGITS) : 0;
    return () -> {
      requireWellFormed(point, vector);
      Map<String, List<?>> result =
          digits > 0
              ? Map.of("decimal", point.decimals(digits))
              : Map.of(
                  "numbers",
                  IntStream.range(0, point.coordinates().size())
                      .mapToObj(i -> fields(coordinate(point, i)))
                      .toList());
      Output.print(new Gson().toJson(result));
      return ExitStatus.ANSWER;
    };
  }

  /** With no constraint and no objective, the checker can object only to the vector itself. */
  private static void requireWellFormed(AlgebraicPoint point, Json vector) {
    objection(part(point, 0, 0), List.of(Rational.ZERO), AlgebraicNumber.of(Rational.ZERO))
        .ifPresent(
            finding -> {
              throw vector.fault("is no vector: " + finding);
            });
  }

  /** The polynomial comes from modular images, so the checker confirms it. */
  private static AlgebraicNumber coordinate(AlgebraicPoint point, int index) {
    AlgebraicPoint single = part(point, index, index + 1);
    AlgebraicNumber number = ObjectiveValues.at(single, SparseVector.unit(1), Run.plain());
    if (objection(single, List.of(Rational.ZERO, Rational.ONE), number).isPresent()) {
      throw new CheckFailedException("a coordinate is not a root of its polynomial");
    }
    return number;
  }

  private static AlgebraicPoint part(AlgebraicPoint point, int from, int to) {
    return new AlgebraicPoint(
        point.q(), point.q0(), point.coordinates().subList(from, to), point.interval());
  }

  /** Returns what the checker finds false in the claim that an objective has this value there. */
  private static Optional<String> objection(
      AlgebraicPoint point, List<Rational> objective, AlgebraicNumber value) {
    List<String> names = Collections.nCopies(objective.size() - 1, "x");
    Verification checked =
        Verifier.verify(
            new Program(names, Program.Sense.MINIMIZE, objective, List.of()),
            new Solution.Optimal(value, point, List.of(), Optional.empty(), 0));
    return checked.outcome() == Verification.Outcome.REJECTED
        ? Optional.of(checked.findings().get(checked.findings().size() - 1))
        : Optional.empty();
  }

  private static Map<String, List<String>> fields(AlgebraicNumber number) {
    return new TreeMap<>(
        Map.of(
            "minpoly",
            number.minpoly().stream().map(BigInteger::toString).toList(),
            "interval",
            List.of(number.interval().low().toString(), number.interval().high().toString())));
  }
}
