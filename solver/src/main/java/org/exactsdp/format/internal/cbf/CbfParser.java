package org.exactsdp.format.internal.cbf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.format.internal.text.Coordinates;
import org.exactsdp.format.internal.text.InputLimits;
import org.exactsdp.format.internal.text.Line;
import org.exactsdp.format.internal.text.Lines;
import org.exactsdp.format.internal.text.Numerals;
import org.exactsdp.format.internal.text.PendingProgram;
import org.exactsdp.format.internal.text.Source;
import org.exactsdp.format.internal.text.SparseRow;
import org.exactsdp.internal.run.ConnectedComponents;
import org.exactsdp.internal.run.Limits;
import org.exactsdp.internal.run.TriangleIndex;

/** Reads CBF, versions 1 to 4, as far as it describes a semidefinite program. */
public final class CbfParser {
  private static final int NEWEST_VERSION = 4;

  private final Source source;
  private final Lines lines;
  private final PendingProgram draft;
  private final Set<String> sections = new HashSet<>();
  private final SparseRow objective = new SparseRow();
  private final List<CbfCone> variableCones = new ArrayList<>();
  private final List<CbfCone> rowCones = new ArrayList<>();
  private final List<SparseRow> rows = new ArrayList<>();
  private final List<Integer> variableSizes = new ArrayList<>();
  private final List<Integer> constraintSizes = new ArrayList<>();
  private final Map<Integer, ConnectedComponents> connections = new HashMap<>();
  private final Coordinates constraintEntries;

  /** For each matrix variable and then for the end, how many matrix unknowns come before. */
  private final List<Integer> offsets = new ArrayList<>(List.of(0));

  private Program.Sense sense = Program.Sense.MINIMIZE;
  private int scalars;
  private int lastLine;

  private CbfParser(Source source) {
    this.source = source;
    lines = new Lines(source);
    draft = new PendingProgram(source);
    constraintEntries = new Coordinates(source);
  }

  public static Program parse(Source source) {
    CbfParser parser = new CbfParser(source);
    while (!parser.sections.contains("CHANGE") && parser.lines.hasNext()) {
      parser.readSection(parser.lines.next("a keyword"));
    }
    for (String required : List.of("VER", "OBJSENSE")) {
      if (!parser.sections.contains(required)) {
        throw source.error(parser.lastLine, "the section " + required + " is missing");
      }
    }
    return parser.build();
  }

  private void readSection(Line head) {
    String keyword = head.name().toUpperCase(Locale.ROOT);
    lastLine = head.number();
    if (Numerals.isNumber(keyword)) {
      throw head.error("a keyword is due here; the section above has more lines than it declares");
    }
    head.finish("the keyword, whose data go on the next line");
    if (!sections.add(keyword)) {
      throw head.error("the section " + keyword + " is repeated; give each section once");
    }
    switch (keyword) {
      case "VER" -> lines.next("the version").index("the CBF version", 1, NEWEST_VERSION);
      case "OBJSENSE" -> readSense(lines.next("MIN or MAX"));
      case "VAR" -> {
        if (sections.contains("OBJFCOORD") || sections.contains("FCOORD")) {
          throw head.error("VAR must come before the coordinates");
        }
        scalars = readCones(variableCones);
      }
      case "CON" -> {
        for (int i = readCones(rowCones); i > 0; i--) {
          rows.add(new SparseRow());
        }
      }
      case "PSDVAR" -> readMatrixVariables();
      case "PSDCON" -> readSizes(constraintSizes);
      case "INT" -> refuseUnlessEmpty(head, "integer variables (INT)");
      case "PSDVARRANK1", "PSDCONRANK1" ->
          refuseUnlessEmpty(head, "rank-one constraints (" + keyword + ")");
      case "POWCONES", "POW*CONES" -> refuseUnlessEmpty(head, "power cones (" + keyword + ")");
      case "CHANGE" ->
          source.note(lastLine, "CHANGE starts a sequence of programs; only the first is read");
      case "OBJBCOORD" -> {
        Line line = lines.next("the objective's constant");
        objective.add(0, line.rational("the objective's constant"));
        line.finish("the objective's constant");
      }
      case "HCOORD", "DCOORD" -> readCoordinates(keyword, constraintEntries);
      case "OBJACOORD", "OBJFCOORD", "ACOORD", "BCOORD", "FCOORD" -> readAffineTerms(keyword);
      default -> throw head.error(Source.quote(keyword) + " is not a keyword of CBF");
    }
  }

  private void readSense(Line line) {
    sense =
        switch (line.name().toUpperCase(Locale.ROOT)) {
          case "MIN" -> Program.Sense.MINIMIZE;
          case "MAX" -> Program.Sense.MAXIMIZE;
          default -> throw line.error("OBJSENSE is MIN or MAX, not " + Source.quote(line.text()));
        };
  }

  private void refuseUnlessEmpty(Line head, String what) {
    if (lines.next("a count").count("the count", Integer.MAX_VALUE) > 0) {
      throw head.error(what + " are not supported: they are outside semidefinite programming");
    }
  }

  private int readCount(String what, int limit) {
    Line line = lines.next(what);
    int count = line.count(what, limit);
    line.finish(what);
    return count;
  }

