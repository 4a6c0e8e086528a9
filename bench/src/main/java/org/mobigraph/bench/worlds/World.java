package org.mobigraph.bench.worlds;

/** The ways in which real data break a method's assumptions. Each generator says what they mean for its data. */
public enum World {
    PLAIN("Plain"),
    OVERDISPERSED("Overdispersed"),
    FLOOR("Floor"),
    RHYTHM("Weekday rhythm"),
    UNLIKE_REGIONS("Unlike regions"),
    ALL("All four");

    private final String label;

    World(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean has(World flaw) {
        return this == flaw || this == ALL;
    }
}
