package org.mobigraph.report.internal.epidemics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mobigraph.epi.compartments.Simulation;
import org.mobigraph.model.AgeBand;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.text.Words;
import org.mobigraph.report.internal.atlas.Atlas;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.charts.Series;
import org.mobigraph.report.internal.charts.Series.Style;
import org.mobigraph.report.internal.charts.TableRows;
import org.mobigraph.report.internal.maps.Links;
import org.mobigraph.report.internal.maps.Maps;
import org.mobigraph.report.internal.maps.Steps;

/** A model's scenarios over time, on the map and by age. */
public final class SimulationSections {
    private static final int MOST_MAPS = 3;
    private static final int MOST_STATES = 6;
    private static final int MOST_POINTS = 600;

    private final Simulation result;
    private final Map<String, TableRows> incidence;
    private final int lastDay;
    private final boolean dated;
    private final Axis time;

    private SimulationSections(Simulation result) {
        this.result = result;
        incidence = TableRows.of(result.table("incidence")).by("scenario");
        lastDay =
                ActionDays.last(Stream.concat(
                                incidence.values().stream().map(rows -> rows.numbers("infectious_high")),
                                result.options().capacities().keySet().stream()
                                        .flatMap(state -> TableRows.of(result.table("curves"))
                                                .where("state", state)
                                                .by("scenario")
                                                .values()
                                                .stream())
                                        .map(rows -> rows.numbers("people_high")))
                        .toList());
        dated = result.options().start() != null;
        time = dated ? Axis.DATE : Axis.linear("Time (days)");
    }

    public static List<Section> of(Simulation result) {
        SimulationSections sections = new SimulationSections(result);
        return List.of(sections.overTime(), sections.map(), sections.states(), sections.ages());
    }

    private Series curve(TableRows all, String name, int colour, String column) {
        TableRows rows = all.where(
                row -> all.number(row, "day") <= lastDay && all.number(row, "day") % (1 + lastDay / MOST_POINTS) == 0);
        return rows.series(
                name,
                Style.LINE,
                colour,
                row -> rows.number(row, dated ? "date" : "day"),
                column,
                column + "_low",
                column + "_high");
    }

    private List<Series> byScenario(Map<String, TableRows> scenarios, String column) {
        List<Series> series = new ArrayList<>();
        scenarios.forEach((name, rows) -> series.add(curve(rows, name, series.size(), column)));
        return series;
    }

    private static List<Series> withLevel(List<Series> series, String name, double level) {
        return Stream.concat(
                        series.stream(),
                        Stream.of(Series.of(
                                name,
                                Style.DASHED,
                                Series.GREY,
                                series.get(0).x(),
                                Arrays.stream(series.get(0).x())
                                        .map(day -> level)
                                        .toArray())))
                .toList();
    }

    private Section overTime() {
        int runs = (int) result.tables().get(0).numbers("runs")[0];
        Map<String, TableRows> later = new LinkedHashMap<>();
        // The first day's entries are the seeds.
        incidence.forEach((name, rows) -> later.put(name, rows.where(row -> rows.number(row, "day") > 0)));
        return Section.of(
                "The epidemic over time",
                (runs > 1
                                ? "Lines are medians, and bands hold the middle 90 % of " + Words.count(runs, "run")
                                        + ". "
                                : "")
                        + "An epidemic shrinks while R(t) is below 1."
                        + (lastDay < result.options().days()
                                ? " The charts end on day " + lastDay + ", after which there is little to see."
                                : ""),
                List.of(
                        new Chart.Plot(
                                "New infections a day",
                                time,
                                Axis.linear("Infections a day"),
                                byScenario(later, "infections")),
                        new Chart.Plot(
                                "R(t): how many others a case infects",
                                time,
                                Axis.linear("R(t)"),
                                withLevel(byScenario(later, "r"), "Steady", 1))));
    }

    /** Those with a capacity come first, then the infectious, then the rest. */
    private List<String> shownStates() {
        List<String> states = result.model().states();
        return Stream.of(
                        states.stream().filter(result.options().capacities()::containsKey),
                        result.model().infectiousStates().stream(),
                        states.stream().skip(1),
                        states.stream())
                .flatMap(some -> some)
                .distinct()
                .limit(MOST_STATES)
                .toList();
    }

