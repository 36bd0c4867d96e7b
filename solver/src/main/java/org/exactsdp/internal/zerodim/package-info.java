/**
 * Finite sets of points modulo a prime. One F4 run learns a trace, every other prime or parameter
 * value replays it on flat arrays, and sparse FGLM turns the result into a parametrization.
 */
@NullMarked
package org.exactsdp.internal.zerodim;

import org.jspecify.annotations.NullMarked;
