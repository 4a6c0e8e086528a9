package org.mobigraph.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mobigraph.analytics.CompareOptions;
import org.mobigraph.analytics.Comparison;
import org.mobigraph.analytics.Contacts;
import org.mobigraph.analytics.Hotspots;
import org.mobigraph.analytics.LinkLength;
import org.mobigraph.analytics.Lockdown;
import org.mobigraph.analytics.Measure;
import org.mobigraph.analytics.Paths;
import org.mobigraph.analytics.PathsOptions;
import org.mobigraph.analytics.Weeks;
import org.mobigraph.analytics.WeeksOptions;
import org.mobigraph.analytics.communities.Communities;
import org.mobigraph.analytics.communities.CommunityOptions;
import org.mobigraph.analytics.flows.FlowFitOptions;
import org.mobigraph.analytics.flows.FlowFits;
import org.mobigraph.analytics.ranks.RankOptions;
import org.mobigraph.analytics.ranks.Ranks;
import org.mobigraph.analytics.trips.TripFitOptions;
import org.mobigraph.analytics.trips.TripFits;
import org.mobigraph.epi.EnsembleRunner;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.percolation.Percolation;
import org.mobigraph.epi.percolation.PercolationOptions;
import org.mobigraph.epi.percolation.Scenario;
import org.mobigraph.epi.percolation.ScenarioComparison;
import org.mobigraph.epi.sir.Sir;
import org.mobigraph.epi.sir.SirDisease;
import org.mobigraph.epi.sir.SirNetworks;
import org.mobigraph.epi.sir.SirOptions;
import org.mobigraph.epi.travel.CityAndVillage;
import org.mobigraph.epi.travel.RegionTravel;
import org.mobigraph.epi.travel.TravelOptions;
import org.mobigraph.epi.travel.TravelRates;
import org.mobigraph.ingest.CaseFile;
import org.mobigraph.ingest.Columns;
import org.mobigraph.ingest.ReadOptions;
import org.mobigraph.model.FlowSeries;
import org.mobigraph.model.GeoPoint;
import org.mobigraph.model.Networks;
import org.mobigraph.model.Prerequisites;
import org.mobigraph.model.Region;
import org.mobigraph.model.Regions;
import org.mobigraph.model.Table;
import org.mobigraph.model.WeekId;
import org.mobigraph.model.WhatIf;

/** The charts of each kind of report, against its tables. */
class ReportsTest extends Pages {

    @Test
    void aLockdown() throws Exception {
        Lockdown lockdown = lockdown(country);
        JsonNode plotted = open(lockdown, 46);
        assertPlots(
                plotted.at("/Change in daily trips against the baseline/Seven-day mean"),
                1,
                column(lockdown.table("change"), "change_7d"));
        assertPlots(
                plotted.at("/Efficiency by week, relative to 2020-W09/Observed"),
                1,
                column(lockdown.table("weeks-relative"), "efficiency"));
        assertPlots(
                plotted.at("/Mixing time by week, relative to 2020-W09/Rescaled"),
                1,
                column(lockdown.table("weeks-relative"), "rescaled_mixing_time"));
        assertPlots(
                plotted.at("/Share of links that reach a given length/2020-W09"),
                1,
                column(lockdown.table("compare-lengths"), "before").map(share -> share > 0 ? share : Double.NaN));
        Table ratios = lockdown.table("weeks-ratios");
        double[] low = column(ratios, "ratio_low", "measure", "efficiency").toArray();
        double[] high = column(ratios, "ratio_high", "measure", "efficiency").toArray();
        assertPlots(
                plotted.at("/Efficiency by week, over what volume alone would give/Observed"),
                1,
                column(ratios, "structural_ratio", "measure", "efficiency"));
        assertPlots(
                plotted.at("/Efficiency by week, over what volume alone would give/Observed band"),
                1,
                IntStream.range(0, low.length).boxed().flatMapToDouble(week -> DoubleStream.of(high[week], low[week])));
        assertThat(Math.pow(
                        2,
                        plotted.at("/Each measure in 2020-W13, over what volume alone would give/Observed, with 95"
                                        + " % interval/1/0")
                                .asDouble()))
                .isCloseTo(lockdown.comparison().ratio(Measure.EFFICIENCY).value(), withinPercentage(1e-3));
    }

    @Test
    void aLockdownWithoutCoordinates() throws Exception {
        open(lockdown(bare), 35);
    }

