package org.exactsdp.internal.homotopy.curve;

/**
 * The cost of a curve's parametrization over Q.
 *
 * @param primes how many primes its reconstruction took
 * @param outputBits the total length of the coefficients of q and of the numerators
 */
public record RationalCost(int primes, long outputBits) {}
