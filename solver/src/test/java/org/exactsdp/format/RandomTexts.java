package org.exactsdp.format;

import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Random statements of MATLAB or of Python that leave a value in R. They come from a grammar with
 * no regard for sizes or precedence, so that neither we nor the generator decide what they mean.
 */
final class RandomTexts {
  private static final Pattern SYMBOL = Pattern.compile("\\$(\\w)");
  private static final int DEPTH = 4;

  /** A rule's alternatives stand between bars; the first $e, $a and $s do not recurse. */
  private static final Map<String, String> MATLAB =
      Map.of(
          "p",
          "R = $e;|R = $e;|R = $e;|R = $e;|R = $e;|R = $m; R($i) = $e;|R = $m; R($i, $i) = $e;|R = []; R($i) = $s;"
              + "|R = []; R($i, $i) = $a;|R = $m; Q = R; Q($i) = $s; R = R + Q;|R = 0; for k = $e, R = R + k; end"
              + "|R = 0; for k = $i, R = [R, k]; end; R = R*k;|R = 0; if $c, R = 1; elseif $c, R = 2; end"
              + "|R = 0; for k = 1:2, n = 1:3; R = R + k*n; end|Q = {$a$_ $a}; R = Q{$n};|[m, n] = size($e); R = [m n];",
          "c",
          "$s$_$r$_$s|~$s|$s|$c && $c|$c ¦¦ $c|~($c)|($c)|$s $r $s $r $s|~$s $r $s|$c & $c",
          "r",
          "<|<=|>|>=|==|~=",
          "e",
          "$a|$a|$e$_$o$_$e|$e$_$o$_$e|$e$_$o$_$a|-$e|+$e|$a$t|$a$w$x|$a$w$x$t|$a$w$x$w$x|$a$t$w$x|$s:$s|$s:$s:$s|~$a",
          "a",
          "$m|$m|$s|$s|($e)|($e)|[$e$k$e]|[$s$k$s$k$s]|[$e;$_$e]|[$s$k$s; $s$k$s]|[[$s$k$s]$k[$s$k$s]]|[$a $g$_$a]"
              + "|$m($i)|$m($i,$_$i)|$f($e)|$f($e)|$f($m)|diag($e, $j)|triu($e, $j)|tril($e, $j)|circshift($e, $j)"
              + "|sum($e, $n)|mean($e, $n)|size($e, $n)|kron($a, $a)|max($e, $a)|min($e, [], $n)|dot($a, $a)|blkdiag($a, $a)"
              + "|repmat($a, $n, $n)|repmat($a, $n)|reshape($e, $n, [])|norm($e, 1)|norm($e, inf)|norm($e, 'fro')"
              + "|toeplitz($a, $a)|hankel($a, $a)|eye($n, $n)|ones($n)|zeros($n, $n)|mod($m, $s)|floor($m/2)|ceil($m/2)|power($a, $x)",
          "f",
          "sum|sum|trace|diag|abs|max|min|inv|real|imag|conj|transpose|numel|length|size|toeplitz|triu|norm|mean|sqrt",
          "s",
          "$n|$n|s|0|4|0.5|.25|2.|1e1|2i|i|A($n)|u(end)|-$n",
          "m",
          "A|A|B|B|C|Z|u|v|w",
          "i",
          "$n|$n|:|end|end-1|end+1|$n:$n|$n:end|[$n $n]|[$n; $n]|[1 2; 2 1]|end:-1:1");