    @Test
    void weeks() throws Exception {
        Weeks weeks = Weeks.of(country, WeeksOptions.DEFAULTS, WORKERS);
        JsonNode plotted = open(weeks, 8);
        assertPlots(plotted.at("/Clustering by week/Observed"), 1, column(weeks.table("weeks"), "clustering"));
        assertThat(plotted.at("/Clustering by week/Observed/0/0").asLong())
                .isEqualTo(W09.monday().toEpochDay() * 86_400_000);
    }

    @Test
    void paths() throws Exception {
        Paths paths = Paths.of(
                country, new PathsOptions(List.of(W09), List.of("0001"), null, LinkLength.EFFECTIVE, RULES), WORKERS);
        assertPlots(
                open(paths, 2).at("/Regions on the most shortest paths, 2020-W09/Betweenness"),
                0,
                column(paths.table("hubs"), "share").filter(share -> share > 0).limit(15));
    }

    @Test
    void communities() throws Exception {
        Communities found = Communities.of(country, CommunityOptions.DEFAULTS.withReference(W09), WORKERS);
        JsonNode plotted = open(found, 5);
        assertPlots(
                plotted.at("/Modularity by week/Rescaled"),
                1,
                column(found.table("communities"), "rescaled_modularity"));
        assertPlots(
                plotted.at("/The community of each region/values"),
                MAP,
                Arrays.stream(found.labels(W09)).asDoubleStream());
        open(Communities.of(bare, CommunityOptions.DEFAULTS.withReference(W09).withWeek(W13), WORKERS), 1);
    }

    @Test
    void ranks() throws Exception {
        Ranks ranks = Ranks.of(
                country, RankOptions.DEFAULTS.withReference(W09).withWeek(W13).withLeaders(true), WORKERS);
        assertPlots(
                open(ranks, 5).at("/The regions of the highest PageRank, 2020-W13/PageRank"),
                0,
                column(ranks.table("rank"), "pagerank").limit(15));
    }

    @Test
    void flowModels() throws Exception {
        FlowFits fits = FlowFits.of(country, FlowFitOptions.DEFAULTS.withDetails(true), WORKERS);
        assertPlots(
                open(fits, 7).at("/Each link's observed trips against the model's, 2020-W09/Links"),
                1,
                column(fits.table("expected"), "trips", "week", "2020-W09").filter(trips -> trips > 0));
    }

    @Test
    void anEpidemic() throws Exception {
        Sir sir = Sir.of(
                country,
                new SirOptions(
                        new SirNetworks(W13, null, W09, 1, RULES),
                        List.of(),
                        SirDisease.DEFAULTS,
                        "0001",
                        Runs.of(1, 3),
                        true),
                WORKERS);
        JsonNode plotted = open(sir, 13);
        double[] median =
                column(sir.table("curves"), "infected", "scenario", "baseline").toArray();
        double[] mean = column(sir.table("curves"), "infected_mean", "scenario", "baseline")
                .toArray();
        for (Map.Entry<String, double[]> curve :
                Map.of("median", median, "mean", mean).entrySet()) {
            JsonNode series = plotted.at("/People infected at one time, " + curve.getKey() + " of the runs/baseline");
            assertPlots(
                    series,
                    1,
                    IntStream.range(0, series.size())
                            .mapToDouble(at -> curve.getValue()[
                                            Math.min(
                                                    mean.length - 1,
                                                    series.get(at).get(0).asInt())]
                                    / sir.population()));
        }
        assertPlots(
                plotted.at("/Share of people who are ever infected, by R0/isolation"),
                1,
                column(sir.table("sir"), "attack_rate", "scenario", "isolation"));
        assertPlots(
                plotted.at("/Day on which the epidemic reaches each region, scenario 'baseline'/values"),
                MAP,
                column(sir.table("arrivals"), "arrival_day", "scenario", "baseline"));
    }

    @Test
    void contacts() throws Exception {
        Contacts contacts = Contacts.of(city, WORKERS);
        assertPlots(
                open(contacts, 2).at("/Share of persons who reach a given number of contacts/Persons"),
                0,
                column(contacts.table("degrees"), "contacts").map(count -> count > 0 ? count : Double.NaN));
    }

