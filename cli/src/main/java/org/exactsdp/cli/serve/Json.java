package org.exactsdp.cli.serve;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.format.InputException;

/**
 * A part of a request, which knows its place for messages.
 *
 * @param path such as {@code values.C[2]}; empty for the whole request
 * @param element the content
 */
record Json(String path, JsonElement element) {
  private static final Pattern FRACTION = Pattern.compile("-?\\d++(/0*+[1-9]\\d*+)?");
  private static final int DEEPEST = 32;

  /** Reads strict JSON. Gson's own tree would keep the last of two equal keys without a word. */
  static Json parse(String text) {
    JsonReader reader = reader(text);
    try {
      JsonElement whole = read(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("text follows the request");
      }
      return new Json("", whole);
    } catch (IOException malformed) {
      throw new InputException(
          "the request is not one line of JSON: "
              + String.valueOf(malformed.getMessage())
                  .replaceFirst("(?s)( path \\$|\n).*", "")
                  .replaceFirst("Use JsonReader.* to accept ", ""));
    }
  }

  /** Tells whether a command's output is one whole JSON object. */
  static boolean isObject(String text) {
    JsonReader reader = reader(text);
    try {
      reader.skipValue();
      return text.startsWith("{") && reader.peek() == JsonToken.END_DOCUMENT;
    } catch (IOException malformed) {
      return false;
    }
  }

  private static JsonReader reader(String text) {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    reader.setNestingLimit(DEEPEST);
    return reader;
  }

  private static JsonElement read(JsonReader reader) throws IOException {
    switch (reader.peek()) {
      case BEGIN_OBJECT -> {
        JsonObject members = new JsonObject();
        reader.beginObject();
        while (reader.hasNext()) {
          String key = reader.nextName();
          if (members.has(key)) {
            throw new IOException("the key " + quote(key) + " is repeated");
          }
          members.add(key, read(reader));
        }
        reader.endObject();
        return members;
      }
      case BEGIN_ARRAY -> {
        JsonArray items = new JsonArray();
        reader.beginArray();
        while (reader.hasNext()) {
          items.add(read(reader));
        }
        reader.endArray();
        return items;
      }
      case STRING -> {
        return new JsonPrimitive(reader.nextString());
      }
      default -> {
        return JsonParser.parseReader(reader);
      }
    }
  }

  static String quote(String text) {
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
  }

  InputException fault(String what) {
    return new InputException((path.isEmpty() ? "the request" : "the field " + path) + " " + what);
  }

  /** A member that is null counts as absent. */
  boolean has(String key) {
    return element instanceof JsonObject members
        && members.has(key)
        && !members.get(key).isJsonNull();
  }

  Json get(String key) {
    if (!has(key)) {
      throw fault("lacks the field " + key);
    }
    return new Json(path.isEmpty() ? key : path + "." + key, element.getAsJsonObject().get(key));
  }

  List<String> keys() {
    if (!(element instanceof JsonObject members)) {
      throw fault("is not an object");
    }
    return List.copyOf(members.keySet());
  }

  /** Refuses any other field, since it may be a misspelt one. */
  void allow(String... known) {
    for (String key : keys()) {
      if (!List.of(known).contains(key)) {
        throw fault(
            "has the unknown field " + quote(key) + "; its fields are " + String.join(", ", known));
      }
    }
  }

  <T> List<T> list(Function<Json, T> reading) {
    if (!(element instanceof JsonArray items)) {
      throw fault("is not a list");
    }
    List<T> read = new ArrayList<>(items.size());
    for (JsonElement item : items) {
      read.add(reading.apply(new Json(path + "[" + read.size() + "]", item)));
    }
    return read;
  }

  List<Json> tuple(int size, String form) {
    List<Json> items = list(item -> item);
    if (items.size() != size) {
      throw fault("is not " + form);
    }
    return items;
  }

  /** Returns a string, or a number as it is written. */
  String text() {
    if (!(element instanceof JsonPrimitive scalar) || scalar.isBoolean()) {
      throw fault("is not a string or a number");
    }
    return scalar.getAsString();
  }

  boolean flag() {
    if (!(element instanceof JsonPrimitive scalar) || !scalar.isBoolean()) {
      throw fault("is not true or false");
    }
    return scalar.getAsBoolean();
  }

  boolean isFraction() {
    return FRACTION.matcher(text()).matches();
  }

  Rational rational() {
    if (!isFraction()) {
      throw fault("is " + quote(text()) + ", not an integer or a fraction");
    }
    return Rational.parse(text());
  }

  BigInteger integer() {
    if (!isFraction() || text().contains("/")) {
      throw fault("is " + quote(text()) + ", not an integer");
    }
    return new BigInteger(text());
  }

  int within(int least, int most) {
    if (!text().matches("\\d{1,10}")
        || Long.parseLong(text()) < least
        || Long.parseLong(text()) > most) {
      throw fault("is " + quote(text()) + ", not a whole number from " + least + " to " + most);
    }
    return Integer.parseInt(text());
  }

  Interval interval() {
    List<Json> ends = tuple(2, "[low, high]");
    return new Interval(ends.get(0).rational(), ends.get(1).rational());
  }
}
