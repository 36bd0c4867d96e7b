package org.exactsdp.format.internal.dialect;

import java.util.List;
import org.exactsdp.format.Dialect;

/**
 * The constructs on which dialects disagree. A row has a cell for each dialect, in the order plain,
 * cvx, yalmip, matlab, python, sage, julia, maple, mathematica, typeset: {@code o} for our meaning,
 * {@code t} for theirs, which the row's comment gives, and {@code -} for a refusal.
 *
 * <p>A script for CVX or YALMIP is MATLAB throughout. Any other text is foreign data under our own
 * objective, and its author may mean either language: where both give it a meaning, it is refused.
 */
public enum Difference {
  // Characters.
  PERCENT_AFTER_OPERAND(
      "o o o o - - - o o o", "% may be a remainder; write mod(a, b), or # for a comment"),
  PERCENT_AFTER_OPERATOR(
      "o o o o o o o - - o", "% may be the last result; name that, or write # for a comment"),
  /** Theirs: a comment to the end of the line, and not to {@code =#}. */
  HASH_EQUALS("o t t t t t o t o o"),
  /** Theirs: it ends there all the same. */
  BLOCK_COMMENT_ENDS_IN_COMMENT(
      "- - - - - - t - - -",
      "#= may start one line of comment, or a block that ends in a later comment; put a space after the #"),
  DOUBLE_SLASH(
      "o - - - - - o - - o",
      "// is a fraction only in Julia; write a/b, or floor(a/b) to round down"),
  SPACED_DOUBLE_SLASH(
      "- - - - - - o - - -",
      "// may round down or start a comment; write a/b or floor(a/b), and write # for a comment"),
  /** Theirs: a space of LaTeX, and not the negation of a condition. */
  TILDE(
      "o o o o - - - - - t",
      "~ differs from language to language; write inv(A), .* or .>= for entries, or ! in a condition"),
  /** Theirs: the edge of a formula. */
  DOLLAR(
      "- - - - - - - - - t",
      "$ has no meaning here; write ones(n, 1) or repmat to repeat an entry"),
  /** Theirs: the next column of a table, and not "and". */
  AMPERSAND("o o o o o o o o o t"),
  /** Theirs: left division, and not a command of LaTeX. */
  BACKSLASH("o t t t o o t o o o"),
  DOUBLE_SIGN("o - - - o o o o o o", "++ and -- change a name in Octave; write one sign"),
  TYPESET_OPERATOR(
      "o o o o o o - o o o", "Julia has its own meaning for this sign; write *, / or dot(u, v)"),
  /** Theirs: the dot of {@code 2.*A} belongs to the number. */
  DOT_AFTER_NUMBER("o o o o t t o t t o"),

  // Operators.
  UNWRITTEN_PRODUCT(
      "o - - o o o o o o o", "MATLAB needs an operator or a separator; write * for a product"),
  FACTOR_AFTER_EXPONENT(
      "o o o o o o - o o o",
      "the last factor may belong to the exponent; put the exponent in brackets, and write *"),
  /** Theirs: the base must not be negative. */
  ODD_ROOT_OF_VARIABLE(
      "- t t - - - - - - -",
      "an odd root may or may not exclude a negative base; write pow_p(e, 1/3), which does"),
  NUMBER_AFTER_DIVISOR(
      "- - - - - - - - o -",
      "the divisor is ambiguous; put the whole of it in brackets, or write * after it"),
  MATRIX_AFTER_DIVISOR(
      "o o o o o o - o o o", "the matrix may belong to the divisor; write * before it"),
  /** Theirs: {@code a^b^c} is {@code (a^b)^c}, and {@code A^2'} is {@code (A^2)'}. */
  POWER_OF_POWER(
      "o t t - o o o o o o",
      "MATLAB reads powers from the left, and others from the right; add brackets"),
  TRANSPOSE_OF_POWER(
      "- t t - - - - - - -",
      "the transpose may be that of the power or of its exponent; add brackets"),
  CARET_BETWEEN_INTEGERS(
      "o o o o - o o o o o", "^ is the exclusive or of Python; write ** for a power"),
  /** Theirs: a product with the inverse. */
  DIVISION_BY_MATRIX(
      "- t t t - - t - - -",
      "division by a matrix is ambiguous; write *inv(...), or ./ for each entry"),
  /** Theirs: it stands for every entry. */
  SCALAR_BESIDE_SQUARE("- t t - - - - - - -"),

