package org.mobigraph.report;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mobigraph.analytics.Hotspots;
import org.mobigraph.analytics.trips.LawFit;
import org.mobigraph.analytics.trips.TripFits;
import org.mobigraph.analytics.trips.TripLaw;
import org.mobigraph.epi.travel.CityAndVillage;
import org.mobigraph.epi.travel.Occupancy;
import org.mobigraph.epi.travel.RegionTravel;
import org.mobigraph.epi.travel.TravelOutcome;
import org.mobigraph.model.Region;
import org.mobigraph.model.Table;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.internal.Words;
import org.mobigraph.report.Series.Style;

/** Trip lengths and hotspots (Bankhamer et al.), and trips against relocations (Skufca and ben-Avraham). */
final class TravelSections {
    private static final double LOWEST_SHARE = 1e-4;
    private static final int MOST_MAPS = 3;

    private TravelSections() {}

    static List<Section> of(TripFits result) {
        Table curves = result.table("ccdf");
        Map<String, List<LawFit>> byWeek = result.fits().stream()
                .collect(Collectors.groupingBy(LawFit::week, LinkedHashMap::new, Collectors.toList()));
        int points = curves.rowCount() / byWeek.size();
        List<Series> data = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        byWeek.forEach((week, fits) -> {
            int first = data.size() * points;
            Function<String, double[]> column = name -> Arrays.stream(curves.numbers(name), first, first + points)
                    .map(value -> value < LOWEST_SHARE ? Double.NaN : value)
                    .toArray();
            List<Series> series = new ArrayList<>(
                    List.of(Series.of("data", Style.POINTS, Series.GREY, column.apply("km"), column.apply("data"))));
            fits.forEach(fit -> series.add(Series.of(
                    fit.law().toString(),
                    series.size() <= 3 ? Style.LINE : Style.THIN,
                    List.of(TripLaw.values()).indexOf(fit.law()),
                    column.apply("km"),
                    column.apply(fit.law().toString()))));
            sections.add(Section.of(
                    "Data and laws" + (week.isEmpty() ? "" : ", " + week),
                    "The legend is in order of fit, and the three best are drawn thick.",
                    bothScales(series)));
            data.add(Series.of(week, Style.LINE, data.size(), column.apply("km"), column.apply("data")));
        });
        if (data.size() > 1) {
            sections.add(0, Section.of("The weeks compared", "The data alone.", bothScales(data)));
        }
        return sections;
    }

    private static List<Chart> bothScales(List<Series> series) {
        return List.of(
                new Chart.Plot(
                        "On log axes", Axis.log("Length (km)"), Axis.log("Share of trips at least so long"), series),
                new Chart.Plot(
                        "On linear axes",
                        Axis.linear("Length (km)"),
                        Axis.percent("Share of trips at least so long"),
                        series));
    }

    static List<Section> of(Hotspots result) {
        List<Hotspots.Hotspot> fresh =
                result.hotspots().stream().filter(Hotspots.Hotspot::isNew).toList();
        double[] firstWeek = DoubleStream.generate(() -> Double.NaN)
                .limit(result.regions().size())
                .toArray();
        fresh.forEach(each -> firstWeek[each.region()] = (double) ChronoUnit.WEEKS.between(
                fresh.get(0).week().monday(), each.week().monday()));
        Table weekly = result.table("weekly");
        double[] mondays = IntStream.range(0, weekly.rowCount())
                .mapToDouble(row -> (double) WeekId.parse(String.valueOf(weekly.cell(row, "week")))
                        .monday()
                        .toEpochDay())
                .toArray();
        return List.of(
                Section.of(
                        "Where and when",
                        "The week in which each region first became a hotspot.",
                        fresh.isEmpty()
                                ? List.of()
                                : Maps.ofValues(
                                        result.regions(),
                                        Map.of("First week as a hotspot", firstWeek),
                                        Axis.linear(
                                                "Weeks after " + fresh.get(0).week()),
                                        "Never a hotspot")),
                Section.of(
                        "How far the disease jumps",
                        "Distances are from the nearest region that was a hotspot in an earlier week.",
                        List.of(
                                new Chart.Plot(
                                        "Hotspots by week",
                                        new Axis("Week (its Monday)", Axis.Scale.DATE),
                                        Axis.linear("Regions"),
                                        List.of(
                                                Series.of("All", Style.DOTTED, 0, mondays, weekly.numbers("hotspots")),
                                                Series.of(
                                                        "New",
                                                        Style.DOTTED,
                                                        1,
                                                        mondays,
                                                        weekly.numbers("new_hotspots")))),
                                new Chart.Plot(
                                        "Distance of new hotspots",
                                        Axis.linear("Distance (km)"),
                                        Axis.linear("Effective distance"),
                                        List.of(Series.of(
                                                        "New hotspots",
                                                        Style.POINTS,
                                                        1,
                                                        fresh,
                                                        Hotspots.Hotspot::km,
                                                        Hotspots.Hotspot::effectiveDistance)
                                                .labelled(fresh.stream()
                                                        .map(
                                                                each -> result.regions()
                                                                                .get(each.region())
                                                                                .name() + ", " + each.week())
                                                        .toList()))))));
    }

