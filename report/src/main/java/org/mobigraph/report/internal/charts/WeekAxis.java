package org.mobigraph.report.internal.charts;

import java.util.List;
import org.mobigraph.model.WeekId;
import org.mobigraph.report.internal.maps.Steps;

/** The weeks of a table along an axis. */
public record WeekAxis(TableRows all, List<WeekId> weeks, Steps steps) {
    public static WeekAxis of(TableRows all) {
        List<WeekId> weeks = all.texts("week").stream()
                .distinct()
                .map(WeekId::parse)
                .sorted()
                .toList();
        return new WeekAxis(all, weeks, Steps.ofWeeks(weeks, null));
    }

    /** Of a row of the table. */
    public double place(int row) {
        return steps.x()[weeks.indexOf(WeekId.parse(all.text(row, "week")))];
    }

    /** With a single week, there is nothing to draw. */
    public Chart plot(String title, Axis value, List<Series> series) {
        return new Chart.Plot(title, steps.axis(), value, weeks.size() > 1 ? series : List.of());
    }
}
