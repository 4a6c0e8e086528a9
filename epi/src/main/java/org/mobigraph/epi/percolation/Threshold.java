package org.mobigraph.epi.percolation;

/**
 * The percolation threshold: the Θ at which half of the clusters that reach a quarter of {@code probeSize} reach all of
 * it.
 *
 * @param error one standard error, from the runs, the city's finite size and the draw of the persons' traits
 */
public record Threshold(double theta, double error, int probeSize) {}
