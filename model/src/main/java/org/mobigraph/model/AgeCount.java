package org.mobigraph.model;

import org.jspecify.annotations.Nullable;
import org.mobigraph.model.internal.Checks;

/** The people of some ages: in one region, by its id or name, or else in the whole country. */
public record AgeCount(@Nullable String region, AgeBand ages, double people) {
    public AgeCount {
        Checks.notNegative("The number of people aged " + ages, people);
    }
}
