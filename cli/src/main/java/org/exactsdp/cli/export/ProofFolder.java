package org.exactsdp.cli.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.exactsdp.CheckFailedException;
import org.exactsdp.LimitException;
import org.exactsdp.bench.store.AtomicFile;
import org.exactsdp.cli.export.LeanProof.TheoremSource;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.json.JsonTree;

/** The files of an export. All are computed before the first is written. */
final class ProofFolder {
  private static final String HEADING = "# A result of exactsdp, with its proof\n";
  private static final String LEAN = "Proof.lean";
  private static final String README = "README.md";
  private static final List<String> NAMES =
      List.of(README, "program.json", "result.json", "check.py", "proof.tex", LEAN);
  private static final String PAGE =
      HEADING
          + """

          ## The claim

          %s

          ## The question

          %s

          ## How to check it

              python3 check.py program.json result.json

          This needs Python 3.9 or later, and nothing else. In exact arithmetic it checks the certificate in `result.json`
          against the data in `program.json`. It prints the question and what it has proved, and exits with 0; or it names
          what is false, and exits with 1. It shares no code with the solver, and is the same file in every export.

          %s

          `pdflatex proof.tex` sets the claim and its certificate as an appendix.

          ## What is taken on trust

          - That `program.json` is the question above. exactsdp read the text, and wrote functions such as norms as cones,
            perhaps with more variables; a Hermitian matrix became its real double. Compare what `check.py` prints with
            what was meant.
          - Python and `check.py`, or else Lean. The solver need not be trusted, nor the hints in `program.json`.
          - Whatever else `result.json` says, beyond what `check.py` prints: that its polynomials are irreducible, for one.
          """;

  private final Map<String, String> files = new LinkedHashMap<>();
  private String leanOmitted = "";
  private boolean suspect;

  /**
   * Composes the files.
   *
   * @param data the tree of program.json
   * @param saved the text of the result
   */
  ProofFolder(
      Map<String, Object> data, Tree result, String saved, Origin origin, TheoremSource theorem) {
    Statement statement = Statement.of(new Tree(data));
    String lean;
    try {
      LeanProof.Written proof = LeanProof.of(statement, theorem);
      files.put(LEAN, proof.file());
      lean =
          """
              lean Proof.lean

          This needs Lean 4.33, without Mathlib. The file starts with its statement, which is short enough to read, and the
          command prints only the axioms that the proof uses. In every ordered field, it says:

          %s."""
              .formatted(proof.words());
    } catch (LeanProof.Unsupported | LimitException failure) {
      String reason =
          failure instanceof LimitException
              ? "the search for a rational certificate reached a limit"
              : failure.getMessage();
      leanOmitted = "There is no Proof.lean: " + reason + ".";
      lean = leanOmitted;
    } catch (CheckFailedException failure) {
      suspect = true;
      leanOmitted =
          "An internal check failed: %s. Do not rely on this result unless check.py proves it."
              .formatted(failure.getMessage());
      lean = leanOmitted;
    }
    String claim = new Claim(statement, result, origin.meaning(), Notation.MARKDOWN).words();
    files.put(README, PAGE.formatted(claim, origin.markdown(), lean));
    files.put("program.json", JsonTree.text(data));
    files.put("result.json", saved);
    files.put("check.py", resource("/check.py"));
    files.put("proof.tex", TexAppendix.of(statement, result, origin.meaning()));
  }

  /** Writes the files, and replaces none but those of an earlier export. */
  void writeTo(Path folder) {
    try {
      write(folder);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void write(Path folder) throws IOException {
    Path readme = folder.resolve(README);
    boolean earlier =
        Files.isRegularFile(readme)
            && new String(Files.readAllBytes(readme), UTF_8).startsWith(HEADING);
    for (String name : NAMES) {
      Path file = folder.resolve(name);
      if (!earlier && Files.exists(file) && !holds(file, files.getOrDefault(name, ""))) {
        throw new InputException(file + " is in the way; export to a new folder");
      }
    }
    AtomicFile.createFolder(folder);
    Files.deleteIfExists(folder.resolve(LEAN));
    for (String name : NAMES) {
      String text = files.get(name);
      if (text != null) {
        AtomicFile.write(folder.resolve(name), text);
      }
    }
  }

  /** Tells whether a check failed on the way, though the result had been verified. */
  boolean isSuspect() {
    return suspect;
  }

  /** Returns what to tell the user. */
  String summary(Path folder) {
    return "wrote %s in %s\n%s"
        .formatted(
            String.join(", ", NAMES.stream().filter(files::containsKey).toList()),
            folder,
            leanOmitted.isEmpty() ? "" : leanOmitted + "\n");
  }

  private static boolean holds(Path file, String text) throws IOException {
    return Files.isRegularFile(file)
        && Arrays.equals(Files.readAllBytes(file), text.getBytes(UTF_8));
  }

  static String resource(String name) {
    try (InputStream in = ProofFolder.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("this build lacks " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
