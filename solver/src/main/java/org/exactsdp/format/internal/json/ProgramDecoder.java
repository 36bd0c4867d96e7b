package org.exactsdp.format.internal.json;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Constraint;
import org.exactsdp.LimitException;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.VariableGroup;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.text.InputLimits;
import org.exactsdp.format.internal.text.Source;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.run.TriangleIndex;
import org.exactsdp.internal.verify.CertificateCheck;

/** Reads program.json. An unknown field is refused, since it may be a misspelt one. */
public final class ProgramDecoder {
  private static final Pattern START = Pattern.compile("[\\s\\ufeff]*+\\{\\s*+\"");

  /** A fraction whose two parts are as long as arithmetic in a text may make them. */
  private static final int LONGEST_NUMBER = 2 * InputLimits.BITS / 3;

  private static final int HIGHEST_DEGREE = 1000;

  private final String name;
  private final List<String> variables;
  private final NumberField field;

  private ProgramDecoder(String name, JsonNode root) {
    this.name = name;
    variables = variables(root.get("variables"));
    field = root.find("field").map(this::field).orElse(NumberField.RATIONALS);
  }

  /** Tells whether a text starts as a JSON object does, and so as no other format may. */
  public static boolean recognises(String text) {
    return START.matcher(text).lookingAt();
  }

  /** The name appears in messages. */
  public static Program parse(String text, String name) {
    Object tree;
    try {
      tree = JsonTree.read(new StringReader(text));
    } catch (IOException failure) {
      throw new InputException(name + ": cannot read it as JSON: " + cause(failure));
    }
    return read(tree, name);
  }

  /** Words a failure of {@link JsonTree#read}, without the JSON library's advice to programmers. */
  public static String cause(IOException failure) {
    return String.valueOf(failure.getMessage())
        .replaceFirst("(?s)( path \\$|\n).*", "")
        .replaceFirst("Use JsonReader.* to accept ", "");
  }

  /** Reads what {@link JsonTree#read} gave. */
  public static Program read(Object tree, String name) {
    for (String key : List.of("variables", "sense", "objective", "constraints")) {
      if (!(tree instanceof Map<?, ?> members && members.containsKey(key))) {
        throw new InputException(
            name + ": a program in JSON has the field " + key + "; see docs/program-json.md");
      }
    }
    JsonNode root = new JsonNode("", tree);
    try {
      Optional<JsonNode> format = root.find("format");
      if (format.isPresent() && format.get().small(31) != ProgramEncoder.FORMAT) {
        throw format.get().fault("is not " + ProgramEncoder.FORMAT + ", which this version reads");
      }
      allow(root, "format variables field sense objective constraints groups hints");
      return new ProgramDecoder(name, root).program(root);
    } catch (JsonNode.Fault | IllegalArgumentException fault) {
      throw new InputException(name + ": " + fault.getMessage());
    }
  }

  private Program program(JsonNode root) {
    List<List<Rational>> costs = objective(root.get("objective"));
    List<JsonNode> constraints = root.get("constraints").items();
    limit(constraints.size(), InputLimits.COUNT, "the number of constraints");
    return new Program(
        variables,
        constant(root.get("sense"), Program.Sense.values()),
        costs.get(0),
        constraints.stream().map(this::constraint).toList(),
        field.isRationals()
            ? Optional.empty()
            : Optional.of(new Program.Field(field.root(), costs.subList(1, costs.size()))),
        root.find("groups").map(groups -> groups.list(this::group)).orElse(List.of()));
  }

  private List<String> variables(JsonNode node) {
    List<String> names = node.list(JsonNode::text);
    limit(names.size(), InputLimits.COUNT, "the number of variables");
    Set<String> seen = new HashSet<>();
    for (String variable : names) {
      if (variable.isBlank() || variable.chars().anyMatch(Character::isISOControl)) {
        throw node.fault("has a name that cannot be printed: " + Source.quote(variable));
      }
      if (!seen.add(variable)) {
        throw node.fault("repeats the name " + Source.quote(variable));
      }
    }
    return names;
  }

