package org.mobigraph.report.internal.epidemics;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mobigraph.epi.Band;
import org.mobigraph.epi.sir.Sir;
import org.mobigraph.epi.sir.SirEnsemble;
import org.mobigraph.epi.sir.SirEnsemble.DistanceBin;
import org.mobigraph.epi.sir.SirEnsemble.Outcome;
import org.mobigraph.epi.sir.SirEnsemble.State;
import org.mobigraph.epi.sir.SirScenario;
import org.mobigraph.model.Regions;
import org.mobigraph.model.internal.text.Words;
import org.mobigraph.report.internal.atlas.Atlas;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.charts.Series;
import org.mobigraph.report.internal.charts.Series.Style;
import org.mobigraph.report.internal.maps.Links;
import org.mobigraph.report.internal.maps.MapChart;
import org.mobigraph.report.internal.maps.Maps;
import org.mobigraph.report.internal.maps.Steps;

/** Epidemic curves, final size and arrival (Schlosser et al., figure 5). */
public record SirSections(Sir sir) {
    private static final int MOST_POINTS = 600;
    private static final int CURVE_POINTS = 200;
    private static final int MOST_MAPS = 3;

    private static final List<SirScenario> COLOURS =
            List.of(SirScenario.BASELINE, SirScenario.DISTANCING, SirScenario.ISOLATION, SirScenario.NONE);

    public static List<Section> of(Sir sir) {
        SirSections sections = new SirSections(sir);
        return List.of(sections.curves(), sections.spread(), sections.finalSize(), sections.arrival(), sections.maps());
    }

    private static int colour(SirEnsemble ensemble) {
        return COLOURS.indexOf(ensemble.scenario().observed());
    }

    private static Style line(SirEnsemble ensemble) {
        return ensemble.scenario().isRescaled() ? Style.DASHED : Style.LINE;
    }

    private int lastDay() {
        return ActionDays.last(sir.mainEnsembles().stream()
                .map(each -> each.curves().stream()
                        .mapToDouble(state -> state.infected().high())
                        .toArray())
                .toList());
    }

    /** Names the scenarios whose epidemic is still to come where the axis ends. */
    private String beyondTheAxis() {
        int last = lastDay();
        List<String> late = sir.mainEnsembles().stream()
                .filter(each -> each.mean(Outcome::peakDay) > last)
                .map(each -> "'" + each.scenario() + "' (day " + Math.round(each.mean(Outcome::peakDay)) + ")")
                .toList();
        return late.isEmpty() ? "" : " These peak after the axis ends, too low to see: " + Words.all(late) + ".";
    }

    private List<SirEnsemble> mapped() {
        return sir.mainEnsembles().stream()
                .sorted(Comparator.<SirEnsemble, Boolean>comparing(
                                each -> each.scenario().isRescaled())
                        .thenComparing(each -> each.outcomes().stream().allMatch(Outcome::diedOut))
                        .thenComparing(SirSections::colour))
                .limit(MOST_MAPS)
                .toList();
    }

    private String inScenario(String name) {
        return sir.mainEnsembles().size() == 1 ? "" : ", scenario '" + name + "'";
    }

