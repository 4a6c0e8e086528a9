package org.mobigraph.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mobigraph.epi.Runs;
import org.mobigraph.epi.compartments.Calibration;
import org.mobigraph.epi.compartments.CalibrationOptions;
import org.mobigraph.epi.compartments.CompartmentModel;
import org.mobigraph.epi.compartments.Simulation;
import org.mobigraph.epi.compartments.SimulationOptions;
import org.mobigraph.epi.restrictions.RestrictionOptions;
import org.mobigraph.epi.restrictions.Restrictions;
import org.mobigraph.epi.spread.Spread;
import org.mobigraph.epi.spread.SpreadNetwork;
import org.mobigraph.epi.spread.SpreadOptions;
import org.mobigraph.model.CaseCounts;
import org.mobigraph.model.FlowNetwork;
import org.mobigraph.model.NetworkOptions;

class DecisionPagesTest extends Pages {
    @Test
    void aSimulationShowsEachScenarioWithItsBand() throws Exception {
        Simulation result = Simulation.of(
                country,
                CompartmentModel.preset("seirh"),
                SimulationOptions.DEFAULTS
                        .withWeek(W09)
                        .withDays(40)
                        .withRuns(Runs.of(1, 3))
                        .withDetails(true),
                WORKERS);
        assertPlots(
                open(result, 9).at("/People in hospital/baseline"),
                1,
                column(result.table("curves"), "people", "state", "H"));
    }

    private static CaseCounts cases() {
        SortedMap<LocalDate, double[]> weeks = new TreeMap<>();
        SplittableRandom random = new SplittableRandom(1);
        for (int week = 0; week < 7; week++) {
            int centre = 2 * week;
            weeks.put(
                    W09.monday().plusWeeks(week),
                    IntStream.range(0, 24)
                            .mapToDouble(region -> random.nextInt(1 + 900 / (1 + Math.abs(region - centre))))
                            .toArray());
        }
        return new CaseCounts(weeks);
    }

    /** Each week's cases pass along the links. */
    private static CaseCounts travellingCases() {
        FlowNetwork links = country.network(W09, NetworkOptions.DEFAULTS).withoutSelfFlows();
        SortedMap<LocalDate, double[]> weeks = new TreeMap<>();
        SplittableRandom random = new SplittableRandom(1);
        double[] now = random.doubles(24, 10, 5000).toArray();
        for (int week = 0; week < 12; week++) {
            weeks.put(W09.monday().plusWeeks(week), now);
            double[] next = new double[24];
            for (int from = 0; from < 24; from++) {
                for (int to = 0; to < 24; to++) {
                    next[to] += now[from] * (links.trips(from, to) + links.trips(to, from)) / links.traffic()[from];
                }
            }
            now = Arrays.stream(next)
                    .map(mean -> Math.rint(mean * random.nextDouble(0.7, 1.3)))
                    .toArray();
        }
        return new CaseCounts(weeks);
    }

    @Test
    void aSpreadThatIsNotSupportedShowsNoRoutes() throws Exception {
        Spread spread = Spread.of(
                country, cases(), SpreadOptions.DEFAULTS.withNetworks(List.of(SpreadNetwork.GRAVITY)), WORKERS);
        assertThat(open(spread, 3).has("The share of cases that are imported")).isFalse();
    }

    @Test
    void aSpreadShowsItsNetworksAndRoutes() throws Exception {
        Spread spread = Spread.of(
                country,
                travellingCases(),
                SpreadOptions.DEFAULTS.withWeek(W09).withNetworks(List.of(SpreadNetwork.FLOWS)),
                WORKERS);
        assertPlots(
                open(spread, 6).at("/The share of cases that are imported/values"),
                MAP,
                column(spread.table("regions"), "imported", "week", "2020-W10"));
    }

    @Test
    void aCalibrationShowsTheFitAndItsCounterfactuals() throws Exception {
        Calibration fit = Calibration.of(
                country,
                cases(),
                CompartmentModel.preset("sir"),
                SimulationOptions.DEFAULTS.withStart(W09.monday()).withReference(W09),
                CalibrationOptions.DEFAULTS.withStarts(2),
                WORKERS);
        assertPlots(
                open(fit, 4).at("/Reported cases a week, in the whole country/Model"),
                1,
                column(fit.table("weeks"), "expected"));
    }

    @Test
    void restrictionsShowDelayAgainstBudget() throws Exception {
        Restrictions plans = Restrictions.of(
                country,
                RestrictionOptions.DEFAULTS.withWeek(W09).withOrigin("0001").withRuns(Runs.of(1, 2)),
                WORKERS);
        assertPlots(
                open(plans, 8).at("/Delay against budget/optimised"),
                1,
                column(plans.table("restrict"), "delay_days", "strategy", "optimised"));
    }
}
