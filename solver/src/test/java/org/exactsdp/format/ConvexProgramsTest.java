package org.exactsdp.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvexProgramsTest {
  private static Solution solve(String text) {
    return Solver.solve(ProgramReader.parse(text));
  }

  /** The values are from calculus, as minimal polynomials with the constant term first. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          minimize (x - 1)^2 + (x - y)^2 + y^2 | [-1, 3]
          maximize x*(1 - x) | [-1, 4]
          minimize x^2 + y; y >= x | [1, 4]
          minimize x*y - y*x + x; x >= 2 | [-2, 1]
          minimize y; x^2 <= y; x*y - y*x + x == 3 | [-9, 1]
          minimize sqrt(2)*x^2 + x | [-1, 0, 32]
          maximize y; [1 - x^2, y; y, 1] >= 0; x == 1/2 | [-3, 0, 4]
          minimize max(x^2, (x - 1)^2) | [-1, 4]
          minimize x^4 - x | [27, 0, 0, 256]
          minimize x^6 - 6*x | [5, 1]
          minimize abs(x)^3 + 3*x | [2, 1]
          minimize x^(3/2) - 3*x | [4, 1]
          minimize x^(-1/2) + x/2 | [-3, 2]
          maximize pow_p(x, 2/3) - 2*x/3 | [-1, 3]
          maximize x + sqrt(1 - x^2) | [-2, 0, 1]
          maximize sqrt(sqrt(x)); x <= 16 | [-2, 1]
          minimize sqrt(x^2 + 2*y^2 + 1); x + y == 3 | [-7, 0, 1]
          minimize sqrt(x^2 - 2*x + 3) | [-2, 0, 1]
          minimize norm([x; y])^2 - x*y; x + y == 2 | [-1, 1]
          minimize (x^2 + y^2)^2; x + y == 1 | [-1, 4]
          minimize sum_square(pos([x; 1 - x; x - 3])) | [-1, 2]
          minimize norm([abs(x) + 1; abs(x - 2)]) | [-9, 0, 2]
          minimize sum(square([x - 1; x + 1])) | [-2, 1]
          minimize quad_form([x; y], [2 1; 1 2]); x - y == 2 | [-2, 1]
          complex vector z(2); minimize z'*[2 1i; -1i 1]*z; z(1) == 1 | [-1, 1]
          minimize x + inv_pos(x) | [-2, 1]
          minimize inv_pos(sqrt(x)) + x/2 | [-3, 2]
          minimize quad_over_lin([x; 1], y) + y; x == 2 | [-20, 0, 1]
          minimize matrix_frac([1; 1], [2 t; t 1]) | [-1, 1]
          symmetric X(3); minimize trace_inv(X); trace(X) == 1 | [-9, 1]
          minimize trace_inv([1, 1i/2 + t; t - 1i/2, 1]) | [-8, 3]
          minimize lambda_sum_largest([0 1 x; 1 0 0; x 0 0], 2); x >= 1 | [-2, 0, 1]
          maximize lambda_sum_smallest([x 0 0; 0 2-x 0; 0 0 3], 2) | [-2, 1]
          maximize geo_mean([x; x; y]); 2*x + y <= 6 | [-2, 1]
          maximize det_rootn([1, 1i/2 + t; t - 1i/2, 1]) | [-3, 0, 4]
          symmetric X(3); maximize det_rootn(X); diag(X) == 1; X(1, 2) == 1/2 | [-3, 0, 0, 4]
          hermitian X(3); maximize log_det(X); diag(X) == 1; X(1, 2) == 1i/2 | [-3, 0, 0, 4]
          minimize -log(x) - 2*log(y); x + y <= 3 | [4, 0, 0, 1]
          minimize x; sqrt(x) >= -1 | [0, 1]
          minimize x^(3/2) + x | [0, 1]
          minimize x; geo_mean([x - 1]) >= -1 | [-1, 1]
          minimize x; det_rootn([x 1; 1 x]) >= -1 | [-1, 1]
          maximize [1 0]*sqrt([x; y]); x + y <= 4 | [-2, 1]
          maximize log(x) + 0*log(y); x + y <= 4 | [-4, 1]
          v = [sqrt(x); max(-sqrt(x), inv_pos(x))]; minimize x; x >= 1 - numel(v) | [1, 1]
          """)
  void theValueIsTheKnownOne(String text, String minpoly) {
    Solution.Optimal best = assertInstanceOf(Solution.Optimal.class, solve(text));
    assertEquals(minpoly, best.value().minpoly().toString());
  }

  @Test
  void theVerdictsKeepToTheDomains() {
    assertInstanceOf(Solution.Unattained.class, solve("minimize inv_pos(x)"));
    assertInstanceOf(Solution.Unattained.class, solve("minimize x; sqrt(x) > 0"));
    assertInstanceOf(Solution.Unattained.class, solve("minimize x; x^2 < 1"));
    assertInstanceOf(Solution.Unbounded.class, solve("maximize sqrt(x)"));
    assertInstanceOf(Solution.Infeasible.class, solve("inv_pos(x) <= 1; x <= 0"));
    assertInstanceOf(Solution.Infeasible.class, solve("x^2 < 0"));
  }

  @Test
  void theSquareOfANormNeedsNoRoot() {
    Program squared = ProgramReader.parse("minimize norm([x; y - 1])^2");
    assertEquals(ProgramReader.parse("minimize x^2 + (y - 1)^2"), squared);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          minimize x^2 - 4*x*y + y^2 | direction x = 1, y = 1
          maximize x^2 | direction x = 1
          x*y >= 1 | direction x = 1, y = 1
          x^2 == 1 | product of x and x
          minimize x^3 | odd power
          minimize x*y*z | indeterminates
          minimize sqrt(x) | not convex
          minimize sqrt(x^2 - 1) | direction x = 1
          maximize sqrt(x^2 + 1) | not convex
          maximize sqrt(abs(x)) | not convex
          minimize max(x, y)^2 | never negative
          minimize (abs(x) - 1)^2 | never negative
          maximize pos(x)^2 | not convex
          minimize norm([x^2 - 1; y]) | not linear
          minimize inv_pos(x^2) | direction x = 1
          minimize log(x) | only be maximised
          maximize log(x) - x | whole objective
          log(x) >= 0 | whole objective
          maximize det_rootn([1 x; 0 1]) | not symmetric
          minimize lambda_sum_largest([1 x; x 1], 3) | from 1 to 2
          minimize sum_square([1 x; x 1]) | takes a vector
          complex vector z(1); minimize sum_square(z) | imaginary part
          """)
  void whatIsNotConvexIsRefusedWithItsCause(String text, String cause) {
    String message =
        assertThrows(InputException.class, () -> ProgramReader.parse(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