    private Section spread() {
        List<SirEnsemble> shown = mapped();
        Regions regions = sir.regions();
        if (shown.get(0).regionCurves().isEmpty() || !Atlas.canDraw(regions)) {
            return Section.NONE;
        }
        int[] people = regions.populations();
        List<Integer> days = Steps.days(lastDay(), shown.size() * regions.size());
        Map<String, double[][]> infected = new LinkedHashMap<>();
        shown.forEach(each -> infected.put(
                sir.mainEnsembles().size() == 1
                        ? "This epidemic"
                        : each.scenario().toString(),
                days.stream()
                        .map(day -> IntStream.range(0, people.length)
                                .mapToDouble(region -> {
                                    List<State> curve = each.regionCurves().get(region);
                                    return Math.rint(1e5
                                            * curve.get(Math.min(day, curve.size() - 1))
                                                    .infected()
                                                    .median()
                                            / people[region]);
                                })
                                .toArray())
                        .toArray(double[][]::new)));
        Links links = Links.of(shown.size(), at -> sir.network(shown.get(at).scenario()), Maps.TRIPS, false);
        List<MapChart> maps = Maps.throughTime(
                regions,
                infected,
                Steps.ofDays(
                        days, sir.options().networks().start(), shown.get(0).mean(Outcome::peakDay) / 2),
                name -> "Infected per 100,000 residents" + inScenario(name),
                Axis.log("Infected per 100,000"),
                "No residents");
        return Section.of(
                "The epidemic on the map",
                (shown.get(0).outcomes().size() > 1 ? "Each region's median over the runs. " : "")
                        + "The links are those by which people commute on day 0." + randomOrigin(),
                IntStream.range(0, maps.size())
                        .mapToObj(at -> maps.get(at).withLinks(links.only(at)))
                        .toList());
    }

    private String randomOrigin() {
        return sir.options().origin() == null && sir.options().runs().count() > 1
                ? " Each run starts somewhere else; give ‹origin› to see one outbreak travel."
                : "";
    }

    private Section curves() {
        List<SirEnsemble> main = sir.mainEnsembles();
        int days = lastDay() + 1;
        SirEnsemble first = main.get(0);
        boolean several = first.outcomes().size() > 1;
        Axis time = sir.options().networks().start() == null ? Axis.linear("Time (days)") : Axis.DATE;
        Axis share = Axis.percent("Share of the population");
        return new Section(
                "The epidemic over time",
                "At R0 " + Words.exact(first.r0()) + ". "
                        + (several
                                ? "Bands hold the middle 90 % of "
                                        + Words.count(first.outcomes().size(), "run")
                                        + ". A mean curve is flatter than any one run, as the runs peak on"
                                        + " different days. "
                                : "")
                        + main.stream()
                                .map(each -> "'" + each.scenario().observed() + "': "
                                        + each.scenario().observed().meaning() + ".")
                                .distinct()
                                .collect(Collectors.joining(" "))
                        + (main.stream().anyMatch(each -> each.scenario().isRescaled())
                                ? " The dashed '-rescaled' ones change only the volume of travel."
                                : "")
                        + beyondTheAxis(),
                2,
                List.of(
                        new Chart.Plot(
                                "People infected at one time" + (several ? ", median of the runs" : ""),
                                time,
                                share,
                                main.stream()
                                        .map(each -> curve(
                                                each.scenario().toString(),
                                                line(each),
                                                colour(each),
                                                each,
                                                State::infected,
                                                days))
                                        .toList()),
                        new Chart.Plot(
                                "People infected at one time, mean of the runs",
                                time,
                                share,
                                main.stream()
                                        .filter(each -> several)
                                        .map(each -> meanCurve(each, days))
                                        .toList()),
                        new Chart.Plot(
                                "Susceptible, infected and removed people"
                                        + inScenario(first.scenario().toString()),
                                time,
                                share,
                                List.of(
                                        curve("Susceptible", Style.LINE, 5, first, State::susceptible, days),
                                        curve("Infected", Style.LINE, 4, first, State::infected, days),
                                        curve("Removed", Style.LINE, 6, first, State::removed, days)))));
    }

    private Series curve(
            String name, Style style, int colour, SirEnsemble ensemble, Function<State, Band> part, int days) {
        List<Integer> drawn = drawn(days);
        Function<Integer, Band> band = day ->
                part.apply(ensemble.curves().get(Math.min(day, ensemble.curves().size() - 1)));
        double people = sir.population();

        Series line = Series.of(
                name, style, colour, drawn, this::time, day -> band.apply(day).median() / people);
        return style == Style.DASHED
                ? line
                : line.between(
                        drawn,
                        day -> band.apply(day).low() / people,
                        day -> band.apply(day).high() / people);
    }