  private int readCones(List<CbfCone> cones) {
    Line head = lines.next("the numbers of scalars and cones");
    int total = head.count("the number of scalars", InputLimits.COUNT);
    int count = head.count("the number of cones", InputLimits.COUNT);
    head.finish("the number of cones");
    for (int i = 0; i < count; i++) {
      cones.add(CbfCone.read(lines.next("the last cone")));
    }
    long sum = cones.stream().mapToLong(CbfCone::size).sum();
    if (sum != total) {
      throw head.error(total + " scalars are declared, but the cones hold " + sum);
    }
    return total;
  }

  private void readSizes(List<Integer> sizes) {
    for (int i = readCount("the number of matrices", InputLimits.COUNT); i > 0; i--) {
      Line line = lines.next("the size of a matrix");
      int size = line.count("the size of a matrix", InputLimits.ROWS);
      line.finish("the size of a matrix");
      if (size == 0) {
        throw line.error("a matrix cannot have size 0");
      }
      sizes.add(size);
    }
  }

  private void readMatrixVariables() {
    readSizes(variableSizes);
    int unknowns = 0;
    for (int size : variableSizes) {
      unknowns += SymmetricMatrix.index(size, 0);
      draft.requireRoom(unknowns, lastLine);
      offsets.add(unknowns);
    }
  }

  private void readAffineTerms(String keyword) {
    Coordinates terms = new Coordinates(source);
    readCoordinates(keyword, terms);
    terms.forEach(
        (owner, variable, entries) -> {
          SparseRow target = keyword.startsWith("OBJ") ? objective : rows.get(owner);
          entries.forEach(
              (place, value) -> {
                if (keyword.endsWith("FCOORD")) {
                  // In the trace of F X an entry off the diagonal occurs twice.
                  boolean diagonal = TriangleIndex.row(place) == TriangleIndex.column(place);
                  target.add(unknown(variable, place), diagonal ? value : value.add(value));
                } else {
                  target.add(variable, value);
                }
              });
        });
  }

  private void readCoordinates(String keyword, Coordinates into) {
    String what = "the last coordinate of " + keyword;
    for (int i = readCount("the number of coordinates", Integer.MAX_VALUE); i > 0; i--) {
      readCoordinate(keyword, lines.next(what), into);
    }
  }

  /**
   * Reads whose coefficient it is, of which variable, at which place in a matrix, and its value.
   */
  private void readCoordinate(String keyword, Line line, Coordinates into) {
    boolean inObjective = keyword.startsWith("OBJ");
    char letter = keyword.charAt(inObjective ? 3 : 0);
    boolean inMatrix = letter == 'H' || letter == 'D';
    int owners = inMatrix ? constraintSizes.size() : rows.size();
    int owner = inObjective ? 0 : line.index("the constraint", 0, owners - 1);
    int variable =
        switch (letter) {
          case 'A', 'H' -> line.index("the variable", 0, scalars - 1) + 1;
          case 'F' -> line.index("the matrix variable", 0, variableSizes.size() - 1);
          default -> 0;
        };
    int row = 0;
    int column = 0;
    if (inMatrix || letter == 'F') {
      int size = inMatrix ? constraintSizes.get(owner) : variableSizes.get(variable);
      row = line.index("the row", 0, size - 1);
      column = line.index("the column", 0, size - 1);
    }
    Rational value = line.rational("the value");
    line.finish("the value");
    into.add(owner, variable, row, column, value, line.number());
    if (inMatrix && constraintSizes.get(owner) > Limits.BLOCK_ROWS && !value.isZero()) {
      ConnectedComponents block =
          connections.computeIfAbsent(owner, b -> new ConnectedComponents(constraintSizes.get(b)));
      source.requireSolvableBlock(block.add(row, column), line.number());
    }
  }

  private int unknown(int matrixVariable, int place) {
    return 1 + scalars + offsets.get(matrixVariable) + place;
  }

  private Program build() {
    List<String> names = new ArrayList<>();
    List<SparseRow> variables = new ArrayList<>();
    for (int i = 0; i < scalars; i++) {
      names.add("x" + i);
      variables.add(SparseRow.term(i + 1, Rational.ONE));
    }
    for (int j = 0; j < variableSizes.size(); j++) {
      PendingProgram.Block block =
          draft.add(Constraint.Kind.MATRIX, variableSizes.get(j), lastLine);
      for (int row = 0; row < variableSizes.get(j); row++) {
        for (int column = 0; column <= row; column++) {
          names.add("X" + j + "_" + row + "_" + column);
          int place = SymmetricMatrix.index(row, column);
          block.setMatrix(unknown(j, place), Map.of(place, Rational.ONE));
        }
      }
    }
    List<PendingProgram.Block> blocks = new ArrayList<>();
    constraintSizes.forEach(size -> blocks.add(draft.add(Constraint.Kind.MATRIX, size, lastLine)));
    constraintEntries.forEach(
        (owner, variable, entries) -> blocks.get(owner).setMatrix(variable, entries));
    constrain(variableCones, variables);
    constrain(rowCones, rows);
    draft.requireRoom(names.size(), lastLine);
    return draft.build(names, i -> i, sense, objective);
  }

  private void constrain(List<CbfCone> cones, List<SparseRow> members) {
    int start = 0;
    for (CbfCone cone : cones) {
      cone.constrain(members.subList(start, start + cone.size()), draft);
      start += cone.size();
    }
  }
}
