package releases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes seeded programs with structure, in the part of the language that every release reads. The
 * arguments are a folder, a seed and how many of each family. Every other one has data of 8 digits.
 */
final class StructuredPrograms {
  private interface Entries {
    String at(int row, int column);
  }

  private static final Map<String, Consumer<StructuredPrograms>> FAMILIES =
      new TreeMap<>(
          Map.of(
              "connectivity", StructuredPrograms::connectivity,
              "mixing", StructuredPrograms::mixing,
              "cut", StructuredPrograms::cut,
              "lyapunov", StructuredPrograms::lyapunov,
              "peak-gain", StructuredPrograms::peakGain,
              "completion", StructuredPrograms::completion,
              "moments", StructuredPrograms::moments,
              "eigenvalue", StructuredPrograms::eigenvalue,
              "design", StructuredPrograms::design,
              "ball", StructuredPrograms::ball));

  private final Random random;
  private final boolean longData;
  private final StringBuilder text = new StringBuilder();

  private StructuredPrograms(Random random, boolean longData) {
    this.random = random;
    this.longData = longData;
  }

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Random seeds = new Random(Long.parseLong(arguments[1]));
    for (int k = 0; k < Integer.parseInt(arguments[2]); k++) {
      for (var family : FAMILIES.entrySet()) {
        StructuredPrograms program =
            new StructuredPrograms(new Random(seeds.nextLong()), k % 2 == 1);
        family.getValue().accept(program);
        Files.writeString(folder.resolve(family.getKey() + "-" + k + ".lmi"), program.text);
      }
    }
  }

  /** The weights of a graph's edges, in a box and of a fixed sum, that connect it best. */
  private void connectivity() {
    int n = between(4, 5);
    String[][] edges = edges(n, true);
    line("maximize g");
    semidefinite(n, (i, j) -> laplacian(edges, i, j) + " + g/" + n + (i == j ? " - g" : ""));
    List<String> names = edgeNames(edges);
    names.forEach(x -> line(x + " >= 0\n" + x + " <= 1"));
    line(String.join(" + ", names) + " == " + between(2, names.size() - 1));
  }

  /** The fastest mixing chain on a graph with conductances. */
  private void mixing() {
    int n = between(4, 5);
    String[][] edges = edges(n, random.nextBoolean());
    line("minimize s");
    Entries deviation = (i, j) -> (i == j ? 1 : 0) + " - (" + laplacian(edges, i, j) + ") - 1/" + n;
    semidefinite(n, (i, j) -> (i == j ? "s" : "0") + " - (" + deviation.at(i, j) + ")");
    semidefinite(n, (i, j) -> (i == j ? "s" : "0") + " + (" + deviation.at(i, j) + ")");
    edgeNames(edges).forEach(x -> line(x + " >= 0"));
    IntStream.range(0, n).forEach(i -> line(laplacian(edges, i, i) + " <= 1"));
  }

  /** The dual of the relaxation of a weighted cut. */
  private void cut() {
    int n = between(3, 5);
    String[][] weights = table(n, n, (i, j) -> i > j && random.nextInt(4) > 0 ? positive() : "0");
    line("minimize " + sum(n, i -> "y" + i));
    semidefinite(n, (i, j) -> i == j ? "y" + i : weights[i][j]);
  }

  /** The least trace of a Lyapunov matrix that is common to two systems. */
  private void lyapunov() {
    line("minimize p00 + p11");
    semidefinite(2, (i, j) -> "p" + i + j + (i == j ? " - 1" : ""));
    for (int system = between(1, 2); system > 0; system--) {
      String[][] a = table(2, 2, (i, j) -> i == j ? "(-" + positive() + ")" : "2*" + signed());
      semidefinite(2, (i, j) -> derivative(a, i, j) + (i == j ? " - 1" : ""));
    }
  }

  /** The bounded real lemma, for the square of the gain. */
  private void peakGain() {
    int n = between(2, 3);
    String[][] a =
        table(
            n,
            n,
            (i, j) ->
                i == j ? "(-1 - " + positive() + ")" : "(" + (i < j ? "" : "-") + positive() + ")");
    String[][] ports = table(2, n, (i, j) -> signed());
    line("minimize g");
    semidefinite(
        n + 1,
        (i, j) ->
            i < n
                ? derivative(a, i, j) + " - " + ports[1][i] + "*" + ports[1][j]
                : j < n ? "-(" + sum(n, k -> ports[0][k] + "*" + p(j, k)) + ")" : "g");
    semidefinite(n, StructuredPrograms::p);
  }

  /** The completion of least trace, which has a low rank. */
  private void completion() {
    int n = between(3, 5);
    line("minimize " + sum(n, i -> p(i, i)));
    semidefinite(n, (i, j) -> i == j + 1 || (i != j && random.nextBoolean()) ? signed() : p(i, j));
  }

  /**
   * The minimum of a polynomial in one variable by its moments, perhaps with a bound on the mean.
   */
  private void moments() {
    int half = between(2, 4);
    line("minimize m" + 2 * half + " + " + sum(2 * half - 1, k -> signed() + "*m" + (k + 1)));
    semidefinite(half + 1, (i, j) -> i + j == 0 ? "1" : "m" + (i + j));
    line("m1 <= " + signed());
  }

  /** The least largest eigenvalue, with some entries of the diagonal in a box. */
  private void eigenvalue() {
    int n = between(3, 6);
    int free = between(0, 3);
    line("minimize t");
    semidefinite(n, (i, j) -> signed() + (i != j ? "" : i < free ? " + t + d" + i : " + t"));
    IntStream.range(0, free).forEach(i -> line("d" + i + " >= -1\nd" + i + " <= 2"));
    if (free > 1) {
      line(sum(free, i -> "d" + i) + " == 0");
    }
  }

  /** The design of experiments with the largest least eigenvalue. */
  private void design() {
    int n = between(2, 3);
    int count = n + between(1, 3);
    String[][] v = table(count, n, (i, j) -> signed());
    line("maximize t");
    semidefinite(
        n, (i, j) -> sum(count, k -> v[k][i] + "*" + v[k][j] + "*w" + k) + (i == j ? " - t" : ""));
    IntStream.range(0, count).forEach(k -> line("w" + k + " >= 0"));
    line(sum(count, k -> "w" + k) + " == 1");
  }

  /** A linear function on the intersection of two discs or balls and a box. */
  private void ball() {
    int n = between(2, 3);
    line("minimize " + sum(n, i -> signed() + "*x" + i));
    for (int ball = 0; ball < 2; ball++) {
      String radius = "3 + " + positive();
      semidefinite(
          n + 1, (i, j) -> i == j ? radius : j == 0 ? "x" + (i - 1) + " - " + signed() : "0");
    }
    IntStream.range(0, n).forEach(i -> line("x" + i + " >= -4\nx" + i + " <= 4"));
  }

  /** Returns the terms of a connected graph's edges, below the diagonal; "0" for no edge. */
  private String[][] edges(int n, boolean weighted) {
    int sparsity = between(0, 3);
    return table(
        n,
        n,
        (i, j) ->
            i == j + 1 || (i > j && random.nextInt(6) >= sparsity)
                ? (weighted ? positive() : "1") + "*x" + j + i
                : "0");
  }

  private static List<String> edgeNames(String[][] edges) {
    return IntStream.range(0, edges.length * edges.length)
        .mapToObj(k -> edges[k / edges.length][k % edges.length])
        .filter(term -> !term.equals("0"))
        .map(term -> term.substring(term.indexOf('x')))
        .toList();
  }

  private static String laplacian(String[][] edges, int i, int j) {
    return i == j
        ? sum(edges.length, k -> edges[Math.max(i, k)][Math.min(i, k)])
        : "-" + edges[i][j];
  }

  /** Returns an entry of -(A' P + P A). */
  private static String derivative(String[][] a, int i, int j) {
    return "-("
        + sum(a.length, k -> a[k][i] + "*" + p(k, j) + " + " + a[k][j] + "*" + p(i, k))
        + ")";
  }

  private static String p(int i, int j) {
    return "p" + Math.max(i, j) + Math.min(i, j);
  }

  /** Asks for the lower triangle only. */
  private void semidefinite(int size, Entries entries) {
    String[][] lower = table(size, size, (i, j) -> j <= i ? entries.at(i, j) : "");
    line(list(size, i -> list(size, j -> lower[Math.max(i, j)][Math.min(i, j)])) + " >= 0");
  }

  private static String[][] table(int rows, int columns, Entries entries) {
    String[][] table = new String[rows][columns];
    for (int k = 0; k < rows * columns; k++) {
      table[k / columns][k % columns] = entries.at(k / columns, k % columns);
    }
    return table;
  }

  private static String list(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String sum(int count, IntFunction<String> term) {
    return IntStream.range(0, count).mapToObj(term).collect(Collectors.joining(" + "));
  }

  private String positive() {
    return longData ? "(" + between(10_000_000, 49_999_999) + "/10000000)" : "" + between(1, 4);
  }

  private String signed() {
    return "(" + (random.nextBoolean() ? "" : "-") + positive() + ")";
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