    @Test
    void percolation() throws Exception {
        PercolationOptions options = PercolationOptions.DEFAULTS.withRuns(Runs.of(1, 1000));
        Percolation one = Percolation.of(city, options, WORKERS);
        assertPlots(
                open(one, 6).at("/Share of runs that become giant or infect nobody, by Θ/Giant"),
                1,
                column(one.table("percolate"), "giant_share"));
        ScenarioComparison two = ScenarioComparison.of(
                city,
                Map.of("open", Scenario.UNRESTRICTED, "closed", Scenario.preset("january-2021")),
                options.withThetas(List.of(2e-6, 2e-5)),
                EnsembleRunner.on(WORKERS));
        assertPlots(
                open(two, 14).at("/Share of runs that become giant, by Θ and scenario/closed"),
                1,
                column(two.table("percolate"), "giant_share", "scenario", "closed"));
    }

    @Test
    void tripLengths() throws Exception {
        TripFits fits = TripFits.of(country, List.of(W09), RULES, TripFitOptions.DEFAULTS, WORKERS);
        assertPlots(
                open(fits, 2).at("/Share of trips that reach a given length, on linear axes/gamma"),
                1,
                column(fits.table("ccdf"), "gamma").map(share -> share < 1e-4 ? Double.NaN : share));
    }

    @Test
    void travel() throws Exception {
        CityAndVillage two = CityAndVillage.of(TravelOptions.DEFAULTS, WORKERS);
        assertPlots(
                open(two, 3).at("/Infected in the village, by the length of a stay/All present"),
                1,
                column(two.table("by-trip-days"), "village_infected"));
        RegionTravel many = RegionTravel.of(country, TravelRates.GRAVITY, TravelOptions.DEFAULTS, WORKERS);
        assertPlots(
                open(many, 3).at("/Share of residents who are susceptible, by the region's size/V 30, 5 days"),
                1,
                column(many.table("travel"), "susceptible"));
    }

    @ParameterizedTest
    @CsvSource({"germany-counties, counties.geojson", "us-counties, ../sources/counties-10m.topojson.gz"})
    void largeNetworksStaySmallAndSayWhatIsLeftOut(String dataset, String shapes) throws Exception {
        FlowSeries series = flows(
                Prerequisites.shared("data/" + dataset + "/flows.csv.gz"),
                Stream.of("regions.csv", shapes).distinct().toArray(String[]::new));
        open(
                Comparison.of(
                        series,
                        new CompareOptions(
                                WeekId.STATIC,
                                WeekId.STATIC,
                                RULES.withWhatIfs(List.of(new WhatIf.ScaleBeyond(100, 0.5)))),
                        WORKERS),
                9);
        assertThat(Files.size(folder.resolve("report.html"))).isLessThan(10_000_000);
        assertThat(browser.evaluate("document.body.innerText").asText()).contains("Only the strongest links are drawn");
    }

    @Test
    void hotspotsHaveAMapForEachWeek() throws Exception {
        FlowSeries italy = flows(Prerequisites.shared("data/italy-provinces/flows"), "regions.csv");
        CaseFile file = CaseFile.read(
                Prerequisites.shared("data/italy-provinces/cases.csv"),
                italy.regions(),
                Columns.USUAL,
                false,
                ReadOptions.DETECT);
        Hotspots hotspots = Hotspots.of(italy, file.cases(), List.of(), null, RULES);
        assertPlots(
                open(hotspots, 11).at("/Hotspots and their cases, 2020-W12/values"),
                MAP,
                column(hotspots.table("hotspots"), "incidence", "week", "2020-W12"));
    }

    @Test
    void hostileNamesStayText() throws Exception {
        String hostile = "</script><b id=injected>";
        Regions regions = Regions.of(List.of(
                new Region("a", hostile, new GeoPoint(1, 1), 5000L, "=2+2"),
                new Region("b", "<img src=x onerror=console.error(1)>", new GeoPoint(2, 2), 6000L, null),
                new Region("c", "{a|$&} \"quoted\" <!--", new GeoPoint(3, 1), 7000L, null)));
        FlowSeries series = Networks.series(
                regions,
                "a b 90 2020-02-24; b c 80 2020-02-24; c a 70 2020-02-24; a b 45 2020-03-23; b c 60 2020-03-23;"
                        + " c a 7 2020-03-23");
        open(Comparison.of(series, new CompareOptions(W09, W13, RULES), WORKERS), 9);
        assertThat(String.join(" ", browser.evaluate(INSPECT).findValuesAsText("tooltip")))
                .contains(hostile);
        assertThat(text(".details")).contains(hostile);
        assertThat(browser.evaluate("document.querySelectorAll('#injected, img').length")
                        .asInt())
                .isZero();
    }
}
