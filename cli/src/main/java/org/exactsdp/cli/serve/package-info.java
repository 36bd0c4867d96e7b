/** {@code serve}: runs the commands in one process, for requests that arrive as lines of JSON. */
@NullMarked
package org.exactsdp.cli.serve;

import org.jspecify.annotations.NullMarked;
