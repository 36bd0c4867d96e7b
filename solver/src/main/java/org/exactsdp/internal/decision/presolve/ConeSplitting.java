package org.exactsdp.internal.decision.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SecondOrderCone;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.ConnectedComponents;
import org.exactsdp.internal.run.Run;

/**
 * Replaces each second-order cone by small matrices, at a cost that is linear in its length.
 *
 * <p>Entries that outnumber their variables give way to the squares of an LDLᵀ of their Gram
 * matrix, or to that matrix itself. The squares are then shared out among arrows with heads t1, t2,
 * ..., a - Σ t. At an optimum each t is a rational function of x, so the degree does not rise.
 */
final class ConeSplitting {
  /**
   * The way back for one cone, as linear maps: a chain of two is sparse where one would not be.
   *
   * @param blocks how many stand for it
   * @param maps lead from their multipliers' entries to its own; none if it was a matrix
   */
  record Origin(int blocks, List<AffineMap> maps) {
    Origin over(Extension extension) {
      return new Origin(blocks, maps.stream().map(map -> map.over(extension)).toList());
    }
  }

  /**
   * A combination uᵀv of the cone's entries.
   *
   * @param function its value
   * @param direction the y that gives u by the {@link #rows}
   * @param weight uᵀ D u
   */
  private record Square(SparseVector function, SparseVector direction, Scalar weight) {}

  /** Squares that share a block, with their products under D. */
  private record Group(List<Square> squares, Matrix gram) {}

  private static final int GROUP = SecondOrderCone.MOST_DENSE_ENTRIES;

  private final SecondOrderCone cone;
  private final Run run;

  /** Each entry of w as a linear function of y, which starts with a place for each variable. */
  private final SparseVector[] rows;

  /** These are orthogonal under D, to each other and to the groups. */
  private final List<Square> squares = new ArrayList<>();

  private final List<Group> groups = new ArrayList<>();
  private int places;

  private ConeSplitting(SecondOrderCone cone, Run run) {
    this.cone = cone;
    this.run = run;
    rows = new SparseVector[cone.v().size()];
    places = cone.v().stream().mapToInt(SparseVector::lastPlace).max().orElse(0);
    ConnectedComponents linked = new ConnectedComponents(rows.length + places + 1);
    for (int i = 0; i < rows.length; i++) {
      SparseVector linear = cone.v().get(i).linear();
      for (int k = 0; k < linear.count(); k++) {
        linked.add(i, rows.length + linear.place(k));
      }
    }
    List<Integer> factored = new ArrayList<>();
    for (List<Integer> entries : linked.groups(IntStream.range(0, rows.length).toArray())) {
      long variables =
          entries.stream()
              .map(i -> cone.v().get(i).linear())
              .flatMapToInt(entry -> IntStream.range(0, entry.count()).map(entry::place))
              .distinct()
              .count();
      if (variables <= GROUP && entries.size() > variables) {
        factored.addAll(entries);
      } else if (entries.size() > variables * Math.max(2, variables / (2 * GROUP))) {
        // The factor's numbers would be long. A dense block pays once it spares enough heads.
        addGram(entries);
      } else {
        entries.forEach(this::keep);
      }
    }
    addFactored(factored);
    if (squares.isEmpty() && groups.isEmpty()) {
      squares.add(new Square(SparseVector.ZERO, SparseVector.ZERO, Scalar.ONE));
    }
    for (int first = 0; first < squares.size(); first += GROUP) {
      List<Square> own = squares.subList(first, Math.min(squares.size(), first + GROUP));
      groups.add(
          new Group(
              own,
              Matrix.symmetric(own.size(), (i, j) -> i == j ? own.get(i).weight : Scalar.ZERO)));
    }
  }

  /** Returns the program with matrices alone, whose further variables are the heads. */
  static SparseSdp of(SparseSdp sdp, List<Origin> origins, Run run) {
    List<Block> blocks = new ArrayList<>();
    int n = sdp.variableCount();
    for (Block block : sdp.blocks()) {
      if (block instanceof SecondOrderCone cone) {
        ConeSplitting splitting = new ConeSplitting(cone, run);
        blocks.addAll(splitting.blocks(n));
        origins.add(splitting.origin());
        n += splitting.groups.size() - 1;
      } else {
        blocks.add(block);
        origins.add(new Origin(1, List.of()));
      }
    }
    return new SparseSdp(sdp.field(), n, sdp.objective(), blocks);
  }

