/** Text to tokens: the comments, numbers, symbols and words of every system that we read. */
@NullMarked
package org.exactsdp.format.internal.lexer;

import org.jspecify.annotations.NullMarked;