  private NumberField field(JsonNode node) {
    allow(node, "minpoly interval");
    int degree = node.get("minpoly").items().size() - 1;
    limit(degree, HIGHEST_DEGREE, "the degree of the field");
    if (degree < 2) {
      throw node.fault("has a degree below 2; leave it out for rational data");
    }
    AlgebraicNumber generator = new Decoder(Run.plain()).number(node);
    CertificateCheck.requireField(
        new Program(
            List.of(),
            Program.Sense.MINIMIZE,
            List.of(Rational.ZERO),
            List.of(),
            Optional.of(new Program.Field(generator, List.of()))),
        Run.plain());
    return NumberField.of(generator);
  }

  /** Returns the objective's part for each power of α. */
  private List<List<Rational>> objective(JsonNode node) {
    Map<Integer, List<Rational>> terms = new HashMap<>();
    for (JsonNode term : node.items()) {
      List<JsonNode> items = tuple(term, 2, "[variable, coefficient]");
      if (terms.put(within(items.get(0), 0, variables.size()), number(items.get(1))) != null) {
        throw term.fault("repeats a variable; add the coefficients up");
      }
    }
    List<List<Rational>> parts = new ArrayList<>();
    for (int power = terms.values().stream().mapToInt(List::size).max().orElse(1);
        power > 0;
        power--) {
      parts.add(new ArrayList<>(Collections.nCopies(variables.size() + 1, Rational.ZERO)));
    }
    terms.forEach(
        (k, number) -> {
          for (int power = 0; power < number.size(); power++) {
            parts.get(power).set(k, number.get(power));
          }
        });
    return parts;
  }

  private Constraint constraint(JsonNode node) {
    allow(node, "kind size strict hermitian entries");
    Constraint.Kind kind = constant(node.get("kind"), Constraint.Kind.values());
    int size = within(node.get("size"), 1, Integer.MAX_VALUE);
    limit(size, InputLimits.rows(kind), "a matrix size of " + size);
    Map<Integer, Map<Integer, List<Rational>>> matrices = new HashMap<>();
    int powers = 1;
    for (JsonNode entry : node.get("entries").items()) {
      List<JsonNode> items = tuple(entry, 4, "[variable, row, column, coefficient]");
      int k = within(items.get(0), 0, variables.size());
      int row = within(items.get(1), 0, size - 1);
      int column = within(items.get(2), 0, size - 1);
      if (column > row) {
        throw entry.fault("is above the diagonal; give the lower triangle alone");
      }
      List<Rational> number = number(items.get(3));
      powers = Math.max(powers, number.size());
      Map<Integer, List<Rational>> matrix = matrices.computeIfAbsent(k, absent -> new HashMap<>());
      if (matrix.put(SymmetricMatrix.index(row, column), number) != null) {
        throw entry.fault("repeats an entry; add the coefficients up");
      }
    }
    List<Pencil> parts = new ArrayList<>();
    for (int power = 0; power < powers; power++) {
      parts.add(pencil(size, matrices, power));
    }
    Constraint constraint;
    try {
      constraint =
          new Constraint(
              kind,
              parts.get(0),
              parts.subList(1, powers),
              flag(node, "strict"),
              flag(node, "hermitian"));
    } catch (IllegalArgumentException contradiction) {
      throw node.fault("contradicts itself: " + contradiction.getMessage());
    }
    if (constraint.hermitian() && !parts.stream().allMatch(ProgramDecoder::isRealForm)) {
      throw node.fault("is marked hermitian, and is not [[Re, -Im], [Im, Re]]");
    }
    if (kind == Constraint.Kind.SECOND_ORDER_CONE && !isArrow(size, matrices)) {
      throw node.fault(
          "is not an arrow [[a, v'], [v, b D]] with D constant, diagonal and positive; give it"
              + " the kind matrix");
    }
    return constraint;
  }

  private Pencil pencil(int size, Map<Integer, Map<Integer, List<Rational>>> matrices, int power) {
    Map<Integer, SymmetricMatrix> part = new HashMap<>();
    matrices.forEach(
        (k, matrix) -> {
          Map<Integer, Rational> entries = new HashMap<>();
          matrix.forEach(
              (at, number) ->
                  entries.put(at, power < number.size() ? number.get(power) : Rational.ZERO));
          part.put(k, SymmetricMatrix.sparse(size, entries));
        });
    return Pencil.sparse(size, variables.size(), part);
  }

