package org.mobigraph.report.internal.charts;

import java.util.List;

/** A part of a report: a heading, a few words on how to read it, and charts side by side. */
public record Section(String heading, String text, int columns, List<Chart> charts) {
    public static final Section NONE = new Section("", "", 0, List.of());

    /** Leaves out the plots that have nothing to show. */
    public Section {
        charts = charts.stream()
                .filter(chart -> !(chart instanceof Chart.Plot plot)
                        || plot.series().stream().anyMatch(Series::hasPoints))
                .toList();
        columns = Math.min(columns, charts.size());
    }

    /** Up to three charts in one row; more in rows of two. */
    public static Section of(String heading, String text, List<? extends Chart> charts) {
        return new Section(heading, text, charts.size() == 3 ? 3 : 2, List.copyOf(charts));
    }
}
