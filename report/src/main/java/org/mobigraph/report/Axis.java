package org.mobigraph.report;

/** An axis: what it shows, in which unit, and on which scale. */
record Axis(String label, Scale scale) {
    enum Scale {
        LINEAR,
        /** Linear, but need not include 0. */
        NARROW,
        LOG,
        /** Shares, shown as percentages. */
        PERCENT,
        /** Days since 1970. */
        DATE
    }

    static final Axis DATE = new Axis("Date", Scale.DATE);

    static Axis linear(String label) {
        return new Axis(label, Scale.LINEAR);
    }

    static Axis log(String label) {
        return new Axis(label, Scale.LOG);
    }

    static Axis percent(String label) {
        return new Axis(label + " (%)", Scale.PERCENT);
    }
}
