/** Results as JSON: plain trees of maps, lists and strings, and their meaning. */
@NullMarked
package org.exactsdp.format.internal.json;

import org.jspecify.annotations.NullMarked;
