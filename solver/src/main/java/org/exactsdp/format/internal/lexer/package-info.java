/** Text to tokens, each in its plain spelling. */
@NullMarked
package org.exactsdp.format.internal.lexer;

import org.jspecify.annotations.NullMarked;