    static List<Section> of(CityAndVillage result) {
        Table byIndex = result.table("by-vacation-index");
        Table byDays = result.table("by-trip-days");
        double[] index = byIndex.numbers("vacation_index");
        Axis vacation = Axis.log("Vacation index (trips per relocation)");
        Axis infected = Axis.percent("Infected, of the village's size");
        return List.of(Section.of(
                "Trips against relocations",
                "The endemic state, with the rate of departures held fixed.",
                List.of(
                        new Chart.Plot("Infected in the village", vacation, infected, villageInfected(byIndex, index)),
                        new Chart.Plot(
                                "Susceptible residents at home",
                                vacation,
                                Axis.percent("Share of the population"),
                                List.of(
                                        Series.of(
                                                "Village",
                                                Style.LINE,
                                                0,
                                                index,
                                                byIndex.numbers("village_susceptible")),
                                        Series.of("City", Style.LINE, 4, index, byIndex.numbers("city_susceptible")))),
                        new Chart.Plot(
                                "By the length of a stay",
                                Axis.linear("Stay (days)"),
                                infected,
                                villageInfected(byDays, byDays.numbers("trip_days"))))));
    }

    private static List<Series> villageInfected(Table table, double[] x) {
        double[] all = table.numbers("village_infected");
        double[] residents = table.numbers("village_infected_residents");
        return List.of(
                Series.of("All present", Style.LINE, 0, x, all),
                Series.of("Residents", Style.DASHED, 1, x, residents),
                Series.of(
                        "Visitors",
                        Style.DASHED,
                        2,
                        x,
                        IntStream.range(0, x.length)
                                .mapToDouble(row -> all[row] - residents[row])
                                .toArray()));
    }

    static List<Section> of(RegionTravel result) {
        List<Integer> regions =
                IntStream.range(0, result.regions().size()).boxed().toList();
        List<String> names = result.regions().list().stream().map(Region::name).toList();
        List<Series> susceptible = new ArrayList<>();
        List<Series> infected = new ArrayList<>();
        Map<String, double[]> maps = new LinkedHashMap<>();
        for (TravelOutcome outcome : result.outcomes()) {
            String name = "V " + Words.exact(outcome.setting().vacationIndex()) + ", "
                    + Words.exact(outcome.setting().tripDays()) + " days";
            Occupancy state = outcome.equations();
            ToDoubleFunction<Integer> size = region -> outcome.model().people()[region];
            ToDoubleFunction<Integer> prevalence =
                    region -> 1e5 * state.infectedPresent(region) / state.present(region);
            susceptible.add(Series.of(
                            name,
                            Style.POINTS,
                            infected.size(),
                            regions,
                            size,
                            region -> state.susceptible()[region][region] / state.people()[region][region])
                    .labelled(names));
            infected.add(Series.of(name, Style.POINTS, infected.size(), regions, size, prevalence)
                    .labelled(names));
            if (maps.size() < MOST_MAPS) {
                maps.put(name, regions.stream().mapToDouble(prevalence).toArray());
            }
        }
        return List.of(
                Section.of(
                        "The endemic state",
                        "Small regions get the disease only by travel, and so keep more susceptible.",
                        List.of(
                                new Chart.Plot(
                                        "Susceptible by size",
                                        Axis.log("Population"),
                                        Axis.percent("Residents at home who are susceptible"),
                                        susceptible),
                                new Chart.Plot(
                                        "Infected by size",
                                        Axis.log("Population"),
                                        Axis.linear("Infected per 100,000 present"),
                                        infected))),
                Section.of(
                        "On the map",
                        "Visitors are included.",
                        Maps.ofValues(result.regions(), maps, Axis.linear("Infected per 100,000"), "Nobody there")));
    }
}
