package org.exactsdp.internal.modular.reconstruction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.exactsdp.CheckFailedException;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Rational vectors from their images modulo random primes. It stops as soon as every entry is
 * confirmed by 60 bits of the modulus that it did not need, and most of the primes, a {@link
 * Run#quorum} at least, agree with the result. It draws one long from the solve's random source,
 * and neither its result nor its count of primes depends on the threads.
 */
public final class Reconstruction {
  /** Fewer primes cannot hold 60 spare bits. */
  private static final int FIRST_LOOK = 3;

  /** Each look comes after this fraction more primes, which bounds the overshoot. */
  private static final int GROWTH_DIVISOR = 32;

  private static final int UNLUCKY_PATIENCE = 4;

  /** The computation modulo a prime. It is called on several threads at once. */
  public interface Images {
    /**
     * Returns the vectors, each with first entry 1 and its smaller entries early. At an unlucky
     * prime it returns null or throws {@link UnluckyException}.
     */
    @Nullable List<double[]> at(PrimeField field);

    /** Returns what one image costs, in the units of the run's budget. */
    default double work() {
      return 0;
    }
  }

  /**
   * The outcome.
   *
   * @param vectors primitive, with a positive first entry
   * @param primes how many images were looked at, unlucky ones included
   */
  public record Result(List<List<BigInteger>> vectors, int primes) {}

  private Reconstruction() {}

  /**
   * Returns the primitive integer vectors, first entry positive, that have these images.
   *
   * @throws CheckFailedException if most primes are unlucky
   * @throws LimitException if the primes run out
   */
  public static List<List<BigInteger>> primitiveVectors(Run run, String label, Images images) {
    return counted(run, label, images).vectors();
  }

  /** Does what {@link #primitiveVectors} does, and also tells how many primes it took. */
  public static Result counted(Run run, String label, Images images) {
    long seed = run.random().nextLong();
    return run.stage("reconstruction", () -> reconstruct(run, label, seed, images));
  }

  private static Result reconstruct(Run run, String label, long seed, Images images) {
    ImageSupply supply = new ImageSupply(run, label, seed, images);
    List<Shape> shapes = new ArrayList<>();
    int unlucky = 0;
    int firstLook = firstLook(run);
    for (int used = 0; ; ) {
      run.checkAlive();
      if (used == firstLook) {
        supply.inherit();
      }
      int count = used == 0 ? firstLook : 1 + used / GROWTH_DIVISOR;
      run.budget().spend(count * images.work());
      for (ImageSupply.Image image : supply.take(count)) {
        used++;
        if (image.flat().length == 0) {
          unlucky++;
        } else {
          shapeOf(image.flat(), shapes, seed, run).add(image);
        }
      }
      run.progress(label + ": " + used + " primes");
      if (unlucky >= UNLUCKY_PATIENCE && 2 * unlucky > used) {
        throw new CheckFailedException(label + ": most primes were unlucky");
      }
      int commonest = 0;
      for (Shape shape : shapes) {
        commonest = Math.max(commonest, shape.fields.size());
        if (2 * shape.fields.size() > used - unlucky && shape.advance()) {
          return new Result(List.copyOf(shape.vectors), used);
        }
      }
      if (used - unlucky > 4 * UNLUCKY_PATIENCE && 2 * commonest <= used - unlucky) {
        throw new CheckFailedException(label + ": the primes disagree on the size of the answer");
      }
    }
  }

  private static int firstLook(Run run) {
    return Math.max(FIRST_LOOK, 2 * run.quorum() - 1);
  }

  private static Shape shapeOf(int[] flat, List<Shape> shapes, long seed, Run run) {
    int[] header = Arrays.copyOf(flat, flat[0] + 1);
    for (Shape shape : shapes) {
      if (Arrays.equals(shape.header, header)) {
        return shape;
      }
    }
    shapes.add(new Shape(header, seed, run));
    return shapes.get(shapes.size() - 1);
  }

  /** The images whose vectors have certain lengths. All but rare ones have the same. */
  private static final class Shape {
    private final int[] header;
    private final List<VectorLift> lifts = new ArrayList<>();
    private final List<PrimeField> fields = new ArrayList<>();
    private final List<int[]> flats = new ArrayList<>();
    private final List<List<BigInteger>> vectors = new ArrayList<>();
    private int lookedAt;

    Shape(int[] header, long seed, Run run) {
      this.header = header;
      lookedAt = firstLook(run) - 1;
      for (int k = 1, offset = header.length; k < header.length; offset += header[k++]) {
        lifts.add(new VectorLift(offset, header[k], seed + k, run));
      }
    }

    void add(ImageSupply.Image image) {
      fields.add(image.field());
      flats.add(image.flat());
    }

    /** Tells whether all vectors are done. One waits for those before it, to catch up in bulk. */
    boolean advance() {
      if (fields.size() <= lookedAt) {
        return false;
      }
      lookedAt = fields.size();
      while (vectors.size() < lifts.size()) {
        Optional<List<BigInteger>> vector = lifts.get(vectors.size()).advance(fields, flats);
        if (vector.isEmpty()) {
          return false;
        }
        vectors.add(vector.get());
      }
      return true;
    }
  }
}
