package org.exactsdp.cli.serve;

import com.google.gson.Gson;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.Output;
import org.exactsdp.format.SolutionJson;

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
                      .mapToObj(i -> fields(point.coordinate(i)))
                      .toList());
      Output.print(new Gson().toJson(result));
      return ExitStatus.ANSWER;
    };
  }

  /** With no constraint and no objective, the checker can object only to the vector itself. */
  private static void requireWellFormed(AlgebraicPoint point, Json vector) {
    Verification checked =
        Verifier.verify(
            new Program(List.of(), Program.Sense.MINIMIZE, List.of(Rational.ZERO), List.of()),
            new Solution.Optimal(
                AlgebraicNumber.of(Rational.ZERO),
                new AlgebraicPoint(point.q(), point.q0(), List.of(), point.interval()),
                List.of(),
                Optional.empty(),
                0));
    if (checked.outcome() == Verification.Outcome.REJECTED) {
      throw vector.fault("is no vector: " + checked.findings().get(checked.findings().size() - 1));
    }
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
