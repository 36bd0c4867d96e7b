package org.exactsdp.format.internal.sdpa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.text.Coordinates;
import org.exactsdp.format.internal.text.InputLimits;
import org.exactsdp.format.internal.text.Line;
import org.exactsdp.format.internal.text.Lines;
import org.exactsdp.format.internal.text.PendingProgram;
import org.exactsdp.format.internal.text.Source;
import org.exactsdp.format.internal.text.SparseRow;
import org.exactsdp.internal.run.ConnectedComponents;
import org.exactsdp.internal.run.Limits;

/** Reads SDPA: minimise c x where x1 F1 + ... + xn Fn - F0 is positive semidefinite. */
public final class SdpaParser {
  /** Comments to most readers, but constraints to SCIP-SDP. */
  private static final Pattern EXTENSION =
      Pattern.compile("(?m)\\*(?:(INTEGER|RANK1)| *+((?i:INTEGER|RANK1))[* ]*+$)");

  private final Source source;
  private final Lines lines;
  private final PendingProgram draft;
  private final SparseRow objective = new SparseRow();
  private final List<Integer> sizes = new ArrayList<>();

  /** Each matrix, and each row of a diagonal block. */
  private final List<PendingProgram.Block> constraints = new ArrayList<>();

  private final List<Integer> firstConstraintOfBlock = new ArrayList<>();
  private final Coordinates entries;
  private final Map<Integer, ConnectedComponents> connections = new HashMap<>();
  private final int variables;
  private Line line;

  /** Reads the header. */
  private SdpaParser(Source source) {
    this.source = source;
    lines = new Lines(source);
    draft = new PendingProgram(source);
    entries = new Coordinates(source);
    line = lines.next("the number of variables");
    line.skipLabel();
    variables = line.count("the number of variables", InputLimits.COUNT);
    line.finish("the number of variables");
    int countLine = line.number();
    int blockCount =
        nextLine("the number of blocks").count("the number of blocks", InputLimits.COUNT);
    line.finish("the number of blocks");
    long places = 0;
    for (int b = 0; b < blockCount; b++) {
      int size = listItem(b, "the block sizes").size("the size of a block", InputLimits.COUNT);
      addBlock(size);
      places += size < 0 ? -size : size * (size + 1L) / 2;
    }
    source.requireSolvableVariables(variables, places, countLine);
    line.finish("the " + blockCount + " block sizes");
    for (int i = 0; i < variables; i++) {
      objective.add(i + 1, listItem(i, "the objective").rational("a coefficient of the objective"));
    }
    line.finish("the " + variables + " coefficients of the objective");
  }

  public static Program parse(Source source) {
    refuseExtensions(source);
    SdpaParser probe = new SdpaParser(source);
    if (!probe.lines.hasNext()) {
      throw probe.line.error("the input ends before the matrices; is the file cut short?");
    }
    Line first = probe.lines.next("the matrices");
    boolean braced = first.text().startsWith("{") || first.text().startsWith("(");
    int numbers = 0;
    for (; numbers < 6 && first.hasNumber(); numbers++) {
      first.rational("an entry");
    }
    if (numbers == 5 && (braced || source.hasEnding(".dat"))) {
      return whicheverReads(source, braced);
    }
    boolean dense = numbers != 5 && (braced || !source.hasEnding(".dat-s"));
    try {
      return read(source, dense);
    } catch (InputException failure) {
      // A dense file under the sparse ending, unless it is so small that it may be a torn entry.
      if (dense || numbers == 5 || !probe.lines.hasNext()) {
        throw failure;
      }
      return attempt(source, true).orElseThrow(() -> failure);
    }
  }

  /** Five numbers on a line are a sparse entry, or a row of a dense matrix. */
  private static Program whicheverReads(Source source, boolean likelyDense) {
    Optional<Program> other = attempt(source, !likelyDense);
    if (other.isEmpty()) {
      return read(source, likelyDense);
    }
    if (attempt(source, likelyDense).isPresent()) {
      throw source.error(
          "this reads as both sparse and dense SDPA; name a sparse file .dat-s,"
              + " or open each dense matrix with a brace on a line of its own");
    }
    return other.get();
  }

  private static Optional<Program> attempt(Source source, boolean dense) {
    try {
      return Optional.of(read(source, dense));
    } catch (InputException notThisForm) {
      return Optional.empty();
    }
  }

  private static Program read(Source source, boolean dense) {
    SdpaParser parser = new SdpaParser(source);
    if (dense) {
      parser.readDense();
    } else {
      parser.readSparse();
    }
    parser.entries.forEach(
        (constraint, index, matrix) -> parser.constraints.get(constraint).setMatrix(index, matrix));
    List<String> names = IntStream.rangeClosed(1, parser.variables).mapToObj(i -> "x" + i).toList();
    return parser.draft.build(names, i -> i, Program.Sense.MINIMIZE, parser.objective);
  }