  /** Returns the cones' multiplier from the blocks', which must not pair with the new heads. */
  static List<Matrix> multiplier(List<Origin> origins, List<Matrix> z) {
    List<Matrix> cones = new ArrayList<>();
    int first = 0;
    for (Origin origin : origins) {
      if (origin.maps.isEmpty()) {
        cones.add(z.get(first));
      } else {
        List<Scalar> entries = SparseProgram.flatten(z.subList(first, first + origin.blocks));
        for (AffineMap map : origin.maps) {
          entries = map.along(entries);
        }
        cones.add(Matrix.ofColumns(entries.size(), List.of(entries)));
      }
      first += origin.blocks;
    }
    return cones;
  }

  private void keep(int i) {
    rows[i] = SparseVector.unit(++places);
    squares.add(new Square(cone.v().get(i), rows[i], cone.weights().get(i)));
  }

  /** Returns a square for each variable of some entries, and at 0 one for their constants. */
  private Map<Integer, Square> gram(List<Integer> entries) {
    int constant = ++places;
    IntUnaryOperator inY = place -> place == 0 ? constant : place;
    Map<Integer, SparseVector.Sum> sums = new TreeMap<>(Comparator.reverseOrder());
    for (int i : entries) {
      run.checkAlive();
      SparseVector entry = cone.v().get(i);
      SparseVector quotient = entry.scale(cone.weights().get(i).inverse());
      rows[i] = quotient.moved(inY);
      for (int k = 0; k < entry.count(); k++) {
        sums.computeIfAbsent(entry.place(k), place -> new SparseVector.Sum())
            .add(quotient.value(k), entry);
      }
    }
    Map<Integer, Square> gram = new LinkedHashMap<>();
    sums.forEach(
        (place, sum) -> {
          SparseVector row = sum.build();
          gram.put(
              place, new Square(row, SparseVector.unit(inY.applyAsInt(place)), row.get(place)));
        });
    return gram;
  }

  private void addGram(List<Integer> entries) {
    Map<Integer, Square> gram = gram(entries);
    List<Integer> order = List.copyOf(gram.keySet());
    List<Square> own = List.copyOf(gram.values());
    groups.add(
        new Group(
            own, Matrix.symmetric(own.size(), (i, j) -> own.get(i).function.get(order.get(j)))));
  }

  /** Gram and Schmidt's method. The constant comes last, so that it fills in nothing. */
  private void addFactored(List<Integer> entries) {
    List<Square> done = new ArrayList<>();
    gram(entries)
        .forEach(
            (place, square) -> {
              run.checkAlive();
              SparseVector function = square.function;
              SparseVector direction = square.direction;
              for (Square earlier : done) {
                Scalar overlap = earlier.function.get(place);
                if (!overlap.isZero()) {
                  Scalar factor = overlap.divide(earlier.weight).negate();
                  function = function.plus(factor, earlier.function);
                  direction = direction.plus(factor, earlier.direction);
                }
              }
              if (!function.isZero()) {
                done.add(new Square(function, direction, function.get(place)));
              }
            });
    squares.addAll(done);
  }

  private List<Block> blocks(int variablesBefore) {
    List<Block> blocks = new ArrayList<>();
    SparseVector rest = cone.a();
    for (Group group : groups) {
      boolean last = blocks.size() == groups.size() - 1;
      SparseVector head = last ? rest : SparseVector.unit(variablesBefore + blocks.size() + 1);
      rest = rest.plus(Scalar.of(-1), head);
      blocks.add(
          Block.of(
              group.squares.size() + 1,
              (i, j) ->
                  j > 0
                      ? cone.b().scale(group.gram.get(i - 1, j - 1))
                      : i > 0 ? group.squares.get(i - 1).function : head));
    }
    return blocks;
  }

  /** The first map gives y, s and t, and the second (s, w, t). All heads have the same s. */
  private Origin origin() {
    List<SparseVector.Sum> y = Stream.generate(SparseVector.Sum::new).limit(places + 2L).toList();
    y.get(places).add(1, Scalar.ONE);
    int unknown = 0;
    for (Group group : groups) {
      unknown++;
      for (int i = 0; i < group.squares.size(); i++) {
        SparseVector direction = group.squares.get(i).direction;
        unknown++;
        for (int k = 0; k < direction.count(); k++) {
          y.get(direction.place(k) - 1).add(unknown, direction.value(k));
        }
        for (int j = 0; j <= i; j++) {
          y.get(places + 1)
              .add(++unknown, group.gram.get(i, j).multiply(Scalar.of(i == j ? 1 : 2)));
        }
      }
    }
    List<SparseVector> column = new ArrayList<>(List.of(SparseVector.unit(places + 1)));
    column.addAll(Arrays.asList(rows));
    column.add(SparseVector.unit(places + 2));
    return new Origin(
        groups.size(),
        List.of(
            new AffineMap(unknown, y.stream().map(SparseVector.Sum::build).toList()),
            new AffineMap(places + 2, column)));
  }
}
