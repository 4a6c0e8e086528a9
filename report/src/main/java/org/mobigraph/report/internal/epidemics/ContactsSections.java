package org.mobigraph.report.internal.epidemics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mobigraph.analytics.Contacts;
import org.mobigraph.model.Table;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.charts.Series;
import org.mobigraph.report.internal.charts.Series.Style;

/** The sizes of groups, and each person's contacts. */
public final class ContactsSections {

    private ContactsSections() {}

    public static List<Section> of(Contacts contacts) {
        Table degrees = contacts.table("degrees");
        double[] persons = degrees.numbers("persons");
        double total = Arrays.stream(persons).sum();
        double[] atLeast = IntStream.range(0, persons.length)
                .mapToDouble(row -> Arrays.stream(persons, row, persons.length).sum() / total)
                .toArray();
        List<Series> groups = contacts.groups().stream()
                .map(group -> {
                    int[] peaks = group.peaks();
                    List<Integer> steps = IntStream.range(0, peaks.length)
                            .filter(at -> at == 0 || peaks[at] > peaks[at - 1])
                            .boxed()
                            .toList();
                    return Series.of(
                            group.activity().toString(),
                            Style.LINE,
                            PercolationSections.COLOURS.indexOf(group.activity()),
                            steps,
                            at -> peaks[at],
                            at -> 1 - (double) at / peaks.length);
                })
                .toList();
        return List.of(Section.of(
                "Groups and contacts",
                "A group is the most people who are at a place at once.",
                List.of(
                        new Chart.Plot(
                                "Share of places whose group reaches a given size, by activity",
                                Axis.log("Group size (persons)"),
                                Axis.log("Share of places at least so large"),
                                groups),
                        new Chart.Plot(
                                "Share of persons who reach a given number of contacts",
                                Axis.log("Distinct contacts (persons)"),
                                Axis.log("Share of persons with at least so many"),
                                List.of(Series.of("Persons", Style.LINE, 0, degrees.numbers("contacts"), atLeast))))));
    }
}