  private static final Map<String, String> PYTHON =
      Map.of(
          "p",
          "R = $e|R = $e|R = $e|R = $e|R = $e|R = $e|R = $e|R = $e|Q = $m; R = Q$t; Q += $a|R = 1*$m; R -= $a|R = $m; R[$i] = $s",
          "e",
          "$a|$a|$e$_$o$_$e|$e$_$o$_$e|$e$_$o$_$a|$a @ $a|$a$_$g$_$a|-$e|+$e|$a$t|$a**$x|$s**$x**$x|$s$_$w$_$s",
          "a",
          "$m|$m|$m|$s|$s|($e)|($e)|($e)$t|$l|np.array($l)|np.array([$l, $l])|np.array([$a, $a])|np.array([[$s], [$s]])"
              + "|np.array([[$s, $s]])|np.array([$s $g$s, $s])|np.matrix([$l, $l])|$m[$i]|$f($e)|$f($e)|$f($a)|np.diag($e, $j)|np.triu($e, $j)"
              + "|np.sum($e, $j)|np.kron($a, $a)|np.dot($a, $a)|$m.dot($a)|np.maximum($a, $a)|np.max($a, $j)|np.block([[$a, $a], [$a, $a]])"
              + "|np.linalg.norm($e, 1)|np.linalg.norm($e, np.inf)|np.eye($n)|np.eye($n, $n)|np.ones($n)|np.ones(($n, $n))"
              + "|np.mod($m, $n)|np.floor($m/2)|np.power($a, $n)|np.reshape($m, ($n, $n))|max($a, $a)|scipy.linalg.hankel($a, $a)",
          "f",
          "np.sum|np.trace|np.diag|np.abs|abs|sum|np.max|np.min|np.linalg.inv|np.linalg.norm|np.real|np.imag|np.conj"
              + "|np.transpose|np.tril|np.sqrt|np.mean|np.size|scipy.linalg.toeplitz",
          "s",
          "$n|$n|s|0|4|0.5|.25|2.|1e1|2j|-$n",
          "l",
          "[$s, $s]|[$s,$s]|[$s, $s, $s]",
          "m",
          "A|A|B|B|C|Z|u|u|v|w",
          "i",
          "0|1|-1|1, 1|:, 1|0:2");

  private static final Map<String, String> MATLAB_SIGNS =
      Map.of("o", "+|+|-|-|*|*|.*|/|./|\\", "w", "^|^|.^", "t", "'|'|.'", "k", " |  |,|, ");
  private static final Map<String, String> PYTHON_SIGNS =
      Map.of(
          "o",
          "+|+|-|-|*|*|@|/",
          "w",
          "//|%|^|<<|>>|&|>=",
          "t",
          ".T|.T|.conj()|.sum()|.trace()|.real|.transpose()");
  private static final Map<String, String> COMMON =
      Map.of("n", "1|2|2|3", "j", "-1|0|1|2", "x", "2|2|3|-1|0|s|(-2)", "g", "+|-", "_", "|| ");

  static final String MATLAB_DATA =
      "s = 3; u = [1 -2]; v = [3; 5]; w = [2 0 -1]; A = [1 2; 3 5]; B = [0 -1; 2 1]; C = [1 4 2; -3 0 7];"
          + " Z = [1+1i 2; -1i 3];";
  static final String PYTHON_DATA =
      "s = 3; u = np.array([1, -2]); v = np.array([[3], [5]]); w = np.array([2, 0, -1]);"
          + " A = np.array([[1, 2], [3, 5]]); B = np.array([[0., -1], [2, 1]]);"
          + " C = np.array([[1, 4, 2], [-3, 0, 7]]); Z = np.array([[1+1j, 2], [-1j, 3]])";

  private final Random random;
  private final boolean matlab;

  RandomTexts(long seed, boolean matlab) {
    this.random = new Random(seed);
    this.matlab = matlab;
  }

  String next() {
    return expand("p", 1 - random.nextInt(2)).replace('¦', '|');
  }

  private String expand(String symbol, int depth) {
    String rule = (matlab ? MATLAB : PYTHON).get(symbol);
    rule =
        rule != null
            ? rule
            : (matlab ? MATLAB_SIGNS : PYTHON_SIGNS).getOrDefault(symbol, COMMON.get(symbol));
    String[] choices = rule.split("\\|", -1);
    boolean stops = depth >= DEPTH && "eac".contains(symbol);
    String choice = choices[random.nextInt(!stops ? choices.length : symbol.equals("a") ? 4 : 2)];
    return SYMBOL
        .matcher(choice)
        .replaceAll(inner -> Matcher.quoteReplacement(expand(inner.group(1), depth + 1)));
  }
}
