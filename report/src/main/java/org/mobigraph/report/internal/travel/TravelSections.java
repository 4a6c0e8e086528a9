package org.mobigraph.report.internal.travel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mobigraph.epi.travel.CityAndVillage;
import org.mobigraph.epi.travel.Occupancy;
import org.mobigraph.epi.travel.RegionTravel;
import org.mobigraph.epi.travel.TravelOutcome;
import org.mobigraph.model.Region;
import org.mobigraph.model.Table;
import org.mobigraph.model.internal.text.Words;
import org.mobigraph.report.internal.charts.Axis;
import org.mobigraph.report.internal.charts.Chart;
import org.mobigraph.report.internal.charts.Section;
import org.mobigraph.report.internal.charts.Series;
import org.mobigraph.report.internal.charts.Series.Style;
import org.mobigraph.report.internal.maps.Maps;

/** Trips against relocations (Skufca and ben-Avraham). */
public final class TravelSections {

    private static final int MOST_MAPS = 3;

    private TravelSections() {}

    public static List<Section> of(CityAndVillage result) {
        Table byIndex = result.table("by-vacation-index");
        Table byDays = result.table("by-trip-days");
        double[] index = byIndex.numbers("vacation_index");
        Axis vacation = Axis.log("Vacation index (trips per relocation)");
        Axis infected = Axis.percent("Infected, of the village's size");
        return List.of(Section.of(
                "Trips against relocations",
                "The endemic state, with the rate of departures held fixed.",
                List.of(
                        new Chart.Plot(
                                "Infected in the village, as trips replace relocations",
                                vacation,
                                infected,
                                villageInfected(byIndex, index)),
                        new Chart.Plot(
                                "Susceptible residents at home, as trips replace relocations",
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
                                "Infected in the village, by the length of a stay",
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

    public static List<Section> of(RegionTravel result) {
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
                                        "Share of residents who are susceptible, by the region's size",
                                        Axis.log("Population"),
                                        Axis.percent("Residents at home who are susceptible"),
                                        susceptible),
                                new Chart.Plot(
                                        "Infected at any time, by the region's size",
                                        Axis.log("Population"),
                                        Axis.linear("Infected per 100,000 present"),
                                        infected))),
                Section.of(
                        "On the map",
                        "Visitors are included.",
                        Maps.ofValues(
                                result.regions(),
                                maps,
                                name -> "Infected at any time in each region, at " + name,
                                Axis.linear("Infected per 100,000"),
                                "Nobody there")));
    }
}
