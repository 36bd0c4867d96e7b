package org.exactsdp.format.internal.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The fields of a result that say how its program was read.
 *
 * @param dialect if it was stated
 * @param values the expression that each name was set to
 * @param snap whether decimals were snapped
 * @param snapped what each was read as; absent under the first rule, which needs no list
 */
public record SavedReading(
    Optional<String> dialect,
    Map<String, String> values,
    boolean snap,
    Optional<Map<String, String>> snapped) {
  static SavedReading of(JsonNode result) {
    return new SavedReading(
        result.isTrue("dialect_stated")
            ? Optional.of(result.get("dialect").text())
            : Optional.empty(),
        result.find("set").map(list -> pairs(list, "name", "value")).orElse(Map.of()),
        result.isTrue("snap"),
        result.find("snapped").map(list -> pairs(list, "written", "read")));
  }

  private static Map<String, String> pairs(JsonNode list, String key, String value) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (JsonNode item : list.items()) {
      if (pairs.put(item.get(key).text(), item.get(value).text()) != null) {
        throw item.get(key).fault("is repeated");
      }
    }
    return pairs;
  }

  /** Writes the fields, given the dialect in which the program was read. */
  public void addTo(Map<String, Object> result, String found) {
    result.put("dialect", found);
    if (dialect.isPresent()) {
      result.put("dialect_stated", true);
    }
    if (!values.isEmpty()) {
      result.put("set", list(values, "name", "value"));
    }
    if (snap) {
      result.put("snap", true);
    }
    snapped.ifPresent(pairs -> result.put("snapped", list(pairs, "written", "read")));
  }

  private static List<Map<String, String>> list(
      Map<String, String> pairs, String key, String value) {
    List<Map<String, String>> list = new ArrayList<>();
    pairs.forEach(
        (first, second) -> {
          Map<String, String> item = new LinkedHashMap<>();
          item.put(key, first);
          item.put(value, second);
          list.add(item);
        });
    return list;
  }
}
