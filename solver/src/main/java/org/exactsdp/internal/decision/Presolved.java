package org.exactsdp.internal.decision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Constraint;
import org.exactsdp.DualCertificate;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Ray;
import org.exactsdp.Solution;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.AffineSpace;
import org.exactsdp.internal.linear.Matrices;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.real.Reals;

/**
 * A program in the engines' form, with what it takes to carry an answer back. The program's cones
 * are its constraints other than equalities.
 *
 * @param program as the user gave it
 * @param chain the facial reductions so far, each with a matrix for every cone
 * @param sdp what is left to solve, in variables y
 * @param parameters gives x from y
 * @param parts where the blocks of the sdp come from
 * @param constantRanks for each cone, the rank of its constant blocks, which were dropped
 * @param kernelSquares the cones' lower triangles of K K^T, where K spans the dropped kernel
 * @param valueScale the program's objective is this times the sdp's, plus the shift
 * @param valueShift see the scale
 * @param freeRay a direction that improves the objective and moves no cone. If there is one, the
 *     sdp only asks for a feasible point
 */
record Presolved(
    Program program,
    List<List<SymmetricMatrix>> chain,
    Sdp sdp,
    AffineSpace parameters,
    List<Part> parts,
    List<Integer> constantRanks,
    List<Rational> kernelSquares,
    Rational valueScale,
    Rational valueShift,
    Optional<List<Rational>> freeRay) {
  /** A block: scale times V^T A(x) V, where A is the cone and V has the vectors as its columns. */
  record Part(int cone, List<List<Rational>> vectors, Rational scale) {}

  static List<Constraint> cones(Program program) {
    return program.constraints().stream()
        .filter(c -> c.kind() != Constraint.Kind.EQUALITY)
        .toList();
  }

  /** Turns the verdict on the sdp into that on the program. Nothing is checked. */
  Solution lift(Solution solution) {
    long seed = solution.seed();
    if (solution instanceof Solution.Optimal optimal) {
      AlgebraicPoint x = point(optimal.point());
      return freeRay.isPresent()
          ? new Solution.Unbounded(Optional.of(new Ray(x, AlgebraicPoint.of(freeRay.get()))), seed)
          : new Solution.Optimal(
              value(optimal.value()),
              x,
              ranks(optimal.ranks()),
              optimal.certificate().map(this::certificate),
              seed);
    }
    if (solution instanceof Solution.Unattained unattained) {
      return new Solution.Unattained(value(unattained.value()), seed);
    }
    if (solution instanceof Solution.Unbounded unbounded) {
      return new Solution.Unbounded(unbounded.ray().map(this::ray), seed);
    }
    return new Solution.Infeasible(
        ((Solution.Infeasible) solution).certificate().map(this::certificate), seed);
  }

  /** Returns a multiplier of the blocks as one of the cones, with coprime integer entries. */
  List<SymmetricMatrix> padded(List<SymmetricMatrix> z) {
    List<Rational> entries =
        Matrices.times(padding(), Vectors.prepend(Rational.ZERO, Matrices.flatten(z)));
    int[] sizes = cones(program).stream().mapToInt(cone -> cone.pencil().size()).toArray();
    return Matrices.split(sizes, Vectors.of(Vectors.primitive(entries)));
  }

  private AlgebraicNumber value(AlgebraicNumber value) {
    return Reals.affineImage(value, valueScale, valueShift);
  }

  private AlgebraicPoint point(AlgebraicPoint y) {
    return Reals.map(y, parameters.coordinates());
  }

  private Ray ray(Ray ray) {
    AffineSpace linear =
        new AffineSpace(Vectors.zero(parameters.origin().size()), parameters.directions());
    return new Ray(point(ray.origin()), Reals.map(ray.direction(), linear.coordinates()));
  }

  private List<Integer> ranks(List<Integer> ofBlocks) {
    List<Integer> ofCones = new ArrayList<>(constantRanks);
    for (int b = 0; b < parts.size(); b++) {
      int cone = parts.get(b).cone();
      ofCones.set(cone, ofCones.get(cone) + ofBlocks.get(b));
    }
    List<Constraint> cones = cones(program);
    return IntStream.range(0, cones.size())
        .filter(c -> cones.get(c).kind() == Constraint.Kind.MATRIX)
        .mapToObj(ofCones::get)
        .toList();
  }

  private DualCertificate certificate(DualCertificate certificate) {
    List<List<Rational>> reductions = new ArrayList<>();
    for (List<SymmetricMatrix> z : chain) {
      reductions.add(Matrices.flatten(z));
    }
    List<List<Rational>> affines = padding();
    // K K^T proves nothing, but with it the ranks of A(x) and Z add up to the size, and the check
    // then needs no minors of algebraic numbers.
    for (int e = 0; e < kernelSquares.size() && certificate.multiplier().degree() > 1; e++) {
      affines.set(e, Vectors.prepend(kernelSquares.get(e), Vectors.tail(affines.get(e))));
    }
    return new DualCertificate(reductions, Reals.map(certificate.multiplier(), affines));
  }

  /** Returns each entry of the cones' multiplier as an affine function of the blocks'. */
  private List<List<Rational>> padding() {
    int width = sdp.entryCount() + 1;
    List<Constraint> cones = cones(program);
    List<Integer> starts = new ArrayList<>();
    List<List<Rational>> affines = new ArrayList<>();
    for (Constraint cone : cones) {
      starts.add(affines.size());
      affines.addAll(
          Collections.nCopies(SymmetricMatrix.index(cone.pencil().size(), 0), Vectors.zero(width)));
    }
    int source = 0;
    for (Part part : parts) {
      Rational factor = part.scale().multiply(valueScale.abs());
      int size = cones.get(part.cone()).pencil().size();
      int target = starts.get(part.cone());
      for (List<Rational> entry :
          Pencils.entries(Pencils.expansion(size, part.vectors(), source, width - 1))) {
        if (!Vectors.isZero(entry)) {
          affines.set(target, Vectors.plus(affines.get(target), factor, entry));
        }
        target++;
      }
      source += SymmetricMatrix.index(part.vectors().size(), 0);
    }
    return affines;
  }
}
