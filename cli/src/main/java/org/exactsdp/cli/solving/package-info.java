/** The commands that take one program or polynomial. */
@NullMarked
package org.exactsdp.cli.solving;

import org.jspecify.annotations.NullMarked;
