package org.exactsdp;

import java.util.List;
import java.util.Optional;

/** The verdict on a program. */
public sealed interface Solution {
  /** Returns the seed from which every random choice flowed. */
  long seed();

  /**
   * Tells whether exact arithmetic on the program confirmed a witness of the verdict. Otherwise the
   * verdict rests on random choices.
   */
  boolean certified();

  /**
   * The optimum is attained.
   *
   * @param value the optimal value
   * @param point an optimal point, with every variable of the program
   * @param ranks the rank at that point of each constraint of kind {@code MATRIX}
   * @param certificate the proof that no point is better
   * @param seed the source of every random choice
   */
  record Optimal(
      AlgebraicNumber value,
      AlgebraicPoint point,
      List<Integer> ranks,
      Optional<DualCertificate> certificate,
      long seed)
      implements Solution {
    /** Copies the ranks. */
    public Optimal {
      ranks = List.copyOf(ranks);
    }

    @Override
    public boolean certified() {
      return certificate.isPresent();
    }
  }

  /**
   * The objective has a finite bound that no feasible point reaches.
   *
   * @param value the infimum, or the supremum when maximising
   * @param seed the source of every random choice
   * @param certificate the proof
   */
  record Unattained(AlgebraicNumber value, long seed, Optional<Unattainment> certificate)
      implements Solution {
    /** Makes the verdict with no proof. */
    public Unattained(AlgebraicNumber value, long seed) {
      this(value, seed, Optional.empty());
    }

    @Override
    public boolean certified() {
      return certificate.isPresent();
    }
  }

  /**
   * Feasible points improve the objective without bound.
   *
   * @param ray the proof, where a half line shows it
   * @param seed the source of every random choice
   * @param approach the proof, where no half line shows it
   */
  record Unbounded(Optional<Ray> ray, long seed, Optional<Approach> approach) implements Solution {
    /** Makes the verdict with no proof but the ray. */
    public Unbounded(Optional<Ray> ray, long seed) {
      this(ray, seed, Optional.empty());
    }

    @Override
    public boolean certified() {
      return ray.isPresent() || approach.isPresent();
    }
  }

  /**
   * No point is feasible.
   *
   * @param certificate the proof, where one was found
   * @param seed the source of every random choice
   */
  record Infeasible(Optional<DualCertificate> certificate, long seed) implements Solution {
    @Override
    public boolean certified() {
      return certificate.isPresent();
    }
  }
}