  private static boolean isRealForm(Pencil pencil) {
    int half = pencil.size() / 2;
    for (SymmetricMatrix matrix : pencil.nonZeros().values()) {
      for (int at : matrix.nonZeros().keySet()) {
        int i = TriangleIndex.row(at) % half;
        int j = TriangleIndex.column(at) % half;
        if (!matrix.get(i, j).equals(matrix.get(half + i, half + j))
            || !matrix.get(half + i, j).equals(matrix.get(half + j, i).negate())) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isArrow(int size, Map<Integer, Map<Integer, List<Rational>>> matrices) {
    List<Scalar> weights = List.of();
    for (Map<Integer, List<Rational>> matrix : matrices.values()) {
      Map<Integer, Scalar> diagonal = new HashMap<>();
      for (Map.Entry<Integer, List<Rational>> entry : matrix.entrySet()) {
        int column = TriangleIndex.column(entry.getKey());
        if (column > 0 && !entry.getValue().stream().allMatch(Rational::isZero)) {
          if (column != TriangleIndex.row(entry.getKey())) {
            return false;
          }
          diagonal.put(column, field.element(entry.getValue()));
        }
      }
      Scalar first = diagonal.get(1);
      if (first == null || diagonal.size() < size - 1) {
        if (diagonal.isEmpty()) {
          continue;
        }
        return false;
      }
      List<Scalar> ratios =
          diagonal.entrySet().stream()
              .sorted(Map.Entry.comparingByKey())
              .map(entry -> entry.getValue().divide(first))
              .toList();
      if (!weights.isEmpty() && !weights.equals(ratios)) {
        return false;
      }
      weights = ratios;
    }
    return weights.stream().allMatch(weight -> weight.signum() > 0);
  }

  private VariableGroup group(JsonNode node) {
    allow(node, "name shape rows columns first");
    return new VariableGroup(
        node.get("name").text(),
        constant(node.get("shape"), VariableGroup.Shape.values()),
        within(node.get("rows"), 1, variables.size()),
        within(node.get("columns"), 1, variables.size()),
        within(node.get("first"), 1, variables.size()) - 1);
  }

  /** Returns the coefficients of 1, α, α² and so on. */
  private List<Rational> number(JsonNode node) {
    List<JsonNode> parts = node.node() instanceof List<?> ? node.items() : List.of(node);
    if (parts.isEmpty() || parts.size() > field.degree()) {
      throw node.fault("needs 1 to " + field.degree() + " coefficients, the degree of the field");
    }
    List<Rational> number = new ArrayList<>(parts.size());
    for (JsonNode part : parts) {
      limit(part.text().length(), LONGEST_NUMBER, "the length of a number");
      number.add(part.rational());
    }
    return number;
  }

  private void limit(int count, int limit, String what) {
    if (count > limit) {
      throw new LimitException(name + ": " + what + " is past the limit of " + limit);
    }
  }

  private static int within(JsonNode node, int least, int most) {
    long value = node.small(31);
    if (value < least || value > most) {
      throw node.fault("is " + value + ", outside " + least + " to " + most);
    }
    return (int) value;
  }

  private static List<JsonNode> tuple(JsonNode node, int size, String form) {
    List<JsonNode> items = node.items();
    if (items.size() != size) {
      throw node.fault("is not " + form);
    }
    return items;
  }

  private static boolean flag(JsonNode node, String key) {
    Object value = node.find(key).map(JsonNode::node).orElse(false);
    if (!(value instanceof Boolean truth)) {
      throw node.get(key).fault("is not true or false");
    }
    return truth;
  }

  private static <E extends Enum<E>> E constant(JsonNode node, E[] constants) {
    List<String> labels = Stream.of(constants).map(ProgramEncoder::label).toList();
    int index = labels.indexOf(node.text());
    if (index < 0) {
      throw node.fault("is " + Source.quote(node.text()) + ", not " + String.join(" or ", labels));
    }
    return constants[index];
  }

  private static void allow(JsonNode node, String keys) {
    if (!(node.node() instanceof Map<?, ?> members)) {
      throw node.fault("is not an object");
    }
    List<String> known = List.of(keys.split(" "));
    for (Object key : members.keySet()) {
      if (!known.contains(key.toString())) {
        throw new JsonNode.Fault(
            (node.path().isEmpty() ? "the program" : "the field " + node.path())
                + " has the unknown field "
                + Source.quote(key.toString())
                + "; its fields are "
                + String.join(", ", known));
      }
    }
  }
}
