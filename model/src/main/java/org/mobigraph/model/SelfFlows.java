package org.mobigraph.model;

/** Whether trips that start and end in the same region count. */
public enum SelfFlows {
    INCLUDE,
    EXCLUDE
}