  private static void refuseExtensions(Source source) {
    String text = source.text();
    Matcher found = EXTENSION.matcher(text);
    for (int star = text.indexOf('*'); star >= 0; star = text.indexOf('*', star + 1)) {
      int start = star;
      while (start > 0 && text.charAt(start - 1) == ' ') {
        start--;
      }
      if ((start == 0 || text.charAt(start - 1) == '\n')
          && found.region(star, text.length()).lookingAt()) {
        long before = text.chars().limit(star).filter(c -> c == '\n').count();
        boolean rank = found.group().contains("1");
        throw source.error(
            (int) before + 1,
            (rank ? "rank-one constraints (*RANK1)" : "integer variables (*INTEGER)")
                + " are not supported; remove the section to solve the relaxation");
      }
    }
  }

  private Line nextLine(String what) {
    line = lines.next(what);
    line.skipLabel();
    return line;
  }

  /** Returns the line of the next item of a list, which starts on a new line and may run on. */
  private Line listItem(int index, String what) {
    if (index == 0) {
      nextLine(what);
    }
    while (line.peek().isEmpty()) {
      nextLine("the rest of " + what);
    }
    return line;
  }

  private void addBlock(int size) {
    if (size == 0) {
      throw line.error("a block cannot have size 0");
    }
    sizes.add(size);
    firstConstraintOfBlock.add(constraints.size());
    if (size > 0) {
      constraints.add(draft.add(Constraint.Kind.MATRIX, size, line.number()));
    }
    for (int i = 0; i < -size; i++) {
      constraints.add(draft.add(Constraint.Kind.INEQUALITY, 1, line.number()));
    }
  }

  private void readSparse() {
    while (lines.hasNext()) {
      line = lines.next("an entry");
      if (line.isBlank()) {
        continue;
      }
      int matrix = line.index("the matrix number", 0, variables);
      int block = line.index("the block number", 1, sizes.size()) - 1;
      int row = line.index("the row", 1, Math.abs(sizes.get(block))) - 1;
      int column = line.index("the column", 1, Math.abs(sizes.get(block))) - 1;
      Rational value = line.rational("the value");
      line.finish("the five numbers of an entry");
      if (sizes.get(block) < 0 && row != column && !value.isZero()) {
        throw line.error(
            "block " + (block + 1) + " is declared diagonal, but this entry is off the diagonal");
      }
      if (sizes.get(block) > 0 || row == column) {
        put(matrix, block, row, column, value);
      }
    }
  }

  private void readDense() {
    nextLine("the matrices");
    for (int matrix = 0; matrix <= variables; matrix++) {
      for (int block = 0; block < sizes.size(); block++) {
        readDenseBlock(matrix, block);
      }
    }
    line.finish("the last dense matrix");
    while (lines.hasNext()) {
      if (!nextLine("the end").peek().isEmpty()) {
        throw line.error(Source.quote(line.peek()) + " is left over after the last dense matrix");
      }
    }
  }

  private void readDenseBlock(int matrix, int block) {
    int size = sizes.get(block);
    String what = "the dense matrix F" + matrix;
    for (int row = 0; row < -size; row++) {
      Rational value = listItem(1, what).rational("an entry");
      if (!value.isZero()) {
        put(matrix, block, row, row, value);
      }
    }
    List<Rational> square = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        Rational value = listItem(1, what).rational("an entry");
        square.add(value);
        if (column >= row && !value.isZero()) {
          put(matrix, block, row, column, value);
        } else if (column < row && !value.equals(square.get(column * size + row))) {
          throw line.error(
              String.format(
                  Locale.ROOT,
                  "block %d of %s is not symmetric: entry (%d,%d) differs from its mirror image",
                  block + 1,
                  what,
                  row + 1,
                  column + 1));
        }
      }
    }
  }

  private void put(int matrix, int block, int row, int column, Rational value) {
    int first = firstConstraintOfBlock.get(block);
    Rational coefficient = matrix == 0 ? value.negate() : value;
    if (sizes.get(block) < 0) {
      entries.add(first + row, matrix, 0, 0, coefficient, line.number());
    } else {
      entries.add(first, matrix, row, column, coefficient, line.number());
    }
    if (sizes.get(block) > Limits.BLOCK_ROWS && !value.isZero()) {
      ConnectedComponents rows =
          connections.computeIfAbsent(block, b -> new ConnectedComponents(sizes.get(b)));
      source.requireSolvableBlock(rows.add(row, column), line.number());
    }
  }
}