  // Brackets.
  /** Theirs: {@code [[1, 2], [3, 4]]} is one row. */
  NESTED_ROWS(
      "o t t - o o o o o o",
      "MATLAB puts the inner brackets side by side; write [1 2; 3 4] for rows, or [1 2 3 4]"),
  /** Theirs: {@code [[1 2] [3 4]]} is one row. */
  ADJACENT_ROWS(
      "- t t t - - t - - -",
      "the inner brackets may be rows or blocks; write [1 2; 3 4] for rows, or [1 2 3 4]"),
  SPACE_BEFORE_SIGN(
      "o o o o - - o - o o",
      "the sign may start an entry or go on with one; put a comma before it, or a space after it"),
  /** Theirs: the row goes on. */
  COMMA_AT_LINE_END("o o o o t t t t o o"),
  /** Theirs: {@code [1, 2]}, {@code 1:3}, {@code ones(3)} and {@code A[1, :]} are columns. */
  ONE_DIMENSION("o o o o o o t o o o"),
  LIST_OF_MATRICES(
      "o o o o - - - - o o", "commas make a list, and no block matrix; write [A B] or [A; B]"),
  LIST_ARITHMETIC(
      "o o o o - - o o o o",
      "a list is no vector: + joins lists, * repeats them, and max compares them whole; write np.array([...]) or matrix([...])"),
  /** Theirs: a cell array, and not a vector. */
  BRACES("o t t t - - - - o o", "braces make a set, and no vector; write square brackets"),
  /** Theirs: a list. */
  TUPLE("o - - - t t o o o o", "round brackets make no vector in MATLAB; write square ones"),
  /** Theirs: a 0 among blocks is one entry. */
  ZERO_BLOCK("o t t o o o o o o o"),
  /** Theirs: {@code Matrix([1, 2])} is a column. */
  MATRIX_OF_LIST("o o o o t o o o o o"),

  // Names.
  UNDECLARED_NAME(
      "o - - o o o o o o o",
      "this name has no value and no declaration; assign it above, or declare it"),
  SQUARE_INDEX(
      "o - - o - - o o o o",
      "an index in square brackets is counted from 0 in Python, and is none in MATLAB; write round brackets, counted from 1"),
  /** Theirs: {@code A[[1, 2]]} is one entry. */
  DOUBLE_INDEX("o o o o o o o o t o"),
  /** Theirs: {@code x_1} and {@code A_i} are names like any other, and a scalar takes an index. */
  SUBSCRIPT("o t t o o o o o o o"),
  SUBSCRIPT_BEFORE_EQUALS(
      "o o o - - - - - - o",
      "this may define a new name or fix an entry; write == for an equation, or choose another name"),
  /** Theirs: a name like any other. */
  CAPITAL_I(
      "o t t o o - o - - o", "I may be the imaginary unit or the identity; write 1i or eye(n)"),
  /** Theirs: {@code i}, {@code j} and {@code eps} are numbers, and {@code 2i} always is one. */
  MATLAB_CONSTANT("o t t o o o o o o o"),
  VARIABLE_TRUE(
      "o o o - - - - - - o",
      "this name has a value in its own language; write that number, or declare the variable"),
  VARIABLE_EPS(
      "o o o - o o o o o o",
      "eps may be MATLAB's small number; write that number, or add 'variables eps'"),
  VARIABLE_CAPITAL_E(
      "o o o o - o o o - o",
      "E may be Euler's number, which is not algebraic; add 'variables E' if it is a variable"),
  VARIABLE_E_OR_I(
      "o o o o o - - o o o",
      "this letter may be a number; write 1i for the imaginary unit, or declare the variable"),

  // Statements.
  /**
   * Theirs: = always assigns, an array grows to hold its new entry, and any value may go unused.
   */
  ASSIGNMENT("o t t o o o o o o o"),
  EQUALS_AS_EQUATION(
      "o - - o o o o o o o", "= would overwrite a variable; write == for an equation"),
  CHANGE_OF_SHARED_ENTRY(
      "o o o o - - - - o o",
      "the change may show under another name of the same matrix; make a copy first, as in B = 1*A"),
  UPDATE_OF_SHARED_MATRIX(
      "o o o o - - o o o o",
      "the change may show under another name of the same matrix; write B = B + ..."),
  CHANGE_AFTER_DELAYED_DEFINITION(
      "o o o o o o o o - o",
      "a definition by := would follow this change; write = for each definition"),
  /** Theirs: {@code F = X >= 0} names the constraint. */
  NAMED_RELATION(
      "- - t t - - - - - -",
      "a relation cannot be given a name; define the matrix first, and then constrain it"),
  CONSTRAINT_BY_ITSELF(
      "o o - o o o o o o o",
      "a constraint counts only in the list given to optimize; put it there"),
  CHAINED_CONDITION(
      "o - - - o o o o o o",
      "MATLAB reads the condition a < b < c as (a < b) < c; write a < b && b < c"),
  /** Theirs: each column is one round. */
  LOOP_OVER_COLUMN(
      "o t t - o o o o o o",
      "a loop of MATLAB takes a whole column in each round; transpose the values to a row"),
  /** Theirs: in {@code for i = 1:3, j = 1:3} the second part is an assignment. */
  SECOND_COUNTER(
      "o t t - o o o o o o",
      "this may be a second loop or an assignment; write a 'for' for each loop"),
  /** Theirs: it keeps its last value. Ours: the name has its earlier value again, if it had one. */
  COUNTER_AFTER_LOOP("o t t - - - o - o o"),

