package org.mobigraph.epi.compartments.internal.dynamics;

import org.mobigraph.epi.sir.internal.commuters.Commuters;

/**
 * What the week's mobility and the measures in force make of transmission.
 *
 * @param travel each commuting compartment's factor; empty if no measure changes travel
 * @param transmission each region's factor, κ included
 * @param contacts by setting, then region
 */
record Conditions(Commuters.Phase phase, double[] travel, double[] transmission, double[][] contacts) {}
