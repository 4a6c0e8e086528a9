package org.mobigraph.model;

/** A region's community in a week, both by id. */
public record Membership(WeekId week, String region, String community) {}
