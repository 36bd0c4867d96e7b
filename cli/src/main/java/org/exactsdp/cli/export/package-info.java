/**
 * The command that writes a result as a folder for a paper's supplement. {@link
 * org.exactsdp.cli.export.Statement} is read back from the tree of program.json, so the README, the
 * appendix and the Lean theorem all speak of the data that check.py reads.
 */
@NullMarked
package org.exactsdp.cli.export;

import org.jspecify.annotations.NullMarked;
