/** What all commands share: input, output, messages, progress, common options and the ending. */
@NullMarked
package org.exactsdp.cli.console;

import org.jspecify.annotations.NullMarked;