    private Series meanCurve(SirEnsemble ensemble, int days) {
        List<SirEnsemble.MeanState> means = ensemble.meanCurves();
        return Series.of(
                ensemble.scenario().toString(),
                line(ensemble),
                colour(ensemble),
                drawn(days),
                this::time,
                day -> means.get(Math.min(day, means.size() - 1)).infected() / sir.population());
    }

    private static List<Integer> drawn(int days) {
        return IntStream.iterate(0, day -> day < days, day -> day + 1 + days / MOST_POINTS)
                .boxed()
                .toList();
    }

    private double time(int day) {
        LocalDate start = sir.options().networks().start();
        return start == null ? day : (double) (start.toEpochDay() + day);
    }

    private Section finalSize() {
        List<Series> series = new ArrayList<>();
        double highest =
                Math.max(4, 1.1 * Collections.max(sir.options().disease().r0()));
        List<Double> grid = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToObj(at -> at * highest / CURVE_POINTS)
                .toList();
        for (SirEnsemble main : sir.mainEnsembles()) {
            List<SirEnsemble> sweep = sir.ensembles().stream()
                    .filter(each -> each.scenario() == main.scenario())
                    .toList();
            if (!main.scenario().isRescaled() || sir.mainEnsembles().size() == 1) {
                series.add(Series.of(
                                main.scenario().toString(),
                                Style.POINTS,
                                colour(main),
                                sweep,
                                SirEnsemble::r0,
                                each -> each.mean(Outcome::attackRate))
                        .between(sweep, each -> each.band(Outcome::attackRate).low(), each -> each.band(
                                        Outcome::attackRate)
                                .high()));
                if (sir.options().networks().start() == null) {
                    series.add(Series.of(
                            main.scenario() + ", well mixed",
                            Style.THIN,
                            colour(main),
                            grid,
                            r0 -> r0,
                            main::wellMixedAttackRate));
                }
            }
        }
        return Section.of(
                "Final size",
                "Points are means, with the middle 90 % of runs. Thin lines are a well-mixed population with"
                        + " the same mean κ."
                        + " Give ‹r0› several values for a sweep.",
                List.of(new Chart.Plot(
                        "Share of people who are ever infected, by R0",
                        Axis.linear("R0"),
                        Axis.percent("Ever infected"),
                        series)));
    }

    private Section arrival() {
        return Section.of(
                "When it arrives",
                "A region is reached when over 0.1 % of its residents are infected. Regions never reached have"
                        + " no arrival day, and are"
                        + " left out here and counted in arrival-by-distance.csv.",
                List.of(arrival(false), arrival(true)));
    }

    private Chart arrival(boolean effective) {
        return new Chart.Plot(
                "Day of arrival, by " + (effective ? "effective distance" : "distance") + " from the origin",
                Axis.linear(effective ? "Effective distance from the origin" : "Distance from the origin (km)"),
                Axis.linear("Mean arrival (days)"),
                sir.mainEnsembles().stream()
                        .map(each -> Series.of(
                                each.scenario().toString(),
                                line(each),
                                colour(each),
                                each.byDistance().stream()
                                        .filter(bin -> bin.effective() == effective)
                                        .toList(),
                                bin -> (bin.low() + bin.high()) / 2,
                                DistanceBin::meanArrivalDay))
                        .toList());
    }

    private Section maps() {
        Map<String, double[]> days = new LinkedHashMap<>();
        mapped().forEach(each -> days.put(
                each.scenario().toString(),
                each.arrivals().stream()
                        .mapToDouble(arrival -> arrival.day().median())
                        .toArray()));
        return Section.of(
                "Where it arrives",
                "The median arrival day over the runs that reach a region." + randomOrigin(),
                Maps.ofValues(
                        sir.regions(),
                        days,
                        name -> "Day on which the epidemic reaches each region" + inScenario(name),
                        Axis.linear("Arrival (days)"),
                        "Never reached"));
    }
}