  // Inequalities between matrices.
  /** Theirs: entry by entry, unless the model starts with {@code cvx_begin sdp}. */
  MATRIX_INEQUALITY("o t o o o o o o o o"),
  /** Theirs: entry by entry. */
  UNSYMMETRIC_INEQUALITY("o o t o o o o o o o"),
  /** Theirs: entry by entry. */
  OBLONG_INEQUALITY(
      "- t t - - - - - - -", "the matrix is not square; to bound each entry, write .>= or .<="),
  /** Theirs: entry by entry. */
  INEQUALITY_BESIDE_SEMIDEFINITE_SIGN(
      "- - - - - - - - - t",
      "the order is ambiguous beside a semidefinite sign; write >> or << for that throughout, and .>= or .<= for entries"),

  // Functions.
  /** Theirs: of all entries. Ours: of each column, as in MATLAB. */
  SUM_OF_MATRIX(
      "- o o o - - t - - -",
      "the sum may be of all entries or of each column; write sum(M(:)) or sum(M, 1)"),
  /** Theirs: of each column. */
  MAX_OF_MATRIX(
      "- t t t - - - - - -",
      "the result may be that of all entries or of each column; write M(:) for all"),
  /** Theirs: the spectral norm. */
  NORM_OF_MATRIX(
      "- t t t - - - - t -",
      "say which norm: norm(M, 'fro'), norm(M, 'nuc') or the spectral norm(M, 2)"),
  INDUCED_NORM(
      "o o o o o o - o o o", "Julia takes the norm of the entries; write norm(M(:), p) for that"),
  NORM_OF_ONE_ROW(
      "o o o o - - o - - o",
      "a matrix of one row has another Norm than a vector; write norm(M(:), p)"),
  NORM_WITHOUT_KIND(
      "o o o o o o o - o o", "Maple's Norm is the largest entry; write norm(v, 2) or norm(v, inf)"),
  /** Sage has {@code abs(M)} for a determinant, and {@code norm(z)} for a squared modulus. */
  MODULUS(
      "o o o o o - o o o o",
      "Sage has another meaning for this; write abs of a scalar, and norm of a vector"),
  /** Theirs: entry by entry. */
  FUNCTION_OF_SQUARE(
      "- t t t - - - - t -",
      "the function may be of the matrix or of its entries; write M.^(1/2) for their roots"),
  /** Theirs: the larger size. */
  LENGTH_OF_MATRIX(
      "- t t t - - - - - -",
      "the length of a matrix differs from language to language; write size(M, 1)"),
  /** Theirs: the sum over all entries. */
  DOT_OF_MATRICES(
      "- - - - - - t - - -",
      "dot of two matrices differs from language to language; write trace(A'*B)"),
  /** Theirs: a function, as any capitalised word before square brackets is. */
  UNKNOWN_CAPITAL("o o o o o o o o t o"),
  ADJOINT(
      "o o o o o - o - o o",
      "the adjoint may be the adjugate; write ' for the conjugate transpose"),
  /** Theirs: the second is an offset. Ours: both stand on the diagonal. */
  DIAG_OF_TWO_NUMBERS(
      "- t t t o o - - - o",
      "the second number may be an entry or an offset; write diag([a b]) for entries"),
  DIAG_WITH_OFFSET(
      "o o o o - - o - - -", "the number may be a block or an offset; write blkdiag for blocks");

  /** What a dialect makes of a construct. */
  public enum Meaning {
    OURS,
    THEIRS,
    REFUSED
  }

  private static final List<Dialect> COLUMNS = List.of(Dialect.values());

  private final String cells;
  private final String refusal;

  /** A row with no refusal, or one that needs more words than a row can have. */
  Difference(String cells) {
    this(cells, "");
  }

  Difference(String cells, String refusal) {
    this.cells = cells;
    this.refusal = refusal;
  }

  public Meaning in(Dialect dialect) {
    char cell = cells.charAt(2 * COLUMNS.indexOf(dialect));
    return cell == 'o' ? Meaning.OURS : cell == 't' ? Meaning.THEIRS : Meaning.REFUSED;
  }

  String refusal() {
    return refusal;
  }
}
