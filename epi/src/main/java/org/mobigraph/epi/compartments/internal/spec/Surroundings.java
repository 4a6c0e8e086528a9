package org.mobigraph.epi.compartments.internal.spec;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.FlowNetwork;

/**
 * What a model's measures refer to.
 *
 * @param dayZero null if the network has no dates
 * @param links a network with one trip on each pair that anyone commutes between, in the order of their compartments
 */
public record Surroundings(FlowNetwork links, @Nullable LocalDate dayZero, List<AgeBand> ages, List<String> settings) {}