    private Section states() {
        Map<String, TableRows> byState = TableRows.of(result.table("curves")).by("state");
        return new Section(
                "State by state",
                "People in the whole country, by scenario. The table 'curves' has every state.",
                3,
                shownStates().stream()
                        .<Chart>map(state -> {
                            List<Series> series = byScenario(
                                    requireNonNull(byState.get(state)).by("scenario"), "people");
                            Double capacity = result.options().capacities().get(state);
                            return new Chart.Plot(
                                    "People " + result.model().inWords(state)
                                            + (capacity == null ? "" : ", against its capacity"),
                                    time,
                                    Axis.linear("Persons"),
                                    capacity == null ? series : withLevel(series, "Capacity", capacity));
                        })
                        .toList());
    }

    private Section ages() {
        TableRows all = TableRows.of(result.table("ages"));
        if (all.by("age").size() < 2) {
            return Section.NONE;
        }
        ToDoubleFunction<Integer> firstAge =
                row -> AgeBand.parse(all.text(row, "age")).orElseThrow().first();
        return new Section(
                "By age",
                "Entries over the whole run. Someone who enters a state twice counts twice.",
                3,
                shownStates().stream()
                        .limit(3)
                        .<Chart>map(state -> {
                            List<Series> series = new ArrayList<>();
                            all.where("state", state)
                                    .by("scenario")
                                    .forEach((name, rows) -> series.add(Series.of(
                                                    name,
                                                    Style.DOTTED,
                                                    series.size(),
                                                    rows.rows(),
                                                    firstAge,
                                                    row -> perHead(all, row, "entered"))
                                            .between(
                                                    rows.rows(),
                                                    row -> perHead(all, row, "entered_low"),
                                                    row -> perHead(all, row, "entered_high"))
                                            .labelled(rows.texts("age"))));
                            return new Chart.Plot(
                                    "People newly " + result.model().inWords(state) + " for every 100, by age",
                                    Axis.linear("Age group (its first year)"),
                                    Axis.linear("Entries per 100"),
                                    series);
                        })
                        .toList());
    }

    private static double perHead(TableRows rows, int row, String column) {
        return 100 * rows.number(row, column) / rows.number(row, "population");
    }

    private Section map() {
        Regions regions = result.regions();
        if (!result.options().details() || !Atlas.canDraw(regions)) {
            return Section.NONE;
        }
        Table table = result.table("region-incidence");
        TableRows rows = TableRows.of(table);
        int frames = table.rowCount() / incidence.size() / regions.size();
        List<String> names = incidence.keySet().stream().limit(MOST_MAPS).toList();
        IntUnaryOperator dayOf = frame -> (int) rows.number(frame * regions.size(), "day");
        int last = (int) IntStream.range(1, frames)
                .filter(frame -> dayOf.applyAsInt(frame - 1) < lastDay)
                .count();
        List<Integer> shown = Steps.days(last, names.size() * regions.size());
        int[] people = regions.populations();
        Map<String, double[][]> values = new LinkedHashMap<>();
        for (String name : names) {
            int first = values.size() * frames;
            values.put(
                    name,
                    shown.stream()
                            .map(frame -> IntStream.range(0, people.length)
                                    .mapToDouble(region -> Math.rint(1e5
                                            * rows.number((first + frame) * people.length + region, "infectious")
                                            / people[region]))
                                    .toArray())
                            .toArray(double[][]::new));
        }
        Steps steps = Steps.ofDays(
                shown.stream().map(dayOf::applyAsInt).toList(),
                result.options().start(),
                result.tables().get(0).numbers("peak_day")[0] / 2);
        Links links = Links.of(1, step -> result.network(), Maps.TRIPS, false);
        return Section.of(
                "The epidemic on the map",
                "Each region's median over the runs."
                        + (incidence.size() > MOST_MAPS ? " The first " + MOST_MAPS + " scenarios are shown." : "")
                        + " The links are those of day 0, before any measure.",
                Maps.throughTime(
                                regions,
                                values,
                                steps,
                                name -> "Infectious per 100,000 residents"
                                        + (incidence.size() > 1 ? ", scenario '" + name + "'" : ""),
                                Axis.log("Infectious per 100,000"),
                                "No residents")
                        .stream()
                        .map(map -> map.withLinks(links))
                        .toList());
    }
}
