package org.exactsdp.format.internal.json;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Enclosure;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.format.InputException;
import org.exactsdp.format.Reading;
import org.exactsdp.format.internal.text.Decoding;
import org.exactsdp.format.internal.text.Source;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.Rejection;

/** A result as read from a file: its exact fields, and the claims that only restate them. */
public final class SavedResult {
  /** The most digits that a decimal may have. */
  public static final int MOST_DIGITS = 100_000;

  private final String name;
  private final JsonNode root;

  private SavedResult(String name, JsonNode root) {
    this.name = name;
    this.root = root;
  }

  /** Reads JSON in any Unicode encoding, gzipped or not, that has a result's status and version. */
  public static SavedResult read(InputStream in, String name) {
    Object tree;
    try {
      InputStream buffered = new BufferedInputStream(Decoding.gunzipped(in));
      buffered.mark(4);
      byte[] head = buffered.readNBytes(4);
      buffered.reset();
      tree = JsonTree.read(new InputStreamReader(buffered, Decoding.unicodeOf(head)));
    } catch (IOException failure) {
      String cause =
          String.valueOf(failure.getMessage())
              .replaceFirst("(?s)( path \\$|\n).*", "")
              .replaceFirst("Use JsonReader.* to accept ", "");
      throw new InputException(
          name + ": cannot read it as JSON: " + cause + "; give the whole output of solve --json");
    }
    if (!(tree instanceof Map<?, ?> members) || !members.containsKey("status")) {
      throw new InputException(name + ": this has no status; give the output of solve --json");
    }
    Object format = members.get("format");
    if (format != null
        && IntStream.rangeClosed(1, Encoder.FORMAT)
            .mapToObj(String::valueOf)
            .noneMatch(format::equals)) {
      throw new InputException(
          name
              + ": this version reads results of format 1 to "
              + Encoder.FORMAT
              + ", not "
              + Source.quote(format.toString()));
    }
    return new SavedResult(name, new JsonNode("", tree));
  }

  JsonNode root() {
    return root;
  }

  /** Returns the record of how the program was read. */
  public SavedReading reading() {
    try {
      return SavedReading.of(root);
    } catch (JsonNode.Fault fault) {
      throw new InputException(name + ": " + fault.getMessage());
    }
  }

  /** Returns the solution that the exact fields spell, unchecked. */
  public Solution solution(Run run) {
    try {
      return new Decoder(run).solution(root);
    } catch (JsonNode.Fault fault) {
      throw new InputException(name + ": " + fault.getMessage());
    }
  }

  /**
   * Checks every field that claims something about the program. Explanations need its reading, and
   * without that a finding says that they were not checked.
   */
  public Verification verify(Program program, Optional<Reading> reading, SolverOptions options) {
    List<String> findings = new ArrayList<>();
    try {
      Enclosure result = new Decoder(new Run(options)).enclosure(root);
      checkVariables(program, result);
      if (!root.get("proof").text().equals(Encoder.proof(result.certified()))) {
        throw root.get("proof")
            .fault(
                "is false: the result has " + (result.certified() ? "a" : "no") + " certificate");
      }
      Verification exact = Verifier.verify(program, result, options);
      if (exact.outcome() == Verification.Outcome.REJECTED) {
        return exact;
      }
      findings.addAll(exact.findings());
      checkDecimals(result);
      SavedExplanations.check(
          root, reading, result, findings::add, new Run(options.withCertify(true)));
      return new Verification(exact.outcome(), findings);
    } catch (JsonNode.Fault | Rejection fault) {
      findings.add(String.valueOf(fault.getMessage()));
      return new Verification(Verification.Outcome.REJECTED, findings);
    }
  }

  private void checkVariables(Program program, Enclosure result) {
    if (result.point().isPresent() || root.find("variables").isPresent()) {
      checkVariables(root.get("variables"), program.variables());
    }
  }

  static void checkVariables(JsonNode variables, List<String> names) {
    if (!variables.list(JsonNode::text).equals(names)) {
      throw variables.fault("is not the program's list " + Source.quote(String.join(", ", names)));
    }
  }

  private void checkDecimals(Enclosure result) {
    root.find("decimal").ifPresent(field -> checkNear(field, result));
    result
        .solution()
        .ifPresentOrElse(
            solution -> checkDecimals(root, solution),
            () -> result.point().ifPresent(point -> checkDecimals(root.get("point"), point)));
  }

  static void checkDecimals(JsonNode result, Solution solution) {
    if (solution instanceof Solution.Unattained unattained) {
      checkDecimal(result.get("value"), unattained.value());
    } else if (solution instanceof Solution.Optimal optimal) {
      checkDecimal(result.get("value"), optimal.value());
      checkDecimals(result.get("point"), optimal.point());
    }
  }

  static void checkDecimals(JsonNode saved, AlgebraicPoint point) {
    JsonNode decimals = saved.get("decimal");
    List<JsonNode> items = decimals.items();
    if (items.size() != point.coordinates().size()) {
      throw decimals.fault("does not have one entry for each variable");
    }
    checkDecimals(items, point);
  }

  static void checkDecimals(List<JsonNode> items, AlgebraicPoint point) {
    Map<Integer, List<String>> byDigits = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      int place = i;
      checkDecimal(
          items.get(i), digits -> byDigits.computeIfAbsent(digits, point::decimals).get(place));
    }
  }

  static void checkDecimal(JsonNode saved, AlgebraicNumber number) {
    checkDecimal(saved.get("decimal"), number::decimal);
  }

  /** A decimal claims to be the number, correctly rounded to as many digits as it shows. */
  private static void checkDecimal(JsonNode field, IntFunction<String> rounded) {
    BigDecimal claimed = decimal(field);
    String actual = rounded.apply(claimed.precision());
    if (claimed.compareTo(new BigDecimal(actual)) != 0) {
      throw field.fault("is false: the number rounds to " + Source.quote(actual));
    }
  }

  /** An enclosure's decimal claims to be within one unit of its last digit of both bounds. */
  private static void checkNear(JsonNode field, Enclosure result) {
    BigDecimal claimed = decimal(field);
    for (Optional<Rational> bound : List.of(result.lower(), result.upper())) {
      if (bound.isEmpty()
          || Math.abs((long) claimed.scale()) > 10L * MOST_DIGITS
          || bound.get().subtract(Rational.of(claimed)).abs().compareTo(Rational.of(claimed.ulp()))
              > 0) {
        throw field.fault("is false: the bounds do not give its last digit");
      }
    }
  }

  private static BigDecimal decimal(JsonNode field) {
    BigDecimal claimed;
    try {
      claimed = field.text().length() > MOST_DIGITS + 32 ? null : new BigDecimal(field.text());
    } catch (NumberFormatException notDecimal) {
      claimed = null;
    }
    if (claimed == null) {
      throw field.fault("is not a decimal of at most " + MOST_DIGITS + " digits");
    }
    return claimed;
  }
}
