package org.exactsdp.cli.serve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.exactsdp.Expression;
import org.exactsdp.Interval;
import org.exactsdp.LimitException;
import org.exactsdp.Rational;
import org.exactsdp.cli.console.Attachments.Value;

/** Reads the numbers and matrices that a request gives to names of its text. */
final class Values {
  /** The exponent is held to the limit of a text's. */
  private static final Pattern DECIMAL = Pattern.compile("-?\\d++(\\.\\d*+)?([eE][-+]?\\d{1,4})?");

  private static final int LONGEST_NUMBER = 40_000;
  private static final int MOST_ROWS = 1_000_000;

  private Values() {}

  static Map<String, Value> read(Json values) {
    Map<String, Value> named = new LinkedHashMap<>();
    for (String name : values.keys()) {
      if (!values.has(name)) {
        throw values.fault("has null for " + Json.quote(name));
      }
      named.put(name, value(values.get(name)));
    }
    return named;
  }

  private static Value value(Json value) {
    if (value.element().isJsonArray()) {
      return dense(value);
    }
    return value.has("entries") ? sparse(value) : number(value);
  }

  /** A list of numbers is a column. */
  private static Value dense(Json matrix) {
    List<List<Value>> rows =
        matrix.list(
            row -> row.element().isJsonArray() ? row.list(Values::number) : List.of(number(row)));
    if (rows.isEmpty()
        || rows.stream().anyMatch(row -> row.isEmpty() || row.size() != rows.get(0).size())) {
      throw matrix.fault("is empty, or has rows of different lengths");
    }
    return (model, decimals) ->
        model.blocks(
            rows.stream()
                .map(row -> row.stream().map(entry -> entry.in(model, decimals)).toList())
                .toList());
  }

  private static Value sparse(Json matrix) {
    matrix.allow("rows", "columns", "entries");
    int rows = matrix.get("rows").within(1, MOST_ROWS);
    int columns = matrix.get("columns").within(1, MOST_ROWS);
    List<List<Json>> entries =
        matrix.get("entries").list(entry -> entry.tuple(3, "[row, column, number]"));
    int[] atRows = entries.stream().mapToInt(e -> e.get(0).within(0, rows - 1)).toArray();
    int[] atColumns = entries.stream().mapToInt(e -> e.get(1).within(0, columns - 1)).toArray();
    Set<Long> places = new HashSet<>();
    for (int k = 0; k < atRows.length; k++) {
      if (!places.add((long) atRows[k] * columns + atColumns[k])) {
        throw matrix.fault("repeats the entry (" + atRows[k] + ", " + atColumns[k] + ")");
      }
    }
    List<Value> numbers = entries.stream().map(entry -> number(entry.get(2))).toList();
    return (model, decimals) -> {
      if (numbers.isEmpty()) {
        return model.filled(rows, columns, model.constant(Rational.ZERO));
      }
      List<Expression> row = numbers.stream().map(number -> number.in(model, decimals)).toList();
      return model.sparse(rows, columns, atRows, atColumns, model.blocks(List.of(row)));
    };
  }

  private static Value number(Json number) {
    if (!number.has("imag")) {
      return real(number);
    }
    number.allow("real", "imag");
    Value real = real(number.get("real"));
    Value imaginary = real(number.get("imag"));
    return (model, decimals) ->
        real.in(model, decimals).plus(imaginary.in(model, decimals).times(model.imaginaryUnit()));
  }

  private static Value real(Json number) {
    if (number.element().isJsonObject()) {
      number.allow("minpoly", "interval");
      List<BigInteger> polynomial = number.get("minpoly").list(Json::integer);
      Interval interval = number.get("interval").interval();
      return (model, decimals) -> model.root(polynomial, interval);
    }
    String text = number.text();
    if (text.length() > LONGEST_NUMBER) {
      throw new LimitException(
          number.path() + " is past the limit of " + LONGEST_NUMBER + " characters for a number");
    }
    if (number.isFraction()) {
      Rational exact = Rational.parse(text);
      return (model, decimals) -> model.constant(exact);
    }
    if (!DECIMAL.matcher(text).matches()) {
      throw number.fault(
          "is " + Json.quote(text) + ", not an integer, a fraction or a decimal below 1e10000");
    }
    BigDecimal decimal = new BigDecimal(text);
    return (model, decimals) -> decimals.apply(decimal);
  }
}
