/** An exact answer as text: for a person, or to paste into another system. */
@NullMarked
package org.exactsdp.cli.answer;

import org.jspecify.annotations.NullMarked;
