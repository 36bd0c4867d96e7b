/** The entry point of the command line. Each command is a class in a package below. */
@NullMarked
package org.exactsdp.cli;

import org.jspecify.annotations.NullMarked;
