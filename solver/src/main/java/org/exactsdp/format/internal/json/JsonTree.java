package org.exactsdp.format.internal.json;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.exactsdp.format.internal.text.Source;

/** JSON as maps, lists and strings. Numbers may be written, and are read back as their text. */
public final class JsonTree {
  private static final int DEEPEST = 32;

  private JsonTree() {}

  /** Streams a tree with one member to a line, and each list of scalars on one line. */
  public static void write(Object tree, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    write(tree, json);
    out.write('\n');
  }

  /** Returns what {@link #write} would stream. */
  public static String text(Object tree) {
    StringWriter out = new StringWriter();
    try {
      write(tree, out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toString();
  }

  private static void write(Object node, JsonWriter json) throws IOException {
    if (node instanceof Map<?, ?> members) {
      json.beginObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        write(member.getValue(), json.name(member.getKey().toString()));
      }
      json.endObject();
    } else if (node instanceof List<?> items && !items.isEmpty() && isScalar(items.get(0))) {
      StringWriter line = new StringWriter();
      writeItems(items, new JsonWriter(line));
      json.jsonValue(line.toString());
    } else if (node instanceof List<?> items) {
      writeItems(items, json);
    } else if (node instanceof Number number) {
      json.value(number.longValue());
    } else if (node instanceof Boolean truth) {
      json.value(truth);
    } else {
      json.value(node.toString());
    }
  }

  private static void writeItems(List<?> items, JsonWriter json) throws IOException {
    json.beginArray();
    for (Object item : items) {
      write(item, json);
    }
    json.endArray();
  }

  private static boolean isScalar(Object node) {
    return !(node instanceof Map<?, ?> || node instanceof List<?>);
  }

  /** Reads strict JSON. A repeated key is an error, since readers differ on which one counts. */
  public static Object read(Reader in) throws IOException {
    JsonReader json = new JsonReader(in);
    json.setStrictness(Strictness.STRICT);
    json.setNestingLimit(DEEPEST);
    Object tree = read(json);
    if (json.peek() != JsonToken.END_DOCUMENT) {
      throw new IOException("text follows the result");
    }
    return tree;
  }

  private static Object read(JsonReader json) throws IOException {
    switch (json.peek()) {
      case BEGIN_OBJECT -> {
        Map<String, Object> members = new LinkedHashMap<>();
        json.beginObject();
        while (json.hasNext()) {
          String key = json.nextName();
          if (json.peek() == JsonToken.NULL) {
            json.nextNull();
          } else if (members.put(key, read(json)) != null) {
            throw new IOException("the key " + Source.quote(key) + " is repeated");
          }
        }
        json.endObject();
        return members;
      }
      case BEGIN_ARRAY -> {
        List<Object> items = new ArrayList<>();
        json.beginArray();
        while (json.hasNext()) {
          items.add(read(json));
        }
        json.endArray();
        return items;
      }
      case STRING, NUMBER -> {
        return json.nextString();
      }
      case BOOLEAN -> {
        return json.nextBoolean();
      }
      default -> {
        String kind = json.peek().name();
        json.skipValue();
        return kind;
      }
    }
  }
}
