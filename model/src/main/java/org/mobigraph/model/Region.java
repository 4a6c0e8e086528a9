package org.mobigraph.model;

import org.jspecify.annotations.Nullable;

/** A county, province or other area between which people travel. Its id is text, so {@code 01001} keeps its zero. */
public record Region(
        String id,
        String name,
        @Nullable GeoPoint centre,
        @Nullable Long population,
        @Nullable String group) {

    /** A region of which only the id is known; the id also serves as its name. */
    public static Region of(String id) {
        return new Region(id, id, null, null, null);
    }

    /** This region, with whatever it lacks taken from {@code other}. */
    public Region completedFrom(Region other) {
        return new Region(
                id,
                name.equals(id) ? other.name : name,
                centre == null ? other.centre : centre,
                population == null ? other.population : population,
                group == null ? other.group : group);
    }

    public Region withId(String other) {
        return new Region(other, name.equals(id) ? other : name, centre, population, group);
    }

    /** Its name, with its id if that says more. */
    public String label() {
        return name.equals(id) ? id : name + " (" + id + ")";
    }
}
